"""Times Shaftwise beside its yardsticks, for both matchers. docs/performance.md has the figures."""

import argparse
import gc
import math
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import psutil

import shaftwise
from shaftwise.batch import run_batch
from shaftwise.engine.matcher import available_matchers

HERE = Path(__file__).parent
SHAFT = HERE.parent / "examples" / "revised-shaft.yaml"
PLAIN_SHAFT = {"output.life": 2000, "output.end.execution": "long", "output.bearing.type": "tapered-roller"}
DRIVE = HERE.parent / "examples" / "drives" / "two-stage.yaml"
MATCHERS = available_matchers()
Row = tuple[str, list[float], str]


def seconds(work: Callable[..., object], *arguments: object, runs: int = 5, warm: bool = True) -> float:
    if warm:
        work(*arguments)
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work(*arguments)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def each_matcher(title: str, work: Callable[[str], object], runs: int = 5, warm: bool = True) -> Row:
    return title, [seconds(work, matcher, runs=runs, warm=warm) for matcher in MATCHERS], "s"


def python(*arguments: object) -> None:
    subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True)


def process(folder: Path, size: int) -> Iterator[Row]:
    yield each_matcher("design, whole process", lambda m: python("-m", "shaftwise", "design", SHAFT, "--matcher", m))
    yield "  importing pydantic, networkx, jinja2", [seconds(python, "-c", "import pydantic, networkx, jinja2")], "s"
    yield "  PyNiteFEA script", [seconds(python, HERE / "pynite_beam.py", runs=3)], "s"


def shaft(folder: Path, size: int) -> Iterator[Row]:
    from pygritbx_shaft import analyse

    def explained(matcher: str, settings: dict[str, object]) -> None:
        shaftwise.design(SHAFT, matcher=matcher, settings=settings).why("output.journal.d")

    yield each_matcher("one shaft that passes at once", lambda m: explained(m, PLAIN_SHAFT), runs=15)
    yield each_matcher("one shaft with revisions", lambda m: explained(m, {}), runs=15)
    yield "  pygritbx", [seconds(analyse)], "s"


def drive(folder: Path, size: int) -> Iterator[Row]:
    solutions = {matcher: shaftwise.design(DRIVE, matcher=matcher) for matcher in MATCHERS}
    yield each_matcher("a changed pin on a drive", lambda m: solutions[m].what_if({"output.journal.d": 65}), runs=7)
    yield each_matcher("  the drive from nothing", lambda m: shaftwise.design(DRIVE, matcher=m))
    for format in ("html", "docx", "pdf"):
        yield f"a drive's note, {format}", [seconds(solutions["builtin"].render, format, runs=3)], "s"
    one = shaftwise.design(SHAFT)
    for format in ("html", "docx", "pdf"):
        yield f"a shaft's note, {format}", [seconds(one.render, format, runs=3)], "s"


def batch(folder: Path, size: int) -> Iterator[Row]:
    largest = dict.fromkeys(MATCHERS, 0.0)

    def run(matcher: str, count: int) -> None:
        def weigh(done: int, total: int) -> None:
            sizes = [child.memory_info().rss / 2**20 for child in psutil.Process().children()]
            largest[matcher] = max(largest[matcher], *sizes, 0)

        dice = random.Random(1)
        rows = [f"{n};{dice.randint(2000, 6000)};{dice.uniform(0.8, 1.5):.2f}" for n in range(count)]
        (folder / "variants.csv").write_text("\n".join(["variant;drive.pull;drive.velocity", *rows]))
        run_batch(DRIVE, folder / "variants.csv", folder / f"{matcher}{count}", matcher=matcher, workers=2, progress=weigh)

    for count in (size // 10, size):
        yield each_matcher(f"{count} drives with HTML notes", lambda m, n=count: run(m, n), runs=1, warm=False)
    yield "  the largest worker", list(largest.values()), "MB"


def memory(folder: Path, size: int) -> Iterator[Row]:
    resident: dict[int, list[float]] = {size: [], 10 * size: []}
    for matcher in MATCHERS:
        for number in range(1, 10 * size + 1):
            shaftwise.design(SHAFT, matcher=matcher, settings={**PLAIN_SHAFT, "output.torque": 300 + number / size})
            if number in resident:
                resident[number].append(psutil.Process().memory_info().rss / 2**20)
    for count, sizes in resident.items():
        yield f"resident after {count} shafts", sizes, "MB"
    shaftwise.design(DRIVE).render("html")
    yield "resident after a drive and its HTML note", [psutil.Process().memory_info().rss / 2**20], "MB"


def rules(folder: Path, size: int) -> Iterator[Row]:
    """A chain of added formulas, each of which fires on the shaft. The time of the shipped rules is taken off."""
    base = each_matcher("", lambda m: shaftwise.design(SHAFT, matcher=m, settings=PLAIN_SHAFT), runs=31)[1]
    for count in (12 * size, 120 * size):
        profile = folder / f"rules{count}"
        profile.mkdir()
        (profile / "profile.yaml").write_text("title: More rules")
        for first in range(0, count, 100):
            numbers = range(first, min(first + 100, count))
            lines = ["facts:", "  shaft:", *(f"    x{n}: {{unit: mm}}" for n in numbers), "rules:"]
            for n in numbers:
                earlier = f"x{n // 2}" if n else "journal.d"
                lines.append(f"  - {{id: x{n}, for: shaft, compute: x{n}, formula: {earlier} + 1 mm}}")
            (profile / f"more{first}.yaml").write_text("\n".join(lines))
        added = []
        for matcher, less in zip(MATCHERS, base, strict=True):
            design = partial(shaftwise.design, SHAFT, matcher=matcher, settings=PLAIN_SHAFT, profile=profile)
            try:
                added.append(seconds(design, runs=31) - less)
            except shaftwise.ShaftwiseError:
                added.append(math.nan)  # beyond the limits of durable-rules
        yield f"{count} more rules add", added, "s"


PARTS = {part.__name__: part for part in (process, memory, shaft, drive, rules, batch)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--size", type=int, default=100, help="drives in the batch; the other counts follow it")
    options = parser.parse_args()
    print(f"{'':44}" + "".join(f"{matcher:>10}" for matcher in MATCHERS))
    with tempfile.TemporaryDirectory() as folder:
        for name in options.parts or PARTS:
            for title, values, unit in PARTS[name](Path(folder), options.size):
                print(f"{title:44}" + "".join(f"{value:10.3f}" for value in values), unit, flush=True)
            gc.collect()


if __name__ == "__main__":
    main()
