import type { FunctionReport } from "./model";

type Named = Pick<FunctionReport, "name" | "label" | "file" | "line">;

export const UNNAMED_FUNCTION = "<Anon>";

/** For where the place is shown beside it. */
export const nameOf = ({ name, label }: Named): string => label ?? name;

export const placeOf = ({ file, line }: Named): string => (line === undefined ? file : `${file}:${line}`);

/** For where it stands alone. An unnamed function needs its place to be told from others. */
export const titleOf = (fn: Named): string =>
  fn.name === UNNAMED_FUNCTION && fn.line !== undefined
    ? `${nameOf(fn)} ${placeOf(fn).split(/[\\/]/).at(-1)}`
    : fn.name;
