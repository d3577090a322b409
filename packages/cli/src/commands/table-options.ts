import { InvalidArgumentError, Option } from "commander";
import { SORT_KEYS } from "../report/sort-keys";

function parseTop(text: string): number {
  if (text.toLowerCase() === "all") return Infinity;
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Use a whole number above 0, or "all".');
  return Number(text);
}

export const createSortOption = (column: keyof typeof SORT_KEYS): Option =>
  new Option("--sort <column>", "order of the table").choices(Object.keys(SORT_KEYS)).default(column);

export const createTopOption = (): Option =>
  new Option("--top <rows>", 'rows in the table, or "all"').argParser(parseTop).default(30);
