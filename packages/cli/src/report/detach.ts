/** A slice of a string keeps the whole of it alive, which here is a chunk of the log. */
export const detach = (text: string, limit: number): string => structuredClone(text.slice(0, limit));
