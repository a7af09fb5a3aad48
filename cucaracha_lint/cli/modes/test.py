"""`--test`, from its options to its exit status."""

from cucaracha_lint.cli.batch.results import carry_out
from cucaracha_lint.cli.io.destination import Destination
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.testing.finding import PlanOfTests
from cucaracha_lint.cli.testing.summary import summarise_tests


def run_tests(options: Options) -> int:
    destination = Destination(options)
    plan = PlanOfTests(options).fill()
    destination.refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    run = batch.run()
    run.is_of_tests = True
    destination.report(run)
    summarise_tests(options, batch)
    return batch.status()
