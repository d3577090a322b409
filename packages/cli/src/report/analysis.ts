import { isError, type LogRecord } from "../logs/parse";
import { hasDate } from "../logs/times";
import type { Call } from "./call";
import { addFrame, Failures, toFailure, type Failure } from "./failures";
import { Functions } from "./functions";
import { Ledger, type CallListener } from "./ledger";
import { IdMatcher } from "./match-ids";
import { OrderMatcher } from "./match-order";
import type { FunctionReport, PathNode, Report } from "./model";
import { Notes } from "./notes";
import { Tasks } from "./tasks";

/** How our console prints a failed call's error, on the line after its Exit. */
const CONSOLE_ERROR = /^ {4}([\w$.]+): (.*)$/;

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const byCost = (a: FunctionReport, b: FunctionReport): number =>
  (b.totalMs ?? 0) - (a.totalMs ?? 0) ||
  b.calls - a.calls ||
  compareText(a.name, b.name) ||
  compareText(a.file, b.file) ||
  (a.line ?? 0) - (b.line ?? 0);

/** Puts the costliest functions first. */
function sortFunctions(report: Report): Report {
  const ranks = new Map(report.functions.toSorted(byCost).map((fn, rank) => [fn, rank]));
  const renumber = (index: number): number => ranks.get(report.functions[index]!) ?? -1;
  const visit = (node: PathNode): void => {
    node.fn = renumber(node.fn);
    node.children.forEach(visit);
  };
  visit(report.tree);
  for (const error of report.errors) error.path = error.path.map(renumber);
  return { ...report, functions: [...ranks.keys()] };
}

/** Takes a log's records in order, and gives its report. */
export class Analysis {
  readonly notes: Notes = new Notes();
  readonly #functions = new Functions(this.notes);
  readonly #tasks: Tasks;
  readonly #ledger: Ledger;
  readonly #failures: Failures;
  readonly #byId: IdMatcher;
  readonly #byOrder: OrderMatcher;
  #start = Infinity;
  #end = -Infinity;
  #lastTime = NaN;
  #hasFractions = false;
  #newFile = false;
  /** What indented lines would belong to. */
  #justExited: Call | undefined;
  #justFailed: Failure | undefined;

  constructor(listener?: CallListener) {
    this.#ledger = new Ledger(this.notes, listener);
    this.#failures = new Failures(this.#ledger.paths.top, this.notes);
    this.#tasks = new Tasks(this.#failures, this.notes);
    this.#byId = new IdMatcher(this.#ledger, this.#functions, this.notes);
    this.#byOrder = new OrderMatcher(this.#ledger, this.#functions, this.notes);
  }

  beginFile(name: string): void {
    Object.assign(this.notes, { file: name, line: 0 });
    this.#newFile = true;
    this.#justExited = this.#justFailed = undefined;
  }

  add(record: LogRecord): void {
    const { call, kind, time = NaN, file = "", line } = record;
    if (kind === "text" && !call && !/\S/.test(record.message)) return;
    if (kind === "text" && !call && this.#readIndented(record.message)) return;
    this.#justExited = this.#justFailed = undefined;
    if (call?.phase || kind === "entry") this.#seeTime(time);
    if (call?.task !== undefined) this.#tasks.add(call.task, record);
    if (call?.id && !call.phase) this.#byId.find(call.id)?.see(time);
    // A task is no function.
    if (call?.phase && call.task !== undefined && call.id === call.task) return;
    if (call?.phase === "enter") {
      if (call.id) this.#byId.enter(call, file, line, time);
      else this.#byOrder.enter(call, file, time, record.process);
    } else if (call?.phase === "exit") {
      const failure = record.error == null ? undefined : toFailure(record.error);
      const text = failure && `${failure.name}: ${failure.message}`;
      const ended = call.id
        ? this.#byId.exit(call, file, line, time, text)
        : this.#byOrder.exit(call, file, time, record.process, text);
      if (failure) this.#failures.addThrown(failure, ended);
      else if (kind === "text" && call.ms !== undefined) this.#justExited = ended;
    } else if (kind !== "text" && isError(record)) {
      const failure = record.error == null ? { name: "Logged", message: record.message } : toFailure(record.error);
      const owner = call?.id ? this.#byId.find(call.id) : this.#byOrder.find(record.process);
      this.#failures.addLogged(failure, owner, this.#tasks.repeatsThrown(record));
    } else if (kind !== "entry") this.notes.count(kind === "broken" ? "broken" : "foreign");
  }

  #seeTime(time: number): void {
    if (Number.isNaN(time)) return;
    // A file that starts before the last one ended is another log, and not its next part.
    if (this.#newFile && time < this.#lastTime) this.#byOrder.abandon();
    this.#newFile = false;
    this.#lastTime = time;
    this.#hasFractions ||= time % 1000 !== 0;
    if (!hasDate(time)) return;
    if (time < this.#start) this.#start = time;
    if (time > this.#end) this.#end = time;
  }

  #readIndented(line: string): boolean {
    const call = this.#justExited;
    const head = call && CONSOLE_ERROR.exec(line);
    if (head) {
      this.#justExited = undefined;
      this.#justFailed = this.#failures.addThrown({ name: head[1]!, message: head[2]!.trimEnd() }, call);
      return true;
    }
    if (!line.startsWith("      at ")) return false;
    if (this.#justFailed) addFrame(this.#justFailed, line.trim());
    return true;
  }

  finish(files: string[], lines: number): Report {
    this.#byId.abandon();
    this.#byOrder.abandon();
    const { calls, untimed, paths } = this.#ledger;
    const hasTimes = calls > 0 ? untimed < calls : !Number.isNaN(this.#lastTime);
    if (hasTimes) this.notes.count("untimed", untimed);
    else if (calls > 0) this.notes.add("The lines have no times, so calls are only counted.");
    if (this.#ledger.timedByClock > 0 && !this.#hasFractions)
      this.notes.add("The log's clock shows only whole seconds, so each duration may be wrong by up to a second.");
    const tasks = this.#tasks.finish();
    const functions = this.#functions.finish();
    return sortFunctions({
      files,
      lines,
      calls,
      hasTimes,
      ...(this.#start <= this.#end && { start: this.#start, end: this.#end }),
      functions,
      tree: paths.finish(hasTimes),
      errors: this.#failures.finish(),
      ...tasks,
      notes: this.notes.list(),
    });
  }
}
