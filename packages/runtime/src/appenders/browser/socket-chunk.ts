import { openInPage } from "../socket/page-sender";
import type { Report, Sender, SocketOptions } from "../socket/sender";

/** It runs in a promise's callback, where a throw would be an unhandled rejection for each entry. So it reports. */
export function open(options: SocketOptions, report: Report): Sender | undefined {
  let isReported = false;
  function guard<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      // Once, because the report is an entry too and may come back here.
      if (!isReported) report("a Socket drops its entries", error);
      isReported = true;
      return undefined;
    }
  }
  const sender = guard(() => openInPage(options, report));
  return sender && { ...sender, send: (text) => guard(() => sender.send(text)) };
}
