// VS Code queues a terminal's text without limit, and never says how much it has shown.
// But a terminal answers a request for its status once it gets that far.

const ESCAPE = "\x1b";
const STATUS_REQUEST = `${ESCAPE}[5n`;
export const RECEIPT = `${ESCAPE}[0n`;

/** The text may end half-way through an escape sequence of its own, which must not be cut. */
export function askingForReceipt(text: string): string {
  const place = text.includes(ESCAPE) ? text.lastIndexOf(ESCAPE) : text.length;
  return text.slice(0, place) + STATUS_REQUEST + text.slice(place);
}
