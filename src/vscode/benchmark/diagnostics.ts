// Measures the time from sending an edit of specs/mrc.timing to holding its diagnostics, and then their help, as a client sees it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { Editor } from "../test/support/editor";
import { specFolder, tool } from "../test/support/repository";

const [warmUp, measured] = [100, 300];

async function main(editor: Editor): Promise<void> {
  const started = performance.now();
  await editor.initialize();
  const spec = await editor.open(readFileSync(join(specFolder, "mrc.timing"), "utf8"));
  const first = performance.now() - started;

  // A second auction has five minutes to spare, so every other edit has a missed deadline to explain.
  const range = spec.range("duration CollectionTime = ‹10› min");
  const times: number[] = [];
  const timesToHelp: number[] = [];
  for (let edit = 0; edit < warmUp + measured; edit++) {
    const misses = edit % 2 === 0;
    const sent = performance.now();
    await spec.edit([{ range, newText: misses ? "16" : "10" }], (diagnostics) => {
      times[edit] ??= performance.now() - sent;
      return !misses || diagnostics.some(({ message }) => message.includes("; help: "));
    });
    if (misses && edit >= warmUp) {
      timesToHelp.push(performance.now() - sent);
    }

    assert.equal(spec.codes.includes("TIM101"), misses);
  }

  await editor.stop();
  console.log(`${tool}\n${cpus().length} x ${cpus()[0]?.model}`);
  console.log(`start to first diagnostics: ${first.toFixed(0)} ms`);
  console.log(`first ${warmUp} edits: ${summary(times.slice(0, warmUp))}`);
  const warm = times.slice(warmUp);
  console.log(`next ${measured} edits: ${summary(warm)}`);
  console.log(`of those, with errors: ${summary(warm.filter((_, edit) => edit % 2 === 0))}`);
  console.log(`without: ${summary(warm.filter((_, edit) => edit % 2 === 1))}`);
  console.log(`until the errors have their help: ${summary(timesToHelp)}`);
}

function summary(times: number[]): string {
  const sorted = [...times].sort((a, b) => a - b);
  const at = (share: number) => `${sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(1)} ms`;
  return `median ${at(0.5)}, 95th percentile ${at(0.95)}, slowest ${at(1)}`;
}

const editor = new Editor();
void main(editor).finally(() => editor.process.kill());
