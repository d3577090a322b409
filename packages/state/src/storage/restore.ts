import fs from "node:fs";
import { JsonError, parseJson } from "@mlog/runtime/internal";
import { report } from "../engine/reports";
import { snapshot } from "../engine/snapshot";
import { removeStaleFiles } from "./atomic-file";
import { digestState, readPositions, type Checkpoint } from "./positions";

type Values = Map<string, unknown>;

export interface Restored {
  values: Values;
  /** The positions that belong to these values. */
  checkpoint: Checkpoint;
  /** Where to save. There is nowhere if the file and its spare are both damaged. */
  target?: string;
  /** The spare that the values came from, to remove once they are in the file itself. */
  spare?: string;
}

function parse(bytes: Buffer): Values {
  // A file made with `touch` holds nothing to lose.
  const values = bytes.every((byte) => " \t\r\n".includes(String.fromCharCode(byte))) ? {} : parseJson(bytes);
  if (!values || typeof values !== "object" || Array.isArray(values)) throw new Error("it is not one JSON object");
  // What the engine cannot hold, such as 1e999, would be changed by the next save.
  return new Map(Object.entries(values).map(([key, value]) => [key, snapshot(value)]));
}

function read(file: string): { values?: Values; damage?: string } {
  removeStaleFiles(file);
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return {};
    throw new Error(`${file}: the saved state cannot be read (${message}). Check data.file.path`, { cause: error });
  }
  try {
    return { values: parse(bytes) };
  } catch (error) {
    const place = error instanceof JsonError ? `line ${error.line}: ` : "";
    return { damage: place + (error as Error).message };
  }
}

export const formatState = (values: ReadonlyMap<string, unknown>): string =>
  `${JSON.stringify(Object.fromEntries(values), undefined, 2)}\n`;

/** Positions mean nothing without the values that they led to, so deleting the state forgets them too. */
function addCheckpoint(file: string, values: Values | undefined): Pick<Restored, "values" | "checkpoint"> {
  const state = digestState(formatState(values ?? new Map()));
  return { values: values ?? new Map(), checkpoint: { state, positions: values ? readPositions(file, state) : {} } };
}

/** A damaged file stays as it is, because it may be repaired, or be another file named by mistake. */
export function restore(file: string): Restored {
  const spare = `${file}.new`;
  const saved = read(file);
  if (saved.values) {
    if (fs.existsSync(spare)) report("error", `${spare} is not used, because ${file} is sound. Delete one of them`);
    return { ...addCheckpoint(file, saved.values), target: file };
  }
  const { values, damage } = read(spare);
  if (damage) report("error", `${spare} is damaged (${damage}) and is kept as it is. Repair or delete it`);
  if (!saved.damage) return { ...addCheckpoint(spare, values), target: file, spare: values && spare };
  const outcome = damage ? "nothing is saved" : `the state is kept in ${spare}`;
  report(
    "error",
    `${file} is damaged (${saved.damage}) and is kept as it is. Until you repair or delete it, ${outcome}`,
  );
  return { ...addCheckpoint(spare, values), target: damage ? undefined : spare };
}
