// The course names its programs `*.input`, but so do many other people their data.

import * as fs from "node:fs/promises";
import * as path from "node:path";
import * as vscode from "vscode";

import { isPlainlyCucaracha } from "./recognition";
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

async function isOurs(document: vscode.TextDocument, server: Server): Promise<boolean> {
  const text = document.getText();
  if (isPlainlyCucaracha(text)) {
    return true;
  }
  if (!(await hasSettingsAbove(document.fileName))) {
    return false;
  }
  const params = { uri: document.uri.toString(), text };
  return (await server.ask<boolean>("cucaracha/claims", params)) === true;
}

/** Only the server can read the settings, but without any there is no need to start it. */
async function hasSettingsAbove(name: string): Promise<boolean> {
  const folder = path.dirname(name);
  if (folder === name) {
    return false;
  }
  const read = (file: string) => fs.readFile(path.join(folder, file), "utf8").catch(() => "");
  return (
    (await read("cucaracha-lint.toml")) !== "" ||
    (await read("pyproject.toml")).includes("cucaracha-lint") ||
    hasSettingsAbove(folder)
  );
}
