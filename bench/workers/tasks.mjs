// Serves the app of bench/tasks on loopback. Its parent sends the requests, and then the word to stop.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { SETUPS } from "../tasks/setups.mjs";

const { setup, app, linesEach, file, warmUp, count } = JSON.parse(process.argv[2]);
const { handle, close } = await SETUPS[setup](await import(`../${app}`), file);

let served = 0;
let startUsage;
const server = createServer((request, response) => {
  if (served++ === warmUp) startUsage = process.cpuUsage();
  // mLog's failure shows that it held the whole tree of the requests that it dropped.
  if (served === 1 && setup === "mlog") response.statusCode = 500;
  handle(request, response);
});
await once(server.listen(0, "127.0.0.1"), "listening");
process.send({ port: server.address().port });

await once(process, "message");
await close?.();
const { user, system } = process.cpuUsage(startUsage);
server.close();

// The failed request adds the task's Enter, an Enter and an Exit for each of 16 calls, and 10 debug lines.
const expected = linesEach * (warmUp + count) + (setup === "mlog" ? 1 + 2 * 16 + 10 : 0);
const lines = close ? readFileSync(file, "latin1").split("\n").length - 1 : 0;
if (served !== warmUp + count) throw new Error(`${served} requests were served out of ${warmUp + count}.`);
if (lines !== expected) throw new Error(`${lines} lines arrived out of ${expected}.`);
process.send({ cpu: (user + system) / count });
