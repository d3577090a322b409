// A bundler plugin for the files that a program has to wait for.

const NAMED_IMPORT = /^import (\{.*\}) from ("(?:node:.*|commander|get-tsconfig)");$/gm;
const REQUIRE = 'process.getBuiltinModule("node:module").createRequire(import.meta.url)';

function toDeclaration(_statement, names, specifier) {
  const load = specifier.startsWith('"node:') ? "process.getBuiltinModule" : REQUIRE;
  return `const ${names.replaceAll(" as ", ": ")} = ${load}(${specifier});`;
}

/**
 * Takes names from Node's modules and two libraries without an `import`, which would run the getters that load more of
 * Node, and scan CommonJS for its exports. The values are still read only once, before the program can replace them.
 */
export const requireImports = {
  name: "require-imports",
  renderChunk: (code, _chunk, { format }) => (format === "es" ? code.replace(NAMED_IMPORT, toDeclaration) : null),
};
