"""The table of functions, and the rules about functions as wholes."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed

if TYPE_CHECKING:  # A clean file loads neither.
    from cucaracha_lint.core.messages.spelling import Speller

    from .mistakes import Mistake

BUILTINS = ("putChar", "putNum")


class Signature:
    """What a call is checked against. None stands for what an earlier error left in doubt."""

    __slots__ = ("definition", "parameters", "result")

    def __init__(
        self,
        parameters: list[ast.Type] | None,
        result: ast.Type | None,
        definition: ast.Function | None = None,
    ) -> None:
        self.parameters = parameters
        self.result = result
        self.definition = definition

    def agrees_with(self, other: Signature) -> bool:
        mine = self.parameters, self.result, self._parameter_names()
        return mine == (other.parameters, other.result, other._parameter_names())

    def _parameter_names(self) -> list[str]:
        return [each.name for each in self.definition.parameters] if self.definition else []


IN_DOUBT = Signature(None, None)
_BUILTIN = Signature(["Int"], "Unit")


class FunctionTable:
    """An `earlier` table lends the signatures of the functions that have not changed."""

    def __init__(self, program: Parsed, earlier: FunctionTable | None = None) -> None:
        self.signatures = dict.fromkeys(BUILTINS, _BUILTIN)
        self.mistakes: list[Mistake] = []
        # The functions that those mistakes are about.
        self.faulty: set[str] = set()
        self._may_define_anything = program.may_define_anything
        self.global_names = program.global_names
        functions = self._functions = [each for each in program.functions if each.name]
        first_definitions: dict[str, ast.Function] = {}
        lent = earlier.signatures if earlier else {}
        for function in functions:
            signature = lent.get(function.name)
            if signature is None or signature.definition is not function:
                signature = _signature_of(function)
            self._add(function, signature, first_definitions.setdefault(function.name, function))
        if program.outside:  # Those statements may be meant for it.
            self.signatures.setdefault("main", IN_DOUBT)
        self._check_main(functions)

    @cached_property
    def speller(self) -> Speller:
        """One for the file, since each of many short functions may guess among all the others."""
        from cucaracha_lint.core.messages.spelling import SPARE_WORK, Speller

        return Speller(SPARE_WORK + sum(each.end - each.start for each in self._functions))

    def lookup(self, name: str) -> Signature | None:
        return self.signatures.get(name) or (IN_DOUBT if self._may_define_anything else None)

    def _add(self, function: ast.Function, signature: Signature, first: ast.Function) -> None:
        name = function.name
        earlier = self.signatures.setdefault(name, signature)
        if earlier is not signature:
            from .mistakes import DuplicateFunction

            self.mistakes.append(DuplicateFunction(function, first))
            self.faulty.add(name)
            # A call could mean either, so it is checked only for what they share.
            shared = Signature(signature.parameters, signature.result)
            self.signatures[name] = shared if earlier.agrees_with(signature) else IN_DOUBT
        if function.return_type == "Vec" and name != "main" and _has_clear_header(function):
            from .mistakes import ReturnsVector

            self.mistakes.append(ReturnsVector(function))
            self.faulty.add(name)

    def _check_main(self, functions: list[ast.Function]) -> None:
        if self.lookup("main") is None:
            from .mistakes import MissingMain

            self.mistakes.append(MissingMain(ast.Program(0, 0, functions)))
            return
        mains = [function for function in functions if function.name == "main"]
        if not all(map(_has_clear_header, mains)):
            return
        if mains and all(main.parameters or main.return_type != "Unit" for main in mains):
            from .mistakes import WrongMain

            self.mistakes.append(WrongMain(mains[0]))
            self.faulty.add("main")


def _has_clear_header(function: ast.Function) -> bool:
    """Only a function with a syntax error says so. A valid file does not load that class."""
    return getattr(function, "is_header_clear", True)


def _signature_of(function: ast.Function) -> Signature:
    if not _has_clear_header(function):
        return Signature(None, None, function)
    parameters = [parameter.type for parameter in function.parameters]
    return Signature(parameters, _result_for_callers(function), function)


def _result_for_callers(function: ast.Function) -> ast.Type | None:
    statements = function.body.statements
    ends_in_return = bool(statements) and type(statements[-1]) is ast.StmtReturn
    if function.return_type == "Vec" or (function.return_type == "Unit" and ends_in_return):
        return None  # The header is the mistake, and it has an error of its own.
    return function.return_type
