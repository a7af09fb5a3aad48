// Daily editing, in a real VS Code that has a server. Screenshots go to .tools/screenshots.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";

import { EDITOR, ROOT, SERVER, TERMINAL, TOAST, Window, script, until } from "./window.mjs";

const folders = [path.dirname(SERVER), "/usr/bin", "/bin"];
const SUGGESTIONS = ".suggest-widget.visible .monaco-list-row.focused";
const AST = '.monaco-editor[data-uri^="cucaracha-ast"] .view-lines';

// `n` is not defined yet, so what is offered for it is another word: `not` or `num`.
const TYPED = `fun main() {
  num := 7
  b := True
  x := num
  y := n
  if b {
    putNum(x + y)
  } else {
    putChar(10)
  }
}
`;

test("a program typed key by key keeps every line", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", "");
  await window.start("a.cuca", { folders });
  const { keyboard } = window.page;
  await window.see('[id="status.problems"]', /[1-9]/);
  await window.page.locator(EDITOR).click();

  // The editor indents, and has closed each brace on the line below.
  for (const line of TYPED.trimEnd().split("\n").map((each) => each.trim())) {
    if (line.startsWith("}")) {
      await keyboard.press("ArrowDown");
      await keyboard.press("End");
    } else if (!line.startsWith("fun")) {
      await keyboard.press("Enter");
    }
    await keyboard.type(line.replace(/^}/, ""), { delay: 80 });
    if (/[a-z]$/.test(line)) {
      // On a slow machine the list may not have opened by itself.
      await keyboard.press("Control+Space");
      await window.page.locator(SUGGESTIONS).waitFor();
    }
  }
  await keyboard.press("Enter");
  assert.equal(await window.save("a.cuca"), TYPED);
});

test("Enter ends a line of Tiny, whatever is offered", async (t) => {
  const window = new Window(t);
  window.write("a.tiny", "num total; num to &&\n");
  await window.start("a.tiny", { folders });
  const { keyboard } = window.page;
  await window.goTo(2, 1);
  await keyboard.type("total = to", { delay: 80 });
  await keyboard.press("Control+Space");
  await window.page.locator(SUGGESTIONS).waitFor();
  await keyboard.press("Enter");
  assert.equal(await window.save("a.tiny"), "num total; num to &&\ntotal = to\n");
});

test("a broken program: hints, Format Document, Run and the quick fix", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", "fun main() {\n  i := 0\n  putNum(i);\n}\n");
  await window.start("a.cuca", { folders });
  const { page } = window;
  await window.problems(1, 0);
  await window.see(EDITOR, /i\s*«Int»\s*:=\s0/);

  await page.getByRole("button", { name: "Run Program" }).click();
  await window.see(TERMINAL, "could not run");
  const shown = await page.locator(TERMINAL).innerText();
  assert.match(shown, /a\.cuca:3:12/);
  assert.doesNotMatch(shown, /--fix/);

  await page.locator(".view-line", { hasText: "putNum" }).click();
  await window.command("Format Document");
  await window.see(TOAST, "Not formatted: line 3 has an error");

  await window.goTo(3, 12);
  await page.keyboard.press("Control+.");
  await window.see(".action-widget .monaco-list-row", /^Remove `;`$/);
  await window.screenshot("broken");
  await page.keyboard.press("Enter");
  await window.problems(0, 0);
});

test("Show AST follows the typing", async (t) => {
  const window = new Window(t);
  const file = window.write("año #1.cuca", "fun main() {\n  putNum(1)\n}\n");
  await window.start("año #1.cuca", { folders });
  const { page } = window;
  await page.getByRole("button", { name: "Show AST" }).click();
  await window.see(AST, "ExprConstNum");

  // The cursor has stayed in the program.
  await window.goTo(2, 11);
  await page.keyboard.type(" +");
  await window.see(AST, /There\sis\sno\sAST,\sbecause\sline\s2/);
  await window.see(AST, /an\searlier\stext/);
  await window.see(AST, "ExprConstNum");
  await window.screenshot("ast of a broken program");
  await page.keyboard.type(" 23");
  await window.see(`${AST} .view-line`, /^\s*23$/);
  await window.screenshot("ast");

  await window.save("año #1.cuca");
  const expected = execFileSync(SERVER, ["--dump-ast", file], { encoding: "utf8" });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.locator(AST).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+c");
  assert.equal(await until(() => page.evaluate("navigator.clipboard.readText()")), expected);
});

test("Show AST follows a program that gets another name", async (t) => {
  const window = new Window(t);
  window.write("first.cuca", "");
  window.write("tp/a.cuca", "fun main() {\n  putNum(1)\n}\n");
  await window.start("first.cuca", { folders });
  const { page } = window;
  let number = "1";
  const seeItFollow = async (file) => {
    const uri = encodeURIComponent(encodeURIComponent(file)).replaceAll("%252F", "%2F");
    await page.locator(`.monaco-editor[data-uri^="cucaracha-ast"][data-uri$="${uri}"]`).waitFor();
    await until(async () => (await page.locator(".tab", { hasText: "(AST)" }).count()) === 1);
    await page.locator(".view-line", { hasText: "putNum(" }).click();
    await window.goTo(2, 10);
    await page.keyboard.type("7");
    number = `7${number}`;
    await window.see(`${AST} .view-line`, new RegExp(`^\\s*${number}$`));
  };
  await window.openByPath("tp/a.cuca");
  await page.locator(".view-line", { hasText: "putNum(" }).click();
  await page.getByRole("button", { name: "Show AST" }).click();
  await seeItFollow("tp/a.cuca");

  await window.rename("a.cuca", "año #2.cuca");
  await seeItFollow("tp/año #2.cuca");
  await window.rename("tp", "done");
  await seeItFollow("done/año #2.cuca");
  await window.saveAs("copy.cuca");
  await seeItFollow("done/copy.cuca");
  await window.screenshot("ast after a rename");
});

