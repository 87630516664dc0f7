import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { header, page, tab } from "./shared";
import { repository } from "./site";

const coupling = readFileSync(join(repository, "tests/Shared/coupling.timing"), "utf8");
const tick = (name: string) => page.locator(`#ticks input[value=${name}]`);

/** Incidents that each add ten minutes and combine freely. */
const delays = (count: number, limit: string) =>
  `${header}scenario Normal {\n  event Go at 12:00\n  event Done\n  deadline Due: Done by ${limit}\n}\n` +
  Array.from({ length: count }, (_, n) => `incident I${n} {\n  insert before Done {\n    step S${n} takes 10 min\n  }\n}\n`).join("");

test("ticks show a path for a region, take along what it needs, and outlast an edit", async () => {
  await tab.openFile("coupling.timing", coupling);
  assert.equal(await tab.verdict(), "✓ no errors on 24 paths");
  await tab.drawn();
  await tick("GbLeaves").check();
  await tick("Full").check();
  assert.ok(await tick("Partial").isChecked());
  assert.ok(await tick("SecondAuction").isDisabled());
  assert.match(await page.locator("#ticks label:has(:disabled)").innerText(), /SecondAuction is not with Partial/);
  await page.locator("#region").selectOption("FR");
  assert.match(await tab.cells("Full.Reopening"), /^13:58\|14:18\|/);
  assert.equal(await tab.cells("GbLeaves.Reopening"), "");
  await tab.assertAccessible();

  await tab.append("# a comment");
  assert.match(await tab.cells("Full.Reopening"), /^13:58\|14:18\|/);
  assert.equal(await page.locator("#scenario").inputValue(), "Partial+GbLeaves+Full");
  await page.locator("#scenario").selectOption("Delay");
  await tab.drawn();
  assert.deepEqual(await page.locator("#ticks :checked").evaluateAll((ticks) => ticks.map((one) => one.getAttribute("value"))), ["Delay"]);
});

test("the own paths get a verdict that passes nothing, and then a fault of a derived path is drawn", async () => {
  const said = await page.locator("#verdict").evaluateHandle((line) => {
    const texts: string[] = [];
    new MutationObserver(() => texts.push(line.textContent ?? "")).observe(line, { childList: true });
    return texts;
  });
  await tab.openFile("delays.timing", delays(5, "12:40"));
  await tab.verdict();
  assert.deepEqual((await said.jsonValue()).slice(-2), ["no errors on the own paths; proving the others…", "✗ 1 error"]);
  await tab.drawn();
  assert.match(await tab.chart.locator("#problems h3").innerText(), /10 min .*on path I0\+I1\+I2\+I3\+I4/);
  assert.deepEqual(await tab.chart.locator('#problems tr[data-name="Due"] td[data-label]').allTextContents(), ["12:50", "12:40", "10 min late"]);
});

test("the proof of an earlier text is given up, and a new worker proves the present one", async () => {
  await tab.openFile("many.timing", delays(14, "15:00"));
  await page.locator("#verdict.partial").waitFor();
  await tab.drawn();
  await Promise.all([page.waitForEvent("worker"), tab.openFile("fewer.timing", delays(5, "15:00"))]);
  assert.equal(await tab.verdict(), "✓ no errors on 32 paths");
});

test("the words of incidents, routines and guarantees are coloured", async () => {
  const body = `region A\nregion B\nscenario Normal {\n  event Go at 12:00\n}\nroutine R {\n  event Own at 13:00\n}
incident I {\n  event Out at 12:30\n}\nincident J only with I {\n  leave A after Out\n  do R in A\n}\nalias Old = Go\nguarantee G: Go by 14:00\n`;
  await tab.openFile("words.timing", header + body);
  await page.locator(".token-keyword", { hasText: "guarantee" }).waitFor();
  const coloured = await page.locator(".token-keyword").allTextContents();
  assert.deepEqual(["routine", "incident", "only with", "leave", "do", "alias"].filter((word) => !coloured.includes(word)), []);
});
