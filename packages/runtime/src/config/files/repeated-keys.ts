export interface RepeatedKey {
  key: string;
  line: number;
  /** The line of the value that it replaces. */
  earlierLine: number;
}

/** A string, a brace, a colon or a line break. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}:]|\r\n?|\n/g;

/** The keys that an object has more than once, in text that is valid JSON. */
export function findRepeatedKeys(json: string): RepeatedKey[] {
  const repeated: RepeatedKey[] = [];
  const openObjects: Map<string, number>[] = [];
  let line = 1;
  let lastString = { token: "", line };
  for (const [token] of json.matchAll(TOKEN)) {
    if (token === "{") openObjects.push(new Map());
    else if (token === "}") openObjects.pop();
    else if (token.startsWith('"')) lastString = { token, line };
    else if (token !== ":") line++;
    else {
      const key = JSON.parse(lastString.token) as string;
      const lines = openObjects.at(-1)!;
      if (lines.has(key)) repeated.push({ key, line: lastString.line, earlierLine: lines.get(key)! });
      lines.set(key, lastString.line);
    }
  }
  return repeated;
}
