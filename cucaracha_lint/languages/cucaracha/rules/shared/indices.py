"""What `index-out-of-range` and `eager-guard` both say."""

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Remark
from cucaracha_lint.languages.cucaracha.run.faults import OutOfRange

from .runs import route_notes, value_notes

IS_EMPTY = Phrase("`{name}` has no elements", "`{name}` no tiene elementos")
HAS_ONE = Phrase("`{name}` has 1 element", "`{name}` tiene 1 elemento")
HAS_ELEMENTS = Phrase("`{name}` has {count} elements", "`{name}` tiene {count} elementos")
EAGER_GUARD_HELP = Phrase(
    "test the index in an `if` of its own, and read the element inside it",
    "comprobar el índice en un `if` aparte y leer el elemento dentro de él",
)
INDEX_AND_LENGTH = Phrase("the index is {index}, and {length}", "el índice vale {index} y {length}")


def length_in_words(name: str, count: int) -> Message:
    return {0: IS_EMPTY, 1: HAS_ONE}.get(count, HAS_ELEMENTS)(name=name, count=count)


def index_and_length(fault: OutOfRange) -> Message:
    length = length_in_words(fault.access.name, fault.length)
    return INDEX_AND_LENGTH(index=fault.index, length=length)


def evidence_of(fault: OutOfRange) -> list[Remark]:
    return route_notes(fault.route) + value_notes(fault.access.index, fault.values)
