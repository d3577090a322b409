import type { OnUncaught } from "../uncaught";
import { util } from "./builtins";

type Emit = (this: unknown, event: unknown, ...args: unknown[]) => boolean;

/**
 * A listener for `unhandledRejection` would count as handling it, and no monitor exists for that event. So this looks
 * at it on its way through `process.emit`, whose answer stays the same. Gives the undo.
 */
function watchRejectionEvents(listener: (reason: unknown) => void): () => void {
  const host = process as unknown as { emit: Emit };
  const { emit } = host;
  const wasOwn = Object.hasOwn(host, "emit");
  let isOn = true;
  const wrapper: Emit = function (event, ...args) {
    if (isOn && event === "unhandledRejection") listener(args[0]);
    // Loading `node:domain` replaces the inherited method, perhaps after this has run.
    return (wasOwn ? emit : (Object.getPrototypeOf(host) as typeof host).emit).call(this, event, ...args);
  };
  host.emit = wrapper;
  return () => {
    isOn = false;
    // If someone has wrapped it since, it has to stay in their chain.
    if (host.emit !== wrapper) return;
    if (wasOwn) host.emit = emit;
    else Reflect.deleteProperty(host, "emit");
  };
}

/** Node raises an error of its own in place of a reason that has no stack. */
const isStandIn = (value: unknown): boolean =>
  util.types.isNativeError(value) &&
  Object.getOwnPropertyDescriptor(value, "code")?.value === "ERR_UNHANDLED_REJECTION";

/** It handles nothing, so the process ends, warns or goes on as it would have. Gives the undo. */
export function watchUncaught(listener: OnUncaught): () => void {
  // By `--unhandled-rejections`, one rejection is emitted, raised as an exception, or both in either order.
  let last: { wasRaised: boolean; value: unknown } | undefined;
  function onRejection(wasRaised: boolean, value: unknown): void {
    const isRepeat =
      last?.wasRaised === !wasRaised && (Object.is(last.value, value) || isStandIn(wasRaised ? value : last.value));
    last = isRepeat ? undefined : { wasRaised, value };
    if (!isRepeat) listener("unhandled rejection", value);
  }
  const monitor = (error: unknown, origin: string): void =>
    origin === "unhandledRejection" ? onRejection(true, error) : listener("uncaught exception", error);

  process.prependListener("uncaughtExceptionMonitor", monitor);
  const stopWatching = watchRejectionEvents((reason) => onRejection(false, reason));
  return () => {
    process.off("uncaughtExceptionMonitor", monitor);
    stopWatching();
  };
}
