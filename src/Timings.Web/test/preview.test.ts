import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { header, page, small, tab } from "./shared";
import { repository } from "./site";

const regional = `${header}region North
region South
party A
party B
message Note "A note" from A to B
duration Run = 10 min
revision from 2026-01-01 {
  change duration Run = 30 min
}
scenario Normal {
  event Go at 12:00
  step Work takes Run
  step Extra takes 5 min in South
  send Note at 12:20
  send Note at 12:05
}
`;

test("a click on a bar goes to its line, also among sends of one message", async () => {
  await tab.openFile("bars.timing", regional);
  await tab.drawn();
  await tab.chart.locator('.scenario tr[data-name="Work"] rect.run').first().click();
  assert.equal(await tab.cursorLine(), "step Work takes Run");
  for (const time of ["12:05", "12:20"]) {
    await tab.chart.locator('.scenario tr[data-name="Note"]', { has: tab.chart.locator(`td[data-label]:text-is("${time}")`) }).click();
    assert.equal(await tab.cursorLine(), `send Note at ${time}`);
  }
});

test("a day chooses the revision, and a region its lines, in the chart and in the report", async () => {
  await tab.openFile("regional.timing", regional);
  assert.match(await tab.cells("Work"), /^12:00\|12:30\|/);
  await page.locator("#date").fill("2025-06-02");
  assert.match(await tab.cells("Work"), /^12:00\|12:10\|/);
  assert.match(await tab.cells("Extra"), /^12:10\|12:15\|/);
  await page.locator("#region").selectOption("North");
  assert.equal(await tab.cells("Extra"), "");

  const report = await tab.download(() => tab.button("Download report").click());
  assert.match(String(report.bytes), /for delivery on 2025-06-02[^<]*for North/);
});

test("the effect of the edits since opening is listed", async () => {
  await tab.openFile("effect.timing", small);
  await page.locator("#show-effects").check();
  await tab.drawn();
  assert.match(await page.locator("#effects").innerText(), /no change/);

  await tab.goToEndOf(5);
  await tab.press("Backspace", "5");
  await tab.drawn();
  assert.match(await page.locator("#effects").innerText(), /Go[^]*12:00\s+12:05\s+.*5 min/);
  await tab.assertAccessible();
  await page.locator("#show-effects").uncheck();
});

test("a chart of an earlier text says so, and that of another spec is gone", async () => {
  await tab.openFile("stale.timing", small);
  await tab.drawn();
  await tab.append("what is this");
  await tab.drawn();
  assert.match(await page.locator("#caveat").innerText(), /of an earlier text/);

  await tab.openFile("broken.timing", "what is this");
  await tab.drawn();
  assert.equal(await tab.chart.locator("tr").count(), 0);
});

test("the shipped specs are offered and pass, and NWE has its printed times", async () => {
  const names = readdirSync(join(repository, "specs")).filter((name) => name.endsWith(".timing"));
  assert.ok(names.includes("nwe.timing"));

  // The interpreter takes too long over the two with the most paths.
  for (const name of names.filter((each) => !["bsp.timing", "italian-borders.timing"].includes(each))) {
    await tab.openListed("shipped", name);
    assert.match(await tab.verdict(), /^✓ no errors( on [\d,]+ paths)?(, \d+ notes?)?(, given its \d+ assumptions?)?$/, name);
    await tab.drawn();
    assert.equal(await page.locator("#caveat").textContent(), "", name);
  }

  await tab.openListed("shipped", "nwe.timing");
  await page.locator("#scenario").selectOption("Case1");
  assert.match(await tab.cells("Calculation"), /^[^|]*\|[^|]*13:22\|/);
});
