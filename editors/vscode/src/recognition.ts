// Whether a text is plainly Cucaracha. It is judged here, so that no server starts for other files.

const NAME = /[A-Za-z_]\w*/.source;
const TYPE = /:\s*(?:Int|Bool|Vec)\s*/.source;
const PARAMETER = `${NAME}\\s*${TYPE}`;
const PARAMETERS = `(?:${PARAMETER}(?:,\\s*${PARAMETER})*)?`;
const FIRST_HEADER = new RegExp(`^\\s*fun\\s+${NAME}\\s*\\(\\s*${PARAMETERS}\\)\\s*(?:${TYPE})?\\{`);
// Kotlin also starts with `fun main() {`.
const KOTLIN = /"|\bva[lr][ \t]+\w|\bprintln\b/;

/** Only the first header must be right, so a program with a mistake in it still counts. */
export function isPlainlyCucaracha(text: string): boolean {
  const code = text.replaceAll(/\/\/.*/g, "");
  return FIRST_HEADER.test(code) && !KOTLIN.test(code);
}
