import { writeSync } from "node:fs";

const RETRY_MS = 20;

let unsent = Buffer.alloc(0);

function send(): void {
  try {
    while (unsent.length > 0) unsent = unsent.subarray(writeSync(2, unsent));
  } catch (error) {
    if ((error as { code?: string }).code === "EAGAIN") setTimeout(send, RETRY_MS).unref();
    else unsent = Buffer.alloc(0);
  }
}

/**
 * Prints a warning, and never fails the import that caused it: a full stderr gets it later, and a closed one not at
 * all. The hooks' thread has no stream that writes at once, and the program may end before it is flushed.
 */
export function warn(text: string): void {
  const isWaiting = unsent.length > 0;
  unsent = Buffer.concat([unsent, Buffer.from(text + "\n")]);
  if (!isWaiting) send();
}
