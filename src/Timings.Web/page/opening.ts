// The ways in which a spec is opened. Each makes a new draft, so none can overwrite another.
import starter from "../../../examples/starter.timing";
import type { Checker } from "./checker";
import { button, byId, element } from "./dom";
import { allDrafts, discard, type Draft, newDraft } from "./drafts";
import { carriesSpec, specOf } from "./link";
import { attempt, messageOf } from "./notices";
import type { RowsDialog } from "./rows";
import type { Workbench } from "./workbench";

/** One byte more than the checker reads, so that it refuses a huge file without being sent all of it. */
const mostBytes = 32 * 1024 * 1024 + 1;

export const starterDraft = () => newDraft("auction.timing", starter, { isExample: true });

export class Opening {
  private readonly dialog = byId("open-dialog", HTMLDialogElement);

  constructor(
    private readonly checker: Checker,
    private readonly bench: Workbench,
    private readonly rows: RowsDialog,
  ) {
    const picker = byId("file", HTMLInputElement);
    byId("open", HTMLButtonElement).addEventListener("click", () => this.offer());
    byId("choose-file", HTMLButtonElement).addEventListener("click", () => picker.click());
    byId("new", HTMLButtonElement).addEventListener("click", () => this.choose(async () => bench.open(starterDraft())));
    picker.addEventListener("change", () => {
      this.openFile(picker.files?.[0]);
      picker.value = "";
    });

    // Left alone, CodeMirror would read a dropped file as UTF-8 into the text, and the browser would leave the page for it.
    const chart = byId("chart", HTMLIFrameElement);
    this.takeDrops(window);
    this.takeDrops(chart.contentWindow);
    chart.addEventListener("load", () => this.takeDrops(chart.contentWindow));
    addEventListener("hashchange", () => this.openLink());
    this.openLink();
  }

  offer(): void {
    this.listDrafts();
    this.dialog.showModal();
    const list = byId("shipped", HTMLElement);
    if (!list.querySelector("button")) {
      this.checker.ask("shippedNames").then(
        (names) => list.replaceChildren(...names.map((name) => element("li", "", button(name, () => this.openShipped(name), "link")))),
        (failure) => list.replaceChildren(element("li", "", messageOf(failure))),
      );
    }
  }

  private listDrafts(): void {
    const others = allDrafts().filter(({ id }) => id !== this.bench.draft.id);
    const items = others.length > 0 ? others.map((draft) => this.draftItem(draft)) : [element("li", "", "None but the one that is open.")];
    byId("drafts", HTMLElement).replaceChildren(...items);
  }

  private draftItem(draft: Draft): HTMLElement {
    const when = new Date(draft.updated).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
    const remove = button("Delete", () => {
      if (confirm(`Delete this browser's draft of ${draft.name}? It cannot be brought back.`)) {
        discard(draft);
        this.listDrafts();
        byId("choose-file", HTMLButtonElement).focus();
      }
    });
    remove.ariaLabel = `Delete ${draft.name} of ${when}`;
    const open = button(draft.name, () => this.choose(async () => this.bench.open(draft)), "link");
    return element("li", "", open, element("small", "", draft.text === draft.opened ? when : `edited, ${when}`), remove);
  }

  private choose(action: () => Promise<void>): void {
    this.dialog.close();
    attempt(action);
  }

  private openShipped(name: string): void {
    this.choose(async () => this.bench.open(newDraft(name, (await this.checker.ask("shipped", name)).text, { isExample: true })));
  }

  private takeDrops(target: Window | null): void {
    for (const type of ["dragover", "drop"] as const) {
      target?.addEventListener(type, this.drag, { capture: true });
    }
  }

  private readonly drag = (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      event.stopPropagation();
      this.openFile(event.type === "drop" ? event.dataTransfer.files[0] : undefined);
    }
  };

  private openFile(file: File | undefined): void {
    if (!file) {
      return;
    }

    this.choose(async () => {
      const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer());
      if (/\.(csv|tsv|xlsx|xls|ods)$/i.test(file.name)) {
        this.rows.openFile(file.name, bytes);
        return;
      }

      const { text, encoding, notices } = await this.checker.ask("decode", file.name, bytes);
      this.bench.open(newDraft(file.name, text, { encoding }), ...notices);
    });
  }

  private openLink(): void {
    const fragment = location.hash;
    if (!carriesSpec(fragment)) {
      return;
    }

    // A reload must bring back the edits, and not the link's text.
    history.replaceState(null, "", location.pathname + location.search);
    attempt(async () => {
      const { name, text } = await specOf(fragment);
      const { draft: before } = this.bench;
      const isKept = !before.isExample || before.text !== before.opened;
      const notice = `Opened the spec in the link.${isKept ? ` Your ${before.name} is still under Open.` : ""}`;
      const twin = allDrafts().find((draft) => draft.name === name && draft.text === text && draft.opened === text);
      this.bench.open(twin ?? newDraft(name, text), notice);
    });
  }
}
