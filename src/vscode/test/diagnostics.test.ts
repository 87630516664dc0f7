import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { asChecked, check } from "./support/check";
import { specFolder, tempFolder } from "./support/repository";
import { sample } from "./support/sample";
import { sharedEditor } from "./support/shared";

describe("diagnostics", { timeout: 120_000 }, () => {
  const editor = sharedEditor();

  it("show a missed deadline as it is typed, with the steps that lead to it", async () => {
    const spec = await editor().open(sample);
    assert.equal(spec.diagnostics.length, 0);

    // 12:00 + 40 + 20 + 5 min is 13:05.
    await spec.replace("0..‹30› min", "40");
    assert.deepEqual(spec.codes, ["TIM101"]);
    const [miss] = spec.diagnostics;
    assert.match(miss?.message ?? "", /5 min late in scenario Delay/);
    assert.deepEqual(miss?.range, spec.range('deadline Publication "📣 é": Check by Cutoff'));
    const steps = miss.relatedInformation?.map(({ location }) => spec.document.getText(location.range).split(" ")[1]);
    assert.deepEqual(steps, ["Gate", "Repair", "Enchère", "Check"]);

    await spec.replace("0..‹40› min", "35");
    assert.deepEqual(spec.diagnostics, []);
  });

  it("stand in the right place behind emoji and accents, and go when the file is closed", async () => {
    const spec = await editor().open(sample);
    await spec.replace("after ‹Gate›", "Gaet");
    assert.deepEqual(spec.diagnostics.map(({ range }) => range), [spec.range("Gaet")]);
    const close = () => editor().connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, spec.id);
    assert.deepEqual(await editor().diagnosticsAfter(spec.document.uri, undefined, close), []);
  });

  it("follow a burst of edits, one of them half an emoji", async () => {
    const spec = await editor().open(sample);
    const { start } = spec.range("💶💶");
    for (const [i, newText] of ["a", "\ud83d", "\udd5b", "b"].entries()) {
      const position = { line: start.line, character: start.character + i };
      await spec.send([{ range: { start: position, end: position }, newText }]);
    }

    await spec.replace("by ‹PX› in", "Nobody");
    assert.deepEqual(spec.diagnostics.map(({ range }) => range), [spec.range("Nobody")]);
  });

  it("are those of timings check", async (context) => {
    const path = join(tempFolder(context), "faults.timing");
    const text = sample.replace("0..30", "0..50").replace("at 12:05", "at 12:06").replace("in BE", "in NL").replace("region CWE", "what now\r\nregion CWE");
    writeFileSync(path, text);
    const spec = await editor().open(text, pathToFileURL(path).href);
    assert.deepEqual(spec.codes, ["TIM001", "TIM002", "TIM101", "TIM104"]);
    assert.deepEqual(asChecked(spec.diagnostics), check(path));
  });

  it("come before their help while a large spec is edited, and with it when one is opened", async (context) => {
    const spec = await editor().open(readFileSync(join(specFolder, "../tests/Released/0.2.0/specs/mrc.timing"), "utf8"));
    const published: lsp.Diagnostic[][] = [];
    await spec.edit([{ range: spec.range("takes ‹13› min by TSO"), newText: "14" }], (diagnostics) => published.push(diagnostics) === 2);

    const path = join(tempFolder(context), "late.timing");
    writeFileSync(path, spec.document.getText());
    const checked = check(path);
    assert.deepEqual([...new Set(spec.codes)], ["TIM101", "TIM104", "TIM405"]);
    assert.ok(checked.every(({ message }) => message.includes("; help: ")));

    // The help of a note needs no trial, so it comes at once.
    const withoutHelp = checked.map((diagnostic) =>
      diagnostic.code === "TIM405" ? diagnostic : { ...diagnostic, message: diagnostic.message.replace(/; help: .*/, "") },
    );
    assert.deepEqual(published.map(asChecked), [withoutHelp, checked]);
    assert.deepEqual(asChecked((await editor().open(spec.document.getText())).diagnostics), checked);
  });

  it("are those of timings check for a Windows-1252 file that was opened as UTF-8", async (context) => {
    const path = join(tempFolder(context), "legacy.timing");
    const text = "procedure P\nzone UTC\nscenario S {\n  step Enchère \x93Prix\x94 takes 5 min at 12:00\n  expect Enchère at 12:06\n}\n";
    const bytes = Buffer.from(text, "latin1");
    writeFileSync(path, bytes);
    const spec = await editor().open(bytes.toString("utf8"), pathToFileURL(path).href);
    assert.deepEqual(spec.codes, ["TIM204", "TIM104"]);
    assert.deepEqual(asChecked(spec.diagnostics), check(path));
    assert.match(editor().shownMessages.join(), /legacy\.timing is not UTF-8/);

    await spec.replace("12:06", "12:05");
    assert.deepEqual(spec.codes, ["TIM204"]);
    const format = editor().connection.sendRequest(lsp.DocumentFormattingRequest.type, { ...spec.id, options: { tabSize: 2, insertSpaces: true } });
    await assert.rejects(format, /wrong encoding/);

    const mended = text.replace(/[\x93\x94]/g, '"').replace("12:06", "12:05");
    await spec.edit([{ range: spec.whole, newText: mended }]);
    writeFileSync(path, mended);
    const save = () => editor().connection.sendNotification(lsp.DidSaveTextDocumentNotification.type, spec.id);
    assert.deepEqual(await editor().diagnosticsAfter(spec.document.uri, spec.document.version, save), []);
  });
});
