const fs = require("node:fs");
const path = require("node:path");
const { expectRecipeToDeliver } = require("../../integrations/otlp-recipe");
const { createProjectOn } = require("../../support/linked-project");
const { describeWith } = require("../../support/systems");

const MODULES = path.join(__dirname, "node_modules");

describeWith("OpenTelemetry SDK 2", fs.existsSync(MODULES), "it needs `npm ci --prefix tests/systems/otel2`", () => {
  test("the manual's sample delivers OTLP, though the API has no logs", async () => {
    const project = createProjectOn(MODULES);
    expect(project.node(["-p", `typeof require("@opentelemetry/api").logs`]).stdout).toBe("undefined\n");
    await expectRecipeToDeliver(project);
  });
});
