import { createColorSurface, escapeText, maskUrl, wantsColors } from "@mlog/runtime/internal";

/** Writes to standard output, and waits for a slow reader so that text never piles up in memory. */
export async function print(text: string): Promise<void> {
  if (text && !process.stdout.write(text)) await new Promise((resolve) => process.stdout.once("drain", resolve));
}

/** Keeps text of several lines from the terminal's controls. */
export const escapeLines = (text: string): string => text.split("\n").map(escapeText).join("\n");

/** The escapes are JSON's own, so the value is unchanged. */
export const printJson = (value: unknown, indent?: number): Promise<void> =>
  print(escapeLines(JSON.stringify(value, null, indent)) + "\n");

/** Gives a function that colours a part of a line as the console does, if standard output takes colours. */
export function createPaint(): (part: string, text: string) => string {
  const colors = wantsColors("stdout") ? createColorSurface() : undefined;
  return (part, text) => colors?.paint?.(part, text) ?? text;
}

/** A broker's address that was given on the command line by mistake would be quoted back with its password. */
export function maskArguments(text: string): string {
  const addresses = process.argv.flatMap(
    (word) => /\b(?:mqt+s?|wss?|tcp|tls|ssl)(?::\/|\/\/).*/is.exec(word)?.[0] ?? [],
  );
  return addresses.reduce((masked, address) => masked.replaceAll(address, maskUrl), text);
}

/** Tells the user something on standard error. The text may quote a file, so it is kept from the terminal's controls. */
export function printNote(text: string): void {
  process.stderr.write(`mlog: ${escapeLines(maskArguments(text))}\n`);
}
