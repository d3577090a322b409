const { compile } = require("./compile");

/** Compiles a script so that all its functions are traced on the runtime backend. */
const traceAll = (source, settings, file) =>
  compile(
    source,
    { backend: "runtime", configFile: false, trace: { include: ["**"], barriers: [], ...settings } },
    { sourceType: "script", file },
  );

/** Gives the value of an expression whose functions are traced. `load` stands in for `require`. */
const evaluateTraced = (expression, settings, load) =>
  new Function("require", `${traceAll(`var value = ${expression};`, settings)}\nreturn value;`)(load);

module.exports = { traceAll, evaluateTraced };
