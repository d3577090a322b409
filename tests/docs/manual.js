const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const inFolder = (folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...inFolder("docs").filter((file) => file.endsWith(".md")),
  ...inFolder("packages").map((folder) => `${folder}/README.md`),
].map((page) => ({ page, text: fs.readFileSync(path.join(ROOT, page), "utf8").replaceAll("\r\n", "\n") }));

/** Every fenced block of the manual. Its `place` is the page and line, and `shown` is a text block right after it. */
const samples = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(({ 0: block, 1: language, 2: code, index }) => ({
    page,
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    code,
    shown: text.slice(index + block.length).match(/^\n+```text\n([^]*?)(?<=\n)```/)?.[1],
  })),
);

module.exports = { pages, ROOT, samples };
