import type { OnUncaught } from "../uncaught";

/** The listeners cancel nothing, so the browser still reports each error. Gives the undo. */
export function watchUncaught(listener: OnUncaught): () => void {
  // For a script from another origin, a browser gives only a message.
  const onError = (event: ErrorEvent): void => listener("uncaught exception", event.error ?? event.message);
  const onRejection = (event: PromiseRejectionEvent): void => listener("unhandled rejection", event.reason);
  globalThis.addEventListener?.("error", onError);
  globalThis.addEventListener?.("unhandledrejection", onRejection);
  return () => {
    globalThis.removeEventListener?.("error", onError);
    globalThis.removeEventListener?.("unhandledrejection", onRejection);
  };
}
