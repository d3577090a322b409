import type { Secrets } from "../../core/facts";
import { formatJson } from "../../values/text";

/** All that can be known of a field from its name. */
export interface Key {
  /** `{"name":` */
  first: string;
  /** `,"name":` */
  later: string;
  /** The same two with the opening quote of a text, since each piece of a line costs time to join. */
  firstOfText: string;
  laterOfText: string;
  /** It is `undefined` where that depends on where the field stands. */
  isSecret: boolean | undefined;
}

/** Keys may be data, such as ids, so a table is emptied when it is full. */
const MAX_KEYS = 4096;
const MAX_KEY_LENGTH = 100;

/** `+` would give a tree of pieces, which V8 walks again in every line that holds it. */
export const flatten = (...parts: string[]): string => parts.join("");

/** The keys that have been written under one set of secrets. */
export class KeyTable {
  readonly secrets: Secrets | undefined;
  readonly #keys = new Map<string, Key>();

  constructor(secrets: Secrets | undefined) {
    this.secrets = secrets;
  }

  /** Gives nothing for a name that needs the general path. */
  get(name: string): Key | undefined {
    return this.#keys.get(name) ?? this.#add(name);
  }

  #judge(name: string): boolean | undefined {
    if (!this.secrets) return false;
    const isSecret = this.secrets.hidesAnywhere(name);
    // A field named `value` may be a secret by the `name` beside it.
    return name === "value" && !isSecret ? undefined : isSecret;
  }

  #add(name: string): Key | undefined {
    // A plain copy renames or cuts these, or moves them to the front as indexes.
    if (name.length > MAX_KEY_LENGTH || /^(\d+|__proto__)$/.test(name)) return undefined;
    if (this.secrets && this.secrets.maskText(name, []) !== name) return undefined;
    if (this.#keys.size >= MAX_KEYS) this.#keys.clear();
    const text = formatJson(name);
    const isSecret = this.#judge(name);
    const key = {
      first: flatten("{", text, ":"),
      later: flatten(",", text, ":"),
      firstOfText: flatten("{", text, ':"'),
      laterOfText: flatten(",", text, ':"'),
      isSecret,
    };
    this.#keys.set(name, key);
    return key;
  }
}

let latest: KeyTable | undefined;

/** Secrets change only with the configuration, so one table is kept. */
export function getKeyTable(secrets: Secrets | undefined): KeyTable {
  if (!latest || latest.secrets !== secrets) latest = new KeyTable(secrets);
  return latest;
}
