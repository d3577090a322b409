/** What differs from one run of a sample to the next, and what takes its place. */
const MASKS = [
  // Stack frames go altogether, so that a page may show as few as it likes.
  [/^ +at .*\n/gm, ""],
  [/(\\n +at (?:[^"\\]|\\[^n])*)+/g, ""],
  [/\b(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d([.,]\d+)?Z?/g, "<time>"],
  [/\b\d+(\.\d+)? ?(ms|µs)\b/g, "<duration>"],
  [/\b(time|pid|ms|busyMs|syncMs|durationMs|responseTime)("?: ?)\d+(\.\d+)?/g, "$1$2<number>"],
  [/\b(hostname"?: ?)(["']).*?\2/g, "$1<host>"],
  [/\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/g, "<id>"],
  [/\b[\da-z]{8}-\d+\b/g, "<id>"],
  [/ +$/gm, ""],
];

const mask = (output) => MASKS.reduce((text, [pattern, mark]) => text.replace(pattern, mark), output);

module.exports = { mask };
