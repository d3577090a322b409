import { reportFault } from "../../core/faults";
import { getScope } from "../../core/scope";
import { callback } from "../../options/parse";
import { isIgnored, parseOptions, watch, type RequestLogOptions, type Settings } from "./options";
import { RequestTask } from "./request-task";

/** On Node, an adapter may call the handler for a request that `logRequests` has already made a task. */
function isLoggedAlready(): boolean {
  const scope = watch.calls.length > 0 ? getScope() : undefined;
  return scope?.task !== undefined && scope.context?.requestId !== undefined;
}

function begin(request: Request, settings: Settings<Request>): RequestTask | undefined {
  try {
    if (isLoggedAlready() || isIgnored(settings, request)) return undefined;
    const { method, url, headers } = request;
    return new RequestTask(method, url, headers.get(settings.idHeader), headers.get("traceparent"));
  } catch (error) {
    reportFault("could not log a request", error);
    return undefined;
  }
}

function endWithResponse(logged: RequestTask, request: Request, response: unknown): void {
  try {
    // A handler that has upgraded the connection may give no response.
    logged.end(request.signal?.aborted ? "aborted" : "answered", (response as Response | undefined)?.status);
  } catch (error) {
    reportFault("could not read how a request ended", error);
    logged.end("answered", undefined);
  }
}

function endWithError(logged: RequestTask, request: Request, error: unknown): void {
  logged.error = error;
  // A handler that reads the body, or passes the signal on, throws when the client leaves.
  logged.end(request.signal?.aborted ? "aborted" : "failed", undefined);
}

/**
 * Makes each call of a `(Request) => Response` handler a task, which ends when the handler gives its response.
 * The handler's `this`, other arguments and result pass through.
 */
export function withRequestLog<This, Incoming extends Request, Rest extends unknown[], Result>(
  handler: (this: This, request: Incoming, ...rest: Rest) => Result,
  options: RequestLogOptions<Incoming> = {},
): (this: This, request: Incoming, ...rest: Rest) => Result {
  callback(handler, "withRequestLog's handler");
  const settings = parseOptions<Request>(options, "withRequestLog's options");

  return function (request, ...rest) {
    const logged = begin(request, settings);
    if (!logged) return handler.call(this, request, ...rest);
    const succeed = <Value>(response: Value): Value => {
      endWithResponse(logged, request, response);
      return response;
    };
    const fail = (error: unknown): never => {
      endWithError(logged, request, error);
      throw error;
    };

    let result: Result;
    try {
      result = logged.task.run(() => handler.call(this, request, ...rest));
    } catch (error) {
      return fail(error);
    }
    // The caller gets the derived promise, so that a rejection which it ignores is still unhandled.
    const promise = result as PromiseLike<unknown> | undefined;
    return typeof promise?.then === "function" ? (promise.then(succeed, fail) as Result) : succeed(result);
  };
}
