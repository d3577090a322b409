/** The ids that stand for values which are not objects. `exception` means that reading the property threw. */
export type TypeIds = Record<"undefined" | "boolean" | "number" | "string" | "symbol" | "null" | "exception", number>;

export const TYPES: TypeIds = { undefined: 1, boolean: 2, number: 3, string: 4, symbol: 5, null: 6, exception: 7 };
export const TYPE_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(TYPES);

/** A property's descriptor. Each field is 0 if it was undefined or false, else 1. */
export type Descriptor = Partial<Record<"value" | "writable" | "enumerable" | "configurable" | "get" | "set", number>>;

/** A limit that left something out of a graph. */
export interface ReachedLimit {
  /** The option that raises it. */
  option: "maxObjects" | "maxProperties" | "maxElements" | "maxDepth";
  value: number;
}

/** An object graph as plain JSON. Every table is keyed by object id. See docs/objects.md. */
export interface Graph {
  root: number;
  /** The root's name, such as `window`. */
  key: string;
  types: TypeIds;
  /** Property name to id. Names that `Object.prototype` has are wrapped in plus signs. */
  data: Record<string, Record<string, number>>;
  protos: Record<string, number>;
  functions: Record<string, string>;
  toStrings: Record<string, string>;
  /** Property name, unwrapped, to its descriptor. */
  metadata: Record<string, Record<string, Descriptor>>;
  blacklistedKeys: string[];
  timestamp: number;
  userAgent: string;
  environment?: Record<string, unknown>;
  /** Present only if the graph is incomplete. */
  limitsReached?: ReachedLimit[];
  /** The proxies that were not looked into, if any. */
  proxies?: number[];
}
