// Getting a server, and a first program, in a real VS Code. Screenshots go to .tools/screenshots.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as http from "node:http";
import * as path from "node:path";
import { test } from "node:test";

import { EDITOR, SERVER, TERMINAL, TOAST, Window, script, until } from "./window.mjs";

const OFFER = '[id="cucaracha-lint.cucaracha.install"]';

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

test("from no server to a program that runs", async (t) => {
  const window = new Window(t);
  window.write("marks.cuca", FAULTY);
  await window.start("marks.cuca");
  const { page } = window;
  const { keyboard } = page;

  await window.see(TOAST, "not installed yet");
  // Under the pointer it does not fade, however slow the machine.
  await window.button("Install").hover();
  await window.see(OFFER, "Install cucaracha-lint");
  assert.equal(await page.locator(`${TOAST} .codicon-info`).count(), 1);
  assert.equal(await page.locator(`${TOAST} .codicon-error`).count(), 0);
  await window.screenshot("offer");
  await window.button("Install").click();
  await window.see(TOAST, "downloading and building");
  assert.equal(await page.locator(`${TOAST} .monaco-button`).count(), 0);
  await window.screenshot("installing");
  await window.problems(1, 1);
  assert.equal(await page.locator(OFFER).count(), 0);
  await window.see(EDITOR, /marks\s*«Vec»/);

  await window.command("View: Focus Problems");
  await window.see(".markers-panel", "past the end of `v`");
  await page.locator(".view-line", { hasText: "+=" }).click();
  await window.goTo(6, 8);
  await keyboard.press("Control+.");
  await window.see(".action-widget", "Replace `+=` with `:= i +`");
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
  await window.see(EDITOR, /marks\s*«Vec»/);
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
  await window.start(name, { settings: onSave, folders });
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
  await window.command("Terminal: Scroll to Top");
  await window.see(TERMINAL, /^42/);
  await window.screenshot("fault");
  assert.equal(fs.existsSync(path.join(window.folder, "ran")), false);
  assert.equal(fs.existsSync(`${later}.ran`), false);

  await page.locator(".view-line", { hasText: "41" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type("\nputC");
  await window.see(".suggest-widget", "putChar");
  await page.keyboard.press("Tab");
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
  await window.page.locator(OFFER).click();
  await window.see(TOAST, "needs Python 3.11 or later");
});

// A real Python, laid out as Debian's is without its -venv and -dev packages.
const BARE_PYTHON = `
import pathlib, shutil, sys, sysconfig
prefix, library = pathlib.Path(sys.argv[1]), pathlib.Path(sysconfig.get_path("stdlib"))
(prefix / "bin").mkdir(parents=True)
shutil.copy(sys.executable, prefix / "bin/python3")
(prefix / "lib" / library.name).mkdir(parents=True)
for each in library.iterdir():
    if each.name != "ensurepip":
        (prefix / "lib" / library.name / each.name).symlink_to(each)
print(library.name)
`;

test("on Debian without python3-venv and python3-dev, it gives the command", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", FAULTY);
  const prefix = path.join(window.home, "python");
  const python = path.join(path.dirname(SERVER), "python");
  const name = execFileSync(python, ["-c", BARE_PYTHON, prefix], { encoding: "utf8" }).trim();
  await window.start("a.cuca", { folders: [path.join(prefix, "bin")] });
  await window.page.locator(OFFER).click();
  const command = `sudo apt install ${name}-venv ${name}-dev`;
  await window.see(TOAST, command);
  await window.screenshot("debian");
  await window.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await window.button("Copy the Command").click();
  await until(async () => (await window.page.evaluate("navigator.clipboard.readText()")) === command);
  await window.see(OFFER, "Install cucaracha-lint");
});

/** A package index that never answers, until it is given a page. It is the only one that pip knows. */
async function stubIndex(t) {
  const index = { sockets: [] };
  index.server = http.createServer((request, response) => {
    index.sockets.push(request.socket);
    if (index.page) {
      response.setHeader("Content-Type", "text/html").end(index.page);
    }
  });
  t.after(() => index.server.close().closeAllConnections());
  await once(index.server.listen(0, "127.0.0.1"), "listening");
  index.variables = {
    PIP_CONFIG_FILE: "/dev/null",
    PIP_INDEX_URL: `http://127.0.0.1:${index.server.address().port}`,
    PIP_EXTRA_INDEX_URL: "",
    PIP_FIND_LINKS: "",
    PIP_DEFAULT_TIMEOUT: "3600",
    no_proxy: "127.0.0.1",
  };
  return index;
}

test("cancelling an installation, or closing the window, ends pip's children too", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", FAULTY);
  const { sockets, variables } = await stubIndex(t);
  await window.start("a.cuca", { variables });
  // It is pip's child that asks for setuptools, and it hangs up only when it ends.
  await window.page.locator(OFFER).click();
  await until(() => sockets[0]);
  await window.command("Cucaracha: Cancel the Installation");
  await until(() => sockets[0].destroyed);
  await window.see(OFFER, "Install cucaracha-lint");
  assert.equal(await window.page.locator(`${TOAST} .codicon-error`).count(), 0);

  await window.page.locator(OFFER).click();
  await until(() => sockets[1]);
  await window.page.reload();
  await until(() => sockets[1].destroyed);
});

test("an installation that fails says why, and whether it is the network", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", FAULTY);
  const index = await stubIndex(t);
  index.page = '<a href="setuptools-1.0-py3-none-any.whl">Too old</a>';
  await window.start("a.cuca", { variables: index.variables });
  await window.page.locator(OFFER).click();
  await window.see(TOAST, "could not be installed: ERROR: No matching distribution found for");

  index.server.close().closeAllConnections();
  await window.page.locator(OFFER).click();
  await window.see(TOAST, "Check the network connection");
  await window.screenshot("no network");
});

test("a setting that names no server says so", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", FAULTY);
  await window.start("a.cuca", { settings: { "cucaracha.serverPath": "~/no-such-server" } });
  await window.see(TOAST, /no-such-server, which does not work/);
});
