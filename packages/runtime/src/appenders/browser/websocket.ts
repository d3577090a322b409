import type { Report, Sender, SocketOptions } from "../socket/sender";

/** Most pages have no Socket, so its code is fetched on first use. Entries wait for it in order. */
export function loadSender(options: SocketOptions, report: Report): Sender {
  const loading = import("./socket-chunk").then(
    ({ open }) => open(options, report),
    (error) => report("Socket failed to load", error),
  );
  return {
    send: (text) => void loading.then((sender) => sender?.send(text)),
    flush: () => loading.then((sender) => sender?.flush()),
    close: () => loading.then((sender) => sender?.close()),
  };
}
