// The open tabs that show a text.

import * as vscode from "vscode";

export function textTabs(): { tab: vscode.Tab; uri: vscode.Uri }[] {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .flatMap((tab) => (tab.input instanceof vscode.TabInputText ? [{ tab, uri: tab.input.uri }] : []));
}

export function tabsOf(file: vscode.Uri): vscode.Tab[] {
  return textTabs()
    .filter(({ uri }) => uri.toString() === file.toString())
    .map(({ tab }) => tab);
}
