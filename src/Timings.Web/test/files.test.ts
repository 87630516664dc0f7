import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { page, small, tab } from "./shared";

const text = `# Clôture à 5 €\n${small}`;
const utf16 = (content: string) => Buffer.from(content, "utf16le");
const utf32 = (content: string) => Buffer.from(Uint32Array.from(content, (letter) => letter.codePointAt(0) ?? 0).buffer);

const encodings: Record<string, (content: string) => Buffer> = {
  "UTF-8": (content) => Buffer.from(content),
  "UTF-8 with a mark and CRLF": (content) => Buffer.from(`\ufeff${content.replaceAll("\n", "\r\n")}`),
  "UTF-16LE": (content) => utf16(`\ufeff${content}`),
  "UTF-16BE": (content) => utf16(`\ufeff${content}`).swap16(),
  "UTF-16LE without a mark": utf16,
  "UTF-32LE": (content) => utf32(`\ufeff${content}`),
  "UTF-32BE": (content) => utf32(`\ufeff${content}`).swap32(),
};

for (const [name, encode] of Object.entries(encodings)) {
  test(`a file in ${name} is saved as it was opened`, async () => {
    await tab.openFile(`${name}.timing`, encode(text));
    assert.equal(await tab.cursorLine(), "# Clôture à 5 €");
    await tab.append("# é\n");
    assert.deepEqual(await tab.saved(), encode(`${text}# é\n`));
  });
}

test("Windows-1252 is read with a notice, and saved as UTF-8", async () => {
  await tab.openFile("old.timing", Buffer.from(text.replace("€", "\x80"), "latin1"));
  await tab.notice("read as Windows-1252");
  assert.deepEqual(await tab.saved(), Buffer.from(text));
});

test("a file that is not text is refused, and the open spec stays", async () => {
  await tab.openFile("stays.timing", small);
  await tab.chooseFile("picture.timing", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1, 2]));
  await tab.notice("picture.timing is not a text file");
  assert.equal(String(await tab.saved()), small);
});

test("rows pasted into the text draft a new spec", async () => {
  await tab.openFile("before-paste.timing", small);
  const rows = "Time\tActivity\r\n12:00\tBooks close\r\n12:00 - 12:17\tCalculation\r\n12:42\tResults\r\n";
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), rows);
  await tab.press("Control+v", "Enter");
  await tab.notice("Read 3 rows; 0 not read");
  assert.match(await tab.verdict(), /^✓ no errors/);
  assert.match(await tab.cells("Calculation"), /^12:00\|12:17\|/);

  await tab.openListed("drafts", "before-paste.timing");
  assert.equal(String(await tab.saved()), small);
});

test("rows without times are refused with the cause, and stay in the dialog", async () => {
  await tab.button("Paste rows…").click();
  await page.locator("#rows").fill("apples\tpears\nplums\tfigs");
  await tab.button("Draft a new spec").click();
  assert.match(await page.locator("#rows-refusal:not(:empty)").innerText(), /the pasted rows.*time/);
  assert.equal(await page.locator("#rows").inputValue(), "apples\tpears\nplums\tfigs");
  await tab.press("Escape");
});

test("an opened workbook shows its sheet, and then drafts a spec", async () => {
  await tab.chooseFile("workbook.xlsx", readFileSync("test/workbook.xlsx"));
  await page.locator("#rows-table td", { hasText: "Matching" }).waitFor();
  assert.notEqual(await page.locator("#sheet").inputValue(), "");
  await tab.button("Draft a new spec").click();
  await tab.named("workbook.timing");
  assert.match(await tab.cells("Matching"), /^10:00\|10:20\|/);
});

test("the owner changes a column's role and the zone before the draft is made", async () => {
  await tab.chooseFile("table.csv", Buffer.from("Time,Activity,Late day\n09:00,Open,10:00\n09:45,Close,10:30\n"));
  const lists = page.locator("#rows-table select");
  await lists.first().waitFor();
  assert.deepEqual(await Promise.all((await lists.all()).map((list) => list.inputValue())), ["time", "item", "note"]);
  const notices = await page.locator("#rows-notices").innerText();
  assert.match(notices, /choose another with the role time for column 'Late day'/);
  assert.doesNotMatch(notices, /--/);
  await tab.assertAccessible();

  await lists.nth(2).selectOption("time");
  await page.locator("#zone").fill("Europe/London");
  await tab.button("Draft a new spec").click();
  await tab.named("table.timing");
  assert.match(String(await tab.saved()), /zone Europe\/London\n[^]*"Open" at 10:00/);
});

test("a dropped file is opened, and not poured into the text", async () => {
  await tab.openFile("under.timing", small);
  const dataTransfer = await page.evaluateHandle((content) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([content], "dropped.timing"));
    return dragged;
  }, text);
  await page.locator(".cm-content").dispatchEvent("drop", { dataTransfer });
  await tab.named("dropped.timing");
  assert.equal(String(await tab.saved()), text);
});

test("a file that is dropped on the chart is opened too", async () => {
  await page.frameLocator("#chart").locator("body").evaluate((body, content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], "on-chart.timing"));
    body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, small);
  await tab.named("on-chart.timing");
  assert.equal(String(await tab.saved()), small);
});
