"""`--test`, from its options to its exit status."""

from collections.abc import Iterator

from cucaracha_lint.cli.batch.job import Job, Outcome, perform
from cucaracha_lint.cli.batch.results import Batch, carry_out
from cucaracha_lint.cli.io.destination import Destination
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.testing import wording as say
from cucaracha_lint.cli.testing.finding import PlanOfTests
from cucaracha_lint.cli.testing.summary import summarise_tests
from cucaracha_lint.cli.wording import WARNING
from cucaracha_lint.core.messages.phrases import Message


def run_tests(options: Options) -> int:
    destination = Destination(options)
    if options.compiler:
        batch = _judge_the_compiler(options.compiler, options, destination)
    else:
        plan = PlanOfTests(options).fill()
        destination.refuse_to_overwrite(plan.is_program)
        batch = carry_out(plan, options)
    run = batch.run()
    run.is_of_tests = True
    destination.report(run)
    summarise_tests(options, batch)
    return batch.status()


def _judge_the_compiler(typed: str, options: Options, destination: Destination) -> Batch:
    from cucaracha_lint.cli.testing.command import DEFAULT_SECONDS, read_command
    from cucaracha_lint.cli.testing.compiler import Compiler
    from cucaracha_lint.cli.testing.supervisor import supervised
    from cucaracha_lint.cli.testing.together import results_of

    notices: list[Message] = []

    def tell_of_clash() -> None:
        notices.append(WARNING(problem=say.CLASHED()))

    def perform_all(jobs: list[Job]) -> Iterator[Outcome]:
        return results_of(jobs, perform, _has_failed, options.jobs or 1, tell_of_clash)

    command = read_command("--compiler", typed, options.rejects_with)
    with supervised() as supervisor:
        compiler = Compiler(command, supervisor, options.timeout or DEFAULT_SECONDS)
        plan = PlanOfTests(options, compiler).fill()
        destination.refuse_to_overwrite(plan.is_program)
        batch = carry_out(plan, options, perform_all)
    batch.notices += notices
    return batch


def _has_failed(outcome: Outcome) -> bool:
    return bool(outcome.report and outcome.report.diagnostics)
