"""Our own requests, which the protocol does not have."""

from typing import Any

from pygls.exceptions import JsonRpcInvalidParams

from cucaracha_lint import languages
from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.tree import dump_lines
from cucaracha_lint.core.pipeline import checking, kinds_of_test
from cucaracha_lint.core.text.limits import InputRefusedError
from cucaracha_lint.settings.expected_files import start_of_expected

from . import wording as say
from .session import Session

AST = "cucaracha/ast"
CLAIMS = "cucaracha/claims"

# Each level indents its lines further, so a long chain of operators can have a huge text.
_LONGEST_AST = 10_000_000

AstAnswer = dict[str, str | None]


def string_in(params: Any, *names: str) -> str:
    """pygls checks the parameters only of the requests that it knows."""
    for name in names:
        params = getattr(params, name, None)
    if not isinstance(params, str):
        raise JsonRpcInvalidParams
    return params


def ast_of(session: Session) -> AstAnswer:
    try:
        tree, errors = checking.parse(session.source, session.language)
    except InputRefusedError as refusal:
        return no_ast(session.first_of([refusal.finding]), session.locale)
    if errors:
        return no_ast(session.first_of(errors), session.locale)
    lines, length = [], 0
    for line in dump_lines(tree):
        lines.append(line)
        length += len(line)
        if length > _LONGEST_AST:
            return no_ast(say.AST_TOO_LONG(), session.locale)
    return {"text": "".join(lines), "problem": None}


def no_ast(problem: Message, locale: str) -> AstAnswer:
    return {"text": None, "problem": say.NO_AST(problem=problem).word(locale)}


def is_plainly_cucaracha(text: str, path: str | None = None) -> bool:
    """An `.expected` that is no AST shows nothing: other people's tests have those too."""
    language = languages.DEFAULT
    expected = start_of_expected(path) if path else None
    if kinds_of_test.kind_of_test(text, language, expected) == kinds_of_test.AST:
        return True
    if kinds_of_test.has_expectations(text, language):
        return True
    return language.editor is not None and language.editor().recognises(text.removeprefix("\ufeff"))
