import { toProjectPath } from "#platform/paths";

const ENDS_IN_POSITION = /:\d+\)?$/;
/** V8 writes a frame as `at f (file:1:2)` or `at file:1:2`, and other engines as `f@file:1:2`. */
const FRAME = /^(?:\s*at (?:.*? \(|async )?|.*?@)(?<file>.*?):(?<line>\d+):\d+\)?$/;

/** The place that called the function which made this error, as far as its stack tells. */
export function findCaller({ stack }: Error): { file: string; line: number } | undefined {
  const frames = String(stack)
    .split("\n")
    .filter((line) => ENDS_IN_POSITION.test(line));
  const place = FRAME.exec(frames[1] ?? "")?.groups;
  return place?.file ? { file: toProjectPath(place.file), line: Number(place.line) } : undefined;
}
