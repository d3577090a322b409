import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import remapping from "@jridgewell/remapping";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap, type EncodedSourceMap } from "@jridgewell/trace-mapping";
import { parseJson } from "@mlog/runtime/internal";
import { decodeDataUrl, type Emitted } from "@mlog/unplugin/internal";

/** A map that mLog wrote says so, which tells when it lies beside code that it was not made for. */
type MapJson = EncodedSourceMap & { x_mlog?: true };

export interface InputMap {
  json: MapJson;
  /** The file that holds the map, unless it is inline. */
  stored?: { file: string; bytes: Buffer };
  /** The absolute path of the one source. */
  source: string;
  findSource: NonNullable<Emitted["findSource"]>;
}

const LINK = /^(?:\/\/[#@] sourceMappingURL=(.*)|\/\*[#@] sourceMappingURL=(.*)\*\/)$/;

/** Parts code from the last line, if that links to its map. */
export function splitLink(text: string): { code: string; url?: string } {
  const trimmed = text.trimEnd();
  const start = trimmed.lastIndexOf("\n") + 1;
  const match = LINK.exec(trimmed.slice(start).trimStart());
  return match ? { code: text.slice(0, start), url: (match[1] ?? match[2]!).trim() } : { code: text };
}

const toPath = (url: string): string => (url.startsWith("file:") ? fileURLToPath(url) : url);

/** tsc escapes the name in the link, and other tools do not. With `mapRoot`, the link is to where it will be served. */
function findMapFile(file: string, url = ""): string | undefined {
  const unescaped = url.replace(/(%[\da-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
  const linked = url ? [url, unescaped].map((name) => path.resolve(path.dirname(file), toPath(name))) : [];
  return [`${file}.map`, ...linked].find((name) => existsSync(name));
}

/** A `sourceRoot` often names a place on a server, and tsc then writes each path from the folder of the sources. */
function findSourceFile(folder: string, sourceRoot: string, name: string): string {
  const declared = path.resolve(folder, toPath(sourceRoot), toPath(name));
  if (!sourceRoot) return declared;
  const guesses = [path.join(".", sourceRoot), folder, "src", "."].map((base) => path.resolve(base, name));
  const found = [declared, ...guesses].find((file) => existsSync(file));
  if (found) return found;
  if (!sourceRoot.includes("://") && !path.relative(".", declared).startsWith("..")) return declared;
  throw new Error(`its source ${name} is not in the sourceRoot ${sourceRoot}. Build without sourceRoot`);
}

function parseMap(bytes: Buffer, name: string): MapJson {
  if (!bytes.toString().trim()) throw new Error(`${name} is empty. Build again`);
  let json;
  try {
    json = parseJson(bytes) as Partial<MapJson> | null;
  } catch (error) {
    throw new Error(`${name} is not JSON: ${(error as Error).message}. Build again`, { cause: error });
  }
  if (typeof json?.mappings !== "string" || !Array.isArray(json.sources))
    throw new Error(`${name} lacks "mappings" or "sources". Build again`);
  if (json.x_mlog) throw new Error(`${name} belongs to an earlier build. Delete the folder and build again`);
  if (json.sources.length > 1)
    throw new Error(`it is a bundle of ${json.sources.length} sources. Use mLog's plugin for your bundler`);
  return { names: [], ...json } as MapJson;
}

/** Gives nothing if the file has no map. What it throws continues "Cannot compile FILE:". */
export function readMap(file: string, url: string | undefined): InputMap | undefined {
  const isInline = !!url?.startsWith("data:");
  const mapFile = isInline ? undefined : findMapFile(file, url);
  if (!isInline && !mapFile) return undefined;
  const bytes = mapFile ? readFileSync(mapFile) : decodeDataUrl(url!);
  const json = parseMap(bytes, mapFile ? `its map ${path.relative(".", mapFile)}` : "its inline map");
  const [name] = json.sources;
  if (typeof name !== "string") return undefined;
  const traced = new TraceMap(json);
  return {
    json,
    stored: mapFile ? { file: mapFile, bytes } : undefined,
    source: findSourceFile(path.dirname(mapFile ?? file), json.sourceRoot ?? "", name),
    findSource({ line, column }) {
      let found = originalPositionFor(traced, { line, column });
      // A line may open with text of the compiler's own, such as `(0, `.
      if (found.line === null) found = originalPositionFor(traced, { line, column, bias: LEAST_UPPER_BOUND });
      return found.line === null ? undefined : { line: found.line, column: found.column };
    },
  };
}

/** The text of a map from the compiled code to the source. All else in the first map stays as it was. */
export function chainMaps({ json }: InputMap, second: object): string {
  const { mappings, names } = remapping([second as EncodedSourceMap, json], () => null);
  return JSON.stringify({ ...json, names, mappings, x_mlog: true });
}
