"""`--run` and `--test`: a real run, whose faults the rules put into words."""

from collections.abc import Callable

from cucaracha_lint.core.language.execution import Ending, Printer
from cucaracha_lint.core.model.findings import Fact, Finding
from cucaracha_lint.core.text.limits import room_to_recurse

from .program import Program
from .rules.applying import findings_about
from .rules.shared.runs import route_notes
from .run.execution import Execution, PrinterSearch


def execute(
    text: str, write: Callable[[bytes], None], report: Callable[[Finding], None], steps: int
) -> Ending:
    def report_fault(fault: Fact) -> None:
        for finding in findings_about([fault], program):
            report(finding)

    with room_to_recurse:
        program = Program(text)
        functions = program.parsed.functions
        return Execution(functions, write, report_fault, program.flow_facts, steps).run()


def find_printer(text: str, offset: int, steps: int) -> Printer | None:
    with room_to_recurse:
        search = PrinterSearch(Program(text).parsed.functions, offset, steps)
        search.run()
    if search.found is None:
        return None
    call, route = search.found
    return Printer(call.start, call.end, route_notes(route))
