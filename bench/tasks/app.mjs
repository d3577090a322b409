// One request makes 16 calls, 6 of them async, and logs 10 debug lines. Each logger gets its own copy of this file.
import { mLog } from "@mlog/runtime";

const PRICES = [12.5, 30, 7.25];

function parseId(url) {
  const id = Number(url.slice(url.lastIndexOf("/") + 1));
  mLog.debug("parsed the id", { id });
  return id;
}

async function query(table, id) {
  mLog.debug("running a query", { table, id });
  await null;
  return { id, name: table };
}

function isAllowed(user) {
  return user.id >= 0;
}

async function findUser(id) {
  const user = await query("users", id);
  if (!isAllowed(user)) throw new Error("The user is not allowed.");
  mLog.debug("found the user", { user: user.id });
  return user;
}

async function findOrder(id) {
  const order = await query("orders", id);
  mLog.debug("found the order", { order: order.id });
  return order;
}

function addTax(price) {
  return price * 1.2;
}

function priceItem(index) {
  const price = addTax(PRICES[index]);
  mLog.debug("priced an item", { index, price });
  return price;
}

async function priceOrder(order) {
  await null;
  const total = priceItem(0) + priceItem(1) + priceItem(2);
  mLog.debug("priced the order", { order: order.id, total });
  return total;
}

function render(user, order, total) {
  return JSON.stringify({ user: user.id, order: order.id, total });
}

function send(response, body) {
  response.setHeader("content-type", "application/json");
  response.end(body);
}

export async function handle(request, response) {
  const id = parseId(request.url);
  const user = await findUser(id);
  const order = await findOrder(id);
  const body = render(user, order, await priceOrder(order));
  mLog.debug("sending the answer", { bytes: body.length });
  send(response, body);
}
