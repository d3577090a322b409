type Permission = { name: "env"; variable?: string } | { name: "sys"; kind: "hostname" };

interface Host {
  Deno?: { permissions?: { querySync?(permission: Permission): { state: string } } };
}

/** Deno throws for what it has not granted, or on a terminal stops to ask. A logger must cause neither. */
export const isPermitted = (permission: Permission): boolean =>
  ((globalThis as Host).Deno?.permissions?.querySync?.(permission).state ?? "granted") === "granted";

/** Deno lets every program read these. */
const OPEN_VARIABLES = ["NO_COLOR", "FORCE_COLOR"];

/** A variable that may not be read counts as unset. */
export function readVariable(variable: string): string | undefined {
  try {
    return OPEN_VARIABLES.includes(variable) || isPermitted({ name: "env", variable })
      ? process.env[variable]
      : undefined;
  } catch {
    return undefined;
  }
}

/** The environment for a thread of mLog's own, which must not load what the program preloads. */
export const getThreadEnvironment = (): NodeJS.ProcessEnv => ({
  ...(isPermitted({ name: "env" }) ? process.env : {}),
  NODE_OPTIONS: "",
});
