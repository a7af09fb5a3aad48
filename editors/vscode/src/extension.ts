import * as vscode from "vscode";

import { SETTING } from "./discovery";
import { OwnServer } from "./own-server";
import { run } from "./run";
import { Server } from "./server";

let active: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Cucaracha");
  const server = (active = new Server(new OwnServer(context, log), log));
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("cucaracha.run", (uri?: vscode.Uri) => runFile(server, uri)),
    vscode.commands.registerCommand("cucaracha.install", () => server.install()),
    vscode.commands.registerCommand("cucaracha.restart", () => server.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration(SETTING) && server.restart(),
    ),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await active?.stop();
}

async function runFile(server: Server, uri?: vscode.Uri): Promise<void> {
  const document = uri
    ? await vscode.workspace.openTextDocument(uri)
    : vscode.window.activeTextEditor?.document;
  const program = await server.program();
  if (document && program && vscode.workspace.isTrusted) {
    run(program, document);
  }
}
