"""Sorting, subset-sum and knapsack methods for one period of maintenance (Chapters 13 and 14)."""

from ..model import Maintain, Problem, Step
from ..toolkit.covering import cover_scheme
from ..toolkit.subset_sum import subset_sum, subset_sum_scheme
from .classical import any_order
from .outage import Outage, outage_of


def fullest_first_group(problem: Problem, epsilon: float | None = None) -> list[Step]:
    """Least makespan around one fixed period or window that cannot interrupt a job: fill the time before it.

    Exact in O(ns) (Theorems 13.2 and 14.6), or within 1 + ε in O(n/ε) after sorting (Theorems 13.3 and 14.7).

    >>> from schedbook import Fixed
    >>> fullest_first_group(Problem([3, 5, 4], "makespan", maintenance=Fixed([(9, 10)])))
    [2, 1, 0]
    """
    outage = outage_of(problem)
    if outage.all_fit:
        return outage.plan(range(problem.n))
    if epsilon is None:
        return outage.plan(subset_sum(outage.sizes, outage.room))
    return outage.plan(subset_sum_scheme(outage.sizes, outage.room, epsilon))


def cmp_wspt(problem: Problem) -> list[int]:
    """Algorithm CMP_WSPT: the WSPT order, or SPT without weights, and the period when it can wait no longer.

    Within t/s for ΣwC if jobs resume (Lemma 13.6). For ΣC under a window this is Algorithm MP1TFT_Win,
    within 9/7 (Theorem 14.10). O(n log n).

    >>> from schedbook import Window
    >>> cmp_wspt(Problem([3, 5, 4], "total_completion", maintenance=Window(8, 10, 1)))
    [0, 2, 1]
    """
    return outage_of(problem).order.tolist()


def hkp(problem: Problem, epsilon: float) -> list[Step]:
    """Algorithm HKP(ρ) with ρ = 1 + ε: make the weight of the late jobs nearly least.

    Within 1 + ρ for ΣwC around one period of constant length (Theorem 13.10). O(n log n) for a fixed ε.

    >>> from schedbook import Fixed
    >>> hkp(Problem([1, 11], "weighted_completion", w=[1, 10], maintenance=Fixed([(11, 111)])), 0.1)
    [1, 0]
    """
    outage = outage_of(problem)
    return outage.plan(_leaving_least_weight(outage, epsilon))


def prefix_or_knapsack(problem: Problem, epsilon: float) -> list[Step]:
    """Algorithm MP1WTFT_DD: the better of the best WSPT prefix and the split of Algorithm HKP(1 + ε/2).

    For ΣwC it is within 4/3 + ε if jobs resume, or if a deadline's duration is concave and never falls
    (Theorem 14.12). O(n log n) for a fixed ε.

    >>> from schedbook import Deadline
    >>> prefix_or_knapsack(Problem([1, 11], "weighted_completion", w=[1, 10], maintenance=Deadline(11, 99, 1)), 0.1)
    [1, Maintain(activity=0), 0]
    """
    outage = outage_of(problem)
    return outage.plan(min(list(outage.best_prefix()), _leaving_least_weight(outage, epsilon / 2), key=outage.cost))


def _leaving_least_weight(outage: Outage, epsilon: float) -> list[int]:
    late = cover_scheme(outage.sizes, outage.w.tolist(), outage.prefixes[-1] - outage.room, epsilon)
    return sorted(set(range(len(outage.sizes))) - set(late))


def first_or_last(problem: Problem) -> list[Step]:
    """Least makespan under a deadline: maintain at once, unless every job can finish first (Theorem 14.1).

    The duration must never fall as the start moves later. Precedence pairs are respected. O(n + pairs).

    >>> from schedbook import Deadline
    >>> first_or_last(Problem([2, 3], "makespan", maintenance=Deadline(4, 1, growth=1)))
    [Maintain(activity=0), 0, 1]
    """
    return [*any_order(problem)] if outage_of(problem).all_fit else [Maintain(), *any_order(problem)]


def best_cut(problem: Problem) -> list[Step]:
    """Algorithm MP1TFT_DD: least ξ·Cmax + η·ΣC under a deadline, by the cheapest cut of the SPT order.

    The duration must never fall as the start moves later. O(n log n) (Theorem 14.2).

    >>> from schedbook import Deadline
    >>> best_cut(Problem([5, 1, 4], "total_completion", maintenance=Deadline(6, 3, growth=0.4)))
    [1, 2, Maintain(activity=0), 0]
    """
    outage, goal, n = outage_of(problem), problem.objective, problem.n

    def added(k: int) -> float:
        return (goal.makespan * (k < n) + goal.total_completion * (n - k)) * outage.delay(outage.prefixes[k])

    return outage.plan(range(min(range(outage.fitting, -1, -1), key=added)))
