"""Stopping a slow answer by counting its steps, which comes out alike on a fast machine and a slow one."""

import itertools
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any

ENUMERATORS = ("permutations", "combinations", "combinations_with_replacement", "product")


class OutOfSteps(BaseException):
    """The limit that the message names was reached. It is no `Exception`, so an answer's `except` lets it through."""


class _Counter:
    """A trace function that counts each line and each call, except those that import a library."""

    def __init__(self, limit: int) -> None:
        self.limit = self.left = limit
        self.importing: FrameType | None = None

    def trace(self, frame: FrameType, event: str, _: object) -> Any:
        if self.importing is not None:
            if frame is not self.importing:
                return None
            if event == "return":
                self.importing = None
        elif event == "call" and frame.f_code.co_filename.startswith("<frozen importlib"):
            self.importing = frame
        else:
            self.left -= 1
            if self.left < 0:
                raise OutOfSteps(f"{self.limit:,} steps")
        return self.trace


def _countable(enumerator: Callable[..., Iterator[tuple[object, ...]]]) -> Callable[..., Iterator[tuple[object, ...]]]:
    """The same enumerator, running a line of Python for each item that it hands out."""

    def slowed(*arguments: object, **options: object) -> Iterator[tuple[object, ...]]:
        for choice in enumerator(*arguments, **options):
            for _ in choice:
                pass
            yield choice

    return slowed


@contextmanager
def step_limit(limit: int, function: Callable[..., object]) -> Iterator[None]:
    """Raise `OutOfSteps` in the block once it has run `limit` lines of Python.

    `list(permutations(jobs))` runs no Python at all, and would fill the memory unseen. So the
    enumerators are made countable for the time being, in itertools and where `function` looks them up.
    """
    originals = {name: getattr(itertools, name) for name in ENUMERATORS}
    swapped = [
        (names, name, value)
        for names in (vars(itertools), getattr(function, "__globals__", {}))
        for name, value in names.items()
        if any(value is original for original in originals.values())
    ]
    for names, name, value in swapped:
        names[name] = _countable(value)
    previous = sys.gettrace()
    sys.settrace(_Counter(limit).trace)
    try:
        yield
    finally:
        sys.settrace(previous)
        for names, name, value in swapped:
            names[name] = value


@contextmanager
def assignment_limit(limit: int | None) -> Iterator[None]:
    """Raise `OutOfSteps` in the block once it has called SciPy's assignment solver `limit` times, if there is a limit.

    The solver runs no Python, so many matrices built by NumPy take fewer steps than a few built by plain loops.
    """
    if limit is None:
        yield
        return
    calls = itertools.count(1)

    def watch(_: FrameType, event: str, called: object) -> None:
        is_solver = event == "c_call" and getattr(called, "__name__", "") == "linear_sum_assignment"
        if is_solver and next(calls) > limit:
            raise OutOfSteps(f"{limit} assignment problems")

    previous = sys.getprofile()
    sys.setprofile(watch)
    try:
        yield
    finally:
        sys.setprofile(previous)
