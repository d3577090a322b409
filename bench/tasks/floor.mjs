// The least that a task could cost: the compiled app runs on this in place of the runtime. It times and holds each
// call, keeps each line's arguments, and writes one line. It has no levels, guards, bounds, copies, redaction or escaping,
// it never asks for the date, and it cannot deliver what it holds.
import { AsyncLocalStorage } from "node:async_hooks";
import { openSync, writeSync } from "node:fs";

const storage = new AsyncLocalStorage();
const clock = performance;
let current;

class Call {
  constructor(site) {
    this.site = site;
    this.held = current?.held ?? storage.getStore();
    this.held.push(this);
    this.outer = current;
    this.start = this.since = clock.now();
    this.busyMs = 0;
    current = this;
  }

  pause() {
    this.busyMs += clock.now() - this.since;
    current = this.outer;
  }

  resume() {
    this.since = clock.now();
    this.outer = current;
    current = this;
  }

  exit() {
    this.pause();
    this.held.push(this);
  }

  settle() {
    this.exit();
  }
}

const log = (message, data) => current.held.push(message, data);

export const sites = (file, rows) => rows.map((row) => ({ row, log }));
export const enter = (site) => new Call(site);

export function pause(call, value) {
  call.pause();
  return value;
}

export function resume(call, value) {
  call.resume();
  return value;
}

export function openFloor(handle, file) {
  const fd = openSync(file, "a");
  let lines = "";
  let count = 0;
  function write() {
    writeSync(fd, lines);
    lines = "";
  }
  function handleAndLog(request, response) {
    const id = count++;
    const start = clock.now();
    response.on("finish", () => {
      if (!lines) setImmediate(write);
      const microseconds = Math.round((clock.now() - start) * 1000);
      lines += `{"id":${id},"method":"${request.method}","path":"${request.url}","status":${response.statusCode},"us":${microseconds}}\n`;
    });
    storage.run([], handle, request, response);
  }
  return { handle: handleAndLog, close: write };
}
