"""`--dump-ast` and `--dump-tokens`."""

import os
from collections.abc import Iterable

from cucaracha_lint.cli import status
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.batch.job import report_on
from cucaracha_lint.cli.io import console, files
from cucaracha_lint.cli.io.destination import Destination
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import dump_lines
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.text.decoding import decode
from cucaracha_lint.core.text.limits import InputRefusedError
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.render.run import Run
from cucaracha_lint.settings.repository import repository_path


def dump(options: Options) -> int:
    mode = "--dump-ast" if options.dump_ast else "--dump-tokens"
    path = options.only_file(mode)
    destination = Destination(options)
    destination.refuse_to_overwrite(
        lambda other: os.path.realpath(other) == os.path.realpath(path) or options.is_program(other)
    )
    shown = options.shown_path(path)
    language = options.language_of(shown)
    text = ""
    try:
        text = decode(files.read(path)).text
        lines, errors = (_ast if options.dump_ast else _tokens)(text, language)
    except InputRefusedError as refusal:
        lines, errors = [], [refusal.finding]
    if lines or not errors:
        destination.write_text(lines)
    if not errors:
        if options.names_machine_format:
            notice = say.DUMP_IS_TEXT(mode=mode, format=str(options.format))
            console.notify(say.WARNING(problem=notice), options.spoken_locale())
        return status.CLEAN
    locale = options.resolver().of_folder(os.path.dirname(os.path.abspath(shown))).locale
    aside = Destination(options, aside=True)
    report = report_on(shown, text, errors, language.name, locale)
    aside.report(Run([report], [], locale, repository_path))
    return status.FINDINGS


def _ast(text: str, language: Language) -> tuple[Iterable[str], list[Finding]]:
    tree, errors = checking.parse(text, language)
    return [] if errors else dump_lines(tree), errors


def _tokens(text: str, language: Language) -> tuple[Iterable[str], list[Finding]]:
    front_end = language.front_end()
    checking.require_within_limits(text, front_end)
    tokens, errors = front_end.tokens(checking.program_in(text, language))
    lines = Lines(text)
    spans = [lines.span(token.start, token.end) for _, token in tokens]
    return [
        f"{span.line}:{span.column} {name} {token.text}".rstrip() + "\n"
        for span, (name, token) in zip(spans, tokens, strict=True)
    ], errors
