// Finding a Python that can build the server.

import type * as vscode from "vscode";

import { execute, isWindows, onPath } from "./programs";

const NAMES = ["python3", "python", "python3.14", "python3.13", "python3.12", "python3.11"];

// Fails on an old Python. Debian ships two parts of Python apart: this prints those it lacks.
const PROBE = `
import os, sys, sysconfig
if sys.version_info < (3, 11):
    sys.exit(1)
parts = {"venv": ("stdlib", "ensurepip/__main__.py"), "dev": ("include", "Python.h")}
if os.path.exists("/etc/debian_version"):
    for part, (folder, file) in parts.items():
        if not os.path.exists(os.path.join(sysconfig.get_path(folder), file)):
            print("lacks python%s-%s" % (sysconfig.get_python_version(), part))
`;

export interface Python {
  program: string;
  /** Debian's names for them. */
  missingPackages: string[];
}

/** The first that is whole, or else the first that is recent enough. */
export async function findPython(
  log: vscode.OutputChannel,
  signal: AbortSignal,
): Promise<Python | undefined> {
  let incomplete: Python | undefined;
  for (const program of [...(isWindows ? ["py"] : []), ...NAMES].flatMap(onPath)) {
    const { succeeded, output } = await execute(program, ["-I", "-c", PROBE], log, signal);
    if (succeeded) {
      const python = { program, missingPackages: output.match(/(?<=^lacks )\S+/gm) ?? [] };
      if (python.missingPackages.length === 0) {
        return python;
      }
      incomplete ??= python;
    }
  }
  return incomplete;
}
