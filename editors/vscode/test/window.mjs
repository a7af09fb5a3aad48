// A real VS Code (code-server) with our .vsix installed, on 127.0.0.1, shown in a real browser.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { chromium } from "playwright-core";

export const ROOT = path.resolve(import.meta.dirname, "../../..");
export const SERVER = path.join(ROOT, ".venv/bin/cucaracha-lint");
export const EDITOR = ".editor-instance .view-lines";
export const TOAST = ".notification-toast";
export const TERMINAL = ".xterm-rows";

export const script = (line) => `#!/bin/sh\n${line}\n`;

// Enough for pip to build the package on a busy machine.
const PATIENCE = Number(process.env.PATIENCE_SECONDS ?? 300) * 1000;
const CODE_SERVER = path.join(ROOT, ".tools/code-server/out/node/entry.js");
const SCREENSHOTS = path.join(ROOT, ".tools/screenshots");
// The first window installs the extension here, for the others too.
const EXTENSIONS = fs.mkdtempSync(path.join(os.tmpdir(), "cucaracha-extensions-"));
process.on("exit", () => fs.rmSync(EXTENSIONS, { recursive: true, force: true }));
const FOLDERS_ON_PATH = process.env.PATH.split(path.delimiter);
const PLAIN_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  // Draws the terminal as text, which the tests can read.
  "terminal.integrated.gpuAcceleration": "off",
};

export class Window {
  /** Everything is ended and removed after the test `t`. */
  constructor(t) {
    this.home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "cucaracha-")));
    this.folder = path.join(this.home, "tp 1");
    t.after(() => this.#close(t.name));
  }

  write(name, text, mode = 0o644) {
    const file = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode });
    return file;
  }

  read(name) {
    return fs.readFileSync(path.join(this.folder, name), "utf8");
  }

  /** By default the PATH is ours, less any folder that has a server. */
  async start(file, { settings = {}, folders, variables, isTrusted = true } = {}) {
    folders ??= FOLDERS_ON_PATH.filter((each) => !fs.existsSync(path.join(each, "cucaracha-lint")));
    // In a browser, a setting about the machine counts only in the machine's own file.
    for (const owner of ["User", "Machine"]) {
      this.write(`../data/${owner}/settings.json`, JSON.stringify({ ...PLAIN_SETTINGS, ...settings }));
    }
    const config = this.write("../config.yaml", "auth: none\nbind-addr: 127.0.0.1:0\n");
    const command = [CODE_SERVER, "--config", config, "--user-data-dir", `${this.home}/data`];
    command.push("--extensions-dir", EXTENSIONS);
    // VSCODE_CLI keeps it from taking the PATH of a login shell.
    const env = { ...process.env, ...variables, EXTENSIONS_GALLERY: "{}", VSCODE_CLI: "1" };
    env.PATH = folders.join(path.delimiter);
    if (fs.readdirSync(EXTENSIONS).length === 0) {
      const vsix = path.join(ROOT, "dist/cucaracha.vsix");
      execFileSync(process.execPath, [...command, "--install-extension", vsix], { env });
    }
    command.push("--disable-telemetry", "--disable-update-check");
    command.push(...(isTrusted ? ["--disable-workspace-trust"] : []));
    this.server = spawn(process.execPath, command, { env, detached: true });
    let log = "";
    this.server.stdout.on("data", (text) => (log += text));
    this.server.stderr.on("data", (text) => (log += text));
    const [address] = await until(() => log.match(/http:\/\/127\.0\.0\.1:\d+/));
    await this.#browse(address, file);
  }

  async #browse(address, file) {
    this.browser = await chromium.launch({
      executablePath: FOLDERS_ON_PATH.map((each) => path.join(each, "chromium")).find(fs.existsSync),
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1100, height: 620 } });
    this.page.setDefaultTimeout(PATIENCE);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(this.folder)}`);
    await this.open(file);
  }

  async open(file) {
    await this.page.locator(".explorer-item", { hasText: file }).dblclick();
    await this.see(".tab.active", file);
    await this.page.locator(".view-line").first().waitFor();
  }

  /** For a file that the explorer may not be showing. */
  async openByPath(name) {
    await this.page.keyboard.press("Control+p");
    await this.page.locator(".quick-input-box input").fill(path.join(this.folder, name));
    await this.see(".quick-input-list .monaco-list-row.focused", path.basename(name));
    await this.page.keyboard.press("Enter");
    await this.see(".tab.active", path.basename(name));
  }

  see(selector, text) {
    return this.page.locator(selector, { hasText: text }).first().waitFor();
  }

  language(name) {
    return this.see('[id="status.editor.mode"]', name);
  }

  button(name) {
    return this.page.locator(TOAST).getByRole("button", { name, exact: true });
  }

  /** Waits until the status bar counts so many errors and warnings. */
  problems(errors, warnings) {
    return this.see('[id="status.problems"]', new RegExp(`^\\s*${errors}\\s+${warnings}\\s*$`));
  }

  /** The palette is opened again if it closes, as when a file that is opening takes the focus. */
  async command(title) {
    const row = this.page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first();
    await until(async () => {
      await this.page.keyboard.press("F1");
      try {
        await this.page.locator(".quick-input-box input").fill(`>${title}`, { timeout: 10_000 });
        await row.click({ timeout: 10_000 });
        return true;
      } catch (error) {
        if (error.name !== "TimeoutError") {
          throw error;
        }
        return false;
      }
    });
  }

  async goTo(line, column) {
    await this.page.keyboard.press("Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await this.page.keyboard.press("Enter");
    await this.see('[id="status.editor.selection"]', `Ln ${line}, Col ${column}`);
  }

  /** Renames a file or folder that the explorer is showing. */
  async rename(name, newName) {
    await this.page.locator(".explorer-item").getByText(name, { exact: true }).click();
    await this.page.keyboard.press("F2");
    await this.page.locator(".explorer-item input").fill(newName);
    await this.page.keyboard.press("Enter");
    await this.see(".explorer-item", newName);
  }

  /** Saves the file being edited, which has changed, and gives its new text. */
  async save(name) {
    const before = this.read(name);
    await this.page.keyboard.press("Control+s");
    return until(() => this.read(name) !== before && this.read(name));
  }

  /** In the folder that the dialog proposes. */
  async saveAs(name) {
    await this.command("File: Save As...");
    await this.see(".quick-input-title", "Save As");
    const input = this.page.locator(".quick-input-box input");
    await this.see(".quick-input-list .monaco-list-row", /^\.\.$/);
    await input.fill(path.join(path.dirname(await input.inputValue()), name));
    await this.page.keyboard.press("Enter");
    await this.see(".tab.active", name);
  }

  screenshot(name) {
    return this.page.screenshot({ path: path.join(SCREENSHOTS, `${name}.png`) });
  }

  async #close(name) {
    await (this.page && this.screenshot(`end of ${name}`));
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function until(condition) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(100)) {
    const result = await condition();
    if (result) {
      return result;
    }
  }
  throw new Error(`still false: ${condition}`);
}
