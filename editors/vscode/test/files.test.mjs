// The extension's static files, against their sources.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import { transformSync } from "esbuild";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (name) => readFileSync(name, "utf8");
const json = (name) => JSON.parse(read(name));

/** For a source file that imports nothing. */
function load(name) {
  const { code } = transformSync(read(name), { loader: "ts" });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

const { isNetworkFailure, reasonIn } = await load("src/reason.ts");
const { askingForReceipt } = await load("src/receipts.ts");

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => json(`languages/${scope.split(".")[1]}.tmLanguage.json`),
});

async function scopes(language, line) {
  const { tokens } = (await registry.loadGrammar(`source.${language}`)).tokenizeLine(line);
  return tokens
    .filter((token) => token.scopes.length > 1)
    .map((token) => [line.slice(token.startIndex, token.endIndex), token.scopes[1]]);
}

for (const language of ["cucaracha", "tiny"]) {
  test(`${language}'s keywords are those of its tree-sitter grammar`, async () => {
    const { reserved } = json(`../../tree-sitter-${language}/src/grammar.json`);
    const keywords = reserved.global.map((each) => each.value);
    const inPatterns = json(`languages/${language}.tmLanguage.json`).patterns.flatMap(
      (each) => each.match.replaceAll(/\[.*?\]|\\./g, " ").match(/[A-Za-z]+/g) ?? [],
    );
    const words = [...keywords, ...inPatterns, ...keywords.flatMap((w) => [`${w}x`, `x${w}`])];
    const coloured = (await scopes(language, [...new Set(words)].join(" ")))
      .filter(([, scope]) => !scope.startsWith("variable"))
      .map(([word]) => word);
    assert.deepEqual(coloured, keywords);
  });
}

test("a line of Cucaracha", async () => {
  const found = await scopes("cucaracha", "v[0] := f (#v) // if 1");
  assert.deepEqual(
    found.map(([text, scope]) => `${text} ${scope.split(".")[0]}`),
    ["v variable", "0 constant", ":= keyword", "f entity", "# keyword", "v variable", "// if 1 comment"],
  );
});

test("a line that opens a bracket indents the next, unless that is in a comment", () => {
  const { increaseIndentPattern } = json("languages/cucaracha.configuration.json").indentationRules;
  const lines = ["} else { // c", "v := [", "if a { b() }", "// if a {"];
  const indents = lines.map((line) => new RegExp(increaseIndentPattern).test(line));
  assert.deepEqual(indents, [true, true, false, false]);
});

test("the reason for a failure is not pip's footer", () => {
  const ours = "cucaracha-lint needs a C compiler: install gcc, and try again";
  const footer = "\r\n  note: This error originates from a subprocess\r\n";
  assert.equal(reasonIn(`    ${ours}${footer}ERROR: Failed building wheel\n`), ours);
  assert.equal(reasonIn(`  ERROR: No space left${footer}ERROR: Failed`), "ERROR: No space left");
  assert.equal(reasonIn("Traceback\nOSError: full\n\n"), "OSError: full");
});

test("the network is blamed for a failed download, and for nothing else", () => {
  const retry = (left) => `WARNING: Retrying (Retry(total=${left}, connect=None)) after connection broken\r\n`;
  const none = (name) =>
    `ERROR: Could not find a version that satisfies the requirement ${name} (from versions: none)\r\n` +
    `ERROR: No matching distribution found for ${name}\r\n`;
  const network = [
    none("setuptools>=77"),
    retry(0) + none("pygls"),
    "urllib3.exceptions.ReadTimeoutError: HTTPConnectionPool(host='127.0.0.1', port=1): Read timed out.",
    "ConnectionError: HTTPConnectionPool(host='127.0.0.1', port=1): Max retries exceeded with url: /a.whl",
    "  ERROR: HTTP error 403 while getting a.whl",
    "ERROR: Wheel 'setuptools' located at a.whl is invalid.",
  ];
  const others = [none("ziglang"), retry(4) + none("ziglang"), `${retry(0)}ERROR: Failed building wheel`];
  assert.deepEqual([...network, ...others].filter(isNetworkFailure), network);
});

test("asking the terminal for a receipt cuts no escape sequence", () => {
  assert.equal(askingForReceipt("1\n"), "1\n\x1b[5n");
  assert.equal(askingForReceipt("\x1b[0m1\x1b[3"), "\x1b[0m1\x1b[5n\x1b[3");
});

test("every message is translated", () => {
  const source = readdirSync("src").map((name) => read(`src/${name}`)).join("");
  const used = [...source.matchAll(/l10n\.t\(\s*"(.*?)"/g)].map((match) => match[1]);
  assert.deepEqual(Object.keys(json("l10n/bundle.l10n.es.json")).sort(), used.sort());
  const blanks = [...read("package.json").matchAll(/"%(\w+)%"/g)].map((match) => match[1]);
  for (const name of ["package.nls.json", "package.nls.es.json"]) {
    assert.deepEqual(Object.keys(json(name)).sort(), blanks.sort());
  }
});

test("its version is the package's", () => {
  assert.ok(read("../../cucaracha_lint/version.py").includes(`"${json("package.json").version}"`));
});
