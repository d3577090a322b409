import type { AsyncStorage } from "../storage";

/** Browsers cannot follow asynchronous work. */
export const createStorage = <Value>(): AsyncStorage<Value> | undefined => undefined;
