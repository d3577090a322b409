const { createProject } = require("../support/project");
const { expectRecipeToDeliver } = require("./otlp-recipe");

test("the manual's sample delivers OTLP by the time flush resolves", () => expectRecipeToDeliver(createProject()));
