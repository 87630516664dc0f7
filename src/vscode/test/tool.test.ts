import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { describe, it } from "node:test";
import { findTool } from "../src/tool";
import { tempFolder } from "./support/repository";

function install(...folders: string[]): string {
  const path = join(...folders, process.platform === "win32" ? "timings.exe" : "timings");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, "", { mode: 0o755 });
  return path;
}

describe("finding the tool", () => {
  it("takes the setting, then PATH, then the global .NET tools", (context) => {
    const home = tempFolder(context);
    const [own, onPath, global] = [install(home, "work", "bin"), install(home, "bin"), install(home, ".dotnet", "tools")];
    const searchPath = [join(home, "empty"), join(home, "bin")].join(delimiter);
    assert.equal(findTool({ setting: "bin/timings", workspace: join(home, "work"), searchPath, home }), own);
    assert.equal(findTool({ setting: "~/work/bin/timings", searchPath, home }), own);
    assert.equal(findTool({ setting: "", searchPath, home }), onPath);
    assert.equal(findTool({ setting: "", searchPath: "", home }), global);
  });

  it("does not pass over a wrong setting", (context) => {
    const home = tempFolder(context);
    assert.throws(() => findTool({ setting: home, searchPath: dirname(install(home, "bin")), home }), /timings\.path names/);
  });

  it("ignores relative folders in PATH, and says how to install", (context) => {
    const home = tempFolder(context);
    const searchPath = relative(".", dirname(install(home, "bin")));
    assert.throws(() => findTool({ setting: "", searchPath, home }), /dotnet tool install --global Timings\.Cli --source artifacts\/packages/);
  });
});
