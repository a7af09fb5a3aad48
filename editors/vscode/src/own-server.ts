// Installing the copy of cucaracha-lint that the extension carries, in an environment of its own.

import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";

import { SERVER } from "./discovery";
import { execute, inEnvironment, isWindows, onPath } from "./programs";
import type { Outcome } from "./programs";

const IS_RECENT_ENOUGH = "import sys; sys.exit(sys.version_info < (3, 11))";
const PYTHONS = ["python3", "python", "python3.14", "python3.13", "python3.12", "python3.11"];

export class OwnServer {
  readonly program: string;
  private readonly environment: string;
  private readonly archive: string;
  /** Written last, with the archive's digest, so half an install is never taken for a whole. */
  private readonly stamp: string;

  constructor(
    context: vscode.ExtensionContext,
    private readonly log: vscode.OutputChannel,
  ) {
    this.environment = path.join(context.globalStorageUri.fsPath, "environment");
    this.archive = context.asAbsolutePath("server/cucaracha-lint.tar.gz");
    this.program = inEnvironment(this.environment, SERVER);
    this.stamp = path.join(this.environment, "installed");
  }

  get wasInstalled(): boolean {
    return fs.existsSync(this.stamp);
  }

  get isUpToDate(): boolean {
    return this.wasInstalled && fs.readFileSync(this.stamp, "utf8") === this.digest();
  }

  /** Returns whether it worked. If not, the user has been told why. */
  install(): Thenable<boolean> {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: vscode.l10n.t("Installing cucaracha-lint"),
      cancellable: true,
    };
    return vscode.window.withProgress(options, async (progress, token) => {
      const cancelled = new AbortController();
      token.onCancellationRequested(() => {
        cancelled.abort();
      });
      const python = await this.findPython(cancelled.signal);
      const outcome = python && (await this.build(python, progress, cancelled.signal));
      if (outcome && outcome.succeeded) {
        fs.writeFileSync(this.stamp, this.digest());
        return true;
      }
      if (!cancelled.signal.aborted) {
        void (outcome ? this.showFailure(outcome) : showMissingPython());
      }
      return false;
    });
  }

  private async findPython(signal: AbortSignal): Promise<string | undefined> {
    for (const python of [...(isWindows ? ["py"] : []), ...PYTHONS].flatMap(onPath)) {
      if ((await execute(python, ["-I", "-c", IS_RECENT_ENOUGH], this.log, signal)).succeeded) {
        return python;
      }
    }
    return undefined;
  }

  private async build(
    python: string,
    progress: vscode.Progress<{ message: string }>,
    signal: AbortSignal,
  ): Promise<Outcome> {
    progress.report({ message: vscode.l10n.t("making its environment") });
    const create = ["-I", "-m", "venv", "--clear", this.environment];
    const created = await execute(python, create, this.log, signal);
    if (!created.succeeded) {
      return created;
    }
    progress.report({
      message: vscode.l10n.t("downloading and building, which can take a few minutes"),
    });
    const pip = ["-I", "-m", "pip", "install", "--disable-pip-version-check", "--no-input"];
    const own = inEnvironment(this.environment, "python");
    return execute(own, [...pip, `${this.archive}[lsp]`], this.log, signal);
  }

  private async showFailure(outcome: Outcome): Promise<void> {
    const message = vscode.l10n.t("cucaracha-lint could not be installed: {0}", outcome.lastLine);
    if (await vscode.window.showErrorMessage(message, vscode.l10n.t("Show the Log"))) {
      this.log.show();
    }
  }

  private digest(): string {
    return createHash("sha256").update(fs.readFileSync(this.archive)).digest("hex");
  }
}

async function showMissingPython(): Promise<void> {
  const message = vscode.l10n.t(
    "cucaracha-lint needs Python 3.11 or later, and none was found. Install it, restart VS Code, and try again.",
  );
  if (await vscode.window.showErrorMessage(message, vscode.l10n.t("Get Python"))) {
    await vscode.env.openExternal(vscode.Uri.parse("https://www.python.org/downloads/"));
  }
}
