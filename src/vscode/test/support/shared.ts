import assert from "node:assert/strict";
import { after, before } from "node:test";
import { Editor } from "./editor";

/** One server for the tests of a suite, which must end cleanly and have complained of nothing. */
export function sharedEditor(): () => Editor {
  let editor: Editor;
  before(() => (editor = new Editor()).initialize());
  after(async () => assert.deepEqual([await editor.stop(), editor.stderr], [0, ""]));
  return () => editor;
}
