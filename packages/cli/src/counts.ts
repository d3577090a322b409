/** Takes a whole number. The first call of `toLocaleString` would spend 20 ms on loading the locale. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** Such as `1 call` and `2,000 calls`. */
export const countOf = (count: number, one: string, many: string = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;
