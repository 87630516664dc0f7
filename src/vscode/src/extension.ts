import * as vscode from "vscode";
import { Previews } from "./preview";
import { Server } from "./server";
import { findTool } from "./tool";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("Timings");
  const server = (running = new Server(tool, output));
  const previews = new Previews(tool);
  context.subscriptions.push(
    output,
    previews,
    vscode.commands.registerCommand("timings.preview", (uri?: vscode.Uri) => previews.show(uri)),
    vscode.commands.registerCommand("timings.restart", () => server.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("timings.path") && server.restart()),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function tool(): string {
  return findTool({
    setting: vscode.workspace.getConfiguration("timings").get<string | null>("path") ?? "",
    workspace: vscode.workspace.workspaceFolders?.[0]?.uri.fsPath,
  });
}
