"""Parallel machines with changing times (Chapter 11)."""

from ..algorithms import parallel, parallel_makespan
from ..algorithms.weights import has_slot_weights, work_of_fill
from ..model import Group, Problem
from ..model.values import spread
from .conditions import (
    COMMON_FACTORS,
    MAKESPAN,
    NO_EFFECT,
    NO_MAINTENANCE,
    NO_PRECEDENCE,
    POSITIONAL_ONLY,
    SEVERAL_MACHINES,
    TOTAL_COMPLETION,
    UNIFORM,
    only_effects,
)
from .entries import Condition, Entry, Method
from .work import MACHINE_STEPS, RULE_JOB_STEPS, STAGE_STEPS, assignment_work

STATES_PER_STEP = 3
SLOT_STEPS = 5  # a job takes the lightest free slot
MACHINES_PER_STEP = 100  # as LPT looks for the one on which a job would end soonest


def _machines_have_slot_weights(problem: Problem) -> bool:
    return all(has_slot_weights([Group(problem.effect_on(i))]) for i in range(problem.m))


def _slots_get_heavier(problem: Problem) -> bool:
    """A late start adds τ₀(1 + a)^k to the k-th slot from the end, and under learning that falls with k."""
    least_rate = 0 if problem.start else -1
    return _machines_have_slot_weights(problem) and min(parallel.effective_rates(problem)) >= least_rate


def _start_is_harmless(problem: Problem) -> bool:
    return not problem.start or parallel.are_identical(problem) or NO_EFFECT.holds(problem)


def _deteriorates_linearly(problem: Problem) -> bool:
    term = problem.effect.term("additive")
    return (
        all(problem.effect_on(i) == problem.effect for i in range(problem.m))
        and problem.effect.kinds <= {"additive"}
        and term.is_linear
        and bool(spread(term.rate, problem.n).min() >= 0)
    )


def _split_work(problem: Problem) -> float:
    return parallel.count_splits(problem) * work_of_fill(problem, problem.m)


def _search_work(problem: Problem, epsilon: float = 0) -> float:
    states = parallel_makespan.count_states(problem, epsilon)
    return problem.m * (STAGE_STEPS * problem.n + states / STATES_PER_STEP)


PARALLEL = (SEVERAL_MACHINES, NO_MAINTENANCE, NO_PRECEDENCE)
LINEAR_EFFECTS = Condition("an effect (p + aτ)·g(r) or p·g_j(r) on each machine", _machines_have_slot_weights)
LADDERS = (
    only_effects("no effect but an additive one", "additive"),
    Condition("one linear rate for each machine, at least -speed (0 after a late start)", _slots_get_heavier),
)
ONE_ORDER = (
    Condition("constant times, or times p_j + a_j·τ with a_j ≥ 0 on all machines alike", _deteriorates_linearly),
    Condition(
        "the same normal times on every machine, unless times are constant",
        lambda problem: UNIFORM.holds(problem) or NO_EFFECT.holds(problem),
    ),
)

