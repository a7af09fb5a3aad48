"""What the formatter needs of the CST: which lines start a statement, and which continue one."""

from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import GRAMMAR, items_of
from cucaracha_lint.parsing import trees

_BLOCK = GRAMMAR.id_for_node_kind("block", True)
_WITH_BLOCKS = {
    GRAMMAR.id_for_node_kind(each, True) for each in ("if_statement", "while_statement")
}


def statement_starts(text: str) -> set[int] | None:
    """The offset of each function and statement, or None if the grammar refuses the text."""
    tree = trees.parse(GRAMMAR, trees.one_byte_each(text))
    if tree is None:
        return None
    starts = set()
    for function in items_of(tree.root_node):
        starts.add(function.start_byte)
        owners = [function]
        while owners:
            for part in owners.pop().named_children:
                for statement in part.named_children if part.kind_id == _BLOCK else ():
                    starts.add(statement.start_byte)
                    if statement.kind_id in _WITH_BLOCKS:
                        owners.append(statement)
    return starts
