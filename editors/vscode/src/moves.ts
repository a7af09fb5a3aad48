// When a program gets another name: it or its folder is renamed or moved, or it is saved as another.

import * as vscode from "vscode";

import { tabsOf } from "./tabs";

export interface Move {
  oldUri: vscode.Uri;
  newUri: vscode.Uri;
}

export function onDidMoveFiles(listener: (move: Move) => unknown): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidRenameFiles(({ files }) => {
      files.forEach(listener);
    }),
    // Save As has no event. It saves a file that has no tab yet, while the old one is still active.
    vscode.workspace.onDidSaveTextDocument((saved) => {
      const active = vscode.window.activeTextEditor?.document;
      const hasTab = tabsOf(saved.uri).length > 0;
      if (active?.languageId === saved.languageId && active !== saved && !hasTab) {
        listener({ oldUri: active.uri, newUri: saved.uri });
      }
    }),
  );
}

/** Where the file is now, if the move was its own or that of a folder above it. */
export function afterMove(file: vscode.Uri, { oldUri, newUri }: Move): vscode.Uri | undefined {
  const isMoved = `${file.toString()}/`.startsWith(`${oldUri.toString()}/`);
  return isMoved ? newUri.with({ path: newUri.path + file.path.slice(oldUri.path.length) }) : undefined;
}
