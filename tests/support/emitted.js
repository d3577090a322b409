const path = require("node:path");
const { createProject } = require("./project");

/** TypeScript that sends each entry to standard output as a line of JSON. */
const PRINT_ENTRIES = `import { configure } from "@mlog/runtime";
configure({ loggers: [{ root: true, level: "all", appenders: [(entry: unknown) => void console.log(JSON.stringify(entry))] }] });
`;

const readEntries = ({ stdout }) =>
  stdout
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));

/** Each entry of a run as `logger file:line message`. */
const readPlaces = (run) =>
  readEntries(run).map(({ logger, file, line, message }) => `${logger} ${file}:${line} ${message}`);

function emitByTsc(project, name, options) {
  const ts = require("typescript");
  const compilerOptions = {
    target: "es2022",
    module: "commonjs",
    sourceMap: true,
    experimentalDecorators: true,
    ...options,
  };
  const { outputText, sourceMapText } = ts.transpileModule(project.read(`src/${name}.ts`), {
    compilerOptions,
    fileName: `${name}.ts`,
  });
  return { code: outputText, map: sourceMapText };
}

function emitBySwc(project, name, { module = "commonjs" }) {
  return require("@swc/core").transformSync(project.read(`src/${name}.ts`), {
    swcrc: false,
    sourceMaps: true,
    jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform: { legacyDecorator: true } },
    module: { type: module === "commonjs" ? module : "es6" },
  });
}

/** A project whose `src` has been compiled into `dist` file by file, which is far quicker than a type check. */
function createEmitted(sources, { swc, inline, sourceRoot, ...options } = {}) {
  const project = createProject({
    "package.json": JSON.stringify({ type: options.module === "esnext" ? "module" : "commonjs" }),
  });
  for (const [name, text] of Object.entries({ print: PRINT_ENTRIES, ...sources })) {
    project.write(`src/${name}.ts`, text);
    const emitted = (swc ? emitBySwc : emitByTsc)(project, name, options);
    let code = emitted.code.replace(/\/\/# sourceMappingURL=.*/, "");
    if (emitted.map) {
      const source = sourceRoot
        ? `${name}.ts`
        : path.posix.relative(path.posix.dirname(`dist/${name}`), `src/${name}.ts`);
      const map = JSON.stringify({
        ...JSON.parse(emitted.map),
        sourceRoot,
        sources: [source],
        sourcesContent: undefined,
      });
      if (!inline) project.write(`dist/${name}.js.map`, map);
      const url = inline
        ? `data:application/json;base64,${Buffer.from(map).toString("base64")}`
        : `${path.basename(name)}.js.map`;
      code += `//# sourceMappingURL=${url}`;
    }
    project.write(`dist/${name}.js`, code);
  }
  return project;
}

module.exports = { createEmitted, PRINT_ENTRIES, readEntries, readPlaces };
