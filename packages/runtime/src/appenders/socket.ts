import { loadSender } from "#appenders/websocket";
import { reportFault } from "../core/faults";
import { storedLayout } from "../layouts/json";
import { count, must } from "../options/parse";
import { maskUrl } from "../values/secrets/text";
import type { AppenderType } from "./appender";
import type { SocketOptions } from "./socket/sender";

const isSocketUrl = (value: unknown): boolean => /^(ws|http)s?:\/\/[^#]+$/i.test(String(value));

/** A URL that failed later would be quoted whole in the platform's own error, with its password. */
function checkUrl(url: string): void {
  try {
    new URL(url);
  } catch {
    throw Error(`Invalid URL ${maskUrl(url)}`);
  }
}

export const socketAppender: AppenderType<SocketOptions> = {
  fields: { url: /* @__PURE__ */ must("a WebSocket URL", isSocketUrl), maxPendingEvents: count },
  required: ["url"],
  defaultLayout: storedLayout,
  keepsFormat: true,
  open(options) {
    checkUrl(options.url);
    const { send, flush, close } = loadSender(options, reportFault);
    return { write: (envelope, layout) => void send(layout!(envelope)), flush, close };
  },
};
