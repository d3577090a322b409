// Hints are printed on a terminal, some when the program ends. A page has neither, so it gets none.
import { reportFault } from "../../core/faults";
import type * as Node from "../node/hints";

export const hintAtWrongFilter: typeof Node.hintAtWrongFilter = (error) => reportFault("ignored MLOG", error);
export const watchRules: typeof Node.watchRules = () => {};
export const noteUsedRule: typeof Node.noteUsedRule = () => {};
export const hintAtMissingPlugin: typeof Node.hintAtMissingPlugin = () => {};
