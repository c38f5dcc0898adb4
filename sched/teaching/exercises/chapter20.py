"""Coding exercises of Chapter 20."""

from random import Random
from typing import Any

from ...algorithms.weights import linear_form
from ...model import Activity, Layout, Machine, Problem, RateModifying
from ..checking import Exercise, Large, best_plan, by_theorem, same_as, times

MULTIPLIERS = (0.5, 0.25, 0.75, 0.1)


def _weights(sizes: list[int], growth: list[float], multiplier: list[float], speed: int) -> Any:
    kind = RateModifying([Activity(0, *pair) for pair in zip(growth, multiplier, strict=True)])
    problem = Problem([1] * sum(sizes), "total_completion", machines=[Machine(speed)], maintenance=kind)
    return linear_form(problem, Layout(tuple(range(len(growth))), tuple(sizes))).weights.tolist()


def _one_machine(rng: Random, k: int) -> dict[str, Any]:
    return {
        "sizes": [*times(rng, k - 1, low=0, high=2), rng.randint(1, 2)],
        "growth": rng.choices((0, 0.5, 1), k=k - 1),
        "multiplier": rng.choices(MULTIPLIERS, k=k - 1),
        "speed": rng.randint(1, 2),
    }


def _one_kit(p: list[list[int]], duration: int, multiplier: float) -> Problem:
    kind = RateModifying([Activity(duration, multiplier=multiplier)])
    return Problem(p[0], "total_completion", machines=[Machine(p=row) for row in p], maintenance=kind)


def _two_machines(rng: Random, n: int) -> dict[str, Any]:
    return {"p": [times(rng, n), times(rng, n)], "duration": rng.randint(1, 4), "multiplier": rng.choice(MULTIPLIERS)}


EXERCISES = {
    "20.4": Exercise(_one_machine, same_as(_weights), sizes=(1, 2, 3)),
    "20.5": Exercise(
        _two_machines,
        best_plan(_one_kit),
        sizes=(1, 2, 3),
        special=[{"p": [[1, 9, 9, 9], [30, 30, 30, 30]], "duration": 4, "multiplier": 0.25}],
        large=Large(
            lambda rng: _two_machines(rng, 16),
            "Fix only the kit's machine and the number of jobs behind it, and offer spare slots for all the other jobs",
            best_plan(_one_kit, optimum=by_theorem),
            steps=1_000_000,
            assignments=100,  # the rectangular method solves 34, and a square matrix for each layout 306
        ),
    ),
}
