import { createEnvelope } from "../core/build";
import type { Destination, Envelope } from "../core/envelope";
import { createSource } from "../core/facts";
import { attempt, FAULT_LOGGER } from "../core/faults";
import { ALL, ERROR } from "../core/levels";
import { getScope } from "../core/scope";
import { state, type Audience } from "../core/state";
import { readTime } from "../core/time";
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

const print = (fault: Error): void => console.error(state.secrets ? redactError(fault, state.secrets) : fault);

/** Sends a fault to `onError`, and as an entry to appenders. It is printed if neither would show it. */
export function routeFault(fault: Error, audience: Audience): void {
  // The report of another fault has caused this one, and sending it the same way could go on for ever.
  if (state.work?.isFault) return print(fault);
  const envelope = { ...createEnvelope(source, state.secrets, state.call), isFault: true };
  envelope.scope = getScope();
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