test("Show AST follows an untitled program when it is saved", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", "");
  await window.start("a.cuca", { folders, settings: { "files.defaultLanguage": "cucaracha" } });
  await window.command("File: New Untitled Text File");
  await window.see(".tab.active", "Untitled");
  await window.page.keyboard.insertText("fun main() { putNum(1) }");
  await window.page.getByRole("button", { name: "Show AST" }).click();
  await window.see(AST, "ExprConstNum");
  await window.saveAs("new.cuca");
  await window.see(".tab.active", "new.cuca (AST)");
  await window.see(AST, "ExprConstNum");
});

test(".input files are Cucaracha by their text or by the settings, and no others", async (t) => {
  const window = new Window(t);
  const server = window.write("../bin/cucaracha-lint", script(`touch "$0.ran"; exec "${SERVER}" "$@"`), 0o755);
  window.write("notes.txt", "fun main() {}\n");
  window.write("data.input", "3\n1 2 3\n");
  window.write("kotlin.input", 'fun main() {\n  println("hola")\n}\n');
  window.write("plain.input", "// A test\nfun main() {\n  putNum(True)\n}\n");
  window.write("tp/cucaracha-lint.toml", 'include = ["listed*.input"]');
  window.write("tp/listed.input", "main() {}\n");
  window.write("tp/other.input", "main() {}\n");
  await window.start("notes.txt", { folders: [path.dirname(server), "/usr/bin", "/bin"] });
  await window.command("Developer: Show Running Extensions");
  await window.see(".runtime-extensions-editor .extension", /Cucaracha.*Activation/);
  assert.equal(fs.existsSync(`${server}.ran`), false);

  await window.open("data.input");
  await window.open("kotlin.input");
  await window.open("plain.input");
  await window.language("Cucaracha");
  await window.problems(1, 0);
  await window.screenshot("input");

  await window.page.locator(".explorer-item", { hasText: /^tp$/ }).click();
  await window.open("other.input");
  await window.open("listed.input");
  await window.language("Cucaracha");
  // These were judged before the one that has just been claimed.
  for (const name of ["other.input", "kotlin.input", "data.input"]) {
    await window.open(name);
    await window.language("Plain Text");
  }

  await window.open("plain.input");
  await window.language("Cucaracha");
  await window.command("Change Language Mode");
  await window.page.getByPlaceholder("Select Language Mode").fill("Plain Text");
  await window.page.locator(".quick-input-list .monaco-list-row", { hasText: "Plain Text" }).click();
  await window.language("Plain Text");

  await window.open("data.input");
  await window.page.locator(EDITOR).click();
  await window.page.keyboard.press("Control+a");
  await window.page.keyboard.insertText("fun main() {}");
  await window.save("data.input");
  await window.language("Cucaracha");
  await window.page.locator(".tab", { hasText: "plain.input" }).click();
  await window.language("Plain Text");
});

// The server's own tests take the whole suite. CUCARACHA_WHOLE_SUITE=1 opens all of it here too.
const ODD_PROGRAMS = /empty-file|only-a-comment|number-touches-keyword|white-space-none|top-level|main-no-f/;

test("conformance programs are coloured, show no red, and keep their layout", async (t) => {
  const window = new Window(t);
  const suite = path.join(ROOT, "examples/conformance");
  const programs = fs
    .readdirSync(suite, { recursive: true })
    .filter((name) => name.endsWith(".input") && (process.env.CUCARACHA_WHOLE_SUITE || ODD_PROGRAMS.test(name)));
  assert.ok(programs.length > 0);
  fs.cpSync(suite, path.join(window.folder, "suite"), { recursive: true });
  // Once this one is formatted, the server has answered all before it. It has the only error.
  window.write("last.cuca", "");
  // A preview is closed by the next file, and its problems would go with it.
  const settings = { "editor.formatOnSave": true, "workbench.editor.enablePreview": false };
  await window.start("last.cuca", { folders, settings });
  await window.problems(1, 0);
  const { page } = window;

  for (const name of programs) {
    await window.openByPath(`suite/${name}`);
    await window.language("Cucaracha");
    if (name.startsWith("parser")) {
      await page.keyboard.press("Control+s");
    }
  }

  await window.openByPath("last.cuca");
  await page.locator(EDITOR).click();
  await page.keyboard.insertText("fun f(){x:=1}");
  assert.equal(await window.save("last.cuca"), "fun f() { x := 1 }\n");
  await window.see('[id="status.problems"]', /^\s*1\s/);
  const changed = programs.filter((name) => window.read(`suite/${name}`) !== fs.readFileSync(path.join(suite, name), "utf8"));
  assert.deepEqual(changed, []);
});
