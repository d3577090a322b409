import { TEMPLATES } from "../engine/templates";
import { quote, type Path, type Report } from "./faults";
import type { RuleConfig, StateConfig } from "./types";

/** Dates and times of day in ISO 8601 are in order when they are compared as text. */
const ISO_TIME = /^(?:\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:.*)?)?|\d\d:\d\d(?::[\d.]+)?)$/;

function doubtLimit(limit: unknown): string | undefined {
  if (typeof limit === "string" && ISO_TIME.test(limit)) return undefined;
  const text = String(limit);
  if (text.trim() && !Number.isNaN(Number(text))) return undefined;
  const digits = /^\s*(-?\d+(?:[.,]\d+)?)\s*[^\d.,]*$/.exec(text)?.[1];
  const readings = digits && /,\d{3}$/.test(digits) ? ["", "."] : ["."];
  const example = readings.map((mark) => digits?.replace(",", mark) ?? "1.5").join(" or ");
  return `${quote(text)} is not a number, so no number is above or below it. Write a plain number, such as ${example}.`;
}

function doubtName(name: string): string | undefined {
  const names = name.split(/\s*[,;|]\s*|\s+(?=(?:log|ticker)\/)/).filter(Boolean);
  if (names.length > 1) return `${quote(name)} is read as one name. Write a list: [${names.map(quote).join(", ")}].`;
  if (names[0] && names[0].trim() !== name)
    return `${quote(name)} has a stray character at one end. Write ${quote(names[0].trim())}.`;
  if (!name.includes("*")) return undefined;
  const parts = name.split("/");
  const fixed = parts.map((part, at) => (!part.includes("*") ? part : at === parts.length - 1 ? "#" : "+"));
  return `* is not a wildcard. + matches one part, and a last # any number. Write ${quote(fixed.join("/"))}.`;
}

/** Finds what is legal but most likely keeps a rule from ever firing. The configuration must have no faults. */
export function findDoubts({ rules, templates = [], mqtt }: StateConfig, warn: Report): void {
  const keys = new Set(rules.map(({ key }) => key));

  function checkNames(given: string | string[] | undefined, path: Path): void {
    const names = [given ?? []].flat();
    names.forEach((name, index) => {
      const doubt = !keys.has(name) && doubtName(name);
      if (doubt) warn(names.length > 1 ? [...path, index] : path, doubt);
    });
  }

  function checkLimits({ template, params = {} }: RuleConfig, path: Path): void {
    if (!template || templates.some(({ id }) => id === template)) return;
    const limits = TEMPLATES.get(template)!.params.filter((name) => name !== "field");
    for (const name of limits) {
      const doubt = doubtLimit(params[name]);
      if (doubt) warn([...path, name], doubt);
    }
    // Inside braces, YAML reads `1,5` as 1 and a key "5" with no value.
    const stray = Object.keys(params).find((name) => /^\d/.test(name) && params[name] === null);
    if (stray && limits.length > 0)
      warn(path, `a comma cuts a number short before ${stray}. Write a plain number, such as 1.5 or 1500.`);
  }

  rules.forEach((rule, index) => {
    checkNames(rule.subscribe, ["rules", index, "subscribe"]);
    checkLimits(rule, ["rules", index, "params"]);
  });
  checkNames(mqtt?.subscriptions, ["mqtt", "subscriptions"]);
  checkNames(mqtt?.raw, ["mqtt", "raw"]);
}
