const { createProject } = require("../support/project");
const { SECRET } = require("./real/loopback");

const MASK = "[Redacted]";
const WAYS = ["data", "argument", "%o", "%j", "%s", "traced"];
const EXCHANGES = ["http", "writeHead", "http client", "http2", "fetch", "Express", "mounted", "Fastify", "Koa"];
const URL_END = expect.stringMatching(/\/orders\?page=2$/);

describe.each([
  ["no rule", []],
  ["a rule", ["authorization"]],
])("with %s", (_title, rules) => {
  let results;
  beforeAll(() => {
    const { stdout, stderr } = createProject().node([require.resolve("./real/main"), ...rules]);
    expect(stderr).toBe("");
    results = JSON.parse(stdout);
  });
  const getForm = (name) => JSON.parse(results[name].data).data.value;

  /** In every way, the entry has the words, lacks the secret and Node's private fields, and is within the size. */
  function expectShort(name, limit, words, tracedWords = words) {
    const problems = WAYS.flatMap((way) => {
      const line = results[name][way];
      // The length of a stack depends on where the packages are installed.
      const size = line.replace(/[^ (]*\/node_modules\//g, "").length;
      // An Error that a placeholder takes is in the message and is the entry's error too.
      const copies = way.startsWith("%") && name.endsWith("error") ? 2 : 1;
      return [
        line.includes(SECRET) && "has the secret",
        /_readableState|_events|rawHeaders|_idleNext/.test(line) && "has internals",
        size > limit * copies && `has ${size} characters`,
        ...(way === "traced" ? tracedWords : words).map((word) => !line.includes(word) && `lacks ${word}`),
      ].flatMap((problem) => (problem ? [`${way}: ${problem}`] : []));
    });
    expect(problems).toEqual([]);
  }

  describe.each(EXCHANGES)("%s", (name) => {
    test("a request is its method, URL and headers", () => {
      expect(getForm(`${name} request`)).toEqual({
        method: "GET",
        url: URL_END,
        headers: expect.objectContaining({
          authorization: MASK,
          "proxy-authorization": MASK,
          cookie: MASK,
          "x-trace": "trace-7",
        }),
      });
      expectShort(`${name} request`, 1000, ["GET", "/orders"]);
    });

    test("a response is its status and headers", () => {
      // Node keeps headers that were given to writeHead only as the text that it sent.
      const headers = name === "writeHead" ? {} : { "set-cookie": MASK, "x-reply": "reply-7" };
      expect(getForm(`${name} response`)).toMatchObject({ status: 503, headers });
      expectShort(`${name} response`, 1000, ["503"]);
    });

    test("both together are under 1 kB", () => expectShort(`${name} pair`, 1000, ["GET", "/orders", "503"]));
  });

  test.each(["axios status", "axios auth", "axios fetch", "got status", "got auth"])("%s error", (name) => {
    expect(getForm(`${name} error`)).toMatchObject({
      name: expect.stringMatching(/^(Axios|HTTP)Error$/),
      code: expect.stringMatching(/^ERR_/),
      stack: expect.any(String),
      request: { method: "GET", url: URL_END },
      response: { status: 503 },
    });
    expectShort(`${name} error`, 3000, ["503", "GET", "/orders"]);
  });

  test.each(["axios", "got"])("%s error without a response", (name) => {
    const form = getForm(`${name} connection error`);
    const refused = { code: "ECONNREFUSED" };
    expect(form).toMatchObject({ ...refused, request: { method: "GET", url: URL_END }, cause: refused });
    expect(form).not.toHaveProperty("response");
    // got keeps the method and URL behind getters, and tracing runs none.
    expectShort(`${name} connection error`, 3000, ["ECONNREFUSED", "GET", "/orders"], ["ECONNREFUSED"]);
  });

  test.each([
    ["axios response", ["503"]],
    ["got response", ["503"]],
    ["bare Response", ["503"]],
    ["Koa context", ["GET", "/orders", "503"]],
    ["Blob", ["Blob", "4321", "text/plain"]],
    ["Event", ["opened"]],
    ["web stream", ["ReadableStream"]],
    ["timer", ["Timeout"]],
    ["child process", ["ChildProcess"]],
    ["server", ["Server"]],
    ["agent", ["Agent"]],
    ["http2 session", ["Http2Session"]],
  ])("%s shows %j", (name, words) => expectShort(name, 1000, words));

  test.each([
    ["Headers", ["trace-7"]],
    ["FormData", ["teal", "notes.txt"]],
  ])("%s shows %j, and its type when traced", (name, words) => expectShort(name, 1000, words, [name]));

  test.each([
    ["socket", "Socket"],
    ["TLS socket", "TLSSocket"],
    ["stream", "PassThrough"],
    ["file stream", "ReadStream"],
    ["gzip stream", "Gzip"],
    ["http2 server stream", "ServerHttp2Stream"],
    ["http2 client stream", "ClientHttp2Stream"],
  ])("%s is a short object of type %s", (name, type) => {
    expect(getForm(name)).toMatchObject({ type });
    expectShort(name, 1000, [type]);
  });

  test.each([
    ["fetch error", "ECONNREFUSED"],
    ["execFile error", "no disk"],
    ["execFileSync error", "no disk"],
    ["spawn error", "ENOENT"],
    ["TLS name error", "ERR_TLS_CERT_ALTNAME_INVALID"],
    ["TLS trust error", "DEPTH_ZERO_SELF_SIGNED_CERT"],
    ["pg connection error", "ECONNREFUSED"],
    ["pg pool error", "57P01"],
    ["mysql2 connection error", "ECONNREFUSED"],
    ["mysql2 server error", "ER_CON_COUNT_ERROR"],
    ["ioredis connection error", "ECONNREFUSED"],
    ["ioredis login error", "WRONGPASS"],
    ["mongodb connection error", "ECONNREFUSED"],
  ])("%s is under 3 kB and shows %s", (name, word) => expectShort(name, 3000, [word]));
});
