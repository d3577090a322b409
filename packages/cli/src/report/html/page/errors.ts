import { countOf, formatCount } from "../../../counts";
import type { ErrorReport } from "../../model";
import { placeOf, titleOf } from "../../titles";
import type { PageData } from "../page-data";
import { byId, element, link } from "./dom";
import { showPaged } from "./paged-list";

/** A longer call path shows this many calls at each end. */
const PATH_ENDS = 6;

export function showErrors({ errors, functions }: PageData, showInGraph: (path: number[]) => void): void {
  function callPath(path: number[]): Node {
    if (path.length === 0) return element("p", "quiet", "Logged outside any traced call");
    const step = (depth: number): Node => {
      const fn = functions[path[depth]!]!;
      const toGraph = link(titleOf(fn), `${placeOf(fn)}: show in the flame graph`, () =>
        showInGraph(path.slice(0, depth + 1)),
      );
      return element("li", "", toGraph);
    };
    const depths = [...path.keys()];
    const between = path.length - 2 * PATH_ENDS;
    if (between < 2) return element("ol", "path", ...depths.map(step));
    const gap = element("li", "quiet", countOf(between, "more call"));
    return element("ol", "path", ...depths.slice(0, PATH_ENDS).map(step), gap, ...depths.slice(-PATH_ENDS).map(step));
  }

  function card({ name, message, stack, count, path }: ErrorReport): Node {
    const times = element("span", "count", `${formatCount(count)}×`);
    const heading = element("h3", "", times, " ", element("span", "bad", name), " ", message);
    const article = element("article", "", heading, callPath(path));
    if (stack) article.append(element("details", "", element("summary", "quiet", "Stack"), element("pre", "", stack)));
    return article;
  }

  const commonestFirst = errors.toSorted((a, b) => b.count - a.count);
  byId("no-errors").hidden = errors.length > 0;
  showPaged(byId("error-list"), byId("more-errors"), commonestFirst, card);
}
