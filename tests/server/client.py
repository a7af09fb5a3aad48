"""A real client, as an editor with one file open."""

import asyncio

from lsprotocol import types


def at(line, character):
    return types.Position(line, character)


def between(line, start, end):
    return types.Range(at(line, start), at(line, end))


class Editor:
    def __init__(self, client, uri):
        self.client = client
        self.uri = uri
        self.id = types.TextDocumentIdentifier(uri)
        self.asked = asyncio.Queue()
        for method, answer in (
            (types.CLIENT_REGISTER_CAPABILITY, None),
            (types.WORKSPACE_APPLY_EDIT, types.ApplyWorkspaceEditResult(True)),
        ):
            client.feature(method)(self._noting(answer))

    def _noting(self, answer):
        return lambda params: self.asked.put_nowait(params) or answer

    async def published(self):
        waiting = self.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        await asyncio.wait_for(waiting, 60)
        return list(self.client.diagnostics[self.uri])

    async def open(self, text):
        item = types.TextDocumentItem(self.uri, "plaintext", 1, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return await self.published()

    async def edit(self, where, text):
        change = types.TextDocumentContentChangePartial(where, text)
        version = types.VersionedTextDocumentIdentifier(2, self.uri)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(version, [change]))
        return await self.published()

    async def open_at_cursor(self, text):
        """Returns the position of the `|` in the text, which is opened without it."""
        before, after = text.split("|")
        await self.open(before + after)
        return at(before.count("\n"), len(before.rpartition("\n")[2]))

    async def actions(self, where, only=None):
        params = types.CodeActionParams(self.id, where, types.CodeActionContext([], only))
        return await self.client.text_document_code_action_async(params)

    async def format(self, where=None):
        options = types.FormattingOptions(8, True)
        if where:
            params = types.DocumentRangeFormattingParams(self.id, where, options)
            return list(await self.client.text_document_range_formatting_async(params))
        params = types.DocumentFormattingParams(self.id, options)
        return list(await self.client.text_document_formatting_async(params))

    async def hover(self, line, character):
        params = types.HoverParams(self.id, at(line, character))
        answer = await self.client.text_document_hover_async(params)
        return answer and answer.contents.value

    async def tokens(self):
        params = types.SemanticTokensParams(self.id)
        data = (await self.client.text_document_semantic_tokens_full_async(params)).data
        line = column = 0
        found = []
        for down, right, length, kind, _ in zip(*[iter(data)] * 5, strict=True):
            line, column = line + down, right + (0 if down else column)
            found.append((line, column, length, self.legend[kind]))
        return found


def edited(text, edits):
    lines = text.splitlines(keepends=True)

    def offset(position):
        return len("".join(lines[: position.line])) + position.character

    for edit in sorted(edits, key=lambda each: offset(each.range.start), reverse=True):
        text = text[: offset(edit.range.start)] + edit.new_text + text[offset(edit.range.end) :]
    return text
