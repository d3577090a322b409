import { FULL_PIPELINE } from "../full";
import type { Pipeline } from "../tree";

export const getPipeline = (): Pipeline => FULL_PIPELINE;
