import assert from "node:assert/strict";
import { test } from "node:test";
import { page, tab } from "./shared";

/** Presses a key until the focus is on a control, which fails if it cannot be reached. */
async function reach(selector: string, key = "Tab"): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    await tab.press(key);
    if (await page.evaluate((wanted) => document.activeElement?.matches(wanted), selector)) {
      return;
    }
  }
  assert.fail(`${key} does not lead to ${selector}`);
}

test("it opens on a valid spec with its verdict, times and chart", async () => {
  assert.equal(await tab.verdict(), "✓ no errors");
  assert.match(await tab.cells("Calculation"), /^12:00\|12:15–12:25\|/);
  await page.locator(".cm-line", { hasText: "step Validation" }).locator(".time-hint", { hasText: "12:25..12:35" }).waitFor();
  assert.equal(await page.locator(".token-keyword").first().innerText(), "procedure");
  await tab.assertAccessible();
});

test("by keys alone, an owner breaks a deadline, sees the day, mends it and takes the report", async () => {
  await reach(".cm-content");
  await tab.goToEndOf(31);
  await tab.press("Backspace", "Backspace", "Backspace", "Backspace", "Backspace");
  await page.keyboard.type("6 min");

  // 12:00 + 56 + 25 + 10 min is 13:31, against 13:30.
  assert.equal(await tab.verdict(), "✗ 1 error");
  await tab.drawn();
  assert.match(await page.locator("#problem-list").innerText(), /Results can be 1 min late in scenario Delay/);
  assert.match(await tab.chart.locator('.problem tr[data-name="Repair"]').innerText(), /12:56/);
  await tab.assertAccessible();

  await reach("#problem-list button");
  await reach("#scenario");
  await tab.press("ArrowDown");
  assert.match(await tab.cells("Repair"), /^12:00\|12:00–12:56\|/);

  await reach("#chart");
  const repair = tab.chart.locator('.problem tr[data-name="Repair"] button:focus');
  for (let presses = 0; presses < 5 && (await repair.count()) === 0; presses++) {
    await tab.press("Tab");
  }
  await tab.press("Enter");
  assert.equal(await tab.cursorLine(), "step Repair takes 0..56 min");

  await tab.press("End", "Backspace", "Backspace", "Backspace", "Backspace", "Backspace");
  await page.keyboard.type("0 min");
  assert.equal(await tab.verdict(), "✓ no errors");

  await reach("#report", "Shift+Tab");
  const report = await tab.download(() => tab.press("Enter"));
  assert.equal(report.name, "auction.html");
  assert.match(report.bytes.toString(), /id="scenario-Normal"[^]*id="scenario-Delay"[^]*12:00–12:50/);

  const spec = await tab.download(() => tab.press("Control+s"));
  assert.equal(spec.name, "auction.timing");
  assert.match(spec.bytes.toString(), /step Repair takes 0\.\.50 min\n/);
});

test("the dialogs are accessible, and Escape closes them", async () => {
  for (const name of ["Open…", "Paste rows…", "Copy link"]) {
    await tab.button(name).press("Enter");
    await page.locator("dialog[open]").waitFor();
    await tab.assertAccessible();
    await tab.press("Escape");
    assert.equal(await page.locator("dialog[open]").count(), 0);
  }
});
