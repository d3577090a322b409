// Reads the source map that a package ships. It may be that of a minified bundle with many sources.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import { parseJson } from "@mlog/runtime/internal";
import type { Emitted } from "../emitted";
import { decodeDataUrl } from "../inline-map";
import type { Notes } from "./cache";
import { getStamp } from "./inputs";

export interface PackageMap {
  /** Its sources are file URLs. */
  decoded: ReturnType<typeof TraceMapping.decodedMap>;
  findSource: NonNullable<Emitted["findSource"]>;
}

const require = createRequire(import.meta.url);
const LINK = /(?:\/\/|\/\*)[#@] sourceMappingURL=([^\s"'`*]+)\s*(?:\*\/)?$/;

function findLink(code: string): string | undefined {
  const lines = code.trimEnd().split("\n").slice(-3);
  return lines.map((line) => LINK.exec(line.trimEnd())?.[1]).findLast(Boolean);
}

/** A name such as `webpack://shop/./src/cart.js` starts at the package's folder. */
function toPath(source: string, mapFile: string): string {
  if (source.startsWith("file:")) return fileURLToPath(source);
  const inPackage = /^[\w-]+:\/\/[^/]*\/(.*)/.exec(source)?.[1];
  if (inPackage === undefined) return resolve(dirname(mapFile), source);
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(mapFile)?.[0];
  return join(folder ?? dirname(mapFile), inPackage);
}

function parseMap(bytes: Buffer, mapFile: string): PackageMap {
  const { AnyMap, decodedMap, traceSegment } = require("@jridgewell/trace-mapping") as typeof TraceMapping;
  const json = parseJson(bytes) as TraceMapping.EncodedSourceMap | null;
  if (!json?.sources && !(json && "sections" in json)) throw new Error('it lacks "sources"');
  const map = new AnyMap({ ...json, names: json.names ?? [] });
  const files = map.resolvedSources.map((source) => toPath(source, mapFile));
  return {
    decoded: { ...decodedMap(map), sourceRoot: undefined, sources: files.map((file) => pathToFileURL(file).href) },
    findSource({ line, column }) {
      // A line may open with text of the compiler's own.
      const segment = traceSegment(map, line - 1, column) ?? decodedMap(map).mappings[line - 1]?.[0];
      if (!segment || segment.length === 1 || !files[segment[1]]) return undefined;
      // A name belongs only to the word that starts exactly there.
      const name = segment.length === 5 && segment[0] === column ? map.names[segment[4]] : undefined;
      return { file: files[segment[1]], line: segment[2] + 1, column: segment[3], name };
    },
  };
}

/** Many packages link to a map that they do not ship, so only one that is there and broken earns a warning. */
export function readPackageMap(code: string, file: string, notes: Notes): PackageMap | undefined {
  const link = findLink(code);
  if (!link || /^(https?:)?\/\//.test(link)) return undefined;
  try {
    if (link.startsWith("data:")) return parseMap(decodeDataUrl(link), file);
    const mapFile = fileURLToPath(new URL(link, pathToFileURL(file)));
    const stamp = getStamp([mapFile]);
    notes.inputs.push([[mapFile], stamp]);
    return stamp ? parseMap(readFileSync(mapFile), mapFile) : undefined;
  } catch (error) {
    const reason = (error as Error).message;
    notes.warnings.push(`mLog: ${file} is traced without its source map, which cannot be read: ${reason}`);
    return undefined;
  }
}
