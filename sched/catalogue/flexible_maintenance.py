"""Maintenance under a deadline, in a window or in periodic windows (Chapter 14)."""

from functools import partial
from itertools import pairwise

from ..algorithms import classical, outage_rules, periodic
from ..algorithms import outage_programmes as programmes
from ..algorithms.outage import outage_of
from ..model import Deadline, PeriodicWindow, Problem, Window
from .conditions import LINEAR, MAKESPAN, NO_EFFECT, ONE_MACHINE, TOTAL_COMPLETION, UNWEIGHTED
from .entries import Condition, Entry, Method
from .fixed_maintenance import (
    COMPLETION_TIMES,
    KNAPSACK_EPSILON,
    NON_RESUMABLE,
    PLAIN_JOBS,
    PREFIX_OR_KNAPSACK_RANK,
    RESUMABLE,
)
from .outage_work import exact_work, knapsack_work, packing_work, reading_work, scheme_work, subset_sum_work

MOST_STARTS = 20_000  # a duration that is a function is inspected at every possible start, up to this many


def _has_linear_duration(problem: Problem) -> bool:
    return isinstance(problem.maintenance, Deadline) and not callable(problem.maintenance.duration)


def _never_shrinks(problem: Problem) -> bool:
    """Whether there is a deadline, and a later start never makes the period shorter."""
    if not isinstance(problem.maintenance, Deadline):
        return False
    if _has_linear_duration(problem):
        return True
    outage = outage_of(problem)
    try:
        durations = map(outage.delay, range(outage.room + 1))
        return outage.room < MOST_STARTS and all(a <= b for a, b in pairwise(durations))
    except (ArithmeticError, LookupError, ValueError):  # the function need not be defined where no job can end
        return False


DEADLINE = Condition("maintenance under a deadline", lambda problem: isinstance(problem.maintenance, Deadline))
LINEAR_DEADLINE = Condition("a deadline with a constant or linear duration", _has_linear_duration)
RISING_DEADLINE = Condition("a deadline with a duration that is seen never to fall", _never_shrinks)
WINDOW = Condition("maintenance in a window", lambda problem: isinstance(problem.maintenance, Window))
PERIODIC_WINDOW = Condition("periodic windows", lambda problem: isinstance(problem.maintenance, PeriodicWindow))

