// How a run ended, and where. It repeats the report's first line, which may have scrolled away.

import { stripVTControlCharacters } from "node:util";
import * as vscode from "vscode";

const CLEAN = 0;
const FINDINGS = 1;
// `a.cuca:3:5: error: message [rule]`, but not in the margin of the code that a report quotes.
const HEADLINE = /^(?! +\d* [|=] )(.+?:\d+:\d+): (\S+): (.+) \[(\S+)\]\r?$/gm;
const RULE_THAT_LETS_THE_RUN_GO_ON = "char-out-of-range";

interface Finding {
  place: string;
  isError: boolean;
  message: string;
  endsTheRun: boolean;
}

export function closingLine(status: number | null, isStopped: boolean, report: string): string {
  const findings = findingsIn(report);
  const cause = findings.find((each) => each.endsTheRun);
  const finding = cause ?? findings[0];
  if (cause?.isError) {
    return vscode.l10n.t("The program could not run, because of an error at {0}: {1}", cause.place, cause.message);
  }
  // It has no status if a signal ended it.
  if (isStopped || status === null) {
    return cause
      ? vscode.l10n.t("The program was stopped at {0}.", cause.place)
      : vscode.l10n.t("The program was stopped.");
  }
  if (status === FINDINGS && finding) {
    return vscode.l10n.t("The program had a fault at {0}: {1}", finding.place, finding.message);
  }
  return status === CLEAN ? vscode.l10n.t("The program has ended.") : vscode.l10n.t("The program could not run.");
}

function findingsIn(report: string): Finding[] {
  const headlines = [...stripVTControlCharacters(report).matchAll(HEADLINE)];
  return headlines.map(([, place = "", severity, message = "", rule]) => ({
    place,
    isError: severity === "error", // The same word in Spanish.
    message,
    endsTheRun: rule !== RULE_THAT_LETS_THE_RUN_GO_ON,
  }));
}
