// Run and Stop, in a real VS Code that has a server. Screenshots go to .tools/screenshots.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";

import { EDITOR, SERVER, TERMINAL, Window, script, until } from "./window.mjs";

const STOP_IN_STATUS_BAR = '[id="cucaracha-lint.cucaracha.stop"]';

const counting = (condition) => `fun main() {
  i := 0
  while ${condition} {
    putNum(i) putChar(10)
    i := i + 1
  }
}
`;

const QUIET_LOOP = "fun main() {\n  putNum(42)\n  while True { }\n}\n";

// Its report is taller than the terminal, and starts with a fault that lets the run go on.
const FAULTY = `fun show() { putChar(321) }
fun at(v : Vec, i : Int) : Int {
  return v[i]
}
fun last(v : Vec) : Int {
  return at(v, #v)
}
fun main() {
  show()
  putNum(last([1]))
}
`;

/** The server is a script, whose last line is `launch`. */
async function start(window, file, launch = `exec "${SERVER}" "$@"`) {
  const server = window.write("../bin/cucaracha-lint", script(launch), 0o755);
  await window.start(file, { folders: [path.dirname(server), "/usr/bin", "/bin"] });
}

const run = (window) => window.page.getByRole("button", { name: "Run Program" }).click();

async function shownLines(window) {
  return (await window.page.locator(TERMINAL).innerText()).replaceAll("\xa0", " ").trim().split("\n");
}

/** Waits for the terminal to end with the text, wherever that wraps. */
function seeLast(window, text) {
  const squeezed = (each) => each.replaceAll(/\s/g, "");
  return until(async () => squeezed((await shownLines(window)).join("")).endsWith(squeezed(text)));
}

test("a loop that prints keeps pace with the terminal, and each button stops it", async (t) => {
  const window = new Window(t);
  window.write("endless.cuca", counting("True"));
  window.write("long.cuca", counting("i < 100000"));
  // A signal does not get past this script, as none can be sent on Windows.
  await start(window, "endless.cuca", `"${SERVER}" "$@"`);
  const { page } = window;
  const stopInTitle = page.locator(".editor-actions").getByRole("button", { name: "Stop Program" });

  await run(window);
  await until(async () => Number((await shownLines(window))[0]) > 300_000);
  await window.screenshot("running");
  // In one step, so that the terminal cannot move on between the two.
  const lastShown = await stopInTitle.evaluate((button, terminal) => {
    button.click();
    return Number(button.ownerDocument.querySelector(`${terminal} > div`).textContent);
  }, TERMINAL);
  await seeLast(window, "The program was stopped at endless.cuca:3:3.");
  await window.screenshot("stopped");
  const report = (await shownLines(window)).join("");
  const rounds = Number(report.match(/after ([\d,]+) rounds/)[1].replaceAll(",", ""));
  assert.ok(rounds - lastShown < 200_000, `${rounds} rounds, but ${lastShown} shown`);

  for (const stop of [() => page.locator(STOP_IN_STATUS_BAR).click(), () => page.keyboard.press("Control+c")]) {
    await run(window);
    await until(async () => /^\d+$/.test((await shownLines(window)).at(-1).trim()));
    await stop();
    await seeLast(window, "The program was stopped at endless.cuca:3:3.");
  }
  await stopInTitle.waitFor({ state: "detached" });
  await page.locator(STOP_IN_STATUS_BAR).waitFor({ state: "hidden" });

  await window.open("long.cuca");
  await window.see(EDITOR, "100000");
  await run(window);
  await seeLast(window, "99998 99999 The program has ended.");
});

test("a run ends when another takes its place, and an older server can be stopped", async (t) => {
  const window = new Window(t);
  window.write("a.cuca", QUIET_LOOP);
  const noted = path.join(window.home, "pid");
  await start(window, "a.cuca", `unset CUCARACHA_LINT_STOP_FILE; echo $$ > "${noted}"; exec "${SERVER}" "$@"`);
  const pid = () => Number(fs.readFileSync(noted, "utf8"));
  await run(window);
  await seeLast(window, "42");
  const first = pid();
  await run(window);
  await until(() => !fs.existsSync(`/proc/${first}`) && pid() !== first);
  await seeLast(window, "42");
  await window.page.locator(STOP_IN_STATUS_BAR).click();
  await seeLast(window, "The program was stopped at a.cuca:3:3.");
});

test("the closing line says what happened and where, and links to the file that ran", async (t) => {
  const window = new Window(t);
  window.write("main.cuca", "fun main() {\n  putNum(x)\n  putNum(y)\n}\n");
  window.write("tp 2/main.cuca", `${FAULTY}// The second\n`);
  window.write("cucaracha-lint.toml", 'locale = "es"');
  await start(window, "main.cuca");
  const { page } = window;
  await run(window);
  await window.see(TERMINAL, /could\snot\srun,\sbecause\sof\san\serror\sat\smain\.cuca:2:10:\sno\shay/);

  window.write("cucaracha-lint.toml", "");
  await page.locator(".explorer-item", { hasText: "tp 2" }).click();
  await page.locator('.explorer-folders-view [aria-level="2"]').dblclick();
  await window.see(EDITOR, /The\ssecond/);
  await run(window);
  await seeLast(
    window,
    "The program had a fault at main.cuca:3:10: `v[i]` is past the end of `v`: the index is 1, and `v` has 1 element",
  );
  await window.screenshot("closing line");

  const followLink = async () => {
    await window.command("View: Close All Editors");
    const row = await page.locator(`${TERMINAL} > div`, { hasText: "had a fault" }).boundingBox();
    await page.keyboard.down("Control");
    await until(async () => {
      await page.mouse.move(row.x, row.y - row.height);
      await page.mouse.move(row.x + 240, row.y + row.height / 2, { steps: 5 });
      return page.locator(".xterm-cursor-pointer").count();
    });
    await page.mouse.click(row.x + 240, row.y + row.height / 2);
    await page.keyboard.up("Control");
    await window.see(EDITOR, /The\ssecond/);
    await window.see('[id="status.editor.selection"]', "Ln 3, Col 10");
  };
  await followLink();
  await window.rename("tp 2", "done");
  await followLink();
  await window.see(".monaco-breadcrumbs", "done");
});
