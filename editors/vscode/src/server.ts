// The language server's life: choosing one, starting it, and offering to install one.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { SETTING, configuredServer, installedServer, tryServer } from "./discovery";
import type { InstallOffer } from "./install-offer";
import type { OwnServer } from "./own-server";
import { neutralFolder } from "./programs";
import { reasonIn } from "./reason";

export const LANGUAGES = ["cucaracha", "tiny"];

const DOCUMENTS = LANGUAGES.flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

export class Server {
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  private client: LanguageClient | undefined;
  /** The program that is serving. Each change waits for the one before. */
  private current: Promise<string | undefined> | undefined;
  private installation: Promise<string | undefined> | undefined;

  constructor(
    private readonly own: OwnServer,
    private readonly offer: InstallOffer,
    private readonly log: vscode.OutputChannel,
  ) {}

  /** Whether anything has needed a server yet. */
  get isWanted(): boolean {
    return this.current !== undefined;
  }

  /** For a command that the user gave: if there is no server, looks again. */
  async program(): Promise<string | undefined> {
    return (await this.current) ?? this.restart();
  }

  startOnce(): Promise<string | undefined> {
    return this.current ?? this.restart();
  }

  /** Gives nothing if there is no server, or it is too old to know the request. */
  async ask<Answer>(method: string, params: object): Promise<Answer | null | undefined> {
    await this.startOnce();
    try {
      return await this.client?.sendRequest<Answer | null>(method, params);
    } catch (error) {
      this.log.appendLine(`${method}: ${String(error)}`);
      return undefined;
    }
  }

  restart(): Promise<string | undefined> {
    return this.replace(() => this.choose());
  }

  /** A double click installs once. */
  install(): Promise<string | undefined> {
    const find = async () => ((await this.own.install()) ? this.choose() : undefined);
    return (this.installation ??= this.replace(find).finally(() => (this.installation = undefined)));
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose();
  }

  private replace(find: () => Promise<string | undefined>): Promise<string | undefined> {
    this.current = Promise.resolve(this.current)
      .then(async () => {
        this.offer.hideButton();
        await this.stop();
        const program = await find();
        if (program) {
          await this.start(program);
        } else if (!configuredServer()) {
          this.offer.showButton();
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
    this.started.fire();
  }

  private async choose(): Promise<string | undefined> {
    const configured = configuredServer();
    if (configured) {
      const outcome = await tryServer(configured, this.log);
      if (!outcome.succeeded) {
        void showBadSetting(configured, reasonIn(outcome.output));
      }
      return outcome.succeeded ? configured : undefined;
    }
    const installed = await installedServer(this.log);
    if (installed) {
      return installed;
    }
    if (!this.own.wasInstalled) {
      void this.offer.announce();
      return undefined;
    }
    // The extension may have been updated since, or the Python behind the environment.
    const works = this.own.isUpToDate && (await tryServer(this.own.program, this.log)).succeeded;
    return works || (await this.own.install()) ? this.own.program : undefined;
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
