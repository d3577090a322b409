import type { Secrets } from "../../core/facts";
import { state } from "../../core/state";

export function setConfiguredSecrets(secrets: Secrets | undefined): void {
  state.secrets = secrets;
}

export const getSecrets = (): Secrets | undefined => state.secrets;
