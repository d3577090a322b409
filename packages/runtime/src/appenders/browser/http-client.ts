import type { HttpOptions } from "../http/request";
import type { Report, Sender } from "../socket/sender";

/** Most pages have no Http appender, so its code is fetched on first use. Entries wait for it in order. */
export function loadHttpSender(options: HttpOptions, report: Report): Sender {
  let sender: Sender | undefined;
  let early: string[] | undefined = [];
  const loading = import("./http-chunk")
    .then(({ openHttpInPage }) => {
      sender = openHttpInPage(options, report);
      early!.forEach(sender.send);
    })
    .catch((error) => report("Http failed to load, and drops its entries", error))
    .then(() => (early = undefined));
  return {
    send: (text) => (sender ? sender.send(text) : void early?.push(text)),
    flush: () => loading.then(() => sender?.flush()),
    close: () => loading.then(() => sender?.close()),
  };
}
