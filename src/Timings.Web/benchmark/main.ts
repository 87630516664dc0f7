// The site's size, and the times to its first verdict and to a new one. Both times are taken in the page, by its own clock.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { folder, type Site, startSite } from "../test/site";
import { newProfile, Tab } from "../test/tab";

const starts = 5;
const edits = 10;

interface Clock {
  firstVerdict?: number;
  /** The first verdict after the last key, which in a spec with incidents is that of the own paths. */
  lastVerdict: number;
  lastKey: number;
  /** From each key to the frame after it. */
  echoes: number[];
}

declare const clock: Clock;

/** Runs in the page, before its scripts. */
function installClock(): void {
  const times: Clock = { lastVerdict: 0, lastKey: 0, echoes: [] };
  Object.assign(window, { clock: times });
  const onKey = ({ timeStamp }: Event) => {
    times.lastKey = timeStamp;
    requestAnimationFrame(() => setTimeout(() => times.echoes.push(performance.now() - timeStamp)));
  };
  addEventListener("keydown", onKey, { capture: true });
  new MutationObserver((changes) => {
    if (changes.some(({ target }) => target instanceof Element && target.matches("#verdict:not(.pending)"))) {
      times.lastVerdict = times.lastVerdict > times.lastKey ? times.lastVerdict : performance.now();
      times.firstVerdict ??= times.lastVerdict;
    }
  }).observe(document, { subtree: true, attributeFilter: ["class"] });
}

async function coldTab(site: Site): Promise<Tab> {
  const profile = await newProfile(site);
  await profile.addInitScript(installClock);
  const tab = await Tab.open(site, profile);
  await expectVerdict(tab, "✓");
  return tab;
}

async function expectVerdict(tab: Tab, sign: string): Promise<void> {
  const verdict = await tab.verdict();
  if (!verdict.startsWith(sign)) {
    throw new Error(`Expected ${sign}, but the verdict is: ${verdict}`);
  }
}

async function firstVerdicts(site: Site): Promise<number[]> {
  const times = [];
  for (let run = 0; run < starts; run++) {
    const tab = await coldTab(site);
    times.push(await tab.page.evaluate(() => clock.firstVerdict ?? NaN));
    await tab.page.context().close();
  }
  return times;
}

/** A step of 10 min that most scenarios inherit. */
const goToStep = (tab: Tab) => tab.chart.locator('.scenario tr[data-name="FinalValidation"] button').click();

const sinceKey = (tab: Tab) => tab.page.evaluate(() => clock.lastVerdict - clock.lastKey);

/** Each key, pressed when all is drawn, breaks the spec with a digit at the cursor or mends it. */
async function singleEdits(tab: Tab): Promise<{ breaking: number[]; mending: number[] }> {
  const times = { breaking: [] as number[], mending: [] as number[] };
  for (let edit = 0; edit < edits; edit++) {
    await tab.press("7");
    await expectVerdict(tab, "✗");
    times.breaking.push(await sinceKey(tab));
    await tab.page.locator("#problem-list .pending").waitFor({ state: "detached" });
    await tab.page.waitForTimeout(500);
    await tab.press("Backspace");
    await expectVerdict(tab, "✓");
    times.mending.push(await sinceKey(tab));
    await tab.drawn();
  }
  return times;
}

/** Ten keys a second, so that a key can find the worker busy. */
async function bursts(tab: Tab): Promise<number[]> {
  const times = [];
  await tab.press("Control+End");
  for (let burst = 0; burst < edits; burst++) {
    await tab.page.keyboard.type("# a comment", { delay: 100 });
    await expectVerdict(tab, "✓");
    times.push(await sinceKey(tab));
    await tab.press("Enter");
    await tab.drawn();
  }
  return times;
}

function printTimes(what: string, times: number[]): void {
  const sorted = times.toSorted((one, other) => one - other).map(Math.round);
  console.log(`| ${what} | median ${sorted[sorted.length >> 1]} ms, ${sorted[0]} to ${sorted.at(-1)} ms in ${sorted.length} |`);
}

function printSize(what: string, files: string[]): void {
  const megabytes = (size: (content: Buffer) => number) => (files.reduce((sum, file) => sum + size(readFileSync(file)), 0) / 1e6).toFixed(2);
  console.log(`| ${what} | ${megabytes((content) => gzipSync(content).length)} MB with gzip, ${megabytes((content) => content.length)} MB plain |`);
}

const site = await startSite();
try {
  console.log(`Chromium ${site.browser.version()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}\n`);
  console.log("| What | Measured |\n|---|---|");
  printTimes("First verdict, empty cache", await firstVerdicts(site));

  const tab = await coldTab(site);
  await tab.openListed("shipped", "nwe.timing");
  await tab.drawn();
  await goToStep(tab);
  const syntax = await singleEdits(tab);
  await goToStep(tab);
  await tab.press(...Array<string>((await tab.cursorLine()).indexOf(" min")).fill("ArrowRight"));
  const timing = await singleEdits(tab);
  printTimes("NWE: a key to the verdict of no errors", [...syntax.mending, ...timing.mending]);
  printTimes("NWE: a key to the verdict of a syntax error", syntax.breaking);
  printTimes("NWE: a key to the verdict of missed deadlines", timing.breaking);
  printTimes("NWE: the last of a run of keys to its verdict", await bursts(tab));
  printTimes("NWE: a key to the next frame", await tab.page.evaluate(() => clock.echoes));

  const all = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  printSize("What the browser loads", [...site.served]);
  printSize("The whole site", all.filter((path) => statSync(path).isFile()));
} finally {
  await site.close();
}
