import "./page.css";
import { Checker } from "./checker";
import { downloadReport, format, save, share } from "./commands";
import { byId } from "./dom";
import { lastDraft } from "./drafts";
import { attempt } from "./notices";
import { Opening, starterDraft } from "./opening";
import { RowsDialog } from "./rows";
import { Workbench } from "./workbench";

const checker = new Checker();

// Trying remedies and writing a report can take seconds, and a worker cannot be interrupted. So they have one of their own.
const background = new Checker();

// So has proving every path. That worker then draws them, and a tick does not wait for a report.
const prover = new Checker();
const bench = new Workbench(checker, prover, background, lastDraft() ?? starterDraft());
const opening = new Opening(checker, bench, new RowsDialog(checker, bench));

const commands = {
  save: () => save(checker, bench),
  format: () => format(checker, bench),
  report: () => downloadReport(background, bench),
  share: () => share(bench),
};
for (const [id, command] of Object.entries(commands)) {
  byId(id, HTMLButtonElement).addEventListener("click", () => attempt(command));
}

function shortcut(event: KeyboardEvent): (() => void) | undefined {
  if (event.altKey) {
    return event.shiftKey && !event.ctrlKey && event.code === "KeyF" ? () => attempt(commands.format) : undefined;
  }
  const withControl: Record<string, () => void> = { s: () => attempt(commands.save), o: () => opening.offer() };
  return event.ctrlKey || event.metaKey ? withControl[event.key] : undefined;
}

addEventListener("keydown", (event) => {
  const action = shortcut(event);
  if (action && !document.querySelector("dialog[open]")) {
    event.preventDefault();
    action();
  }
});
