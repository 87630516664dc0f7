import { loadResource } from "./loading";
import type { Bytes, Questions } from "./protocol";

/** Checker/Exports.cs. */
interface Exports {
  Check(name: string, text: string): string;
  Prove(name: string, text: string): string;
  Ticks(name: string, text: string, date: string): string;
  Advise(name: string, text: string): string;
  Annotate(name: string, text: string): string;
  Complete(name: string, text: string, offset: number): string;
  Hover(name: string, text: string, offset: number): string;
  Format(name: string, text: string): string;
  Draw(name: string, text: string, scenario: string, date: string, region: string, isPartial: boolean): string;
  Report(name: string, text: string, date: string, region: string): Bytes;
  Compare(name: string, text: string, opened: string, date: string, region: string): string;
  Decode(name: string, bytes: Bytes): string;
  Encode(text: string, codePage: number, hasMark: boolean): Bytes;
  ReadRows(name: string, bytes: Bytes, sheet: string, zone: string, roles: string[]): string;
  ShippedNames(): string[];
  Shipped(name: string): string;
}

interface Host {
  withApplicationCulture(culture: string): Host;
  withResourceLoader(load: typeof loadResource): Host;
  create(): Promise<{ getAssemblyExports(assembly: string): Promise<{ Timings: { Web: { Exports: Exports } } }> }>;
}

/** Starts .NET, with one culture so that no answer depends on the browser's language. */
export async function startRuntime(): Promise<Questions> {
  const { dotnet } = (await import(new URL("_framework/dotnet.js", import.meta.url).href)) as { dotnet: Host };
  const runtime = await dotnet.withApplicationCulture("en-US").withResourceLoader(loadResource).create();
  const core = (await runtime.getAssemblyExports("Timings.Web")).Timings.Web.Exports;
  return {
    check: ({ name, text }) => JSON.parse(core.Check(name, text)),
    prove: ({ name, text }) => JSON.parse(core.Prove(name, text)),
    ticks: ({ name, text }, date) => JSON.parse(core.Ticks(name, text, date)),
    advise: ({ name, text }) => JSON.parse(core.Advise(name, text)),
    annotate: ({ name, text }) => JSON.parse(core.Annotate(name, text)),
    complete: ({ name, text }, offset) => JSON.parse(core.Complete(name, text, offset)),
    hover: ({ name, text }, offset) => JSON.parse(core.Hover(name, text, offset)),
    format: ({ name, text }) => core.Format(name, text),
    draw: ({ name, text }, { scenario, date, region }, isPartial) => JSON.parse(core.Draw(name, text, scenario, date, region, isPartial)),
    report: ({ name, text }, { date, region }) => core.Report(name, text, date, region),
    compare: ({ name, text }, opened, { date, region }) => JSON.parse(core.Compare(name, text, opened, date, region)),
    decode: (name, bytes) => JSON.parse(core.Decode(name, bytes)),
    encode: (text, { codePage, hasMark }) => core.Encode(text, codePage, hasMark),
    readRows: (name, bytes, { sheet, zone, roles }) => JSON.parse(core.ReadRows(name, bytes, sheet, zone, roles)),
    shippedNames: () => core.ShippedNames(),
    shipped: (name) => JSON.parse(core.Shipped(name)),
  };
}
