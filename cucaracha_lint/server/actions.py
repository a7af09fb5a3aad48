"""Code actions: corrections, silencing a warning, and fixing all."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from lsprotocol import types

from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit
from cucaracha_lint.core.pipeline.fixing import fix

from . import wording as say
from .session import Session
from .titles import title_of

FIX_ALL = "source.fixAll.cucaracha-lint"
_QUICK_FIX = types.CodeActionKind.QuickFix
APPLY = "cucaracha-lint.applyEdit"
KINDS = (_QUICK_FIX.value, FIX_ALL)

# A client that cannot resolve an action asks for this at every move of its cursor.
_remembered_fix = lru_cache(maxsize=1)(fix)


def code_actions(
    session: Session, params: types.CodeActionParams, *, is_lazy: bool
) -> list[types.CodeAction]:
    """With `is_lazy`, fixing all has only its `data`, and the client asks for its edit later."""

    def is_asked_for(kind: str) -> bool:
        return not params.context.only or kind.startswith(tuple(params.context.only))

    if not session.may_be_edited:
        return []
    actions = []
    if is_asked_for(_QUICK_FIX):
        first, last = params.range.start.line + 1, params.range.end.line + 1
        near = [
            each
            for each in session.diagnostics
            if each.span.line <= last and first <= each.span.end_line
        ]
        actions += [*_corrections(session, near), *_silencers(session, near)]
    has_fixes = any(each.fix for each in session.diagnostics)
    if is_asked_for(FIX_ALL) and has_fixes and not session.kind_of_test:
        action = types.CodeAction(say.FIX_ALL().word(session.locale), FIX_ALL, data=session.uri)
        action.edit = None if is_lazy else fix_all(session)
        actions.append(action)
    return actions


def commands(session: Session, params: types.CodeActionParams) -> list[types.Command]:
    """The same, for a client that knows only the protocol's older form."""
    actions = code_actions(session, params, is_lazy=False)
    return [types.Command(each.title, APPLY, arguments=[each.edit]) for each in actions]


def fix_all(session: Session) -> types.WorkspaceEdit:
    if session.kind_of_test:  # It may have become one since the action was offered.
        return session.changes([])
    changes = session.rewritten(
        lambda text: _remembered_fix(text, session.language, style=session.style)[0]
    )
    return session.changes(session.document.text_edits(changes))


def _corrections(session: Session, diagnostics: list[Diagnostic]) -> list[types.CodeAction]:
    """The certain ones first. Findings that share a correction share its action."""
    sharing: dict[tuple[Edit, ...], list[Diagnostic]] = {}
    for each in diagnostics:
        if edits := each.fix or each.suggestion:
            sharing.setdefault(edits, []).append(each)
    actions = []
    for edits, mended in sharing.items():
        first = mended[0]
        title = title_of(first, session.document, session.locale)
        changes = [types.TextEdit(session.document.range(at), text) for at, text in sorted(edits)]
        actions.append(_quick_fix(session, title, mended, changes, is_preferred=bool(first.fix)))
    return sorted(actions, key=lambda action: not action.is_preferred)


def _silencers(session: Session, diagnostics: list[Diagnostic]) -> Iterator[types.CodeAction]:
    marker, document = session.language.comment_marker, session.document
    sharing: dict[tuple[str, int], list[Diagnostic]] = {}
    for each in diagnostics:
        # A useless ignore comment should go, and not get another.
        if marker and each.severity == "warning" and each.rule != "unused-suppression":
            sharing.setdefault((each.rule, each.span.line), []).append(each)
    for (rule, number), silenced in sharing.items():
        line = document.lines.text(number)
        code = line.removeprefix("\ufeff")
        indent = code[: len(code) - len(code.lstrip())]
        start = document.lines.start(number) + len(line) - len(code)
        comment = f"{indent}{marker} cucaracha-lint: ignore[{rule}]{document.line_end()}"
        edit = types.TextEdit(document.between(start, start), comment)
        title = say.IGNORE_HERE(rule=rule).word(session.locale)
        yield _quick_fix(session, title, silenced, [edit], is_preferred=False)


def _quick_fix(
    session: Session,
    title: str,
    diagnostics: Sequence[Diagnostic],
    edits: list[types.TextEdit],
    *,
    is_preferred: bool,
) -> types.CodeAction:
    return types.CodeAction(
        title,
        kind=_QUICK_FIX,
        diagnostics=list(map(session.published_form, diagnostics)),
        is_preferred=is_preferred,
        edit=session.changes(edits),
    )
