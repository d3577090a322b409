import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Report } from "../model";
import { toPageData } from "./page-data";

const STYLES = ["theme", "base", "summary", "graph", "lists", "timeline"];

/** The build puts the page's files in a folder beside the command. */
const readPageFile = (name: string): string => readFileSync(new URL(`page/${name}`, import.meta.url), "utf8");

/** With no `<` left in it, no text can end the element or open a comment. */
const jsonElement = (id: string, value: unknown): string =>
  `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll("<", "\\u003c")}</script>`;

/** One page that needs no other file. The log's text is in it only as JSON, which the page shows as text nodes. */
export function renderHtml(report: Report): string {
  const script = readPageFile("page.js");
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>mLog report</title>
<link rel="icon" href="data:,">
<style>${STYLES.map((name) => readPageFile(`styles/${name}.css`)).join("")}</style>
</head>
<body>
${readPageFile("body.html")}
${jsonElement("report-data", toPageData(report))}
${jsonElement("licence-data", readPageFile("licences.txt"))}
<script>${script}</script>
</body>
</html>
`;
}
