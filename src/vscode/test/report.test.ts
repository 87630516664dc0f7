import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it, type TestContext } from "node:test";
import { renderReport } from "../src/report";
import { tempFolder } from "./support/repository";

function scriptedTool(context: TestContext, script: string): string {
  const path = join(tempFolder(context), "timings");
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

describe("the preview's page", { skip: process.platform === "win32" && "the stand-in for the tool is a shell script" }, () => {
  it("is the report even where the tool exits with 1, under a policy that loads nothing", async (context) => {
    const tool = scriptedTool(context, 'echo "<!doctype html><head><title>$1|$2|$3</title>" > "$4"; exit 1');
    const page = await renderReport(tool, "/specs/a b; $c.timing");
    assert.match(page, /^<!doctype html><head><meta http-equiv="Content-Security-Policy" content="default-src 'none';/);
    assert.ok(page.includes("<title>report|/specs/a b; $c.timing|--output</title>"));
  });

  it("shows the tool's errors as text where there is no report", async (context) => {
    const page = await renderReport(scriptedTool(context, "echo 'error: <script> & more' >&2; exit 1"), "/a.timing");
    assert.match(page, /<pre>error: &lt;script> &amp; more/);
  });

  it("says so where the tool cannot be started", async (context) => {
    assert.match(await renderReport(join(tempFolder(context), "gone"), "/a.timing"), /<pre>spawn .*gone ENOENT/);
  });
});
