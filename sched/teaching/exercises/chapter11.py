"""Coding exercises of Chapter 11."""

from itertools import accumulate
from random import Random

import numpy as np

from ...algorithms.parallel_makespan import search
from ...model import Machine, Problem, additive, simulate
from ...model.values import Floats, Indices
from ..checking import Case, Exercise, Large, best_plan, by_theorem, times

SPLITS = "There are too many splits to try; take the lightest free slot each time"

# Each of these jobs doubles the states, but adds only two to the frontier. So an answer that merely merges
# equal states is stopped, while one that finds the frontier by comparing every pair has steps to spare.
THIN_FRONTIER = {
    "p": [1, 1.4, 1.5, 1.9, 3.5, 6.7, 8.8, 15, 23, 35, 61, 97, 190, 300, 680, 970, 2000, 2700, 3500, 4900, 7300, 9900],
    "a": [4, 4.6, 3.9, 3.5, 2.9, 2.4, 2.3, 2.1, 2, 1.9, 1.8, 1.7, 1.5, 1.4, 1.2, 1.1, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3],
}


def _bays(rng: Random, n: int, m: int | None = None) -> Case:
    m = m or rng.choice([2, 3])
    return {"p": times(rng, n), "speeds": times(rng, m, high=3), "rates": times(rng, m, low=0, high=3)}


def _uniform(p: list[int], speeds: list[int], rates: list[int]) -> Problem:
    fleet = [Machine(speed, effect=additive(rate)) for speed, rate in zip(speeds, rates, strict=True)]
    return Problem(p, "total_completion", machines=fleet)


def _clay(p: list[float], a: list[float]) -> Problem:
    return Problem(p, "makespan", additive(a), machines=2)


def _frontier(loads: Floats) -> Indices:
    """The states that no other matches or beats on both machines."""
    order = np.lexsort([loads[:, 1], loads[:, 0]])
    least_so_far = np.minimum.accumulate(loads[order, 1])
    _, records = np.unique(least_so_far, return_index=True)
    return order[records]


def _lanes(rng: Random, n: int, m: int = 2) -> Case:
    places = rng.choices(range(m), k=n + n // 3)
    return {**_bays(rng, n, m), "room": [places.count(i) for i in range(m)]}


def _fits(plan: list[list[int]], p: list[int], speeds: list[int], rates: list[int], room: list[int]) -> str | None:
    for i, (queue, most) in enumerate(zip(plan, room, strict=True)):
        if len(queue) > most:
            return f"it puts {len(queue)} jobs on machine {i}, which has room for {most}"
    rungs = []
    for i, (speed, rate, most) in enumerate(zip(speeds, rates, room, strict=True)):
        rungs += [(weight / speed, i) for weight in accumulate((1 + rate / speed) ** k for k in range(most))]
    best: list[list[int]] = [[] for _ in room]
    for (_, i), job in zip(sorted(rungs), sorted(range(len(p)), key=lambda j: -p[j]), strict=False):
        best[i].insert(0, job)
    return best_plan(_uniform, optimum=lambda problem: simulate(problem, best))(plan, p, speeds, rates)


EXERCISES = {
    "11.4": Exercise(
        _bays,
        best_plan(_uniform),
        sizes=(1, 2, 3, 4),
        special=[{"p": [1, 1], "speeds": [1, 3], "rates": [2, 2]}],
        large=Large(lambda rng: _bays(rng, 60, 8), SPLITS, best_plan(_uniform, optimum=by_theorem), steps=200_000),
    ),
    "11.5": Exercise(
        lambda rng, n: {"p": times(rng, n), "a": times(rng, n, low=0, high=3)},
        best_plan(_clay),
        sizes=(2, 3, 4),
        special=[{"p": [3, 3, 2, 2, 2], "a": [0] * 5}, {"p": [1, 4, 6, 7, 9], "a": [1, 3, 1, 2, 3]}],
        large=Large(
            lambda rng: THIN_FRONTIER,
            "The states double with each job; merging equal ones is not enough, so drop the beaten ones too",
            best_plan(_clay, optimum=lambda problem: simulate(problem, search(problem, _frontier))),
        ),
    ),
    "11.7": Exercise(_lanes, _fits, large=Large(lambda rng: _lanes(rng, 60, 8), SPLITS, steps=200_000)),
}
