// The site on servers that are set up in other ways than the plain one.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { test } from "node:test";
import { site } from "./shared";
import { folder, repository, type Setup, startSite } from "./site";
import { newProfile, Tab } from "./tab";

const manual = await readFile(join(repository, "docs/web.md"), "utf8");
const policy = /^Content-Security-Policy: (.+)$/m.exec(manual)?.[1] ?? assert.fail("The manual states no policy.");

async function visit(setup: Setup, look: (tab: Tab) => Promise<void>): Promise<void> {
  const other = await startSite(setup, site.browser);
  const profile = await newProfile(other);
  try {
    await look(await Tab.open(other, profile));
  } finally {
    await profile.close();
    await other.close();
  }
}

for (const [missing, expected] of [
  [/\.dat$/, /answered 404 for _framework\/icudt_EFIGS\.\w+\.dat\./],
  [/NodaTime\.\w+\.wasm$/, /answered 404 for _framework\/NodaTime\.\w+\.wasm\./],
  [/dotnet\.native\.\w+\.wasm$/, /answered 404 for _framework\/dotnet\.native\.\w+\.wasm\./],
  [/dotnet\.runtime\.\w+\.js$/, /answered 404 for _framework\/dotnet\.runtime\.\w+\.js\./],
  [/_framework/, /answered 404 for _framework\/dotnet\.js\./],
  [/worker\.js$/, /could not be loaded from worker\.js/],
] as const) {
  test(`a missing file is named: ${missing.source}`, () =>
    visit({ missing }, async (tab) => assert.match(await tab.verdict(), expected)));
}

test("a download that fails once is tried again", () => {
  let refusals = 1;
  const missing = { test: (path: string) => path.endsWith(".dat") && refusals-- > 0 };
  return visit({ missing }, async (tab) => assert.equal(await tab.verdict(), "✓ no errors"));
});

test("it checks, draws and writes a report under the policy that the manual states", () =>
  visit({ policy }, async (tab) => {
    assert.equal(await tab.verdict(), "✓ no errors");
    assert.match(await tab.cells("Calculation"), /^12:00\|12:15–12:25\|/);
    assert.equal((await tab.download(() => tab.button("Download report").click())).name, "auction.html");
    assert.deepEqual(tab.mishaps, []);
  }));

test("a policy that forbids WebAssembly is named as the cause", () =>
  visit({ policy: policy.replace(" 'wasm-unsafe-eval'", "") }, async (tab) =>
    assert.match(await tab.verdict(), /content policy forbids WebAssembly/),
  ));

test("the site tells GitHub Pages and IIS to serve all its files", async () => {
  assert.ok(existsSync(join(folder, ".nojekyll")));

  const config = await readFile(join(folder, "web.config"), "utf8");
  const mapped = [...config.matchAll(/<mimeMap fileExtension="(.+?)"/g)].map(([, extension]) => extension);
  const known = [".js", ...mapped];
  assert.deepEqual(
    (await readdir(join(folder, "_framework"))).filter((name) => !known.includes(extname(name))),
    [],
  );
});
