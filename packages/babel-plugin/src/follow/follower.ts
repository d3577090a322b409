import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Settings } from "../options/settings";
import { WHOLE } from "./exports";
import { extend, RUNTIME, type Link } from "./links";
import { findPackage, isRelative, resolveImport } from "./resolve";
import { openFile, type Parser } from "./source-file";

/** `import` is mLog, and `logger` is what the option `loggers` names. `absent` is a name that is not exported. */
export type Finding = "import" | "logger" | "other" | "absent" | Unknown;

interface Unknown {
  problem: string;
  /** The value is called mLog somewhere on the way, so it is likely to be ours and deserves a warning. */
  isNamed?: boolean;
}

const MAX_STEPS = 1000;
const MAX_DEPTH = 32;
const COMPILER_HELPERS = /^(tslib$|@swc\/helpers\/|@babel\/runtime\/helpers\/)/;
/** A file without any of these exports only names that its text holds. */
const PASSES_ON = /export\s*[*=]|exportStar|export_star|module\.exports|Object\.keys/;

const toStem = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/i, "").replace(/[\\/]index$/, "");
export const isOurs = (finding: Finding): finding is "import" | "logger" =>
  finding === "import" || finding === "logger";

export const isDoubtful = (finding: Finding): finding is Unknown => typeof finding === "object" && !!finding.isNamed;

/** One question, with the steps taken so far. A step that is under way counts as absent, which ends a cycle. */
type Search = Map<string, Finding>;

/** Follows one file's imports to where their values come from. */
export class Follower {
  readonly #settings: Settings;
  readonly #importer: string;
  readonly #parser: Parser | undefined;
  readonly #findings = new Map<string, Finding>();
  readonly #resolved = new Map<string, string[] | undefined>();

  /** `outputFile` is where the code lies, if a compiler made it from the file that the settings name. */
  constructor(settings: Settings, outputFile?: string, parser?: Parser) {
    this.#settings = settings;
    this.#importer = outputFile ?? settings.filename;
    this.#parser = parser;
  }

