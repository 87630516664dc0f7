import { basename } from "node:path";
import * as vscode from "vscode";
import { failurePage, renderReport } from "./report";

interface Preview {
  readonly panel: vscode.WebviewPanel;
  running?: AbortController;
}

/** One report beside each spec that asks for it, redrawn when the spec is saved. */
export class Previews implements vscode.Disposable {
  private readonly open = new Map<string, Preview>();
  private readonly saves = vscode.workspace.onDidSaveTextDocument((document) => this.refresh(document.uri));

  constructor(private readonly tool: () => string) {}

  async show(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    if (uri?.scheme !== "file") {
      void vscode.window.showInformationMessage("Save the spec as a .timing file to preview its report.");
      return;
    }

    const key = uri.toString();
    if (vscode.workspace.textDocuments.some((document) => document.isDirty && document.uri.toString() === key)) {
      void vscode.window.showInformationMessage("The report shows the saved file. It follows when you save.");
    }

    const known = this.open.get(key);
    if (known) {
      known.panel.reveal(undefined, true);
    } else {
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      const options = { enableScripts: true, enableFindWidget: true, localResourceRoots: [] };
      const preview: Preview = { panel: vscode.window.createWebviewPanel("timings.report", `Report: ${basename(uri.fsPath)}`, beside, options) };
      this.open.set(key, preview);
      preview.panel.onDidDispose(() => {
        preview.running?.abort();
        this.open.delete(key);
      });
    }

    await this.refresh(uri);
  }

  dispose(): void {
    this.saves.dispose();
    [...this.open.values()].forEach(({ panel }) => panel.dispose());
  }

  private async refresh(uri: vscode.Uri): Promise<void> {
    const preview = this.open.get(uri.toString());
    if (!preview) {
      return;
    }

    preview.running?.abort();
    const { signal } = (preview.running = new AbortController());
    let page: string;
    try {
      page = await renderReport(this.tool(), uri.fsPath, signal);
    } catch (problem) {
      page = failurePage(problem instanceof Error ? problem.message : String(problem));
    }

    if (!signal.aborted) {
      preview.panel.webview.html = page;
    }
  }
}
