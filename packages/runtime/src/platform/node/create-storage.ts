import type { AsyncStorage } from "../storage";
import { asyncHooks } from "./builtins";

export const createStorage = <Value>(): AsyncStorage<Value> | undefined => new asyncHooks.AsyncLocalStorage<Value>();
