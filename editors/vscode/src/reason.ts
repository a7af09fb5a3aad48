// Finding, in all that a failed program printed, why it failed.

// The most telling first. pip indents what a build prints, and ends with a footer of its own.
const TELLING_STARTS = ["cucaracha-lint needs ", "ERROR: No matching distribution", "ERROR: "];

const NETWORK_FAILURES = [
  // Every system has a setuptools, so whatever answered, if anything did, was no package index.
  /requirement setuptools\S* \(from versions: none\)/,
  // pip gave up on a package's page.
  /Retry\(total=0,.*No matching distribution/s,
  // A file that never came, or came in part.
  /Max retries exceeded|(?:ReadTimeout|Protocol|SSL)Error: |ERROR: HTTP error \d+/,
  /incomplete-download|DO NOT MATCH THE HASHES|ERROR: Wheel .* is invalid/,
];

export function isNetworkFailure(output: string): boolean {
  return NETWORK_FAILURES.some((sign) => sign.test(output));
}

export function reasonIn(output: string): string {
  const lines = output.trim().split("\n").map((line) => line.trim());
  const telling = TELLING_STARTS.flatMap((start) => lines.filter((line) => line.startsWith(start)));
  return telling[0] ?? lines.at(-1) ?? "";
}
