// One run of a program. A task or a shell would read `$` in the file's name, so the terminal is our own.

import { spawn } from "node:child_process";
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

import { closingLine } from "./closing-line";
import { neutralFolder, workspaceFolders } from "./programs";
import { RECEIPT, askingForReceipt } from "./receipts";

const CTRL_C = "\x03";
const MILLISECONDS_TO_OBEY = 2000;

export class ProgramTerminal implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.written.event;
  /** As the reports give it. */
  readonly fileName: string;
  /** On Windows a signal would kill the run before it could say where it was. */
  private readonly stopFile = path.join(os.tmpdir(), `cucaracha-stop-${randomUUID()}`);
  private child: ChildProcessWithoutNullStreams | undefined;
  private isMidLine = false;
  private isStopped = false;

  constructor(
    private readonly server: string,
    private readonly document: vscode.TextDocument,
    private readonly onDidStartOrEnd: () => void,
  ) {
    this.fileName = path.basename(document.fileName);
  }

  get isRunning(): boolean {
    return this.child !== undefined;
  }

  open(): void {
    const child = (this.child = this.start());
    this.onDidStartOrEnd();
    let report = "";
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      // As in any terminal, what is still on its way when the program is stopped is not shown.
      if (!this.isStopped) {
        this.isMidLine = !text.endsWith("\n");
        child.stdout.pause();
        this.write(askingForReceipt(text));
      }
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => (report += text));
    for (const source of [child, child.stdin]) {
      source.on("error", (error: Error) => (report += `${error.message}\n`));
    }
    child.on("close", (status) => {
      this.child = undefined;
      this.onDidStartOrEnd();
      const ending = closingLine(status, this.isStopped, report);
      this.write(`\x1b[0m${this.isMidLine ? "\n" : ""}${report}${ending}\n`);
      fs.rmSync(this.stopFile, { force: true });
    });
    child.stdin.end(this.document.getText());
  }

  handleInput(keys: string): void {
    if (keys.includes(CTRL_C)) {
      this.stop();
    }
    if (keys.includes(RECEIPT)) {
      this.child?.stdout.resume();
    }
  }

  stop(): void {
    if (this.child && !this.isStopped) {
      this.isStopped = true;
      this.child.stdout.resume();
      // An older cucaracha-lint does not look for the file.
      setTimeout(() => this.child?.kill("SIGINT"), MILLISECONDS_TO_OBEY);
      fs.writeFileSync(this.stopFile, "");
    }
  }

  /** VS Code may be closing too, so this cannot wait. */
  close(): void {
    this.child?.kill();
    this.stop();
  }

  private start(): ChildProcessWithoutNullStreams {
    const { fileName, uri } = this.document;
    const [workspace = neutralFolder()] = workspaceFolders();
    const args = ["--run", "--language=cucaracha", "--format=pretty", "--color=always"];
    return spawn(this.server, [...args, `--stdin-filename=${this.fileName}`], {
      cwd: uri.scheme === "file" ? path.dirname(fileName) : workspace,
      env: {
        ...process.env,
        // Not `--locale`, which would overrule the settings.
        LC_ALL: "",
        LC_MESSAGES: vscode.env.language,
        PYTHONUTF8: "1",
        CUCARACHA_LINT_STOP_FILE: this.stopFile,
      },
      windowsHide: true,
    });
  }

  private write(text: string): void {
    this.written.fire(text.replaceAll("\n", "\r\n"));
  }
}
