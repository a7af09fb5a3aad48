// Installing the copy of cucaracha-lint that the extension carries, in an environment of its own.

import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";

import { SERVER } from "./discovery";
import { execute, inEnvironment } from "./programs";
import type { Outcome } from "./programs";
import { findPython } from "./python";
import { isNetworkFailure, reasonIn } from "./reason";

type Progress = vscode.Progress<{ message: string }>;

export class OwnServer {
  readonly program: string;
  private readonly environment: string;
  private readonly archive: string;
  /** Written last, with the archive's digest, so half an install is never taken for a whole. */
  private readonly stamp: string;
  private installation: AbortController | undefined;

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
  async install(): Promise<boolean> {
    // It has no Cancel button, which would appear under the pointer that has just clicked Install.
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: vscode.l10n.t("Installing cucaracha-lint"),
    };
    const { signal } = (this.installation = new AbortController());
    await vscode.commands.executeCommand("setContext", "cucaracha.isInstalling", true);
    try {
      return await vscode.window.withProgress(options, (progress) => this.tryInstall(progress, signal));
    } finally {
      await vscode.commands.executeCommand("setContext", "cucaracha.isInstalling", false);
    }
  }

  cancelInstall(): void {
    this.installation?.abort();
  }

  dispose(): void {
    this.cancelInstall();
  }

  private async tryInstall(progress: Progress, signal: AbortSignal): Promise<boolean> {
    const python = await findPython(this.log, signal);
    if (!python || python.missingPackages.length > 0) {
      if (!signal.aborted) {
        void (python ? showMissingPackages(python.missingPackages) : showMissingPython());
      }
      return false;
    }
    const outcome = await this.build(python.program, progress, signal);
    if (outcome.succeeded) {
      fs.writeFileSync(this.stamp, this.digest());
    } else if (!signal.aborted) {
      void this.showFailure(outcome.output);
    }
    return outcome.succeeded;
  }

  private async build(python: string, progress: Progress, signal: AbortSignal): Promise<Outcome> {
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

  private async showFailure(output: string): Promise<void> {
    const message = isNetworkFailure(output)
      ? vscode.l10n.t(
          "cucaracha-lint could not be installed, because a download failed. Check the network connection, and the proxy if there is one, and try again.",
        )
      : vscode.l10n.t("cucaracha-lint could not be installed: {0}", reasonIn(output));
    if (await vscode.window.showErrorMessage(message, vscode.l10n.t("Show the Log"))) {
      this.log.show();
    }
  }

  private digest(): string {
    return createHash("sha256").update(fs.readFileSync(this.archive)).digest("hex");
  }
}

async function showMissingPackages(packages: string[]): Promise<void> {
  const command = `sudo apt install ${packages.join(" ")}`;
  const message = vscode.l10n.t(
    "cucaracha-lint needs parts of Python that are not installed. Run this in a terminal, and try again: {0}",
    command,
  );
  if (await vscode.window.showErrorMessage(message, vscode.l10n.t("Copy the Command"))) {
    await vscode.env.clipboard.writeText(command);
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
