// The build copies into the loader what it imports from mLog's other packages. These give the packages themselves,
// whose state the loader must share, and which a start with nothing to compile or trace goes without.
import { createRequire } from "node:module";
import type * as Plugin from "@mlog/babel-plugin/internal";
import type * as Runtime from "@mlog/runtime/internal";
import type * as Transform from "../transform";

const require = createRequire(import.meta.url);

export const loadRuntime = (): typeof Runtime => require("@mlog/runtime/internal");

/** This is the copy that the transform runs, so it knows which files the transform reads. */
export const loadPlugin = (): typeof Plugin => require("@mlog/babel-plugin/internal");

/** It brings Babel. */
export const loadTransform = (): typeof Transform => require("@mlog/unplugin/internal");
