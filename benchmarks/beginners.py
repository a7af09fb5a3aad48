"""How many of the beginners' programs the fixes turn into what their writers meant."""

import sys
from collections import Counter
from pathlib import Path

from cucaracha_lint import check, languages
from cucaracha_lint.core.pipeline.fixing import fix

CORPUS = Path(__file__).parent.parent / "tests" / "corpus" / "beginners"
TARGET = 2 / 3
MEANT, OTHER, INVALID = "the meant output", "another output", "still has errors"


def verdict(path: Path, unsafe: bool) -> str:
    language = languages.DEFAULT
    warnings = frozenset(language.default_warnings)
    text, _ = fix(path.read_text("utf-8"), language, unsafe=unsafe, warnings=warnings)
    rules = {each.rule for each in check(text)}
    if language.execute is None or not rules.isdisjoint(language.errors):
        return INVALID
    if rules & {"infinite-loop", "infinite-recursion", "long-run"}:
        return OTHER
    output, faults = bytearray(), list[object]()
    language.execute(text, output.extend, faults.append)
    return MEANT if output == path.with_suffix(".out").read_bytes() and not faults else OTHER


def main(corpus: Path) -> int:
    beyond = (corpus / "inexpressible.txt").read_text("utf-8").split()
    paths = sorted(corpus.glob("*.cuca"))
    expressible = len(paths) - len(beyond)
    print(f"{len(paths)} programs, of which Cucaracha can express {expressible}")
    counts = {}
    for unsafe, flags in ((False, "--fix"), (True, "--fix --unsafe-fixes")):
        verdicts = {path.stem: verdict(path, unsafe) for path in paths}
        counts[unsafe] = Counter(verdicts.values())
        meant = sum(each == MEANT for name, each in verdicts.items() if name not in beyond)
        print(f"{flags}: {meant} of {expressible} give {MEANT} ({meant / expressible:.0%})")
        print(f"  {OTHER}: {[name for name, each in verdicts.items() if each == OTHER]}")
    return int(counts[False][OTHER] > 0 or meant < TARGET * expressible)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if sys.argv[1:] else CORPUS))
