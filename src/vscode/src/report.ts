import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The report needs its own style and script, and nothing from outside. */
const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">`;

/** The report of the saved spec or, where the tool writes none, a page with its reasons. */
export async function renderReport(tool: string, spec: string, signal?: AbortSignal): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "timings-preview-"));
  try {
    const file = join(folder, "report.html");
    const complaint = await new Promise<string>((done) => {
      execFile(tool, ["report", spec, "--output", file], { signal, maxBuffer: 64 * 1024 * 1024, windowsHide: true }, (error, _, stderr) =>
        done(stderr || (error?.message ?? "The tool wrote no report.")),
      );
    });

    // The exit status does not decide: a missed deadline gives 1, and a page that shows it.
    return await readFile(file, "utf8").then(guarded, () => failurePage(complaint));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function failurePage(reason: string): string {
  const text = reason.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return guarded(`<!doctype html><html lang="en"><head><meta charset="utf-8"></head><body><h1>No report</h1><pre>${text}</pre></body></html>`);
}

function guarded(page: string): string {
  const start = /<head(\s[^>]*)?>/i.exec(page) ?? /^\s*<!doctype[^>]*>/i.exec(page);
  const at = start ? start.index + start[0].length : 0;
  return page.slice(0, at) + policy + page.slice(at);
}
