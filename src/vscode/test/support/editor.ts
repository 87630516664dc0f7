import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { EventEmitter, on } from "node:events";
import { existsSync } from "node:fs";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { tool } from "./repository";

/** What VS Code declares, of all that the server asks about. */
const capable: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: Object.values(lsp.SymbolKind) } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    rename: { prepareSupport: true },
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
  },
};

/** The real server process, behind Microsoft's protocol client. */
export class Editor {
  readonly process;
  readonly connection;
  readonly exited: Promise<number | null>;
  readonly shownMessages: string[] = [];
  stderr = "";
  private readonly published = new EventEmitter();
  private opened = 0;

  constructor(options = ["--stdio"]) {
    assert.ok(existsSync(tool), `${tool} is missing: run 'dotnet build src/Timings.Cli', or set TIMINGS_TOOL`);
    this.process = spawn(tool, ["lsp", ...options]);
    this.process.stderr.on("data", (chunk) => (this.stderr += String(chunk)));
    this.connection = lsp.createProtocolConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => void this.published.emit(params.uri, params));
    this.connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void this.shownMessages.push(message));
    this.connection.listen();
    this.exited = new Promise((done) =>
      this.process.on("close", (status) => {
        this.connection.dispose();
        this.published.emit("stopped");
        done(status);
      }),
    );
  }

  async initialize(capabilities = capable): Promise<lsp.InitializeResult> {
    const result = await this.connection.sendRequest(lsp.InitializeRequest.type, { processId: process.pid, rootUri: null, capabilities });
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return result;
  }

  async open(text: string, uri = `untitled:spec-${++this.opened}`): Promise<Spec> {
    const spec = new Spec(this, TextDocument.create(uri, "timing", 1, text));
    spec.diagnostics = await this.diagnosticsAfter(uri, 1, () =>
      this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument: { uri, languageId: "timing", version: 1, text } }),
    );
    return spec;
  }

  /** The first diagnostics that the server publishes for one version once `action` has run, or the first that `accept` takes. */
  async diagnosticsAfter(
    uri: string,
    version: number | undefined,
    action: () => Promise<unknown>,
    accept: (diagnostics: lsp.Diagnostic[]) => boolean = () => true,
  ): Promise<lsp.Diagnostic[]> {
    const events = on(this.published, uri, { close: ["stopped"] }) as AsyncIterable<[lsp.PublishDiagnosticsParams]>;
    await action();
    for await (const [params] of events) {
      if (params.version === version && accept(params.diagnostics)) {
        return params.diagnostics;
      }
    }

    throw new Error(`The server stopped. ${this.stderr}`);
  }

  async stop(): Promise<number | null> {
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    return this.exited;
  }
}

/** An open document. Its positions come from Microsoft's text model, not from the server. */
export class Spec {
  diagnostics: lsp.Diagnostic[] = [];

  constructor(
    private readonly editor: Editor,
    readonly document: TextDocument,
  ) {}

  get id(): { textDocument: lsp.TextDocumentIdentifier } {
    return { textDocument: { uri: this.document.uri } };
  }

  get whole(): lsp.Range {
    return { start: { line: 0, character: 0 }, end: this.document.positionAt(Infinity) };
  }

  get codes(): unknown[] {
    return this.diagnostics.map(({ code }) => code);
  }

  /** The range of the one place that `marked` matches, narrowed to what it has between ‹ and ›. */
  range(marked: string): lsp.Range {
    const [text, plain] = [this.document.getText(), marked.replace(/[‹›]/g, "")];
    const at = text.indexOf(plain);
    assert.ok(at >= 0 && at === text.lastIndexOf(plain), `'${plain}' must stand once in the text`);
    const [start, end] = plain === marked ? [0, plain.length] : [marked.indexOf("‹"), marked.indexOf("›") - 1];
    return { start: this.document.positionAt(at + start), end: this.document.positionAt(at + end) };
  }

  at(marked: string): lsp.TextDocumentPositionParams {
    return { ...this.id, position: this.range(marked).start };
  }

  /** Sends edits as one change, without waiting for its diagnostics. Their ranges are all in the present text. */
  send(edits: readonly lsp.TextEdit[]): Promise<void> {
    const contentChanges = edits
      .map(({ range, newText }) => ({ range, text: newText }))
      .sort((a, b) => this.document.offsetAt(b.range.start) - this.document.offsetAt(a.range.start));
    const { uri, version } = TextDocument.update(this.document, contentChanges, this.document.version + 1);
    return this.editor.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, { textDocument: { uri, version }, contentChanges });
  }

  async edit(edits: readonly lsp.TextEdit[], accept?: (diagnostics: lsp.Diagnostic[]) => boolean): Promise<void> {
    this.diagnostics = await this.editor.diagnosticsAfter(this.document.uri, this.document.version + 1, () => this.send(edits), accept);
  }

  replace(marked: string, newText: string): Promise<void> {
    return this.edit([{ range: this.range(marked), newText }]);
  }

  apply(edit: lsp.WorkspaceEdit | null | undefined): Promise<void> {
    return this.edit(edit?.changes?.[this.document.uri] ?? assert.fail("there is no edit of this document"));
  }
}
