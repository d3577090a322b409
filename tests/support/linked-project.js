const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("./project");

/** A project with a copy of the built runtime, which so finds the packages that are linked in from `modules`. */
function createProjectOn(modules, files) {
  const project = createProject(files);
  fs.unlinkSync(project.path("node_modules"));
  for (const part of ["package.json", "dist"]) {
    const source = path.join(__dirname, "../../packages/runtime", part);
    fs.cpSync(source, project.path("node_modules/@mlog/runtime", part), { recursive: true });
  }
  for (const name of fs.readdirSync(modules))
    fs.symlinkSync(path.join(modules, name), project.path("node_modules", name));
  return project;
}

module.exports = { createProjectOn };
