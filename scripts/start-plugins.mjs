// A bundler plugin for the files that a program has to wait for.

const NAMED_IMPORT = /^import (\{.*\}) from ("(?:node:.*|commander|get-tsconfig)");$/gm;

// An import is hoisted, so it can stand at the end and leave the file's first lines as they are.
const LOAD = `
import { createRequire as createNamesRequire } from "node:module";
function requireNames(name) {
\treturn process.getBuiltinModule?.(name) ?? createNamesRequire(import.meta.url)(name);
}
`;

const toDeclaration = (_statement, names, specifier) =>
  `const ${names.replaceAll(" as ", ": ")} = requireNames(${specifier});`;

/**
 * Takes names from Node's modules and two libraries without an `import`, which would run the getters that load more of
 * Node, and scan CommonJS for its exports. The values are still read only once, before the program can replace them.
 */
export const requireImports = {
  name: "require-imports",
  renderChunk(code, _chunk, { format }) {
    const edited = format === "es" ? code.replace(NAMED_IMPORT, toDeclaration) : code;
    return edited === code ? null : edited + LOAD;
  },
};
