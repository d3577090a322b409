/** Hears of an error that the program has not handled. It must not throw. */
export type OnUncaught = (kind: "uncaught exception" | "unhandled rejection", thrown: unknown) => void;
