const isWildcard = (part: string | undefined): boolean => part === "+" || part === "#";
const hasWildcard = (filter: string): boolean => /[+#]/.test(filter);

/** A shared subscription's messages come under their own topics (MQTT 5, 4.8.2, which brokers apply to 3.1.1 too). */
export const unshare = (filter: string): string => filter.replace(/^\$(share\/[^/]+|queue)\//, "");
const isShared = (filter: string): boolean => unshare(filter) !== filter;

/** Whether `wide` matches every topic that `narrow` does. A topic is a filter that matches only itself. */
export function covers(wide: string, narrow: string): boolean {
  const [outer, inner] = [wide.split("/"), narrow.split("/")];
  // MQTT 3.1.1, 4.7.2: a leading wildcard does not match a topic that begins with `$`.
  if (isWildcard(outer[0]) && narrow.startsWith("$")) return false;
  for (const [index, part] of outer.entries()) {
    if (part === "#") return true;
    const other = inner[index];
    if (other === undefined || other === "#" || (part !== "+" && part !== other)) return false;
  }
  return outer.length === inner.length;
}

/** Whether some topic matches both filters. */
function overlaps(first: string, second: string): boolean {
  if (first.startsWith("$") !== second.startsWith("$")) return false;
  const [left, right] = [first.split("/"), second.split("/")];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [a, b] = [left[index], right[index]];
    if (a === "#" || b === "#") return true;
    if (a === undefined || b === undefined || (a !== b && a !== "+" && b !== "+")) return false;
  }
  return true;
}

/** A broker may send a message once for each filter that matches it (MQTT 3.1.1, 3.3.5). */
export function dropCovered(filters: string[]): string[] {
  const unique = [...new Set(filters)];
  const wide = unique.filter(hasWildcard);
  return unique.filter((filter) => !wide.some((other) => other !== filter && covers(other, filter)));
}

/** The narrowest filter that covers two which overlap. */
function join(first: string, second: string): string {
  const [left, right] = [first.split("/"), second.split("/")];
  const parts: string[] = [];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [a, b] = [left[index], right[index]];
    if (a === "#" || b === "#") return [...parts, "#"].join("/");
    parts.push(a === b ? a! : "+");
  }
  return parts.join("/");
}

/**
 * Filters that cover the given ones, of which no two match the same topic. They may match more topics, but never
 * those of a shared subscription, since such a message may be meant for another member of the group.
 */
export function separate(filters: string[]): string[] {
  const shared = filters.filter(isShared).map(unshare);
  const canJoin = (first: string, second: string): boolean =>
    !isShared(first) &&
    !isShared(second) &&
    overlaps(first, second) &&
    !shared.some((filter) => overlaps(filter, join(first, second)));
  let wide: string[] = [];
  for (let filter of filters.filter(hasWildcard)) {
    for (let other; (other = wide.find((earlier) => canJoin(earlier, filter)));) {
      wide = wide.toSpliced(wide.indexOf(other), 1);
      filter = join(other, filter);
    }
    wide.push(filter);
  }
  return dropCovered([...wide, ...filters.filter((filter) => !hasWildcard(filter))]);
}

/** Why nothing can be published on a key. A broker answers such a topic by closing the connection. */
export function findTopicFault(key: string): string | undefined {
  if (hasWildcard(key)) return "a topic cannot hold + or #";
  if (/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u.test(key)) return "a topic can hold only printable characters";
  if (key.startsWith("$SYS/")) return "$SYS belongs to the broker";
  if (!key || Buffer.byteLength(key) > 65_535) return "a topic has 1 to 65,535 bytes";
  return undefined;
}
