import { openSender, type Report, type Sender, type SocketOptions } from "./sender";

/** A sender on the page's own WebSocket. It throws for `ws:` on an https page, and for a malformed URL. */
export function openInPage(options: SocketOptions, report: Report): Sender {
  // Read now, so that fake timers which a test installs later cannot hold up a flush.
  const { setTimeout, performance } = globalThis;
  return openSender(options, report, {
    now: () => performance.now(),
    random: () => Math.random(),
    setTimeout,
    connect: (url) => new WebSocket(url),
    // A page that is going away cannot wait for anything.
    onExit(reportUnsent) {
      globalThis.addEventListener?.("pagehide", reportUnsent);
      return () => globalThis.removeEventListener?.("pagehide", reportUnsent);
    },
  });
}
