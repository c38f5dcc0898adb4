"""Coding exercises of Chapter 14."""

from random import Random

from ...algorithms.periodic import ls_period
from ...model import Deadline, PeriodicWindow, Problem, simulate
from ..checking import Case, Exercise, Large, best_plan, by_theorem, same_as, times


def _deadline(rng: Random, n: int) -> Case:
    p = times(rng, n)
    return {"p": p, "D": rng.randint(0, sum(p)), "eta": rng.randint(0, 9), "zeta": rng.choice([0, 0.5, 1, 3])}


def _under_deadline(p: list[int], by: int, duration: int, growth: float) -> Problem:
    return Problem(p, "total_completion", maintenance=Deadline(by, duration, growth))


def _windows(rng: Random, n: int) -> Case:
    latest, duration = rng.randint(9, 12), rng.randint(1, 4)
    return {"p": times(rng, n), "s": latest - rng.randint(0, 4), "t": latest + duration, "delta": duration}


def _list_makespan(p: list[int], opens: int, closes: int, duration: int) -> float:
    problem = Problem(p, "makespan", maintenance=PeriodicWindow(opens, closes, duration))
    return float(simulate(problem, ls_period(problem)).value)


EXERCISES = {
    "14.4": Exercise(
        _deadline,
        best_plan(_under_deadline),
        sizes=range(1, 5),
        each=15,
        special=[
            {"p": [8, 1, 9, 1], "D": 10, "eta": 2, "zeta": 0.5},  # the best place is neither the first nor the last
            {"p": [2, 9, 2, 2], "D": 6, "eta": 2, "zeta": 0.5},  # the cost rises before it falls
            {"p": [40, 5, 50, 5, 45], "D": 60, "eta": 12, "zeta": 0.7},  # it rises, falls and rises again
            {"p": [40, 5, 50, 5, 45], "D": 60, "eta": 12, "zeta": 0.9},  # the same, but the dip is not the best place
        ],
        large=Large(
            lambda rng: {"p": times(rng, 60, high=60), "D": 900, "eta": 90, "zeta": 0.2},
            "Sixty jobs have too many plans to try; sort once, and price each place for the period",
            best_plan(_under_deadline, optimum=by_theorem),
        ),
    ),
    "14.5": Exercise(_windows, same_as(_list_makespan), sizes=range(1, 9)),
}
