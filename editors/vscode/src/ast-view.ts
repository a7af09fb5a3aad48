// Show AST: a read-only document beside the program, which follows it as it is typed.

import * as path from "node:path";
import * as vscode from "vscode";

import { afterMove, onDidMoveFiles } from "./moves";
import type { Move } from "./moves";
import type { Server } from "./server";
import { tabsOf, textTabs } from "./tabs";

const SCHEME = "cucaracha-ast";
const PAUSE_MILLISECONDS = 150;

interface Ast {
  text: string | null;
  problem: string | null;
}

export class AstView implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly lastTrees = new WeakMap<vscode.TextDocument, string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly server: Server) {}

  register(): vscode.Disposable {
    const refresh = () => {
      this.refreshAfterPause();
    };
    const follow = (document: vscode.TextDocument) => {
      if (document.languageId === "cucaracha") {
        refresh();
      }
    };
    return vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      vscode.workspace.onDidOpenTextDocument(follow),
      vscode.workspace.onDidChangeTextDocument((change) => {
        follow(change.document);
      }),
      this.server.onDidStart(refresh),
      onDidMoveFiles((move) => this.followMove(move)),
    );
  }

  async show(source: vscode.TextDocument, viewColumn = vscode.ViewColumn.Beside): Promise<void> {
    const view = vscode.Uri.from({
      scheme: SCHEME,
      // By this name package.json gives it a language, whose long lines wrap.
      path: `${path.posix.basename(source.uri.path)} (AST)`,
      query: source.uri.toString(),
    });
    await vscode.window.showTextDocument(view, { viewColumn, preserveFocus: true, preview: false });
  }

  async provideTextDocumentContent(view: vscode.Uri): Promise<string> {
    const source = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === view.query);
    if (!source) {
      return vscode.l10n.t("Open the program to see its AST.");
    }
    const params = { textDocument: { uri: view.query } };
    const ast = await this.server.ask<Ast>("cucaracha/ast", params);
    if (!ast) {
      return vscode.l10n.t("cucaracha-lint gave no AST. It may be missing, or too old.");
    }
    if (ast.text !== null) {
      this.lastTrees.set(source, ast.text);
      return ast.text;
    }
    // Most keys break the program for a moment. Without a tree, the reader's place would be lost.
    const last = this.lastTrees.get(source);
    const earlier = last ? `\n${vscode.l10n.t("This is the AST of an earlier text:")}\n\n${last}` : "";
    return `${ast.problem ?? ""}\n${earlier}`;
  }

  /** A tab cannot be renamed, so another takes its place. */
  private async followMove(move: Move): Promise<void> {
    for (const { tab, uri } of textTabs().filter((each) => each.uri.scheme === SCHEME)) {
      const source = afterMove(vscode.Uri.parse(uri.query), move);
      if (source) {
        const { viewColumn } = tab.group;
        await this.show(await vscode.workspace.openTextDocument(source), viewColumn);
        // Opening one tab can make VS Code forget the objects that stood for the others.
        const outdated = tabsOf(uri).filter((each) => each.group.viewColumn === viewColumn);
        await vscode.window.tabGroups.close(outdated, true);
      }
    }
  }

  /** The pause also lets the server hear of the change first. */
  private refreshAfterPause(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const { uri } of vscode.workspace.textDocuments) {
        if (uri.scheme === SCHEME) {
          this.changed.fire(uri);
        }
      }
    }, PAUSE_MILLISECONDS);
  }
}