ENTRIES: list[Entry] = [
    Method(
        key="parallel-lightest-slots",
        name="NSmallQM",
        notation=r"Qm \mid (p_j + a_i \tau)/s_i \mid \sum C_j",
        reference="Theorem 11.8",
        time=r"O(n \log n)",
        note="either sign of a",
        requires=(
            *PARALLEL,
            TOTAL_COMPLETION,
            *LADDERS,
            UNIFORM,
            Condition("a start at time 0, or identical machines", _start_is_harmless),
        ),
        run=parallel.lightest_slots,
        work=lambda problem: SLOT_STEPS * problem.n + MACHINE_STEPS * problem.m,
    ),
    Method(
        key="parallel-slot-assignment",
        name="assignment of jobs to slots",
        notation=r"Rm \mid p_{ij} + a_i \tau \mid \sum C_j",
        reference="Theorem 11.9",
        time="O(n^3)",
        note="either sign of a",
        requires=(*PARALLEL, TOTAL_COMPLETION, *LADDERS),
        run=parallel.assign_slots,
        work=lambda problem: problem.m * assignment_work(problem.n),
    ),
    Method(
        key="parallel-splits-match",
        name="QSumCombi1",
        notation=r"Qm \mid (p_j + a_i \tau) g_i(r)/s_i \mid \sum C_j",
        reference="Theorem 11.1",
        time=r"O(n^m \log n)",
        note="polynomial for fixed m",
        requires=(*PARALLEL, TOTAL_COMPLETION, LINEAR_EFFECTS, COMMON_FACTORS, UNIFORM),
        run=parallel.fill_every_split,
        work=_split_work,
    ),
    Method(
        key="parallel-splits-positional",
        name="an assignment for each split",
        notation=r"Rm \mid p_{ij} g_{ij}(r) \mid \sum C_j",
        reference="Theorem 11.3",
        time="O(n^{m+2})",
        note="polynomial for fixed m",
        requires=(*PARALLEL, TOTAL_COMPLETION, POSITIONAL_ONLY),
        run=parallel.fill_every_split,
        work=_split_work,
    ),
    Method(
        key="parallel-splits-combined",
        name="an assignment for each split",
        notation=r"Rm \mid (p_{ij} + a_i \tau) g_i(r) \mid \sum C_j",
        reference="Theorem 11.2",
        time="O(n^{m+2})",
        note="polynomial for fixed m",
        requires=(*PARALLEL, TOTAL_COMPLETION, LINEAR_EFFECTS),
        run=parallel.fill_every_split,
        work=_split_work,
    ),
    Method(
        key="parallel-makespan-dp",
        name="dynamic programme over loads",
        notation=r"Qm \mid (p_j + a_j \tau)/s_i \mid C_{\max}",
        reference="Algorithm ParMachLinDeterDP",
        complexity="strongly NP-hard",
        time="O(m^n)",
        note="pseudopolynomial if times are constant, on unrelated machines too",
        requires=(*PARALLEL, MAKESPAN, *ONE_ORDER),
        run=parallel_makespan.exact_makespan,
        work=_search_work,
    ),
    Method(
        key="parallel-makespan-scheme",
        name="ParMachLinDeterFPTAS",
        notation=r"Qm \mid (p_j + a_j \tau)/s_i \mid C_{\max}",
        reference="Theorem 11.11",
        complexity="strongly NP-hard",
        time=r"O(n^{2m-1} L^m / \varepsilon^{m-1})",
        note="within 1 + ε for fixed m, with L-bit numbers; it extends the scheme of Theorem 11.5",
        requires=(*PARALLEL, MAKESPAN, *ONE_ORDER),
        run=parallel_makespan.trimmed_makespan,
        work=_search_work,
        scheme=True,
    ),
    Method(
        key="parallel-lpt",
        name="LPT",
        notation=r"P,\ Q,\ R \mid\mid C_{\max}",
        reference="Theorem 11.10",
        complexity="strongly NP-hard",
        time=r"O(n \log n + nm)",
        note="within 4/3 − 1/(3m) on identical machines, 2 − 1/m on uniform and m on unrelated ones",
        requires=(*PARALLEL, MAKESPAN, NO_EFFECT),
        run=parallel_makespan.longest_first,
        work=lambda problem: problem.n * (RULE_JOB_STEPS + problem.m / MACHINES_PER_STEP),
        guarantee=parallel_makespan.longest_first_ratio,
    ),
    Entry(
        notation=r"P2 \mid a_j \tau \mid C_{\max}",
        reference="Theorem 11.4",
        complexity="strongly NP-hard",
        note="from Product Partition; finding the optimum, with no threshold in the input",
    ),
    Entry(
        notation=r"P2 \mid a_j \tau \mid \sum C_j",
        reference="Theorem 11.6",
        complexity="NP-hard",
        note="from Subset Product",
    ),
]
