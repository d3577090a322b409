import { Option } from "commander";

/** Gathers the values of an option that may be repeated. */
export const append = (value: string, values: string[] = []): string[] => [...values, value];

export const createRedactOption = (): Option =>
  new Option("--redact <rule>", "mask a key, a path or what a /RegExp/ matches; may be repeated").argParser(append);
