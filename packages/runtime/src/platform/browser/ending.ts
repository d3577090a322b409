/** A page that is hidden may come back. */
export const isEnding = (): boolean => false;

/** Runs a task when the page goes away. Gives the undo. */
export function onEnding(task: () => void): () => void {
  globalThis.addEventListener?.("pagehide", task);
  return () => globalThis.removeEventListener?.("pagehide", task);
}

/** Gives the undo. */
export function runLater(task: () => void, ms: number): () => void {
  const timer = setTimeout(task, ms);
  return () => clearTimeout(timer);
}
