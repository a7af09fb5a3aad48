// What a student does, in a real VS Code. Screenshots go to .tools/screenshots.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";

import { ROOT, Window, until } from "./window.mjs";

const SERVER = path.join(ROOT, ".venv/bin/cucaracha-lint");
const EDITOR = ".editor-instance .view-lines";
const TOAST = ".notification-toast";
const TERMINAL = ".xterm-rows";
// Draws the terminal as text, which the tests can read.
const settings = { "terminal.integrated.gpuAcceleration": "off" };

const FAULTY = `fun sum(v : Vec) : Int {
  total := 0
  i := 0
  while i <= #v {
    total := total + v[i]
    i += 1
  }
  return total
}

fun main() {
  marks := [7, 9, 10]
      putNum( sum(marks) )
}
`;

const script = (line) => `#!/bin/sh\n${line}\n`;

test("from no server to a program that runs", async (t) => {
  const window = new Window(t);
  window.write("marks.cuca", FAULTY);
  await window.start("marks.cuca", { settings });
  const { page } = window;
  const { keyboard } = page;

  await window.see(TOAST, "not installed yet");
  await window.screenshot("offer");
  await page.locator(TOAST).getByRole("button", { name: "Install", exact: true }).click();
  await window.see(TOAST, "downloading and building");
  await window.screenshot("installing");
  await window.problems(1, 1);
  await window.see(EDITOR, /marks\s*:\sVec/);

  await window.command("View: Focus Problems");
  await window.see(".markers-panel", "past the end of `v`");
  await page.locator(".view-line", { hasText: "+=" }).click();
  await window.goTo(6, 8);
  await keyboard.press("Control+.");
  await window.see(".action-widget", "i := i + 1");
  await window.screenshot("findings");
  await keyboard.press("Enter");
  await window.problems(0, 1);
  await window.goTo(4, 12);
  await keyboard.press("Delete");
  await window.problems(0, 0);

  await window.goTo(2, 4);
  await keyboard.press("F2");
  await until(async () => (await page.locator(".rename-input").inputValue()) === "total");
  await page.locator(".rename-input").fill("points");
  await keyboard.press("Enter");
  await window.see(EDITOR, /return\spoints/);
  await window.command("Format Document");
  await window.see(EDITOR, "putNum(sum(marks))");

  await page.getByRole("button", { name: "Run Program" }).click();
  await window.see(TERMINAL, /26\s*The program has ended/);
  await window.screenshot("run");
  await window.command("File: Save All");
  const mended = FAULTY.replaceAll("total", "points").replace("<=", "<").replace("+= 1", ":= i + 1");
  const expected = mended.replace("    putNum( sum(marks) )", "putNum(sum(marks))");
  await until(() => window.read("marks.cuca") === expected);

  await page.reload();
  await window.see(EDITOR, /marks\s*:\sVec/);
  assert.equal(await page.locator(TOAST, { hasText: "cucaracha-lint" }).count(), 0);
});

test("with the workspace's server, saving fixes and formats", async (t) => {
  const window = new Window(t);
  const name = "-a $(touch ran) ${env:HOME}'.cuca";
  window.write(name, "fun main(){\nx = 41;\nputNum(x+1) v := [1] putNum(v[x])\n}\n");
  window.write(".venv/bin/cucaracha-lint", script(`exec "${SERVER}" "$@"`), 0o755);
  const later = window.write("../bin/cucaracha-lint", script('touch "$0.ran"'), 0o755);
  const onSave = {
    "editor.formatOnSave": true,
    "editor.codeActionsOnSave": { "source.fixAll": "explicit" },
  };
  const folders = [path.dirname(later), "/usr/bin", "/bin"];
  await window.start(name, { settings: { ...settings, ...onSave }, folders });
  const { page } = window;

  await window.see('[id="status.problems"]', /^\s*2/);
  await page.keyboard.press("Control+s");
  const expected = "fun main() {\n  x := 41\n  putNum(x + 1) v := [1] putNum(v[x])\n}\n";
  await until(() => window.read(name) === expected);

  await window.problems(0, 1);
  window.write("cucaracha-lint.toml", 'ignore = ["all"]');
  await window.problems(0, 0);

  await page.getByRole("button", { name: "Run Program" }).click();
  await window.see(TERMINAL, `${name}:3:`);
  await window.see(TERMINAL, /^42/);
  await window.screenshot("fault");
  assert.equal(fs.existsSync(path.join(window.folder, "ran")), false);
  assert.equal(fs.existsSync(`${later}.ran`), false);

  await page.locator(".view-line", { hasText: "41" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type("\nputC");
  await window.see(".suggest-widget", "putChar");
  await page.keyboard.press("Enter");
  await page.keyboard.type("(");
  await window.see(".parameter-hints-widget", "fun putChar(n : Int)");
});

test("an untrusted workspace runs nothing of its own", async (t) => {
  const window = new Window(t);
  window.write("a.tiny", "num a && a = ;");
  const traps = [".venv/bin/cucaracha-lint", "bin/cucaracha-lint", "named"].map((name) =>
    window.write(name, script('touch "$0.ran"'), 0o755),
  );
  window.write(".vscode/settings.json", JSON.stringify({ "cucaracha.serverPath": traps[2] }));
  const folders = [path.dirname(traps[1]), path.dirname(SERVER), "/usr/bin", "/bin"];
  await window.start("a.tiny", { folders, isTrusted: false });
  await window.see(".statusbar", "Restricted Mode");
  await window.problems(1, 0);
  assert.deepEqual(traps.filter((each) => fs.existsSync(`${each}.ran`)), []);
});

test("without Python it says what to get", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", FAULTY);
  await window.start("a.cuca", { folders: [] });
  await window.page.locator(TOAST).getByRole("button", { name: "Install", exact: true }).click();
  await window.see(TOAST, "needs Python 3.11 or later");
});

test("a setting that names no server says so", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", FAULTY);
  await window.start("a.cuca", { settings: { "cucaracha.serverPath": "~/no-such-server" } });
  await window.see(TOAST, /no-such-server, which does not work/);
});
