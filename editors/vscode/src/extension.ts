import * as vscode from "vscode";

import { AstView } from "./ast-view";
import { SETTING } from "./discovery";
import { watchInputFiles } from "./input-files";
import { InstallOffer } from "./install-offer";
import { OwnServer } from "./own-server";
import { Runner } from "./run";
import { LANGUAGES, Server } from "./server";

let active: Server | undefined;

/** Any plain text activates us, as it may be an `.input` file. So nothing starts until needed. */
export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Cucaracha");
  const own = new OwnServer(context, log);
  const offer = new InstallOffer();
  const server = (active = new Server(own, offer, log));
  const astView = new AstView(server);
  const runner = new Runner();
  const serve = (document: vscode.TextDocument) => {
    if (LANGUAGES.includes(document.languageId)) {
      void server.startOnce();
    }
  };
  context.subscriptions.push(
    log,
    offer,
    own,
    astView.register(),
    runner.register(),
    watchInputFiles(server),
    vscode.commands.registerCommand("cucaracha.run", (uri?: vscode.Uri) => runFile(server, runner, uri)),
    vscode.commands.registerCommand("cucaracha.stop", () => {
      runner.stop();
    }),
    vscode.commands.registerCommand("cucaracha.showAst", async (uri?: vscode.Uri) => {
      const document = await chosenDocument(uri);
      if (document && (await server.program())) {
        await astView.show(document);
      }
    }),
    vscode.commands.registerCommand("cucaracha.install", () => server.install()),
    vscode.commands.registerCommand("cucaracha.cancelInstall", () => {
      own.cancelInstall();
    }),
    vscode.commands.registerCommand("cucaracha.restart", () => server.restart()),
    vscode.workspace.onDidOpenTextDocument(serve),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.isWanted && server.restart()),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration(SETTING) && server.isWanted && server.restart(),
    ),
  );
  vscode.workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  await active?.stop();
}

async function runFile(server: Server, runner: Runner, uri?: vscode.Uri): Promise<void> {
  const document = await chosenDocument(uri);
  const program = await server.program();
  if (document && program && vscode.workspace.isTrusted) {
    runner.run(program, document);
  }
}

/** A button names its file, and the command palette names none. */
async function chosenDocument(uri?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  return uri ? vscode.workspace.openTextDocument(uri) : vscode.window.activeTextEditor?.document;
}
