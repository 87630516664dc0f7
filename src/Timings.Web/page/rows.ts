import type { Bytes, ReadRows, RowChoices, ShownTable } from "../worker/protocol";
import type { Checker } from "./checker";
import { byId, element } from "./dom";
import { newDraft } from "./drafts";
import { messageOf } from "./notices";
import type { Workbench } from "./workbench";

/** The dialog that shows how pasted or opened rows are read, and drafts a spec from them. Pasting rows into the text leads to it too. */
export class RowsDialog {
  private readonly dialog = byId("rows-dialog", HTMLDialogElement);
  private readonly rows = byId("rows", HTMLTextAreaElement);
  private readonly sheet = byId("sheet", HTMLSelectElement);
  private readonly zone = byId("zone", HTMLInputElement);
  private readonly table = byId("rows-table", HTMLTableElement);
  private readonly draftButton = byId("draft", HTMLButtonElement);
  private readonly asText = byId("as-text", HTMLButtonElement);
  private file: { name: string; bytes: Bytes } | undefined;
  private choices: Omit<RowChoices, "zone"> = { sheet: "", roles: [] };

  constructor(
    private readonly checker: Checker,
    private readonly bench: Workbench,
  ) {
    byId("paste-rows", HTMLButtonElement).addEventListener("click", () => this.open(undefined, this.rows));
    byId("editor", HTMLElement).addEventListener("paste", (event) => this.paste(event), { capture: true });
    this.rows.addEventListener("input", () => this.choose({ sheet: "", roles: [] }));
    this.sheet.addEventListener("change", () => this.choose({ sheet: this.sheet.value, roles: [] }));
    this.zone.addEventListener("change", () => this.choose(this.choices));
    this.draftButton.addEventListener("click", () => this.draft());
    this.asText.addEventListener("click", () => {
      this.dialog.close();
      bench.editor.insert(this.rows.value);
    });
  }

  openFile(name: string, bytes: Bytes): void {
    this.open({ name, bytes }, this.draftButton);
  }

  private paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (looksLikeRows(text)) {
      event.preventDefault();
      event.stopPropagation();
      this.rows.value = text;
      this.open(undefined, this.draftButton);
      this.asText.hidden = false;
    }
  }

  private open(file: typeof this.file, focused: HTMLElement): void {
    this.file = file;
    this.zone.value = "";
    this.asText.hidden = true;
    byId("rows-field", HTMLElement).hidden = file !== undefined;
    byId("sheet-field", HTMLElement).hidden = true;
    this.show(nothing);
    this.dialog.showModal();
    focused.focus();
    this.choose({ sheet: "", roles: [] });
  }

  private question(): [string, Bytes, RowChoices] {
    const { name, bytes } = this.file ?? { name: "the pasted rows", bytes: new TextEncoder().encode(this.rows.value) };
    return [name, bytes, { ...this.choices, zone: this.zone.value.trim() }];
  }

  private async choose(choices: typeof this.choices): Promise<void> {
    this.choices = choices;
    this.checker.withdraw("readRows");
    const isEmpty = !this.file && this.rows.value.trim() === "";
    const read = isEmpty ? nothing : await this.checker.askInPassing("readRows", ...this.question()).catch(failed);
    if (read) {
      this.show(read);
    }
  }

  private async draft(): Promise<void> {
    const read = await this.checker.ask("readRows", ...this.question()).catch(failed);
    if (!read.draft) {
      this.show(read);
    } else if (this.dialog.open) {
      this.dialog.close();
      this.rows.value = this.file ? this.rows.value : "";
      this.bench.open(newDraft(this.file?.name ?? "drafted.timing", read.draft.text), ...read.draft.notices);
    }
  }

  private show({ table, draft, refusal }: ReadRows): void {
    byId("rows-refusal", HTMLElement).textContent = refusal;
    byId("rows-notices", HTMLElement).replaceChildren(...(draft?.notices ?? []).map((notice) => element("li", "", notice)));

    // A choice that is refused leaves the table, so that it can be taken back.
    if (table) {
      this.showTable(table);
    } else if (!refusal || this.choices.roles.length === 0) {
      byId("rows-preview", HTMLElement).hidden = true;
    }
  }

  private showTable(shown: ShownTable): void {
    byId("rows-preview", HTMLElement).hidden = false;
    this.zone.placeholder = shown.zone;
    if (this.choices.sheet === "") {
      this.sheet.replaceChildren(...shown.sheets.map((name) => new Option(name, name, false, name === shown.sheet)));
      byId("sheet-field", HTMLElement).hidden = shown.sheets.length === 0;
    }

    const focused = [...this.table.querySelectorAll("select")].findIndex((list) => list === document.activeElement);
    const lists = shown.roles.map((_, index) => this.roleList(shown, index));
    const headings = lists.map((list, index) => element("th", "", element("label", "", shown.headings[index] || `Column ${index + 1}`, list)));
    const rows = shown.rows.map((cells) => element("tr", "", ...cells.map((cell) => element("td", "", cell))));
    const caption = shown.rowCount > rows.length ? `The first ${rows.length} of ${shown.rowCount} rows` : "All rows";
    this.table.replaceChildren(element("caption", "", caption), element("thead", "", element("tr", "", ...headings)), element("tbody", "", ...rows));
    lists[focused]?.focus();
  }

  private roleList({ roles, offered }: ShownTable, index: number): HTMLSelectElement {
    const list = element("select", "", ...offered.map((role) => new Option(role, role)));
    list.value = this.choices.roles[index] || (roles[index] ?? "note");
    list.addEventListener("change", () => {
      // Only notes and dates may stand in several columns, so any other role moves here.
      const kept = (other: number) => (this.choices.roles[other] === list.value && !["note", "date"].includes(list.value) ? "" : this.choices.roles[other]);
      this.choose({ ...this.choices, roles: roles.map((_, other) => (other === index ? list.value : (kept(other) ?? ""))) });
    });
    return list;
  }
}

const nothing: ReadRows = { table: null, draft: null, refusal: null };

function failed(failure: unknown): ReadRows {
  return { ...nothing, refusal: messageOf(failure) };
}

/** A spreadsheet puts tabs between cells, where a spec has them at most in front of a line. */
function looksLikeRows(text: string): boolean {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const withCells = lines.filter((line) => line.trim().includes("\t"));
  return withCells.length >= 2 && withCells.length * 2 > lines.length;
}
