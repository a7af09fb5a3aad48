// The course names its programs `*.input`, but so do many other people their data.

import * as vscode from "vscode";

import type { Server } from "./server";

/** Gives each `.input` file that is ours its language, when it is opened or anything is saved. */
export function watchInputFiles(server: Server): vscode.Disposable {
  // Each is claimed once, so whoever changes it back to Plain Text has the last word.
  const claimed = new WeakSet<vscode.TextDocument>();
  const isUnclaimed = (document: vscode.TextDocument) =>
    document.uri.scheme === "file" &&
    document.fileName.endsWith(".input") &&
    document.languageId === "plaintext" &&
    !document.isClosed &&
    !claimed.has(document);
  const consider = async (document: vscode.TextDocument) => {
    if (isUnclaimed(document) && (await isOurs(document, server)) && isUnclaimed(document)) {
      claimed.add(document);
      await vscode.languages.setTextDocumentLanguage(document, "cucaracha");
    }
  };
  const considerAll = () => Promise.all(vscode.workspace.textDocuments.map(consider));
  void considerAll();
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(consider),
    vscode.workspace.onDidSaveTextDocument(considerAll),
    server.onDidStart(considerAll),
  );
}

/** Without a server this offers to install one, and the file is judged when that has started. */
async function isOurs(document: vscode.TextDocument, server: Server): Promise<boolean> {
  const params = { uri: document.uri.toString(), text: document.getText() };
  return (await server.ask<boolean>("cucaracha/claims", params)) === true;
}
