import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { TestContext } from "node:test";

/** This file runs from out/test/support. */
export const extensionRoot = resolve(__dirname, "../../..");

export const specFolder = resolve(extensionRoot, "../../specs");

/** The shipped specs that have few paths, since a test checks each after every key. */
export const smallSpecs = ["four-markets.timing", "intraday.timing", "italian-borders-as-is.timing"];

export const tool = resolve(
  process.env.TIMINGS_TOOL || join(extensionRoot, "../Timings.Cli/bin/Debug/net10.0", process.platform === "win32" ? "Timings.Cli.exe" : "Timings.Cli"),
);

/** A folder that is deleted after the test. Its name has a space and an accent. */
export function tempFolder(context: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "timings é "));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}
