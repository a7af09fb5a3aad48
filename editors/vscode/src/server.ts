// The language server's life: choosing one, starting it, and offering to install one.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { SETTING, configuredServer, installedServer, tryServer } from "./discovery";
import type { OwnServer } from "./own-server";
import { neutralFolder } from "./programs";

const DOCUMENTS = ["cucaracha", "tiny"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

export class Server {
  private client: LanguageClient | undefined;
  /** The program that is serving. Each change waits for the one before. */
  private current: Promise<string | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly own: OwnServer,
    private readonly log: vscode.OutputChannel,
  ) {}

  async program(): Promise<string | undefined> {
    return (await this.current) ?? this.restart();
  }

  restart(): Promise<string | undefined> {
    return this.replace(() => this.choose());
  }

  install(): Promise<string | undefined> {
    return this.replace(async () => ((await this.own.install()) ? this.choose() : undefined));
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose();
  }

  private replace(find: () => Promise<string | undefined>): Promise<string | undefined> {
    this.current = this.current
      .then(async () => {
        await this.stop();
        const program = await find();
        if (program) {
          await this.start(program);
        }
        return program;
      })
      .catch((error: unknown) => {
        void vscode.window.showErrorMessage(String(error));
        return undefined;
      });
    return this.current;
  }

  private async start(command: string): Promise<void> {
    const options = { cwd: neutralFolder() };
    this.client = new LanguageClient(
      "cucaracha",
      "Cucaracha",
      { command, args: ["--lsp"], options },
      { documentSelector: DOCUMENTS, outputChannel: this.log },
    );
    await this.client.start();
  }

  private async choose(): Promise<string | undefined> {
    const configured = configuredServer();
    if (configured) {
      const outcome = await tryServer(configured, this.log);
      if (!outcome.succeeded) {
        void showBadSetting(configured, outcome.lastLine);
      }
      return outcome.succeeded ? configured : undefined;
    }
    const installed = await installedServer(this.log);
    if (installed) {
      return installed;
    }
    if (!this.own.wasInstalled) {
      void this.offerToInstall();
      return undefined;
    }
    // The extension may have been updated since, or the Python behind the environment.
    const works = this.own.isUpToDate && (await tryServer(this.own.program, this.log)).succeeded;
    return works || (await this.own.install()) ? this.own.program : undefined;
  }

  private async offerToInstall(): Promise<void> {
    const message = vscode.l10n.t(
      "Cucaracha programs are checked by cucaracha-lint, which is not installed yet.",
    );
    // A warning with a button would fade, and an error's stays until it is answered.
    if (await vscode.window.showErrorMessage(message, vscode.l10n.t("Install"))) {
      await this.install();
    }
  }
}

async function showBadSetting(program: string, reason: string): Promise<void> {
  const message = vscode.l10n.t(
    "The setting cucaracha.serverPath names {0}, which does not work: {1}",
    program,
    reason,
  );
  if (await vscode.window.showErrorMessage(message, vscode.l10n.t("Open the Setting"))) {
    await vscode.commands.executeCommand("workbench.action.openSettings", SETTING);
  }
}
