import { createHash } from "node:crypto";
import fs from "node:fs";
import { parseJson } from "@mlog/runtime/internal";
import { report } from "../engine/reports";
import { removeStaleFiles, writeAtomically } from "./atomic-file";

/** How far each source had been read when the state had a certain digest. */
export interface Checkpoint {
  state: string;
  positions: Record<string, unknown>;
}

export const namePositionsFile = (stateFile: string): string => `${stateFile}.positions`;

export const digestState = (json: string): string => createHash("sha256").update(json).digest("base64");

/**
 * Written before the state, with the checkpoints of both the new state and the one on disk. So the state's own rename
 * is what switches from one to the other, and the state file stays a flat object of values.
 */
export function writeCheckpoints(stateFile: string, checkpoints: Checkpoint[]): void {
  writeAtomically(namePositionsFile(stateFile), `${JSON.stringify({ version: 1, checkpoints })}\n`);
}

export function readPositions(stateFile: string, digest: string): Checkpoint["positions"] {
  const file = namePositionsFile(stateFile);
  removeStaleFiles(file);
  if (!fs.existsSync(file)) return {};
  try {
    const { version, checkpoints } = parseJson(fs.readFileSync(file)) as { version: 1; checkpoints: Checkpoint[] };
    if (version !== 1 || !checkpoints?.length) throw new Error("it is not a list of positions of version 1");
    // A state that was edited by hand matches neither, and goes on from the newer.
    return { ...(checkpoints.find(({ state }) => state === digest) ?? checkpoints[0]!).positions };
  } catch (error) {
    report("error", `${file} cannot be used (${(error as Error).message}), so logs do not resume where they stopped`);
    return {};
  }
}
