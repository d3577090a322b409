import type { PageData } from "../page-data";
import { colourFiles } from "./colours";
import { byId } from "./dom";
import { showErrors } from "./errors";
import { showGraph } from "./graph";
import { showLegend, showSummary } from "./summary";
import { filterTableTo, showTable } from "./table";
import { showTasks } from "./tasks";

const data = JSON.parse(byId("report-data").textContent!) as PageData;
const hasCalls = data.paths.length > 1;

showSummary(data);
showTasks(data);
byId("licences").textContent = JSON.parse(byId("licence-data").textContent!) as string;
byId("no-calls").hidden = hasCalls || data.tasks !== undefined;
byId("flame").hidden = byId("functions").hidden = !hasCalls;

const colours = colourFiles(data.functions);
const graph = hasCalls ? showGraph(data, colours, (fn) => filterTableTo(data.functions[fn]!)) : undefined;
if (graph) {
  showLegend(data, colours);
  showTable(data, colours, graph.showFunction);
}
showErrors(data, (path) => graph?.showPath(path));
