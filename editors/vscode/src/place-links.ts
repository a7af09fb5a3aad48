// Links from a run's `main.cuca:3:5` to the file that ran. VS Code's own would search by the name.

import * as vscode from "vscode";

import { afterMove } from "./moves";
import type { Move } from "./moves";

class PlaceLink extends vscode.TerminalLink {
  constructor(
    start: number,
    length: number,
    readonly place: vscode.Location,
  ) {
    super(start, length);
  }
}

export class PlaceLinks implements vscode.TerminalLinkProvider<PlaceLink> {
  /** `name` is what the terminal calls the file. */
  source: { terminal: vscode.Terminal; name: string; uri: vscode.Uri } | undefined;

  follow(move: Move): void {
    if (this.source) {
      this.source.uri = afterMove(this.source.uri, move) ?? this.source.uri;
    }
  }

  provideTerminalLinks({ terminal, line: text }: vscode.TerminalLinkContext): PlaceLink[] {
    if (terminal !== this.source?.terminal) {
      return [];
    }
    const { name, uri } = this.source;
    return [...text.matchAll(/:([1-9]\d*):([1-9]\d*)/g)]
      .filter(({ index }) => text.endsWith(name, index))
      .map(({ index, 0: numbers, 1: line, 2: column }) => {
        const place = new vscode.Location(uri, new vscode.Position(Number(line) - 1, Number(column) - 1));
        return new PlaceLink(index - name.length, name.length + numbers.length, place);
      });
  }

  async handleTerminalLink({ place }: PlaceLink): Promise<void> {
    await vscode.window.showTextDocument(place.uri, { selection: place.range });
  }
}
