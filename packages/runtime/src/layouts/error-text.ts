import type { Data } from "../core/entry";
import { toText } from "../values/plain";
import { escapeText, formatJson } from "../values/text";

/** V8 begins a frame with `at`, and other engines write `name@file:1:2`. */
const isFrame = (line: string): boolean => /^\s+at |^[^\s@]*@.*:\d+$/.test(line);

/** A plain copy of an error, on indented lines of its own. */
export function formatError(plain: unknown, indent: string = "\n    ", label: string = ""): string {
  const { name, message, stack, cause, errors, ...fields } = Object(plain) as Data;
  if (typeof message !== "string" || !name) return indent + label + formatJson(plain);
  const nested = Array.isArray(errors) ? errors : [];
  if (errors !== undefined && nested !== errors) fields.errors = errors;
  // The stack repeats the name and message, whose lines must not pass for frames.
  const head = `${toText(name)}: ${message}`;
  const trace = toText(stack);
  const frames = trace
    .replace(trace.includes(head) ? head : message, "")
    .split("\n")
    .filter(isFrame);
  return (
    indent +
    label +
    escapeText(head) +
    (Object.keys(fields).length ? " " + formatJson(fields) : "") +
    frames.map((frame) => indent + "  " + escapeText(frame.trim())).join("") +
    nested.map((error) => formatError(error, indent + "  ", "includes ")).join("") +
    (cause === undefined ? "" : formatError(cause, indent, "caused by "))
  );
}
