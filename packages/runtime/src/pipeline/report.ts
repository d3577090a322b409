import { getSecrets } from "#pipeline/secrets";
import { createEnvelope } from "../core/build";
import type { Destination, Envelope } from "../core/envelope";
import { createSource, type Secrets } from "../core/facts";
import { attempt, FAULT_LOGGER } from "../core/faults";
import { ALL, ERROR } from "../core/levels";
import { setScope } from "../core/scope";
import { state, type Audience } from "../core/state";
import { readTime } from "../core/time";
import { formatError } from "../layouts/error-text";
import { isError } from "../values/errors";
import { ERROR_READING, toPlain } from "../values/plain";
import { redactError } from "../values/redact";
import { createPlan, DEFAULT_CONSOLE, getSettings } from "./plan";
import { tree } from "./tree";

const source = /* @__PURE__ */ createSource(FAULT_LOGGER, ERROR, true);

const leadsTo = (destination: Destination | undefined, end: Destination | undefined): boolean =>
  !!destination && (destination === end || leadsTo(destination.target, end));

/** A report passes no filters, decorators or middleware of loggers, since one of those may be what failed. */
function sendReport(envelope: Envelope, { also = [], except }: Audience): void {
  const settings = getSettings(source);
  const destinations = settings.destinations
    .concat(also.filter((destination) => !settings.destinations.includes(destination)))
    .filter((destination) => destination !== DEFAULT_CONSOLE && !leadsTo(destination, except));
  const unhindered = { ...settings, destinations, defaultLevel: ALL, steps: [], gate: undefined, isMuted: false };
  createPlan(source, unhindered)?.(envelope);
}

/** `onError` and stderr get a fault as it is, so it has to be masked beforehand. */
function protect(fault: Error, secrets: Secrets | undefined): Error {
  if (!secrets) return fault;
  const { message, stack, cause } = toPlain(fault, secrets, ERROR_READING) as Error;
  const options =
    cause === undefined ? {} : { cause: isError(fault.cause) ? redactError(fault.cause, secrets) : cause };
  return Object.assign(Error(message, options), { stack });
}

/** The console would show all of the cause, such as the headers inside an HTTP client's error. */
const print = (fault: Error): void => console.error(IS_NODE ? formatError(toPlain(fault), "\n").trimStart() : fault);

/** Sends a fault to `onError`, and as an entry to appenders. It is printed if neither would show it. */
export function routeFault(unmasked: Error, audience: Audience): void {
  const secrets = getSecrets();
  const fault = protect(unmasked, secrets);
  // The report of another fault has caused this one, and sending it the same way could go on for ever.
  if (state.work?.isFault) return print(fault);
  const envelope = { ...createEnvelope(source, secrets, state.call), isFault: true };
  setScope(envelope);
  envelope.time = readTime();
  envelope.message = fault.message;
  envelope.error = fault;
  const outer = state.work;
  state.work = envelope;
  try {
    const { onError } = tree;
    if (onError) attempt("onError", onError, fault);
    sendReport(envelope, audience);
    const isShown = envelope.destinations?.some((destination) => destination.showsFaults && destination.takes(ERROR));
    if (!onError && !isShown) print(fault);
  } finally {
    state.work = outer;
  }
}
