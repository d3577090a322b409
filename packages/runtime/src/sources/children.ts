// What compiled code uses for `mLog.with`.
import { createEnvelope } from "../core/build";
import type { Data } from "../core/entry";
import { createSource } from "../core/facts";
import { asOwnWork } from "../core/guard";
import { INFO } from "../core/levels";
import { GET_DATA, withData, type GetData, type HasData, type LoggerData } from "./logger-data";

/** Stands in for a child logger all of whose calls are compiled. It is a twentieth of a logger's objects. */
class ChildData implements HasData {
  readonly [GET_DATA]: GetData;

  constructor(getData: GetData) {
    this[GET_DATA] = getData;
  }

  with(data: LoggerData): ChildData {
    return new ChildData(withData(this[GET_DATA], data));
  }
}

export const childData = (data: LoggerData): HasData => new ChildData(withData(undefined, data));

/** A child's data, for a level that `logFns` sends elsewhere. A function that gives it gets an empty entry. */
export const dataOf = (child: HasData): Data | undefined =>
  asOwnWork(() => child[GET_DATA]?.(createEnvelope(createSource("", INFO, false), undefined, undefined)));
