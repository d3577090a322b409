// What is logged to a file. `call` names the peers' function, `input` builds its argument, `isRight` checks a line,
// and `targets` holds how many times faster than pino each of ours must be. `share` scales down a slow row's count.
const FEW = ["mlog", "pino-buffered", "pino"];
const ALL = ["mlog", "getLogger", "pino-buffered", "pino", "winston", "logtape", "electron-log", "floor"];

const order = (id) => ({ id, user: { name: "Ada", plan: "pro" }, total: 42.5, paid: true });
const isOrder = ({ message, data }, id) =>
  message === "order placed" && data.id === id && data.user.plan === "pro" && data.total === 42.5;

// Making an Error costs more than logging it, so the same one is logged each time.
const declined = Object.assign(new Error("card declined"), { code: "E_DECLINED" });
const failure = {
  peers: FEW,
  targets: { mlog: 1 },
  share: 0.25,
  input: () => declined,
  isRight: ({ message, stack }) => message === "payment failed" && stack === declined.stack,
};

export const ROWS = {
  constant: {
    title: "Constant message",
    peers: ALL,
    targets: { mlog: 3, getLogger: 1 },
    call: "constant",
    isRight: ({ message }) => message === "server is ready",
  },
  nested: {
    title: "Nested object",
    peers: ALL,
    targets: { mlog: 2, getLogger: 1 },
    call: "data",
    input: order,
    isRight: isOrder,
  },
  redacted: {
    title: "Three redacted keys",
    peers: FEW,
    targets: { mlog: 1 },
    options: { redact: ["password", "user.token", "card.number"] },
    call: "data",
    input: (id) => ({
      id,
      password: "hunter2",
      user: { name: "Ada", plan: "pro", token: "a1b2c3" },
      card: { number: "4242424242424242", brand: "visa" },
      total: 42.5,
    }),
    isRight: (entry, id) =>
      isOrder(entry, id) &&
      [entry.data.password, entry.data.user.token, entry.data.card.number].every((value) => value === "[Redacted]"),
  },
  // pino has no rule for text, so there is no peer to compare with.
  pattern: {
    title: "One RegExp rule",
    peers: ["mlog"],
    targets: {},
    options: { redact: [/Bearer \S+/] },
    call: "data",
    input: (id) => ({ id, user: { name: "Ada", plan: "pro" }, total: 42.5, note: "sent Bearer a1b2c3 twice" }),
    isRight: (entry, id) => isOrder(entry, id) && entry.data.note === "sent [Redacted] twice",
  },
  error: { ...failure, title: "An Error, at warn", call: "warn" },
  // mLog writes this level at once, as pino does only with a synchronous destination and no buffer.
  urgent: { ...failure, title: "An Error, at error", call: "error", peers: [...FEW, "pino-sync"] },
  context: {
    title: "Inside withContext",
    peers: FEW,
    targets: { mlog: 1 },
    options: { context: { requestId: "r-81f3", tenant: "acme" } },
    call: "data",
    input: order,
    isRight: (entry, id) => isOrder(entry, id) && entry.data.requestId === "r-81f3",
  },
};
