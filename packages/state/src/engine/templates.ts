export interface BuiltInTemplate {
  source: string;
  /** The params that a rule must give it. */
  params: string[];
}

const template = (source: string, ...params: string[]): BuiltInTemplate => ({ source, params });

/** An event that clears a topic has no value to work on. */
const reading = (value: string, ...params: string[]): BuiltInTemplate =>
  template(`if (event.value !== undefined) set(${value})`, ...params);

/** JavaScript would compare `null` and blank text as 0, which is a reading that nobody took. */
const comparing = (test: string, ...params: string[]): BuiltInTemplate =>
  template(
    `if ((typeof event.value === "string" ? event.value.trim() || null : event.value) != null) set(${test})`,
    ...params,
  );

export const TEMPLATES: ReadonlyMap<string, BuiltInTemplate> = new Map([
  ["alias", reading("event.value")],
  ["pick", reading("event.value[params.field]", "field")],
  ["inside", comparing("event.value > params.min && event.value < params.max", "min", "max")],
  ["within", comparing("event.value >= params.min && event.value <= params.max", "min", "max")],
  ["outside", comparing("event.value < params.min || event.value > params.max", "min", "max")],
  ["above", comparing("event.value > params.threshold", "threshold")],
  ["below", comparing("event.value < params.threshold", "threshold")],
  ["counter", template("set((currentValue ?? 0) + 1)")],
  ["bool", reading("Boolean(event.value)")],
  ["not", reading("!event.value")],
  ["toggle", template("set(!currentValue)")],
]);
