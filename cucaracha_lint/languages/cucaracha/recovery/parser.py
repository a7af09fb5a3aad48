"""Parsing a section: its functions, and whatever stands between them."""

from collections import deque

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.rewrite.source import Source
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens
from cucaracha_lint.languages.cucaracha.syntax.parsed import MOST_UNFIXED, Parsed
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction
from cucaracha_lint.languages.cucaracha.syntax.tokens import Tokens

from . import bodies, expressions, functions
from . import wording as say
from .habits import comments, entry_point, headers, preamble, words
from .lexical_errors import LexicalErrors
from .reader import FunctionState, Reader
from .statements import simple_statement, statement
from .withheld import withhold_edits


class Parser(Reader):
    def __init__(self, source: Source, start: int, end: int, most_errors: int) -> None:
        """It stops soon after `most_errors`."""
        tokens, invalid = read_tokens(source.text, start, end)
        super().__init__(source, Tokens(source.text, tokens))
        self._end = end
        self._invalid = deque(invalid)
        self._lexical = LexicalErrors(source)
        self._most_errors = most_errors
        # Whether corrections are wanted, or only the tree.
        self.corrects = True

    expression = expressions.expression
    operation = expressions.operation
    operand = expressions.operand
    items = expressions.items
    target = expressions.named
    simple_statement = simple_statement
    body = bodies.body

    def statement(self, statements: list[ast.Stmt]) -> None:
        if self.shown_errors > self._most_errors:
            self._give_up()
        else:
            statement(self, statements)

    def _give_up(self) -> None:
        self.function.has_skipped = self.parsed.is_cut_short = True
        self.parsed.may_define_anything = True
        self.function.is_structure_clear = False
        self.move_to(self.tokens.end_index)

    def parse(self) -> Parsed:
        self._items(END)
        self._report_invalid_tokens(self._end)
        return self.parsed

    def _items(self, closer: str) -> None:
        while self.kind not in (closer, END):
            if self.shown_errors > self._most_errors or self.parsed.unfixed > MOST_UNFIXED:
                self._give_up()
                break
            self._report_invalid_tokens(self.token.start)
            self.function, self.statement_start = FunctionState(), self.index
            if self.kind == "fun" or headers.starts_foreign_function(self):
                self._function()
            elif self.kind == ";":
                words.semicolon(self)
            elif (
                preamble.foreign_class(self, lambda: self._items("}"))
                or preamble.needless_line(self)
                or comments.remark(self)
            ):
                self.parsed.has_other_parts = True
            elif entry_point.starts_statements(self):
                self.parsed.outside.append(entry_point.outside_statements(self))
                self.parsed.global_names |= self.function.variables
            else:
                self._skip_to_next_function()

    def _function(self) -> None:
        count = len(self.errors)
        node = functions.function(self)
        self._report_invalid_tokens(node.end)
        state = self.function
        node.is_structure_clear = state.is_structure_clear and (
            self.is_balanced or not state.has_skipped
        )
        if self.corrects and state.steps:
            scope = Scope(node, self.source)
            for subject, step in state.steps:
                # One that is not in the tree was part of a statement that proved unreadable.
                if subject is node or subject in scope.parents:
                    step(scope)
        state.steps.clear()  # They refer to the parser, and such a cycle would never be freed.
        node.may_assign_anything = state.may_assign_anything
        errors = withhold_edits(self.errors[count:], node, self.source.text, state.hazards)
        self.errors[count:] = errors
        unfixed = [each for each in errors if not each.fix]
        node.is_mended = not unfixed
        node.has_fixes = any(each.fix and not each.hidden_by for each in errors)
        self.parsed.unfixed += sum(not each.hidden_by for each in unfixed)
        self.parsed.may_define_anything |= not node.name
        self.parsed.has_other_parts |= not self.source.text.startswith("fun", node.start)
        self.parsed.functions.append(node if errors else _as_whole(node))

    def _report_invalid_tokens(self, end: int) -> None:
        while self._invalid and self._invalid[0].start < end:
            token = self._invalid.popleft()
            if self.shown_errors <= self._most_errors and (error := self._lexical.error(token)):
                self.add(error)

    def _skip_to_next_function(self) -> None:
        if self.kind == "}":
            self.report(say.SPARE_BRACE(), say.SPARE_BRACE_HELP())
        else:
            self.fail(say.WANT_FUNCTION)
        index = self.index + 1
        while not headers.ends_function(self.tokens, index):
            index += 1
        self.move_to(index)
        self.parsed.may_define_anything = self.parsed.has_other_parts = True


def _as_whole(node: BrokenFunction) -> ast.Function:
    """A function without errors may share its section with a broken one."""
    return ast.Function(
        *(node.start, node.end, node.name, node.return_type),
        *(node.parameters, node.body, node.name_start, node.header_end),
    )
