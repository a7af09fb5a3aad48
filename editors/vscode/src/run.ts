// The Run and Stop buttons. There is one run at a time, and a new one takes the last one's place.

import * as vscode from "vscode";

import { onDidMoveFiles } from "./moves";
import { PlaceLinks } from "./place-links";
import { ProgramTerminal } from "./program-terminal";

export class Runner {
  private readonly button = vscode.window.createStatusBarItem("stop", vscode.StatusBarAlignment.Left);
  private last: { terminal: vscode.Terminal; program: ProgramTerminal } | undefined;
  private readonly links = new PlaceLinks();

  constructor() {
    this.button.name = vscode.l10n.t("Stop Program");
    this.button.text = `$(debug-stop) ${this.button.name}`;
    this.button.tooltip = vscode.l10n.t("Ctrl+C in its terminal also stops it.");
    this.button.command = "cucaracha.stop";
    this.button.backgroundColor = new vscode.ThemeColor("statusBarItem.warningBackground");
  }

  register(): vscode.Disposable {
    return vscode.Disposable.from(
      this.button,
      vscode.window.registerTerminalLinkProvider(this.links),
      onDidMoveFiles((move) => {
        this.links.follow(move);
      }),
    );
  }

  /** Runs the text on the screen, whether or not it has been saved. */
  run(server: string, document: vscode.TextDocument): void {
    this.last?.terminal.dispose();
    const program = new ProgramTerminal(server, document, () => {
      this.updateStopButtons();
    });
    const terminal = vscode.window.createTerminal({ name: "Cucaracha", pty: program, isTransient: true });
    this.last = { terminal, program };
    this.links.source = { terminal, name: program.fileName, uri: document.uri };
    terminal.show();
  }

  stop(): void {
    this.last?.program.stop();
  }

  private updateStopButtons(): void {
    const isRunning = this.last?.program.isRunning ?? false;
    void vscode.commands.executeCommand("setContext", "cucaracha.isRunning", isRunning);
    if (isRunning) {
      this.button.show();
    } else {
      this.button.hide();
    }
  }
}
