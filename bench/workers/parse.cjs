// The programs that the profile suite measures: acorn parses itself, and marked renders the docs.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const name = process.argv[2];
const library = require(name);
const docs = join(__dirname, "../../docs");
const readDocs = () =>
  readdirSync(docs).flatMap((file) => (file.endsWith(".md") ? [readFileSync(join(docs, file), "utf8")] : []));
const texts = name === "acorn" ? [readFileSync(require.resolve(name), "utf8")] : readDocs();

const start = performance.now();
for (const text of texts) {
  if (name === "acorn") library.parse(text, { ecmaVersion: "latest" });
  else for (let round = 0; round < 5; round++) library.parse(text);
}
console.log(JSON.stringify({ workMs: performance.now() - start }));
