// Finding, in all that a failed program printed, the line that says why.

// The most telling first. pip indents what a build prints, and ends with a footer of its own.
const TELLING_STARTS = ["cucaracha-lint needs ", "ERROR: No matching distribution", "ERROR: "];

export function reasonIn(output: string): string {
  const lines = output.trim().split("\n").map((line) => line.trim());
  const telling = TELLING_STARTS.flatMap((start) => lines.filter((line) => line.startsWith(start)));
  return telling[0] ?? lines.at(-1) ?? "";
}
