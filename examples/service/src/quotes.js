import { mLog } from "@mlog/runtime";
import { askCarrier } from "./carrier.js";
import { findOrder, lockStock } from "./store.js";

const TAX_RATES = { DE: { percent: 19 }, FR: { percent: 20 }, NO: { percent: 25 } };

export async function quote(orderId) {
  const order = await findOrder(orderId);
  mLog.debug("quoting %d of %s", order.count, order.sku, { country: order.country });
  const [shipping] = await Promise.all([askCarrier(order.country), lockStock(order.sku)]);
  return { orderId, total: addTax(order.count * order.price + shipping, order.country) };
}

function addTax(net, country) {
  mLog.debug("adding the tax of %s to %d", country, net);
  return Math.round(net * (1 + TAX_RATES[country].percent / 100));
}
