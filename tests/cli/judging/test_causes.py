"""Faults that the suite misses, planted in the NASM back end, each get an entry of their own."""

from benchmarks.planted_faults import outcome_of
from tests.conformance.planting import change_named
from tests.support.samples import needs_nasm

TITLES = (
    "A factor of zero is taken for a power of two and becomes a shift",
    "A not is pushed into an and or an or without changing the operator",
    "An if on the constant False is dropped together with its else",
)


@needs_nasm
def test_three_faults_at_once_are_three_short_entries():
    outcome = outcome_of([change_named("more_subtle_mistakes", each) for each in TITLES], seed=1)
    assert (outcome.reported, len(outcome.programs)) == (3, 3)
    assert max(len(each.splitlines()) for each in outcome.programs) <= 8
    # Most failures are explained by an entry, and cost no runs.
    assert len(outcome.runs) < outcome.failures / 2
