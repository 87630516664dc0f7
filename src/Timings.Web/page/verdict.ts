import type { Problem, Verdict } from "../worker/protocol";
import { button, byId, element } from "./dom";
import type { Editor } from "./editor";

/** An old verdict may stand for so many milliseconds, so that the line does not flicker with every key. */
const patience = 300;

/** The verdict under the text, and its list of problems. */
export class VerdictPane {
  private readonly line = byId("verdict", HTMLElement);
  private readonly items = byId("problem-list", HTMLElement);
  private timer: number | undefined;

  constructor(private readonly editor: Editor) {}

  /** The text has changed. */
  outdate(): void {
    this.line.ariaBusy = "true";
    this.timer ??= window.setTimeout(() => this.say("Checking…", "pending"), patience);
  }

  /** Another spec was opened. */
  clear(): void {
    this.say("Checking…", "pending");
    this.items.replaceChildren();
  }

  /** A partial verdict passes nothing, so it has no tick and the line stays busy. */
  show({ summary, hasErrors, isPartial, hasUntriedRemedies, problems }: Verdict): void {
    if (isPartial) {
      this.conclude(`${hasErrors ? "✗ " : ""}${summary}; proving the others…`, hasErrors ? "failed" : "partial", problems);
      this.line.ariaBusy = "true";
      return;
    }

    this.conclude(`${hasErrors ? "✗" : "✓"} ${summary}`, hasErrors ? "failed" : "passed", problems);
    if (hasUntriedRemedies) {
      this.items.append(element("li", "pending", "Trying remedies…"));
    }
  }

  /** Help can come while somebody is in the list, who then keeps their place. */
  list(problems: Problem[]): void {
    const focused = [...this.items.children].findIndex((item) => item.contains(document.activeElement));
    this.items.replaceChildren(...problems.map((problem) => this.item(problem)));
    this.items.children[focused]?.querySelector("button")?.focus();
    this.editor.underline(problems);
  }

  /** What was found on the own paths still stands if the others could not be proved. */
  fail(cause: string, partial?: Verdict): void {
    this.conclude(`${partial ? "Only the own paths were checked" : "Not checked"}. ${cause}`, "failed", partial?.problems ?? []);
  }

  private conclude(text: string, style: string, problems: Problem[]): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.say(text, style);
    this.line.ariaBusy = "false";
    this.list(problems);
  }

  private say(text: string, style: string): void {
    this.line.className = style;
    if (this.line.textContent !== text) {
      this.line.textContent = text;
    }
  }

  private item(problem: Problem): HTMLElement {
    return element(
      "li",
      problem.severity,
      button(`Line ${problem.line}: ${problem.headline}`, () => this.editor.goToLine(problem.line), "link"),
      " ",
      element("small", "", `${problem.severity} ${problem.code}`),
      ...problem.details.map((detail) => element("p", "", detail)),
      problem.fix ? button(problem.fix.title, () => this.editor.fix(problem), "fix") : "",
    );
  }
}
