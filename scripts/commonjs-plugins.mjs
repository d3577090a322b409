// Bundler plugins that make a CommonJS build quicker to load.

/** The bundler prints each chunk anew after `renderChunk`, so only this later hook sees the final text. */
const editChunks = (name, edit) => ({
  name,
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) if (chunk.fileName.endsWith(".cjs")) chunk.code = edit(chunk.code);
  },
});

const EXPORT_GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/** A shared chunk gets a getter for each export, though only one that is declared with `let` can change. */
export const assignExports = editChunks("assign-exports", (code) => {
  const variables = Array.from(code.matchAll(/^let ([\w$]+)/gm), (match) => match[1]);
  return code.replace(EXPORT_GETTER, (getter, name, local) =>
    variables.includes(local) ? getter : `exports.${name} = ${local};`,
  );
});

/** The runtime's `builtins.ts` says why. */
export const requireBuiltins = {
  name: "require-builtins",
  transform: (code, id) =>
    id.endsWith("builtins.ts") ? code.replaceAll('loadBuiltin("node:', 'require("node:') : null,
};

/** Has the chunk of this name required where it is used, and not at the top of each file. */
export function requireOnUse(name) {
  const call = `require("./${name}.cjs")`;
  const variable = `require_${name.replaceAll("-", "_")}`;
  return editChunks(`require-${name}-on-use`, (code) =>
    code.replace(`const ${variable} = ${call};\n`, "").replaceAll(`${variable}.`, `${call}.`),
  );
}
