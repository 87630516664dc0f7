import type { Spec, Verdict } from "../worker/protocol";
import { assistance } from "./assistance";
import type { Checker } from "./checker";
import { byId } from "./dom";
import { type Draft, Keeper } from "./drafts";
import { Editor } from "./editor";
import { messageOf, tell } from "./notices";
import { Preview } from "./preview";
import { VerdictPane } from "./verdict";

/** Milliseconds without an edit before the colours, times and chart follow. The worker is then free for the next verdict. */
const pause = 200;

/** The spec that is open, and all that follows from editing it. */
export class Workbench {
  readonly editor: Editor;
  private readonly verdict: VerdictPane;
  private readonly preview: Preview;
  private readonly name = byId("name", HTMLInputElement);
  private readonly unkept = byId("unkept", HTMLElement);
  private keeper: Keeper;
  private timer: number | undefined;

  /** The text that was last saved to a file. */
  private saved: string | undefined;

  constructor(
    private readonly checker: Checker,
    private readonly prover: Checker,
    private readonly background: Checker,
    first: Draft,
  ) {
    const help = assistance(checker, () => this.spec);
    this.keeper = new Keeper(first);
    this.editor = new Editor(byId("editor", HTMLElement), (text) => this.edit({ text }), help);
    this.verdict = new VerdictPane(this.editor);
    this.preview = new Preview(
      (line) => this.editor.goToLine(line),
      () => this.keep(),
    );
    this.name.addEventListener("change", () => this.edit({ name: fileName(this.name.value) }));
    addEventListener("beforeunload", (event) => {
      if (this.isAtRisk) {
        event.preventDefault();
      }
    });
    this.load();
  }

  get draft(): Draft {
    return this.keeper.draft;
  }

  get spec(): Spec {
    return { name: this.draft.name, text: this.draft.text };
  }

  /** Whether there are edits that are neither in the browser's storage nor in a file. */
  private get isAtRisk(): boolean {
    return !this.unkept.hidden && this.draft.text !== (this.saved ?? this.draft.opened);
  }

  /** The spec that was open stays among the drafts. */
  open(draft: Draft, ...notices: string[]): void {
    if (this.isAtRisk && !confirm(`The edits to ${this.draft.name} are not saved, and this browser cannot keep them. Drop them?`)) {
      return;
    }

    this.keeper.leave();
    this.keeper = new Keeper(draft);
    this.saved = undefined;
    this.load();
    this.editor.focus();
    tell(...notices);
  }

  markSaved(text: string): void {
    this.saved = text;
  }

  private load(): void {
    this.editor.load(this.draft.text);
    this.verdict.clear();
    this.preview.load(this.draft);
    this.edit({ name: fileName(this.draft.name) }, 0);
  }

  private edit(change: Partial<Spec>, wait = pause): void {
    Object.assign(this.draft, change);
    if (change.name) {
      this.name.value = change.name;
      document.title = `${change.name} – Timings`;
    }
    void this.check(wait);
    this.keep();
  }

  private keep(): void {
    this.unkept.hidden = this.keeper.keep();
  }

  private async check(wait: number): Promise<void> {
    clearTimeout(this.timer);
    this.checker.withdraw();
    this.prover.cancel();
    this.background.cancel();
    this.verdict.outdate();
    this.preview.outdate();
    try {
      const verdict = await this.checker.askInPassing("check", this.spec);
      if (verdict) {
        this.verdict.show(verdict);
        this.preview.offer(verdict, this.checker);
        this.timer = window.setTimeout(() => this.illustrate(verdict), wait);
      }
    } catch (failure) {
      this.verdict.fail(messageOf(failure));
      this.preview.offer(undefined, this.checker);
    }
  }

  private illustrate(verdict: Verdict): void {
    this.checker.askInPassing("annotate", this.spec).then(
      (annotations) => annotations && this.editor.annotate(annotations),
      (failure) => {
        this.editor.annotate({ tokens: [], hints: [] });
        tell(messageOf(failure));
      },
    );
    void this.preview.draw();
    if (verdict.isPartial) {
      void this.prove(verdict);
    } else {
      this.advise(verdict);
    }
  }

  private async prove(partial: Verdict): Promise<void> {
    try {
      const verdict = await this.prover.askInPassing("prove", this.spec);
      if (verdict) {
        this.verdict.show(verdict);
        this.preview.offer(verdict, this.prover);
        void this.preview.draw();
        this.advise(verdict);
      }
    } catch (failure) {
      this.verdict.fail(messageOf(failure), partial);
      this.preview.offer(undefined, this.prover);
    }
  }

  private advise(verdict: Verdict): void {
    if (verdict.hasUntriedRemedies) {
      this.background.askInPassing("advise", this.spec).then(
        (advised) => advised && this.verdict.list(advised.problems),
        (failure) => {
          this.verdict.list(verdict.problems);
          tell(`No remedy was tried. ${messageOf(failure)}`);
        },
      );
    }
  }
}

/** A name that can be saved under, whatever a link or the user gave. */
function fileName(given: string): string {
  const stem = given.replace(/[\p{C}/\\:*?"<>|]/gu, "").trim().replace(/\.(timing|txt|csv|tsv|xlsx)$/i, "");
  return `${[...stem].slice(0, 100).join("") || "auction"}.timing`;
}
