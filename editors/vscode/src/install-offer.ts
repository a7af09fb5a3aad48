// The offer to install a server. A message that is no error fades, so the status bar repeats it.

import * as vscode from "vscode";

const INSTALL = "cucaracha.install";

export class InstallOffer {
  private readonly button = vscode.window.createStatusBarItem("install", vscode.StatusBarAlignment.Left);
  private readonly message = vscode.l10n.t(
    "Cucaracha programs are checked by cucaracha-lint, which is not installed yet.",
  );

  constructor() {
    this.button.name = vscode.l10n.t("Install cucaracha-lint");
    this.button.text = `$(cloud-download) ${this.button.name}`;
    this.button.tooltip = this.message;
    this.button.command = INSTALL;
    this.button.backgroundColor = new vscode.ThemeColor("statusBarItem.warningBackground");
  }

  async announce(): Promise<void> {
    if (await vscode.window.showInformationMessage(this.message, vscode.l10n.t("Install"))) {
      await vscode.commands.executeCommand(INSTALL);
    }
  }

  showButton(): void {
    this.button.show();
  }

  hideButton(): void {
    this.button.hide();
  }

  dispose(): void {
    this.button.dispose();
  }
}
