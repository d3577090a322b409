import type { Data } from "./entry";

/**
 * `{ ...first, ...second }`. V8 in Node 20 takes 20 times as long for that, since it clones the first and then makes
 * a new shape for each added key. Naming the prototype keeps it from cloning.
 */
export const merge = (first: Data | undefined, second: Data | undefined): Data => ({
  __proto__: Object.prototype,
  ...first,
  ...second,
});
