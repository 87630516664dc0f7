import assert from "node:assert/strict";
import { test } from "node:test";
import { JSDOM } from "jsdom";
import { awkward, awkwardTitles, core, show } from "./tool.mjs";

// Mermaid reads times on the machine's clock, and needs a DOM before it loads.
process.env.TZ = "UTC";
globalThis.window = new JSDOM("").window;
globalThis.document = globalThis.window.document;
const { default: mermaid } = await import("mermaid");

// Mermaid's parser holds the character #58; in this form until it draws.
const decode = (text) => text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(Number(code))).trim();

async function chart(...args) {
  const text = show(...args, "--format", "mermaid");
  await mermaid.parse(text);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  const clock = (time) => time.toISOString().slice(11, 16);
  const tasks = db.getTasks().map((task) => ({ ...task, label: decode(task.task), times: `${clock(task.startTime)}-${clock(task.endTime)}` }));
  return { title: decode(db.getDiagramTitle()), sections: db.getSections().map(decode), tasks, task: (label) => tasks.find((task) => task.label === label) };
}

test("steps, uncertain steps and deadlines have the published times", async () => {
  const { task } = await chart(core, "--scenario", "Delay");
  assert.equal(task("Calculation").times, "12:10-12:27");
  assert.equal(task("Calculation, at the latest").times, "13:05-13:22");
  assert.equal(task("Coupling").times, "13:50-13:50");
  assert.ok(task("Coupling").crit && task("Coupling").milestone);
});

test("a rehearsal on a date moves items and messages", async () => {
  const { task } = await chart(core, "--scenario", "Delay", "--shift", "3h", "--date", "2026-03-30");
  assert.equal(task("Calculation").startTime.toISOString(), "2026-03-29T15:10:00.000Z");
  assert.equal(task("Results are delayed (message, possibly)").times, "15:42-15:42");
});

test("titles stay text", async () => {
  const { title, sections, tasks } = await chart(awkward);
  assert.equal(title, "<b>=1+1</b> %% a,b;c: #1 (Europe/Brussels, on D)");
  assert.deepEqual(sections, ["Normal: section: <i>; #2"]);
  assert.deepEqual(tasks.map((task) => task.label), awkwardTitles);
  assert.ok(tasks.every((task) => !/[<>&]/.test(task.task)));
});

test("a whole procedure with deadline tables is one chart", async () => {
  const { sections, task } = await chart("tests/Released/0.1.0/specs/italian-borders.timing");
  assert.equal(sections.length, 9);
  assert.equal(task("XBID2 auction").startTime - task("XBID1 auction").startTime, (18 * 60 + 55) * 60_000);
});

test("sources are comments, and a label says what is assumed", async () => {
  const { task } = await chart("tests/Timings.Cli.Tests/assumed.timing", "--scenario", "Delay");
  assert.equal(task("Calculation (assumed)").times, "12:00-12:17");
  assert.equal(task("Coupling (allows Repair 1 h 33 min)").times, "13:50-13:50");
});
