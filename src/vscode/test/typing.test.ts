import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { asChecked, check } from "./support/check";
import { smallSpecs, specFolder } from "./support/repository";
import { sharedEditor } from "./support/shared";

/** Characters per edit. They cycle, so that the cuts fall at every sort of place in a line. */
const increments = [1, 29, 7, 43, 2, 61, 13, 37, 3, 53, 19];

const requests = ["completion", "hover", "inlayHint", "definition", "references", "prepareRename", "documentSymbol", "foldingRange", "codeAction", "formatting"];

describe("typing a shipped spec from empty", { timeout: 600_000 }, () => {
  const editor = sharedEditor();

  for (const name of smallSpecs) {
    it(name, async () => {
      const text = readFileSync(join(specFolder, name), "utf8");
      const spec = await editor().open("");
      for (let typed = 0, edits = 0; typed < text.length; edits++) {
        const newText = text.slice(typed, (typed += increments[edits % increments.length] ?? 1));
        await spec.edit([{ range: { start: spec.whole.end, end: spec.whole.end }, newText }]);
        assert.ok(!spec.codes.includes("TIM099"), `the checker failed after ${typed} characters`);

        // An error in answer to any request fails the test.
        const { end } = spec.whole;
        const range = lsp.Range.create(Math.max(0, end.line - 40), 0, end.line, end.character);
        const context = { includeDeclaration: true, diagnostics: [] };
        await editor().connection.sendRequest(`textDocument/${requests[edits % requests.length]}`, { ...spec.id, position: end, range, context });
      }

      assert.deepEqual(asChecked(spec.diagnostics), check(join(specFolder, name)));
    });
  }
});
