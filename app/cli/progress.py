"""A progress bar on standard error, drawn only on a terminal."""

import contextlib
import sys
from collections.abc import Callable, Iterator

from tqdm import tqdm


@contextlib.contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    layout = "{n_fmt}/{total_fmt} |{bar}| {elapsed} + {remaining}"
    with tqdm(file=sys.stderr, disable=None, leave=False, bar_format=layout) as bar:

        def show(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)
            bar.refresh()

        yield show
