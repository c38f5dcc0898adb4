"""Coding exercises of Chapter 13."""

from random import Random

from ...model import Fixed, Problem
from ..checking import Case, Exercise, Large, best_plan, by_theorem, times


def _cut(rng: Random, n: int) -> Case:
    p = times(rng, n)
    s = rng.randint(1, sum(p))
    return {"p": p, "s": s, "t": s + rng.randint(1, 9)}


def _weighted_cut(rng: Random, n: int) -> Case:
    cut = _cut(rng, n)
    return {"p": cut["p"], "w": times(rng, n), **cut}


def _stopping(p: list[int], s: int, t: int) -> Problem:
    return Problem(p, "makespan", maintenance=Fixed([(s, t)]))


def _resuming(p: list[int], w: list[int], s: int, t: int) -> Problem:
    return Problem(p, "weighted_completion", w=w, maintenance=Fixed([(s, t)], resumable=True))


CROSSOVER_TRAPS = [  # inserting a crossover job into a non-resumable schedule misses these optima
    {"p": [2, 1], "w": [4, 1], "s": 1, "t": 2},
    {"p": [6, 2, 4, 10, 2], "w": [60, 20, 36, 90, 17], "s": 5, "t": 7},
]

EXERCISES = {
    "13.4": Exercise(
        _cut,
        best_plan(_stopping),
        large=Large(  # even times and an odd s, so that no search can stop at a perfect fit
            lambda rng: {"p": [2 * time for time in times(rng, 40)], "s": 151, "t": 160},
            "Forty jobs have too many subsets to try; keep one set of jobs for each load",
            best_plan(_stopping, optimum=by_theorem),
            steps=500_000,
        ),
    ),
    "13.5": Exercise(
        _weighted_cut,
        best_plan(_resuming),
        special=CROSSOVER_TRAPS,
        large=Large(
            lambda rng: {"p": times(rng, 30), "w": times(rng, 30), "s": 31, "t": 60},
            "Thirty jobs have too many splits to try; build a table for each place of the period",
            best_plan(_resuming, optimum=by_theorem),
        ),
    ),
    "13.8": Exercise(
        _weighted_cut,
        best_plan(_resuming),
        special=CROSSOVER_TRAPS,
        large=Large(
            lambda rng: {"p": times(rng, 130, high=2), "w": times(rng, 130), "s": 170, "t": 200},
            "Build a table only for the loads that an optimum can have: those above s - max(p)",
            best_plan(_resuming, optimum=by_theorem),
            steps=3_500_000,
        ),
    ),
}
