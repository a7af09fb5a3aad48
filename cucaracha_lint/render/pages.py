"""Rule pages as plain text, for the terminal and SARIF, and as Markdown."""

from textwrap import fill, indent

from cucaracha_lint.core.language.pages import Page

_WIDTH = 80


def as_text(page: Page) -> str:
    paragraphs = [page.summary, *page.details.split("\n\n")]
    parts = [f"{page.rule} ({page.kind()})"]
    parts += [fill(each, _WIDTH, break_on_hyphens=False) for each in paragraphs]
    for caption, code in page.examples():
        parts += [caption, indent(code.rstrip(), "    ")]
    return "\n\n".join(parts) + "\n"


def as_markdown(page: Page) -> str:
    parts = [f"## {page.rule}", f"*{page.kind()}*", page.summary, page.details]
    for caption, code in page.examples():
        parts += [caption, f"```{page.language.name}\n{code}```"]
    return "\n\n".join(parts) + "\n"
