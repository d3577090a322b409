export type Period = "day" | "hour";

const HOUR_MS = 3_600_000;

/** When the local day or hour ends in which a time lies. */
export function getEndOf(period: Period, time: number): number {
  const date = new Date(time);
  // A day has 23 or 25 hours when the clocks change, and may not begin at midnight.
  if (period === "day") return new Date(date.getFullYear(), date.getMonth(), date.getDate() + 1).getTime();
  // An hour that comes twice is two hours, which setting the local hour could not tell apart.
  const local = time - date.getTimezoneOffset() * 60_000;
  return time - (local % HOUR_MS) + HOUR_MS;
}
