import { attempt } from "../../core/faults";
import { callback, fields, must } from "../../options/parse";
import { getShared } from "../../platform/shared";

/** What the requests of all Node's servers have. */
export interface ServerRequest {
  readonly method: string;
  /** The path and the query. */
  readonly url: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export interface RequestLogOptions<Incoming = ServerRequest> {
  /** A request for which this is true is no task, and leaves no line. */
  ignore?(request: Incoming): unknown;
  /** The header that holds the request's id. It is `x-request-id` by default. */
  idHeader?: string;
}

export interface Settings<Incoming> {
  readonly ignore: ((request: Incoming) => unknown) | undefined;
  /** In lower case. */
  readonly idHeader: string;
}

const isHeaderName = (value: unknown): boolean => typeof value === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(value);

export function parseOptions<Incoming>(options: unknown, path: string): Settings<Incoming> {
  const { ignore, idHeader = "x-request-id" } = fields<RequestLogOptions<Incoming>>({
    ignore: callback,
    idHeader: must("the name of a header", isHeaderName),
  })(options, path);
  return { ignore, idHeader: idHeader.toLowerCase() };
}

export const isIgnored = <Incoming>({ ignore }: Settings<Incoming>, request: Incoming): boolean =>
  ignore !== undefined && Boolean(attempt("the `ignore` option for requests", ignore, request));

interface Watch {
  /** The settings of each `logRequests` call that has not been undone. The last ones apply. */
  readonly calls: Settings<ServerRequest>[];
  stop: (() => void) | undefined;
}

/** Copies of the runtime share this, so that a request is logged once however many of them ask. */
export const watch: Watch = /* @__PURE__ */ getShared("requests", () => ({ calls: [], stop: undefined }));
