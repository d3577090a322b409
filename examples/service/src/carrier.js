// This stands in for a carrier's API, whose rates for Norway come from a slow partner.
import { setTimeout as sleep } from "node:timers/promises";
import { mLog } from "@mlog/runtime";

export async function askCarrier(country) {
  const isAbroad = country === "NO";
  mLog.debug("asking %s for a rate", isAbroad ? "the partner" : "the carrier");
  await sleep(isAbroad ? 800 : 5);
  return isAbroad ? 1900 : 490;
}
