import type { Entry } from "../core/entry";
import { FAULT_LOGGER, reportFault } from "../core/faults";

type Append = (entry: Entry, text?: string) => void;

/** Keeps a log system's output from going back into it, as when one of its transports or the console leads to mLog. */
export function withoutEchoes(system: string, append: Append, isLateEcho?: (entry: Entry) => boolean): Append {
  let isWriting = false;
  let isWritingReport = false;
  const reports: Parameters<Append>[] = [];
  let echoes = 0;
  let isReported = false;
  return (entry, text) => {
    const isReport = entry.logger === FAULT_LOGGER;
    if (isWriting) {
      // A fault that was reported in the middle of a write is no echo.
      if (isReport && !isWritingReport) reports.push([entry, text]);
      else echoes++;
      return;
    }
    isWritingReport = isReport;
    isWriting = true;
    try {
      if (isLateEcho?.(entry)) echoes++;
      else append(entry, text);
      for (const report of reports.splice(0)) append(...report);
    } finally {
      isWriting = false;
    }
    if (!echoes || isReported) return;
    isReported = true;
    reportFault(`${system} logs back into mLog. Those entries are not sent to it again. Remove one direction`);
  };
}
