"""Checking a reader's function, and answering a wrong one with the smallest counterexample found."""

import math
import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from importlib import import_module
from typing import Any, TypeAlias

from ..algorithms.enumeration import brute_force
from ..catalogue import solve
from ..errors import ProblemError
from ..model import Problem, Schedule, simulate
from ..model.values import is_list
from .output import Output, literal, shown
from .steps import OutOfSteps, assignment_limit, step_limit

STEPS = 2_000_000  # lines of Python that an answer may run on one case: about a second
ENDLESS = "Look for a loop that never ends, or for work that is done many times over"
Case: TypeAlias = Mapping[str, Any]  # the arguments of one call, in order, by name
Judge: TypeAlias = Callable[..., str | None]  # (answer, *arguments) -> what is wrong with the answer, or None


@dataclass(frozen=True, repr=False)
class Verdict(Output):
    """The outcome of a check. It is true if the function passed."""

    passed: bool

    def __bool__(self) -> bool:
        return self.passed


@dataclass(frozen=True)
class Large:
    """A case that only the intended method finishes within `steps` lines of Python.

    `make(rng)` draws it, and `advice` tells a slow answer what to try. It needs a `judge` of its own
    if the exercise's judge enumerates. `assignments` limits the calls of SciPy's assignment solver.
    """

    make: Callable[[random.Random], Case]
    advice: str
    judge: Judge | None = None
    steps: int = STEPS
    assignments: int | None = None


@dataclass(frozen=True)
class Exercise:
    """A coding exercise: `make(rng, size)` draws a case, and `judge` says what is wrong with an answer.

    Cases are drawn `each` at a time for each of the `sizes`, smallest first, from a fixed seed. The
    `special` cases follow them: those that chance would miss. The `large` case comes last.
    """

    make: Callable[[random.Random, int], Case]
    judge: Judge
    sizes: Iterable[int] = (1, 2, 3, 4, 5)
    each: int = 12
    special: Iterable[Case] = ()
    large: Large | None = None

    def cases(self) -> Iterator[Case]:
        """The same small cases on every run."""
        rng = random.Random(0)
        for size in self.sizes:
            yield from sorted((self.make(rng, size) for _ in range(self.each)), key=lambda case: len(repr(case)))
        yield from self.special

    def trials(self) -> Iterator[tuple[Case, Judge, int, int | None, str]]:
        """Each case with its judge, its limits on steps and assignments, and the advice for a stopped answer."""
        for case in self.cases():
            yield case, self.judge, STEPS, None, ENDLESS
        large = self.large
        if large:
            yield large.make(random.Random(0)), large.judge or self.judge, large.steps, large.assignments, large.advice


def check(exercise: str, function: Callable[..., object]) -> Verdict:
    """Try your `function` for an exercise of the book, such as "7.4", on many small cases.

    A wrong function is answered with the smallest case on which it was seen to fail. Where speed is
    the point of the exercise a large case follows, and a function that takes too many steps is stopped.

    >>> check("7.4", lambda p, g: None)
    Exercise 7.4 is waiting for your code: the function returns nothing yet.
    """
    exercise = str(exercise)
    count = 0
    for count, (case, judge, steps, assignments, advice) in enumerate(_find(exercise).trials(), 1):
        arguments = deepcopy(list(case.values()))
        try:
            with assignment_limit(assignments), step_limit(steps, function):
                answer = function(*arguments)
        except OutOfSteps as limit:
            fault: str | None = f"it was stopped after {limit}. {advice.rstrip('.')}"
        except Exception as error:  # whatever the reader's code raises is feedback, not a crash
            fault = f"it raised {type(error).__name__}: {error}"
        else:
            if count == 1 and (answer is None or answer is ...):
                waiting = f"Exercise {exercise} is waiting for your code: the function returns nothing yet."
                return _verdict(exercise, "", waiting)
            try:
                fault = judge(answer, *case.values())
            except (TypeError, ValueError, LookupError, AttributeError, ArithmeticError):
                fault = f"it returned {answer!r}, which is not of the form that the exercise asks for"
        if fault:
            given = ", ".join(f"{name} = {_abridged(repr(value))}" for name, value in case.items())
            return _verdict(exercise, "wrong", f"✗ Not yet. With {given}, {_abridged(fault, 400)}.")
    return _verdict(exercise, "right", f"✓ Exercise {exercise}: right on all {count} cases.")


def _abridged(text: str, room: int = 160) -> str:
    """The text with its middle left out, if a large case has made it too long to read."""
    return text if len(text) <= room else f"{text[: room // 3]} … {text[-room // 3 :]}"


def _find(exercise: str) -> Exercise:
    chapter = exercise.partition(".")[0]
    name = f"chapter{chapter:0>2}" if chapter.isdigit() else f"appendix_{chapter.lower()}"
    try:
        found: Exercise = import_module(f".exercises.{name}", __package__).EXERCISES[exercise]
    except (ModuleNotFoundError, KeyError):
        raise ValueError(f"check: the book has no coding exercise {exercise!r}; write its number as text") from None
    return found


def _verdict(exercise: str, kind: str, text: str) -> Verdict:
    return Verdict(f'<p class="sb-reply {kind}" data-exercise="{exercise}">{literal(text)}</p>', text, kind == "right")


def by_theorem(problem: Problem) -> Schedule:
    """An optimal schedule for a large case, from the package's own exact methods."""
    result = solve(problem, search=False)
    if result.guarantee != 1:
        raise RuntimeError("the large case of this exercise has no proven optimum")
    return result.schedule


def best_plan(
    build: Callable[..., Problem], ratio: float = 1, optimum: Callable[[Problem], Schedule] = brute_force
) -> Judge:
    """A judge that accepts any plan within `ratio` of the `optimum` of the problem `build(*arguments)`."""

    def judge(plan: Any, *arguments: Any) -> str | None:
        problem = build(*arguments)
        try:
            value = simulate(problem, plan).value
        except ProblemError as error:
            return f"it returned {plan!r}, which cannot be run ({error})"
        best = optimum(problem)
        if value <= ratio * best.value + 1e-9 * abs(best.value):
            return None
        mine, better = (each[0] if problem.m == 1 else each for each in (simulate(problem, plan).plan, best.plan))
        return f"your {_listed(mine)} costs {shown(value)}, but {_listed(better)} costs {shown(best.value)}"

    return judge


def same_as(reference: Callable[..., Any]) -> Judge:
    """A judge that accepts what `reference(*arguments)` returns, up to rounding and the type of list."""

    def judge(answer: Any, *arguments: Any) -> str | None:
        expected = reference(*arguments)
        return None if _close(answer, expected) else f"it returned {shown(answer)} instead of {shown(expected)}"

    return judge


def _close(answer: Any, expected: Any) -> bool:
    if is_list(expected):
        return is_list(answer) and len(answer) == len(expected) and all(map(_close, answer, expected))
    if isinstance(expected, str | int) and isinstance(answer, str | int) or expected is None:
        return bool(answer == expected)
    return math.isclose(answer, expected, rel_tol=1e-7, abs_tol=1e-9)


def _listed(plan: Any) -> Any:
    return [_listed(step) for step in plan] if is_list(plan) else plan.item() if hasattr(plan, "item") else plan


def times(rng: random.Random, n: int, low: int = 1, high: int = 9) -> list[int]:
    """`n` random whole numbers for a case."""
    return [rng.randint(low, high) for _ in range(n)]