  find(link: Link): Finding {
    const key = JSON.stringify([link.specifier, link.path]);
    if (!this.#findings.has(key)) this.#findings.set(key, this.#follow(link, this.#importer, new Map(), 0));
    return this.#findings.get(key)!;
  }

  /** Whether loading a module is known to do nothing. */
  isInert(specifier: string, importer: string = this.#importer, seen: Set<string> = new Set()): boolean {
    if (specifier === RUNTIME || isBuiltin(specifier) || COMPILER_HELPERS.test(specifier)) return true;
    const files = this.#resolve(specifier, importer, false) ?? [];
    const isInertFile = (file: string): boolean => {
      if (seen.has(file)) return true;
      const exports = seen.add(file).size <= MAX_STEPS && openFile(file).getExports(this.#parser);
      return !!exports && exports.isInert && [...exports.loads].every((next) => this.isInert(next, file, seen));
    };
    return files.length > 0 && files.every(isInertFile);
  }

  /** A specifier as the option `loggers` takes it, where a relative path starts at the root. */
  describe(specifier: string): string {
    if (!isRelative(specifier)) return specifier;
    const { root, filename } = this.#settings;
    const path = relative(root, resolve(dirname(filename), specifier))
      .split(sep)
      .join("/");
    return path.startsWith("../") ? path : `./${path}`;
  }

  #resolve(specifier: string, importer: string, entersPackages: boolean): string[] | undefined {
    const key = JSON.stringify([specifier, importer, entersPackages]);
    if (!this.#resolved.has(key)) this.#resolved.set(key, resolveImport(specifier, importer, entersPackages));
    return this.#resolved.get(key);
  }

  #follow(link: Link, importer: string, search: Search, depth: number): Finding {
    const finding = this.#followToRuntime(link, importer, search, depth);
    if (finding !== "import" && this.#isListed(link, importer)) return "logger";
    return typeof finding === "object" && link.path.at(-1) === "mLog" ? { ...finding, isNamed: true } : finding;
  }

  #followToRuntime({ specifier, path }: Link, importer: string, search: Search, depth: number): Finding {
    if (specifier === RUNTIME) return this.#findInRuntime(path, importer);
    if (isBuiltin(specifier)) return "absent";
    if (depth > MAX_DEPTH || search.size > MAX_STEPS) return { problem: "it passes through too many files" };
    const files = this.#resolve(specifier, importer, path.includes("mLog"));
    if (!files) return "absent";
    if (files.length === 0) return { problem: `${JSON.stringify(specifier)} was not found` };
    const findings = files.map((file) => {
      const key = JSON.stringify([file, path]);
      if (!search.has(key)) search.set(key, "absent").set(key, this.#findInFile(file, path, search, depth + 1));
      return search.get(key)!;
    });
    const differs = findings.some(isOurs) && findings.some((finding) => finding !== findings[0]);
    return differs ? { problem: "it depends on the platform" } : findings[0]!;
  }

  #findInRuntime(path: string[], importer: string): Finding {
    const name = (path[0] === "default" ? path.slice(1) : path).join(".");
    if (name !== "mLog" && !(name === "getLogger" && this.#settings.loggers?.includes(name))) return "absent";
    // Compiled code imports the runtime itself, which a package manager may keep from this file.
    if (importer !== this.#importer && !findPackage(RUNTIME, this.#importer) && findPackage(RUNTIME, importer))
      return { problem: `${RUNTIME} is not installed for this file's package. Install it there first` };
    return name === "mLog" ? "import" : "logger";
  }

  #findInFile(file: string, path: string[], search: Search, depth: number): Finding {
    const source = openFile(file);
    const [name, ...rest] = path;
    const { text } = source;
    const mayExport = text === undefined || name === "default" || text.includes(name ?? "") || PASSES_ON.test(text);
    if (!mayExport) return "absent";
    const exports = source.getExports(this.#parser);
    if (!exports) return { problem: "a file on the way is not a script, is over 1 MB, or cannot be parsed" };

    const follow = (link: Link | undefined, names: string[]): Finding => {
      if (!link) return text!.includes(RUNTIME) ? { problem: "its value is made at run time" } : "other";
      const finding = this.#follow(extend(link, ...names), file, search, depth);
      return finding === "absent" ? "other" : finding;
    };
    if (name !== undefined && exports.named.has(name)) return follow(exports.named.get(name), rest);
    // The default export of plain CommonJS is the whole module.
    if (name === "default" && !exports.isModule && !exports.named.has("__esModule") && !exports.named.has(WHOLE))
      return this.#findInFile(file, rest, search, depth);
    if (exports.named.has(WHOLE)) {
      const whole = exports.named.get(WHOLE);
      return follow(whole, name === "default" && whole?.path.length ? rest : path);
    }
    if (name === undefined || name === "default") return "absent";
    const findings = exports.stars.map((star) => this.#follow(extend(star, ...path), file, search, depth));
    if (findings.includes("other")) return "other";
    return findings.find(isOurs) ?? findings.find((finding) => finding !== "absent") ?? "absent";
  }

  /** Whether the option `loggers` names the export. */
  #isListed({ specifier, path }: Link, importer: string): boolean {
    const { loggers = [], root, filename } = this.#settings;
    return loggers.some((logger) => {
      // What `require` gives is the default export of an `import`.
      if (typeof logger === "string" || logger.name !== (path.join(".") || "default")) return false;
      if (!isRelative(logger.from) && logger.from === specifier) return true;
      const files = this.#resolve(specifier, importer, false) ?? [];
      const places = [...files, ...files.flatMap((file) => openFile(file).getSource() ?? [])];
      if (isRelative(specifier))
        places.push(resolve(dirname(importer === this.#importer ? filename : importer), specifier));
      const listed = this.#resolve(logger.from, join(root, "index.ts"), false) ?? [];
      const stems = (listed.length > 0 ? listed : [resolve(root, logger.from)]).map(toStem);
      return places.some((place) => stems.includes(toStem(place)));
    });
  }
}
