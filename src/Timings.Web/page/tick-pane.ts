import { type TickModel, Ticks } from "../../Timings.Reports/Html/ticks.js";
import { byId } from "./dom";

/** The report's own ticks, above the chart. */
export class TickPane {
  private readonly pane = byId("incidents", HTMLDetailsElement);
  private readonly list = byId("ticks", HTMLFieldSetElement);
  private readonly count = byId("path-count", HTMLElement);
  private ticks: Ticks | undefined;

  constructor(private readonly onChoice: (path: string) => void) {}

  /** The ticks of the last text stay as they are if the paths are the same, and so keep the focus. */
  offer(model: TickModel): void {
    if (JSON.stringify(model) !== JSON.stringify(this.ticks?.model)) {
      this.ticks = new Ticks(this.list, model, this.onChoice);
    }
    this.pane.hidden = model.incidents.length === 0;
    this.count.textContent = model.paths.length === 1 ? "1 path" : `${model.paths.length.toLocaleString("en")} paths`;
  }

  clear(): void {
    this.offer({ incidents: [], paths: [], apart: [] });
  }

  has(path: string): boolean {
    return this.ticks?.places.has(path) ?? false;
  }

  show(path: string): void {
    this.ticks?.show(path);
  }
}
