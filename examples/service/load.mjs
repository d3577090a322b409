// Asks for twelve quotes at once: node load.mjs [PORT]
const port = process.argv[2] ?? 3000;
const ORDERS = 12;
const PATIENCE_MS = 2000;

async function ask(orderId) {
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(`http://127.0.0.1:${port}/orders/${orderId}/quote`, { signal });
    await response.arrayBuffer();
    return `status ${response.status}`;
  } catch (error) {
    if (error.name !== "TimeoutError") throw error;
    return "no answer";
  }
}

const outcomes = await Promise.all(Array.from({ length: ORDERS }, (_, index) => ask(index + 1)));
for (const outcome of new Set(outcomes.toSorted()))
  console.log(`${outcomes.filter((other) => other === outcome).length} with ${outcome}`);
