// The built site on a plain file server, and an installed browser. None is ever downloaded.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join, resolve } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** npm runs its scripts in the project's folder. */
export const repository = resolve("../..");
export const folder = join(repository, "artifacts/site");

const subPath = "/some/sub-path/";
const types: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

export interface Site {
  url: string;
  browser: Browser;
  /** Every request that the server has had, as "GET /path". */
  requests: string[];
  /** The files that it has served. */
  served: Set<string>;
  close(): Promise<void>;
}

/** How a server differs from the plain one. */
export interface Setup {
  /** The paths for which it answers 404. */
  missing?: Pick<RegExp, "test">;
  /** The content policy that it sends with every file. */
  policy?: string;
}

/** A browser that is lent stays open when the site closes. */
export async function startSite({ missing, policy }: Setup = {}, lent?: Browser): Promise<Site> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error("There is no site. Run: scripts/site");
  }

  const requests: string[] = [];
  const served = new Set<string>();
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`);
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = join(folder, pathname.slice(subPath.length) || "index.html");
    if (policy) {
      response.setHeader("content-security-policy", policy);
    }
    if (pathname.startsWith(subPath) && existsSync(file) && !missing?.test(pathname)) {
      served.add(file);
      response.writeHead(200, { "content-type": types[extname(file)] ?? "application/octet-stream" }).end(await readFile(file));
    } else {
      response.writeHead(404).end();
    }
  });
  const browser = lent ?? (await chromium.launch({ executablePath: findBrowser(), args: ["--disable-gpu", "--disable-quic"] }));
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`,
    browser,
    requests,
    served,
    async close() {
      if (!lent) {
        await browser.close();
      }
      server.close();
    },
  };
}

/** The installers of Windows and macOS put no browser on PATH, so their usual folders are searched after it. */
function findBrowser(): string {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((place) => names.map((name) => join(place, name)));
  const roots = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].flatMap((name) => process.env[name] ?? []);
  const programs = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
  const onWindows = programs.flatMap((program) => roots.map((root) => join(root, program)));
  const onMac = ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  const found = process.env.CHROME_BIN || [...onPath, ...onWindows, ...onMac].find((path) => existsSync(path));
  if (!found) {
    throw new Error("No browser was found. Install Chromium, Chrome or Edge, or name one in CHROME_BIN.");
  }
  return found;
}
