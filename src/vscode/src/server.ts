import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

/** Starts and stops `timings lsp`, one change at a time. */
export class Server {
  private client?: LanguageClient;
  private lastChange = Promise.resolve();

  constructor(
    private readonly tool: () => string,
    private readonly outputChannel: vscode.OutputChannel,
  ) {}

  restart(): Promise<void> {
    void this.stop();
    return (this.lastChange = this.lastChange.then(() => this.start()).catch((problem: unknown) => void this.advise(problem)));
  }

  stop(): Promise<void> {
    return (this.lastChange = this.lastChange.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose().catch((problem: unknown) => this.outputChannel.appendLine(`The server did not stop cleanly: ${String(problem)}`));
    }));
  }

  private async start(): Promise<void> {
    const documentSelector = ["file", "untitled"].map((scheme) => ({ language: "timing", scheme }));
    const client = new LanguageClient("timings", "Timings", { command: this.tool(), args: ["lsp"] }, { documentSelector, outputChannel: this.outputChannel });
    await client.start();
    this.client = client;
  }

  private async advise(problem: unknown): Promise<void> {
    const [retry, settings] = ["Try Again", "Open Setting"];
    const choice = await vscode.window.showErrorMessage(problem instanceof Error ? problem.message : String(problem), retry, settings);
    if (choice === retry) {
      await this.restart();
    } else if (choice === settings) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "timings.path");
    }
  }
}
