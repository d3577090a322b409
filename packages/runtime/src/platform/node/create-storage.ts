import { AsyncLocalStorage } from "node:async_hooks";
import type { AsyncStorage } from "../storage";

export const createStorage = <Value>(): AsyncStorage<Value> | undefined => new AsyncLocalStorage<Value>();
