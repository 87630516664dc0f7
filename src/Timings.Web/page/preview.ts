import type { Named, Verdict } from "../worker/protocol";
import { Chart } from "./chart";
import type { Checker } from "./checker";
import { byId } from "./dom";
import type { Draft } from "./drafts";
import { effectsOf } from "./effects";
import { messageOf } from "./notices";
import { TickPane } from "./tick-pane";

interface Source {
  verdict: Verdict;
  checker: Checker;
  /** The day for which the ticks were last renewed from this verdict. */
  tickedDate?: string;
}

/** The right-hand side: the choice of scenario or incidents, day and region, and the chart or the effect of the edits. */
export class Preview {
  private readonly pane = byId("preview", HTMLElement);
  private readonly scenario = byId("scenario", HTMLSelectElement);
  private readonly region = byId("region", HTMLSelectElement);
  private readonly date = byId("date", HTMLInputElement);
  private readonly showsEffects = byId("show-effects", HTMLInputElement);
  private readonly effects = byId("effects", HTMLElement);
  private readonly caveat = byId("caveat", HTMLElement);
  private readonly ticks = new TickPane((path) => this.tick(path));
  private readonly chart: Chart;

  /** The verdict on the present text, once that is known to have times, and the worker that gave it. */
  private source: Source | undefined;
  private draft: Draft | undefined;

  constructor(
    goToLine: (line: number) => void,
    private readonly onChoice: () => void,
  ) {
    this.chart = new Chart(goToLine);
    byId("choices", HTMLElement).addEventListener("change", () => {
      if (this.draft) {
        const { scenario, region } = this.draft.choices;
        const isOffered = this.scenario.length > 0;
        this.draft.choices = {
          scenario: isOffered ? this.scenario.value : scenario,
          region: isOffered ? this.region.value : region,
          date: this.date.value,
        };
        this.onChoice();
        void this.draw();
      }
    });
  }

  load(draft: Draft): void {
    this.draft = draft;
    this.date.value = draft.choices.date;
    this.scenario.replaceChildren();
    this.region.replaceChildren();
    this.ticks.clear();
    this.effects.replaceChildren();
    this.warn("");
    this.chart.clear().catch((failure) => this.warn(messageOf(failure)));
  }

  outdate(): void {
    this.source = undefined;
    this.pane.ariaBusy = "true";
  }

  /** Takes the verdict on the present text. Without one, the check itself has failed. */
  offer(verdict: Verdict | undefined, checker: Checker): void {
    this.withdraw();
    this.source = undefined;
    if (!verdict?.isComplete || !this.draft) {
      const cause = verdict ? "The times cannot be worked out until the errors on the left are mended." : "The spec was not checked.";
      this.warn(this.scenario.length > 0 ? `${cause} What is shown here is of an earlier text.` : cause);
      this.pane.ariaBusy = "false";
      return;
    }

    const { choices } = this.draft;
    choices.scenario = this.fillScenarios(verdict, choices.scenario);
    choices.region = fill(this.region, [{ name: "", title: "All" }, ...verdict.regions], choices.region);
    this.region.disabled = verdict.regions.length === 0;
    this.source = { verdict, checker };
    if (!verdict.hasIncidents) {
      this.ticks.clear();
    }
  }

  async draw(): Promise<void> {
    this.withdraw();
    const { draft, source } = this;
    if (!draft || !source) {
      return;
    }

    this.pane.ariaBusy = "true";
    try {
      const isDrawn = await (this.showsEffects.checked ? this.drawEffects(draft, source) : this.drawChart(draft, source));
      if (!isDrawn) {
        return;
      }
      this.warn("");
    } catch (failure) {
      this.warn(messageOf(failure));
      this.effects.replaceChildren();
      await this.chart.clear().catch(() => undefined);
    }
    this.pane.classList.toggle("shows-effects", this.showsEffects.checked);
    this.pane.ariaBusy = "false";
  }

  private withdraw(): void {
    (["ticks", "draw", "compare"] as const).forEach((question) => this.source?.checker.withdraw(question));
  }

  private tick(path: string): void {
    if (this.draft) {
      this.draft.choices.scenario = path || (this.scenario.options[0]?.value ?? "");
      this.onChoice();
      void this.draw();
    }
  }

  /** A path that no scenario has as its name is on offer for as long as it is ticked. */
  private fillScenarios({ scenarios, hasIncidents }: Verdict, wanted: string): string {
    const isTicked = hasIncidents && wanted.includes("+") && !scenarios.some(({ name }) => name === wanted);
    return fill(this.scenario, isTicked ? [...scenarios, { name: wanted, title: wanted }] : scenarios, wanted);
  }

  /** Only a verdict on all paths knows which can be ticked. Returns false if the question was withdrawn. */
  private async renewTicks({ name, text, choices }: Draft, source: Source): Promise<boolean> {
    const { verdict, checker } = source;
    if (!verdict.hasIncidents || verdict.isPartial || source.tickedDate === choices.date) {
      return true;
    }

    const model = await checker.askInPassing("ticks", { name, text }, choices.date);
    if (model) {
      this.ticks.offer(model);
      source.tickedDate = choices.date;
    }
    return model !== undefined;
  }

  /** A path that is not named waits for the verdict on all paths, and gives way to the first scenario if it is not among them. */
  private async drawChart(draft: Draft, source: Source): Promise<boolean> {
    if (!(await this.renewTicks(draft, source))) {
      return false;
    }

    const { name, text, choices } = draft;
    const { verdict, checker } = source;
    const named = verdict.scenarios.find((scenario) => scenario.name === choices.scenario);
    if (!named && verdict.isPartial) {
      return false;
    }

    choices.scenario = this.fillScenarios(verdict, named || this.ticks.has(choices.scenario) ? choices.scenario : "");
    this.ticks.show(named?.path ?? choices.scenario);
    const drawing = await checker.askInPassing("draw", { name, text }, choices, verdict.isPartial);
    if (drawing) {
      await this.chart.show(drawing);
    }
    return drawing !== undefined;
  }

  private async drawEffects({ name, text, opened, choices }: Draft, { verdict, checker }: Source): Promise<boolean> {
    const effects = verdict.isPartial ? undefined : await checker.askInPassing("compare", { name, text }, opened, choices);
    if (effects) {
      this.effects.replaceChildren(...effectsOf(effects));
    }
    return effects !== undefined;
  }

  private warn(caveat: string): void {
    this.caveat.textContent = caveat;
    this.pane.classList.toggle("outdated", caveat !== "");
  }
}

/** Returns the wanted name if it is on offer, and otherwise the first. */
function fill(select: HTMLSelectElement, offers: Named[], wanted: string): string {
  const isSame = (option: HTMLOptionElement, index: number) => option.value === offers[index]?.name && option.text === offers[index].title;
  if (select.length !== offers.length || ![...select.options].every(isSame)) {
    select.replaceChildren(...offers.map(({ name, title }) => new Option(title, name)));
  }
  select.value = offers.some(({ name }) => name === wanted) ? wanted : (offers[0]?.name ?? "");
  return select.value;
}
