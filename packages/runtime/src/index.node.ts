export * from "./api";
export { loadConfig, lock } from "./config/files/configuring";
export type { LoadedConfig, LoadOptions } from "./config/files/load";
