// The Run button. A task or a shell would read `$` in the file's name, so the terminal is our own.

import { spawn } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import * as path from "node:path";
import * as vscode from "vscode";

import { neutralFolder, workspaceFolders } from "./programs";

const CTRL_C = "\x03";
// Between two pieces of output, so that a program that prints for ever cannot flood the window.
const PAUSE_MILLISECONDS = 20;

let lastTerminal: vscode.Terminal | undefined;

/** Runs the text on the screen, whether or not it has been saved. */
export function run(server: string, document: vscode.TextDocument): void {
  lastTerminal?.dispose();
  const pty = new ProgramTerminal(server, document);
  lastTerminal = vscode.window.createTerminal({ name: "Cucaracha", pty, isTransient: true });
  lastTerminal.show();
}

class ProgramTerminal implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.written.event;
  private child: ChildProcess | undefined;
  private isMidLine = false;

  constructor(
    private readonly server: string,
    private readonly document: vscode.TextDocument,
  ) {}

  open(): void {
    const { fileName, uri } = this.document;
    const [workspace = neutralFolder()] = workspaceFolders();
    const args = ["--run", "--language=cucaracha", "--format=pretty", "--color=always"];
    const child = spawn(this.server, [...args, `--stdin-filename=${path.basename(fileName)}`], {
      cwd: uri.scheme === "file" ? path.dirname(fileName) : workspace,
      // Not `--locale`, which would overrule the settings.
      env: { ...process.env, LC_ALL: "", LC_MESSAGES: vscode.env.language, PYTHONUTF8: "1" },
      windowsHide: true,
    });
    this.child = child;
    let complaints = "";
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.write(text);
      child.stdout.pause();
      setTimeout(() => child.stdout.resume(), PAUSE_MILLISECONDS);
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => (complaints += text));
    for (const source of [child, child.stdin]) {
      source.on("error", (error: Error) => (complaints += `${error.message}\n`));
    }
    child.on("close", (status) => {
      const ending =
        status === 0
          ? vscode.l10n.t("The program has ended.")
          : vscode.l10n.t("The program was stopped, or could not run.");
      this.write(`${this.isMidLine ? "\n" : ""}${complaints}\x1b[2m${ending}\x1b[0m\n`);
    });
    child.stdin.end(this.document.getText());
  }

  handleInput(keys: string): void {
    if (keys.includes(CTRL_C)) {
      this.child?.kill("SIGINT");
    }
  }

  close(): void {
    this.child?.kill();
  }

  private write(text: string): void {
    this.isMidLine = !text.endsWith("\n");
    this.written.fire(text.replaceAll("\n", "\r\n"));
  }
}
