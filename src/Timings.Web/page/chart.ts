import type { Drawing, RowLine } from "../worker/protocol";
import { byId, element } from "./dom";

/** The parts of the report that are shown: its caption and notices, each failing day, and the scenario. */
const parts = "body > .definitions, header > .muted, header > .notice, #problems, section.scenario";

/** The report's own markup and style, in a frame that keeps them apart from the page's and that runs no script. */
export class Chart {
  private readonly frame = byId("chart", HTMLIFrameElement);
  private readonly loaded: Promise<unknown>;

  constructor(private readonly goToLine: (line: number) => void) {
    this.loaded = new Promise((resolve) => this.frame.addEventListener("load", resolve, { once: true }));
    this.frame.src = "chart.html";
  }

  async show({ html, rows, problemRows }: Drawing): Promise<void> {
    const report = new DOMParser().parseFromString(html, "text/html");
    report.querySelectorAll(".scripted, .what-if, .dependencies").forEach((control) => control.remove());
    report.querySelectorAll("a").forEach((link) => link.replaceWith(...link.childNodes));
    report.querySelectorAll("section.scenario").forEach((scenario) => this.connect(scenario, rows));
    report.querySelectorAll("#problems .problem").forEach((problem, index) => this.connect(problem, problemRows[index] ?? []));

    const style = await this.part("report-style");
    const css = report.querySelector("style")?.textContent ?? "";
    if (style.textContent !== css) {
      style.textContent = css;
    }

    const drawing = await this.part("drawing");
    const before = { scenario: drawing.querySelector("section.scenario")?.id, hadProblems: drawing.querySelector("#problems") !== null };
    const isTicked = drawing.querySelector(":checked") !== null;
    drawing.replaceChildren(...report.querySelectorAll(parts));
    drawing.querySelectorAll("input").forEach((tick) => (tick.checked = isTicked));
    this.revealNews(drawing, before);
  }

  async clear(): Promise<void> {
    (await this.part("drawing")).replaceChildren();
  }

  /** Scrolls to a failing day that has just appeared, or to a scenario that was just chosen. Any other edit leaves the place alone. */
  private revealNews(drawing: HTMLElement, before: { scenario: string | undefined; hadProblems: boolean }): void {
    const scenario = drawing.querySelector<HTMLElement>("section.scenario");
    const hasProblems = drawing.querySelector("#problems") !== null;
    if (hasProblems && !before.hadProblems) {
      this.frame.contentWindow?.scrollTo(0, 0);
    } else if (scenario && scenario.id !== before.scenario) {
      this.frame.contentWindow?.scrollTo(0, hasProblems ? scenario.offsetTop : 0);
    }
  }

  private async part(id: string): Promise<HTMLElement> {
    await this.loaded;
    const found = this.frame.contentDocument?.getElementById(id);
    if (!found) {
      throw new Error("The chart's frame could not be loaded. The server may lack chart.html, or forbid frames.");
    }
    return found;
  }

  /** Makes each row lead to its line, by a click anywhere on it or by the button that its title becomes. */
  private connect(section: Element, rows: RowLine[]): void {
    const lines = new Map<string, number[]>();
    rows.forEach(({ name, line }) => lines.set(name, [...(lines.get(name) ?? []), line]));
    for (const row of section.querySelectorAll<HTMLElement>("tr[data-name]")) {
      const namesakes = lines.get(row.dataset.name ?? "") ?? [];
      const line = namesakes.length > 1 ? namesakes.shift() : namesakes[0];
      const title = row.querySelector(".title");
      if (line && title) {
        const link = element("button", "title", title.textContent);
        link.title = `Go to line ${line}`;
        title.replaceWith(link);
        row.classList.add("leads");
        row.addEventListener("click", ({ target }) => {
          // What is folded in a row is there to be unfolded and read.
          if (!(target as Element).closest("details")) {
            this.goToLine(line);
          }
        });
      }
    }
  }
}
