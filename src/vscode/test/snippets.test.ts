import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { check } from "./support/check";
import { extensionRoot, tempFolder } from "./support/repository";

it("the snippets, as they are offered, make specs without diagnostics", (context) => {
  const snippets = JSON.parse(readFileSync(join(extensionRoot, "snippets.json"), "utf8")) as Record<string, { prefix: string; body: string[] }>;
  const unused = new Map(Object.values(snippets).map(({ prefix, body }) => [prefix, body.join("\n")]));
  const expand = (prefix: string, ...inside: string[]): string => {
    const body = unused.get(prefix) ?? assert.fail(`there is no snippet ${prefix}`);
    unused.delete(prefix);
    return body.replace(/\$\{\d+:([^}]*)\}/g, "$1").replace("$0", () => inside.map((inner) => expand(inner)).join("\n"));
  };

  const path = join(tempFolder(context), "snippets.timing");
  const normal = expand("scenario", "step", "event", "deadline", "send", "expect", "deadlines", "window", "until", "assumed", "conditional", "cell", "abroad");
  const delay = expand("variation", "insert", "change time", "change deadline", "change send", "valid until");
  const dates = [expand("business days"), expand("revision", "change threshold", "change message")];
  const parts = [expand("procedure"), expand("source"), expand("time"), "region BE", "party Exchange", "party Members", expand("message"), expand("threshold"), normal, delay, ...dates];
  writeFileSync(path, parts.join("\n"));
  assert.deepEqual(check(path), []);

  const plain = ["procedure P", "zone UTC", "region BE", "region NL", "scenario Normal {", "event Results at 12:45", "}"];
  const incidents = [expand("incident"), expand("only with", "leave", "do")];
  writeFileSync(path, [...plain, ...incidents, expand("routine"), expand("path"), expand("guarantee"), expand("alias")].join("\n"));
  assert.deepEqual(check(path), []);
  assert.deepEqual([...unused.keys()], []);
});
