import type { FunctionReport } from "../../model";
import { nameOf, placeOf } from "../../titles";

/** The indexes of the functions whose name or file holds each word of `text`, in any letter case. */
export function findFunctions(functions: FunctionReport[], text: string): number[] {
  const words = text.toLowerCase().split(/\s+/);
  return functions.flatMap((fn, index) => {
    const label = `${nameOf(fn)} ${placeOf(fn)}`.toLowerCase();
    return words.every((word) => label.includes(word)) ? [index] : [];
  });
}
