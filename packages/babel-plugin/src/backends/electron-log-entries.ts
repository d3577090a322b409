import type { types as t } from "@babel/core";
import type { Unit } from "../unit";

const HAS_NO_LOGGER = /[/-]preload(\.js)?$|\/package(\.json)?$|\.d\.ts$/;

/** The call would throw. A build that compiles no call to the entry works, so the option alone is not refused. */
export function refuseEntryWithoutLogger(unit: Unit, entry: string, call: t.Node): void {
  if (HAS_NO_LOGGER.test(entry))
    unit.fail(
      call,
      `option "backend" is "${entry}", which exports no logger. ` +
        "Use electron-log/renderer, in a preload script too, or electron-log/main or electron-log/node.",
    );
}
