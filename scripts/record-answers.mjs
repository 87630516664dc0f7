// Asks a released tool each question in its folder of tests/Released that has no answer yet, and keeps its help pages.
// Usage: node scripts/record-answers.mjs RELEASED_TOOL
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";

if (process.argv.length !== 3) {
  console.error("Usage: node scripts/record-answers.mjs RELEASED_TOOL");
  process.exit(2);
}

const tool = resolve(process.argv[2]);
const version = run(["--version"]).stdout.trim();
process.chdir(fileURLToPath(new URL(`../tests/Released/${version}`, import.meta.url)));

function run(args) {
  const result = spawnSync(tool, args, { encoding: "utf8", maxBuffer: Infinity });
  if (result.error || result.status === 2) {
    throw new Error(`timings ${args.join(" ")}: ${result.error ?? result.stderr}`);
  }
  return result;
}

function keep(path, produce) {
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, produce());
  }
}

// The lines of a text that are neither empty nor a comment.
function statements(text) {
  return text.split("\n").map((line) => line.trim()).filter((line) => /^[^#]/.test(line));
}

function answer(args) {
  const json = /[<|]json[|>]/.test(readFileSync(`help/${args[0]}.txt`, "utf8"));
  const { status, stdout, stderr } = run(json ? [...args, "--format", "json"] : args);
  const complaints = stderr.match(/^(timings: )?(error|warning)\b/gm)?.length ?? 0;
  return `${JSON.stringify({ status, complaints, output: json ? JSON.parse(stdout) : statements(stdout) })}\n`;
}

const commands = run(["--help"]).stdout.split("Commands:\n")[1].split("\n\n")[0];
keep("help/timings.txt", () => run(["--help"]).stdout);
for (const [, command] of commands.matchAll(/^ {2}(\S+)/gm)) {
  keep(`help/${command}.txt`, () => run([command, "--help"]).stdout);
}

for (const [, name, args] of readFileSync("questions.txt", "utf8").matchAll(/^([\w-]+): (.*)$/gm)) {
  keep(`answers/${name}.json`, () => answer(args.split(" ")));
}

keep("answers/sarif.json", () => {
  const [{ tool, results }] = JSON.parse(run(["check", "errata", "--format", "sarif"]).stdout).runs;
  const codes = Object.fromEntries(tool.driver.rules.map((rule) => [rule.id, rule.defaultConfiguration.level]));
  // A rule's place in the list moves when a code is added.
  results.forEach((result) => delete result.ruleIndex);
  return `${JSON.stringify({ codes, results })}\n`;
});
