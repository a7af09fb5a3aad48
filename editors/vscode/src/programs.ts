// Finding and running other programs. Nothing here goes through a shell.

import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

export const isWindows = process.platform === "win32";

export interface Outcome {
  succeeded: boolean;
  /** Both streams, as they came. */
  output: string;
}

/** Runs a program to its end, with no input, and away from the workspace's files. */
export function execute(
  program: string,
  args: string[],
  log: vscode.OutputChannel,
  signal: AbortSignal,
): Promise<Outcome> {
  if (signal.aborted) {
    return Promise.resolve({ succeeded: false, output: "" });
  }
  log.appendLine(`> ${[program, ...args].join(" ")}`);
  return new Promise((resolve) => {
    // Detached, it leads a process group. On Windows it would get a console window instead.
    const child = spawn(program, args, { cwd: neutralFolder(), detached: !isWindows, windowsHide: true });
    const abort = () => {
      if (child.pid !== undefined) {
        endWithDescendants(child.pid, log);
      }
      resolve({ succeeded: false, output: String(signal.reason) });
    };
    signal.addEventListener("abort", abort);
    let output = "";
    child.stdin.end();
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        log.append(text);
        output += text;
      });
    }
    child.on("error", (error) => {
      resolve({ succeeded: false, output: error.message });
    });
    child.on("close", (status) => {
      signal.removeEventListener("abort", abort);
      resolve({ succeeded: status === 0, output });
    });
  });
}

/** pip leaves the downloads and the compiling to other processes. */
function endWithDescendants(pid: number, log: vscode.OutputChannel): void {
  if (isWindows) {
    const taskkill = path.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawnSync(taskkill, ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch (error) {
    log.appendLine(String(error)); // They have just ended.
  }
}

export function neutralFolder(): string {
  return os.homedir();
}

export function inEnvironment(environment: string, name: string): string {
  return path.join(environment, isWindows ? "Scripts" : "bin", executableName(name));
}

/** Each place on the PATH that has the program, and that may be run. */
export function onPath(name: string): string[] {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, executableName(name)))
    .filter((program) => exists(program) && mayRun(program));
}

/** `existsSync` would miss the aliases by which the Microsoft Store's Python is started. */
export function exists(program: string): boolean {
  try {
    fs.lstatSync(program);
    return true;
  } catch {
    return false;
  }
}

export function mayRun(program: string): boolean {
  const names = [program, realPath(program)];
  const isHeld = workspaceFolders()
    .flatMap((folder) => [folder, realPath(folder)])
    .some((folder) => names.some((name) => isInside(name, folder)));
  return vscode.workspace.isTrusted || !isHeld;
}

export function workspaceFolders(): string[] {
  return (vscode.workspace.workspaceFolders ?? [])
    .filter((folder) => folder.uri.scheme === "file")
    .map((folder) => folder.uri.fsPath);
}

function isInside(name: string, folder: string): boolean {
  const relative = path.relative(folder, name);
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== "..";
}

function realPath(name: string): string {
  try {
    return fs.realpathSync(name);
  } catch {
    return name;
  }
}

function executableName(name: string): string {
  return isWindows ? `${name}.exe` : name;
}
