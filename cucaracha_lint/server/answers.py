"""The answer to each request about one open file, but for code actions and formatting."""

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from cucaracha_lint.core.language.editor import Definition, Extent, RenameRefusedError
from cucaracha_lint.render.escaping import visible

from .session import Session

# By the name of the highlight query's capture, or else by its first part.
_TOKEN_TYPES = {
    "variable": "variable",
    "variable.parameter": "parameter",
    "function": "function",
    "type": "type",
    "constant": "keyword",
    "keyword": "keyword",
    "number": "number",
    "comment": "comment",
    "operator": "operator",
}
TOKEN_LEGEND = list(dict.fromkeys(_TOKEN_TYPES.values()))


def hover(session: Session, params: types.HoverParams) -> types.Hover | None:
    mention = session.editor.mention_at(session.document.offset(params.position))
    if mention is None:
        return None
    text = types.MarkupContent(types.MarkupKind.PlainText, mention.description)
    return types.Hover(text, session.document.between(*mention.at))


def definition(session: Session, params: types.DefinitionParams) -> types.Location | None:
    mention = session.editor.mention_at(session.document.offset(params.position))
    return _location(session, mention.defined_at) if mention and mention.defined_at else None


def references(session: Session, params: types.ReferenceParams) -> list[types.Location]:
    return [
        _location(session, each.at)
        for each in session.editor.occurrences(session.document.offset(params.position))
        if params.context.include_declaration or not each.is_definition
    ]


def prepare_rename(session: Session, params: types.PrepareRenameParams) -> types.Range | None:
    offset = session.document.offset(params.position)
    here = (each for each in _places_to_rename(session, offset, None) if each[1] >= offset)
    return next((session.document.between(*each) for each in here), None)


def rename(session: Session, params: types.RenameParams) -> types.WorkspaceEdit | None:
    document, name = session.document, params.new_name
    edits = [
        types.TextEdit(document.between(*each), name)
        for each in _places_to_rename(session, document.offset(params.position), name)
    ]
    return session.changes(edits) if edits else None


def _places_to_rename(session: Session, offset: int, new_name: str | None) -> list[Extent]:
    try:
        return session.editor.places_to_rename(offset, new_name)
    except RenameRefusedError as refusal:
        reason = visible(refusal.reason.word(session.locale))
        raise JsonRpcException(reason, types.LSPErrorCodes.RequestFailed.value) from None


def completion(session: Session, params: types.CompletionParams) -> list[types.CompletionItem]:
    return [
        types.CompletionItem(name, kind=types.CompletionItemKind[kind], detail=detail or None)
        for name, kind, detail in session.editor.completions(
            session.document.offset(params.position)
        )
    ]


def signature_help(
    session: Session, params: types.SignatureHelpParams
) -> types.SignatureHelp | None:
    call = session.editor.call_at(session.document.offset(params.position))
    if call is None:
        return None
    parameters = list(map(types.ParameterInformation, call.parameters))
    # Left out, the signature's own would go as null, which overrides the outer one.
    signature = types.SignatureInformation(
        call.header, parameters=parameters, active_parameter=call.active
    )
    return types.SignatureHelp([signature], 0, call.active)


def inlay_hints(session: Session, params: types.InlayHintParams) -> list[types.InlayHint]:
    """In marks that the language lacks, since `i : Int := 0` looks like a declaration to copy."""
    document = session.document
    extent = (document.offset(params.range.start), document.offset(params.range.end))
    return [
        types.InlayHint(
            document.between(offset, offset).start,
            f"«{name}»",
            types.InlayHintKind.Type,
            padding_left=True,
        )
        for offset, name in session.editor.inferred_types(extent)
    ]


def symbol_tree(session: Session, _: object) -> list[types.DocumentSymbol]:
    def symbol(definition: Definition) -> types.DocumentSymbol:
        return types.DocumentSymbol(
            name=definition.name,
            detail=definition.detail,
            kind=types.SymbolKind[definition.kind],
            range=session.document.between(*definition.whole),
            selection_range=session.document.between(*definition.name_at),
            children=list(map(symbol, definition.children)),
        )

    return list(map(symbol, session.editor.definitions()))


def symbol_list(session: Session, _: object) -> list[types.SymbolInformation]:
    return [
        types.SymbolInformation(
            _location(session, each.whole),
            each.name,
            types.SymbolKind[each.kind],
            container_name=None if each is outer else outer.name,
        )
        for outer in session.editor.definitions()
        for each in (outer, *outer.children)
    ]


def semantic_tokens(session: Session, _: object) -> types.SemanticTokens:
    document = session.document
    data: list[int] = []
    last_line, last_start = 1, 0
    for start, end, capture in session.editor.highlights():
        kind = _TOKEN_TYPES.get(capture) or _TOKEN_TYPES.get(capture.partition(".")[0])
        if kind:
            line = document.lines.number(start)
            since = last_start if line == last_line else document.lines.start(line)
            gap, length = (
                document.units(document.text[a:b]) for a, b in ((since, start), (start, end))
            )
            data += (line - last_line, gap, length, TOKEN_LEGEND.index(kind), 0)
            last_line, last_start = line, start
    return types.SemanticTokens(data)


def _location(session: Session, extent: Extent) -> types.Location:
    return types.Location(session.uri, session.document.between(*extent))