ENTRIES: list[Entry] = [
    Method(
        key="deadline-makespan",
        name="maintenance first or last",
        notation=r"1 \mid \tau \le D, \Delta(\tau) \mid C_{\max}",
        reference="Theorem 14.1",
        time="O(n)",
        requires=(ONE_MACHINE, NO_EFFECT, MAKESPAN, RISING_DEADLINE),
        run=outage_rules.first_or_last,
        work=reading_work,
    ),
    Method(
        key="deadline-spt",
        name="MP1TFT_DD",
        notation=r"1 \mid \tau \le D, \Delta(\tau) \mid \sum C_j",
        reference="Theorem 14.2",
        time=r"O(n \log n)",
        requires=(*PLAIN_JOBS, LINEAR, RISING_DEADLINE),
        run=outage_rules.best_cut,
        work=reading_work,
    ),
    Method(
        key="deadline-programme",
        name="NResDP for each early load",
        notation=r"1 \mid \tau \le D, \Delta(\tau) \mid \sum w_j C_j",
        reference="Theorem 14.13",
        complexity="NP-hard",
        time="O(nD^2)",
        note="O(n·D·max p) if Δ is constant or linear",
        requires=(*PLAIN_JOBS, DEADLINE, COMPLETION_TIMES),
        run=programmes.exact_split,
        work=exact_work,
    ),
    Method(
        key="deadline-scheme",
        name="trimmed NResDP",
        notation=r"1 \mid \tau \le D, \eta + \zeta\tau \mid \sum w_j C_j",
        reference="Theorem 14.13",
        complexity="NP-hard",
        time=r"O(n^3 \log D / \varepsilon^3)",
        requires=(*PLAIN_JOBS, LINEAR_DEADLINE, COMPLETION_TIMES),
        run=programmes.split_scheme,
        work=scheme_work,
        scheme=True,
    ),
    Method(
        key="deadline-prefix-or-knapsack",
        name="MP1WTFT_DD",
        notation=r"1 \mid \tau \le D, \text{concave } \Delta(\tau) \mid \sum w_j C_j",
        reference="Theorem 14.12",
        complexity="NP-hard",
        time=r"O(n \log n)",
        note="within 4/3 + ε; solve takes ε = 0.1",
        requires=(*PLAIN_JOBS, LINEAR_DEADLINE, COMPLETION_TIMES),
        run=partial(outage_rules.prefix_or_knapsack, epsilon=KNAPSACK_EPSILON),
        work=knapsack_work,
        guarantee=4 / 3 + KNAPSACK_EPSILON,
        rank=PREFIX_OR_KNAPSACK_RANK,
    ),
    Method(
        key="window-resumable-makespan",
        name="any order",
        notation=r"1 \mid \text{MP} \in [s, t], \text{Res} \mid C_{\max}",
        reference="Section 14.2.1",
        time="O(n)",
        requires=(ONE_MACHINE, NO_EFFECT, WINDOW, RESUMABLE, MAKESPAN),
        run=classical.any_order,
    ),
    Method(
        key="window-resumable-spt",
        name="SPT",
        notation=r"1 \mid \text{MP} \in [s, t], \text{Res} \mid \sum C_j",
        reference="Theorem 14.9",
        time=r"O(n \log n)",
        requires=(*PLAIN_JOBS, WINDOW, RESUMABLE, UNWEIGHTED),
        run=classical.spt,
    ),
    Method(
        key="window-subset-sum",
        name="subset-sum table",
        notation=r"1 \mid \text{MP} \in [s, t], \text{N-Res} \mid C_{\max}",
        reference="Theorem 14.6",
        complexity="NP-hard",
        time="O(nt)",
        requires=(*PLAIN_JOBS, WINDOW, NON_RESUMABLE, MAKESPAN),
        run=outage_rules.fullest_first_group,
        work=subset_sum_work,
    ),
    Method(
        key="window-subset-sum-scheme",
        name="subset-sum scheme",
        notation=r"1 \mid \text{MP} \in [s, t], \text{N-Res} \mid C_{\max}",
        reference="Theorem 14.7",
        complexity="NP-hard",
        time=r"O(n/\varepsilon)",
        requires=(*PLAIN_JOBS, WINDOW, NON_RESUMABLE, MAKESPAN),
        run=outage_rules.fullest_first_group,
        work=subset_sum_work,
        scheme=True,
    ),
    Method(
        key="window-spt",
        name="MP1TFT_Win",
        notation=r"1 \mid \text{MP} \in [s, t], \text{N-Res} \mid \sum C_j",
        reference="Theorem 14.10",
        complexity="NP-hard",
        time=r"O(n \log n)",
        requires=(*PLAIN_JOBS, WINDOW, NON_RESUMABLE, TOTAL_COMPLETION),
        run=classical.spt,
        guarantee=9 / 7,
    ),
    Method(
        key="window-programme",
        name="NResDP for each early load",
        notation=r"1 \mid \text{MP} \in [s, t] \mid \sum w_j C_j",
        reference="Theorem 14.13",
        complexity="NP-hard",
        time=r"O(n t p_{\max})",
        requires=(*PLAIN_JOBS, WINDOW, COMPLETION_TIMES),
        run=programmes.exact_split,
        work=exact_work,
    ),
    Method(
        key="window-scheme",
        name="trimmed NResDP",
        notation=r"1 \mid \text{MP} \in [s, t] \mid \sum w_j C_j",
        reference="Theorem 14.13",
        complexity="NP-hard",
        time=r"O(n^3 \log t / \varepsilon^3)",
        requires=(*PLAIN_JOBS, WINDOW, COMPLETION_TIMES),
        run=programmes.split_scheme,
        work=scheme_work,
        scheme=True,
    ),
    Method(
        key="window-hkp",
        name="HKP",
        notation=r"1 \mid \text{MP} \in [s, t] \mid \sum w_j C_j",
        reference="Theorem 14.14",
        complexity="NP-hard",
        time=r"O(n \log n)",
        note="within 2 + ε; solve takes ε = 0.1",
        requires=(*PLAIN_JOBS, WINDOW, COMPLETION_TIMES),
        run=partial(outage_rules.hkp, epsilon=KNAPSACK_EPSILON),
        work=knapsack_work,
        guarantee=2 + KNAPSACK_EPSILON,
    ),
    Method(
        key="periodic-window-list",
        name="LS_Period on the LPT list",
        notation=r"1 \mid \text{MP}(\text{period}) \mid C_{\max}",
        reference="Theorem 14.8",
        complexity="NP-hard",
        time="O(n^2)",
        note="within 2, which is the best possible unless P = NP",
        requires=(*PLAIN_JOBS, PERIODIC_WINDOW, MAKESPAN),
        run=periodic.lpt_period,
        work=packing_work,
        guarantee=2,
    ),
]
