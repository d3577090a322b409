/** Holds a value for a function and for all the asynchronous work that it starts, as `AsyncLocalStorage` does. */
export interface AsyncStorage<Value> {
  getStore(): Value | undefined;
  run<Result>(value: Value, fn: () => Result): Result;
}
