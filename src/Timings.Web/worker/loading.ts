const attempts = 3;

/** Downloads a file for .NET, whose own download fails without naming it. Scripts are left to .NET, which imports them. */
export function loadResource(type: string, _name: string, address: string, integrity: string): Promise<Response> | undefined {
  return type === "dotnetjs" ? undefined : download(address, integrity);
}

async function download(address: string, integrity: string): Promise<Response> {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const response = await fetch(address, { integrity, cache: attempt === 0 ? "default" : "reload" }).catch(() => undefined);
    if (response?.ok) {
      return response;
    }
  }
  throw new Error(`${address} could not be downloaded`);
}

/** Fails with the first rejection that nobody handles. That is all that .NET leaves of some failures to start, while it waits for ever. */
export function strayRejection(): Promise<never> {
  return new Promise((_, reject) => addEventListener("unhandledrejection", ({ reason }) => reject(reason), { once: true }));
}

/** Says why .NET did not start, in words for whoever runs the server. */
export async function whyNotLoaded(failure: string): Promise<string> {
  const file = /_framework\/[\w.-]*\w/.exec(failure)?.[0];
  if (file) {
    return whatIsWrongWith(file);
  }
  return failure.includes("unsafe-eval")
    ? "The server's content policy forbids WebAssembly; its script-src needs 'wasm-unsafe-eval'."
    : `.NET did not start (${failure}).`;
}

/** A download that is checked against its hash fails without a status, so the file is asked for once more. */
async function whatIsWrongWith(file: string): Promise<string> {
  try {
    const { ok, status } = await fetch(new URL(file, import.meta.url), { cache: "no-store" });
    return ok
      ? `The server sent ${file} with the wrong content or type.`
      : `The server answered ${status} for ${file}. It must serve every file of the site.`;
  } catch {
    return `The file ${file} could not be fetched. The server may be out of reach, or its content policy may forbid it.`;
  }
}
