// Finding a server: by the setting, in the workspace's virtual environment, or on the PATH.

import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

import { execute, exists, inEnvironment, mayRun, onPath, workspaceFolders } from "./programs";
import type { Outcome } from "./programs";

export const SERVER = "cucaracha-lint";
export const SETTING = "cucaracha.serverPath";

const ENVIRONMENTS = [".venv", "venv", "env"];
const MOST_MILLISECONDS = 60_000;

/** In an untrusted workspace, VS Code gives only the user's own value of the setting. */
export function configuredServer(): string | undefined {
  const written = vscode.workspace.getConfiguration().get<string>(SETTING)?.trim();
  if (!written) {
    return undefined;
  }
  const [folder = os.homedir()] = workspaceFolders();
  const name = written
    .replace(/^~(?=[/\\])/, () => os.homedir())
    .replace("${workspaceFolder}", () => folder);
  const [found] = name === path.basename(name) ? onPath(name) : [];
  const program = found ?? path.resolve(folder, name);
  return mayRun(program) ? program : undefined;
}

export async function installedServer(log: vscode.OutputChannel): Promise<string | undefined> {
  const inWorkspace = workspaceFolders()
    .flatMap((folder) => ENVIRONMENTS.map((name) => inEnvironment(path.join(folder, name), SERVER)))
    .filter((program) => exists(program) && mayRun(program));
  for (const program of [...inWorkspace, ...onPath(SERVER)]) {
    if ((await tryServer(program, log)).succeeded) {
      return program;
    }
  }
  return undefined;
}

/** With no input a server ends at once; one installed without the `lsp` extra fails. */
export function tryServer(program: string, log: vscode.OutputChannel): Promise<Outcome> {
  return execute(program, ["--lsp"], log, AbortSignal.timeout(MOST_MILLISECONDS));
}
