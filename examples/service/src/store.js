// This stands in for a database.
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { mLog } from "@mlog/runtime";

const USUAL_ORDER = { sku: "mug", count: 2, price: 900, country: "DE" };
const ORDERS = { 4: { country: "fr" }, 7: { country: "NO" }, 10: { sku: "teapot" } };

// A stocktaking has locked the teapots, and has never let go.
const locks = new Map([["teapot", { holder: "stocktaking", events: new EventEmitter() }]]);

export async function findOrder(id) {
  await sleep(3);
  return { ...USUAL_ORDER, ...ORDERS[id] };
}

export async function lockStock(sku) {
  const lock = locks.get(sku);
  if (!lock) return;
  mLog.debug("%s is locked by %s", sku, lock.holder);
  await once(lock.events, "released");
}
