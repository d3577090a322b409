import type { Envelope } from "../../core/envelope";
import type { LayoutType } from "../layout";
import { formatShapedQuickly } from "../quick/shaped";
import { createTemplate, formatShaped } from "./line";
import type { Shape } from "./shape";
import { createDatadogShape, createEcsShape, createGcpShape, createPinoShape } from "./shapes";

export type SystemName = "pino" | "ecs" | "gcp" | "datadog";

const toLayoutType = (createShape: () => Shape): LayoutType<object> => ({
  fields: {},
  create() {
    const template = createTemplate(createShape());
    const format = IS_NODE ? formatShapedQuickly : formatShaped;
    return Object.assign((envelope: Envelope) => format(template, envelope), { redacts: true });
  },
});

export const pinoLayout: LayoutType<object> = /* @__PURE__ */ toLayoutType(createPinoShape);
export const ecsLayout: LayoutType<object> = /* @__PURE__ */ toLayoutType(createEcsShape);
export const gcpLayout: LayoutType<object> = /* @__PURE__ */ toLayoutType(createGcpShape);
export const datadogLayout: LayoutType<object> = /* @__PURE__ */ toLayoutType(createDatadogShape);
