import { getShared } from "../shared";

/** `Deno.exit()` and a crash on Deno emit no `exit` event, so there the listeners are kept and called by hand too. */
interface DenoExit {
  listeners: (() => void)[];
  isExiting: boolean;
}

const isEmittingExit = (): boolean => (process as { _exiting?: boolean })._exiting === true;

function watchDeno(): DenoExit {
  const exit: DenoExit = { listeners: [], isExiting: false };
  globalThis.addEventListener("unload", () => {
    if (isEmittingExit()) return;
    exit.isExiting = true;
    for (const listener of exit.listeners.splice(0)) {
      // When a program runs to its end, the `exit` event follows.
      process.off("exit", listener);
      listener();
    }
  });
  process.on("uncaughtExceptionMonitor", () => {
    if (exit.isExiting || process.listenerCount("uncaughtException")) return;
    exit.isExiting = true;
    try {
      [...exit.listeners].forEach((listener) => listener());
    } finally {
      // A listener for the global `error` event may yet save the program.
      exit.isExiting = false;
    }
  });
  return exit;
}

const IS_DENO = /* @__PURE__ */ (() => "Deno" in globalThis)();

const getDenoExit = (): DenoExit | undefined => (IS_DENO ? getShared("denoExit", watchDeno) : undefined);

/** True inside every `exit` listener, after which the event loop never runs again. */
export const isExiting = (): boolean => isEmittingExit() || getDenoExit()?.isExiting === true;

/** Puts a listener first in line for the end of the process. */
export function addExitListener(listener: () => void): void {
  process.prependListener("exit", listener);
  getDenoExit()?.listeners.unshift(listener);
}

export function removeExitListener(listener: () => void): void {
  process.off("exit", listener);
  const exit = getDenoExit();
  if (exit) exit.listeners = exit.listeners.filter((other) => other !== listener);
}
