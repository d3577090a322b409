/** What is written in the place of a secret. */
export const REDACTED = "[Redacted]";
