"""Fixed, flexible and periodic maintenance: printed examples, the scheme's trimming, conditions and sizes."""

import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import schedbook as sched
from schedbook.algorithms import outage_programmes
from schedbook.algorithms.enumeration import plans
from schedbook.algorithms.outage import outage_of
from schedbook.algorithms.outage_programmes import Trimming, exact_split, nres_dp, trimmed_split
from schedbook.algorithms.outage_rules import best_cut, cmp_wspt, hkp, prefix_or_knapsack
from schedbook.algorithms.periodic import lpt_period, ls_period
from schedbook.catalogue import METHODS
from tests.catalogue.instances import INSTANCES

KINDS = {
    "fixed": lambda s, length: sched.Fixed([(s, s + length)]),
    "resumable": lambda s, length: sched.Fixed([(s, s + length)], resumable=True),
    "window": lambda s, length: sched.Window(0.99 * s, s + length, length),
    "resumable window": lambda s, length: sched.Window(s / 2, s + length, length, resumable=True),
    "deadline": lambda s, length: sched.Deadline(s, length),
    "growing deadline": lambda s, length: sched.Deadline(s, length, 0.2),
}
each_kind = pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
SCHEMES = ["fixed-scheme", "fixed-resumable-scheme", "deadline-scheme", "window-scheme"]


def weighted(p, w, maintenance, **options):
    return sched.Problem(p, "weighted_completion", w=w, maintenance=maintenance, **options)


def value(problem, algorithm, *arguments):
    return sched.simulate(problem, algorithm(problem, *arguments)).value


def runs(problem, plan):
    try:
        return sched.simulate(problem, plan)
    except sched.Infeasible:
        return None


def whole(n, seed=0, high=12):
    return np.random.default_rng(seed).integers(1, high + 1, n)


def test_example_13_1_and_the_tight_list_of_theorem_14_8():
    calendar = sched.Problem([6, 4, 4, 4, 3, 3], "makespan", maintenance=sched.Periodic(12, 10))
    assert (value(calendar, lpt_period), sched.brute_force(calendar).value) == (47, 34)
    windows = sched.Problem([5, 6, 5, 6, 2], "makespan", maintenance=sched.PeriodicWindow(9, 22, 10))
    assert (value(windows, ls_period), sched.brute_force(windows).value) == (44, 34)


@pytest.mark.parametrize(("resumable", "smith"), [(False, 1221), (True, 1121)])
def test_the_instance_of_lemma_13_5(resumable, smith):
    problem = weighted([1, 11], [1, 10], sched.Fixed([(11, 111)], resumable))
    assert (value(problem, cmp_wspt), value(problem, hkp, 0.1), sched.solve(problem).value) == (smith, 222, 222)


def test_the_tight_instance_of_theorem_14_10():
    problem = sched.Problem([1, 10, 10, 10], "total_completion", maintenance=sched.Window(9, 11, 1))
    assert (value(problem, cmp_wspt), sched.solve(problem).value) == (91, 76)


@pytest.mark.parametrize(
    ("p", "w", "period", "best"), [([2, 1], [4, 1], (1, 2), 16), ([6, 2, 4, 10, 2], [60, 20, 36, 90, 17], (5, 7), 3744)]
)
def test_resumable_optima_that_inserting_a_crossover_job_misses(p, w, period, best):
    problem = weighted(p, w, sched.Fixed([period], resumable=True))
    assert value(problem, exact_split) == sched.brute_force(problem).value == best


def test_maintenance_may_come_first_and_a_resumable_window_comes_last():
    assert value(sched.Problem([1, 1], "total_completion", maintenance=sched.Deadline(1, 0, 3)), best_cut) == 3
    window = sched.Window(0, 2, 1, resumable=True)
    assert sched.solve(sched.Problem([1, 1], "total_completion", maintenance=window)).value == 4


def test_a_duration_that_jumps_gets_the_exact_method_and_no_ratio():
    problem = weighted([1, 10, 2], [2, 10, 1], sched.Deadline(11, lambda tau: 1000 if tau <= 10 else 10**6))
    assert value(problem, prefix_or_knapsack, 0.1) == 11125
    assert sched.solve(problem, 0.1).value == 3135
    assert [key for key, method in METHODS.items() if method.applies(problem)] == ["deadline-programme"]


def cheapest_split(problem):
    """The least cost over every set of early jobs and both sides in Smith's order, by the simulator alone."""
    jobs = sorted(range(problem.n), key=lambda j: problem.p[j] / problem.w[j])
    costs = {}
    for early in (each for k in range(problem.n + 1) for each in combinations(jobs, k)):
        schedule = runs(problem, [*early, sched.Maintain(), *(j for j in jobs if j not in early)])
        if schedule:
            costs[early] = schedule.value
    return min(costs.items(), key=lambda item: item[1]), jobs


CONCAVE = {
    "constant": lambda by, length: sched.Deadline(by, length),
    "linear": lambda by, length: sched.Deadline(by, length, 0.3),
    "root": lambda by, length: sched.Deadline(by, lambda tau: length * math.sqrt(tau / by + 0.5)),
    "capped": lambda by, length: sched.Deadline(by, lambda tau: length + min(tau, by / 2)),
}


@pytest.mark.parametrize("kind", CONCAVE.values(), ids=CONCAVE)
def test_theorems_14_11_and_14_12_where_a_long_job_crosses_the_deadline(kind):
    rng, inexact = np.random.default_rng(14), 0
    for _ in range(60):
        p = [rng.integers(1, 20), rng.integers(85, 101), *rng.integers(20, 70, 2)]
        w = [rng.integers(20, 70), *(np.array(p[1:]) + rng.integers(-5, 5, 3))]
        problem = weighted(p, w, kind(100, int(rng.integers(0, 300))))
        (early, best), jobs = cheapest_split(problem)
        found = value(problem, prefix_or_knapsack, 0.1)
        assert found <= (4 / 3 + 0.1) * best
        last_prefix = max(end for end in np.cumsum(problem.p[jobs]) if end <= 100)
        if problem.p[list(early)].sum() <= last_prefix:
            assert found == pytest.approx(best)
        inexact += found > 1.001 * best
    assert inexact


@pytest.mark.parametrize(
    ("maintenance", "key"),
    [
        (sched.Deadline(100, 120, 0.2), "deadline-prefix-or-knapsack"),
        (sched.Deadline(100, 120), "deadline-prefix-or-knapsack"),
        (sched.Fixed([(100, 220)], resumable=True), "fixed-resumable-hkp"),
    ],
)
def test_the_catalogue_reports_the_ratio_of_theorem_14_12(maintenance, key):
    problem, method = weighted([1, 100, 50], [50, 102, 50], maintenance), METHODS[key]
    assert method.applies(problem)
    assert (method.reference, method.guarantee) == ("Theorem 14.12", pytest.approx(4 / 3 + 0.1))
    assert 1.1 < value(problem, method.run) / sched.brute_force(problem).value <= method.guarantee


@given(st.one_of(*(INSTANCES[key] for key in SCHEMES)), st.sampled_from([0.01, 0.3, 1, 5]))
def test_the_lower_bound_and_the_trimmed_programme_enclose_the_optimum(problem, epsilon):
    outage, best = outage_of(problem), sched.brute_force(problem).value
    shift = problem.start * outage.w.sum()
    assert outage.lower_bound() + shift <= best + 1e-9
    assert sched.simulate(problem, outage.plan(trimmed_split(outage, epsilon))).value <= (1 + epsilon) * best + 1e-9


@each_kind
@pytest.mark.parametrize("seed", range(3))
def test_the_scheme_trims_and_keeps_its_ratio(kind, seed, monkeypatch):
    p = whole(12, seed, 150)
    problem, epsilon = weighted(p, p + whole(12, seed + 9, 30), kind(400, 900 * seed)), 0.3
    best, counts = value(problem, exact_split), []

    def counted(outage, room, restart, trimming):
        unboxed = Trimming(1e-6, 1e-6, trimming.ceiling)
        runs = [nres_dp(outage, room, restart, each) for each in (unboxed, trimming)]
        counts.append([sum(count for count, _ in run.history) for run in runs])
        return runs[1]

    monkeypatch.setattr(outage_programmes, "nres_dp", counted)
    outage = outage_of(problem)
    assert outage.cost(trimmed_split(outage, epsilon)) <= (1 + epsilon) * best
    full, trimmed = np.sum(counts, axis=0)
    assert trimmed < full
    assert len(counts) < 10


@each_kind
def test_the_scheme_succeeds_where_its_starting_splits_fail(kind):
    rng, improved = np.random.default_rng(0), 0
    for _ in range(15):
        p = rng.integers(20, 60, 7)
        problem = weighted(p, p + rng.integers(0, 4, 7), kind(130, 5000))
        outage, best = outage_of(problem), value(problem, exact_split)
        assert outage.cost(trimmed_split(outage, 0.02)) <= 1.02 * best
        improved += value(problem, prefix_or_knapsack, 2) > 1.02 * best
    assert improved


@pytest.mark.parametrize("seed", range(5))
def test_every_state_has_a_lighter_and_hardly_dearer_stand_in(seed):
    """The invariant in the proof of Theorem 13.12, with the loads in the thousands."""
    outage = outage_of(weighted(whole(12, seed, 3000), whole(12, seed + 50), sched.Fixed([(9000, 12000)])))
    boxes = Trimming(time=100, cost=3000, ceiling=math.inf)
    full, trimmed = (nres_dp(outage, outage.room, 12000, each) for each in (None, boxes))
    assert len(trimmed.loads) < len(full.loads) / 2
    gap = (full.loads[:, None] - trimmed.loads) * float(outage.unit)
    late = np.array([outage.w.sum() - outage.w[full.early(k)].sum() for k in range(len(full.loads))])
    allowed = full.costs + 12 * (boxes.cost + boxes.time * late)
    assert ((gap >= 0) & (gap <= 12 * boxes.time) & (trimmed.costs <= allowed[:, None])).any(axis=1).all()


@each_kind
def test_decimals_fit_exactly_or_not_at_all(kind):
    for p in ([0.1, 0.2, 0.25], [0.1 + 0.2, 0.15, 1e3 / 7], [math.pi / 20, math.e / 20, 1e5]):
        problem = weighted(p, [5, 9, 1], kind(0.3, 50))
        best = min(sched.simulate(problem, plan).value for (plan,) in plans(problem) if runs(problem, plan))
        assert sched.solve(problem).value == pytest.approx(best)
        assert sched.solve(problem, 0.05).value <= 1.05 * best


def test_only_periods_within_reach_count():
    def applies(*periods, start=0):
        problem = sched.Problem([3, 4], "makespan", maintenance=sched.Fixed(periods), start=start)
        return METHODS["fixed-subset-sum"].applies(problem)

    assert applies((2, 5), (12, 13))
    assert not applies((2, 5), (11, 13))
    assert applies((2, 5), (11, 13), start=3)


def test_a_function_is_trusted_only_as_far_as_it_was_inspected():
    def method(duration, p=(2, 3, 4)):
        return sched.solve(sched.Problem(p, "total_completion", maintenance=sched.Deadline(6, duration))).method

    assert method(math.sqrt) == "MP1TFT_DD"
    assert method(lambda tau: 9 - tau) == "NResDP for each early load"
    assert method({0: 1, 2: 1, 3: 2, 4: 2, 5: 3, 6: 3}.__getitem__) == "NResDP for each early load"
    assert method(math.sqrt, p=(2, 3, 4.00001)) == "NResDP for each early load"


@each_kind
@pytest.mark.parametrize("objective", ["makespan", "total_completion", "weighted_completion"])
def test_three_hundred_jobs_are_solved_exactly(kind, objective):
    problem = sched.Problem(whole(300), objective, w=whole(300, 1), maintenance=kind(901, 25))
    result = sched.solve(problem)
    assert result.guarantee == 1
    assert result.value <= value(problem, cmp_wspt)
    if objective == "makespan":
        assert result.value == problem.p.sum() + 25
    else:
        assert outage_of(problem).lower_bound() <= result.value <= 1.01 * outage_of(problem).lower_bound()


@pytest.mark.parametrize("kind", [sched.Periodic(14, 3), sched.PeriodicWindow(10, 17, 3)])
def test_two_thousand_jobs_are_packed(kind):
    p = whole(2000)
    result = sched.solve(sched.Problem(p, "makespan", maintenance=kind), search=False)
    assert result.guarantee == 2
    assert result.value <= 1.05 * p.sum() * 17 / 14


@each_kind
def test_thousands_of_decimal_times_get_a_ratio(kind):
    rng = np.random.default_rng(1)
    problem = weighted(rng.uniform(1, 12, 2000), rng.uniform(1, 12, 2000), kind(6000, 25))
    assert sched.solve(problem, search=False).guarantee <= 1.01


def test_a_tight_work_limit_falls_back_on_a_constant_ratio():
    p = np.append(np.random.default_rng(2).uniform(0.001, 0.002, 1500), 100)
    w = np.append(p[:-1] * 1.01, 100)
    result = sched.solve(weighted(p, w, sched.Fixed([(100, 1e6)])), work_limit=2e6, search=False)
    assert (result.method, result.guarantee) == ("HKP", 2.1)
    assert result.order[0] == 1500


def test_overflow_is_named():
    with pytest.raises(sched.Overflow):
        sched.solve(weighted([1e200, 2e200, 3e200], [1e200, 3e200, 1], sched.Fixed([(2.5e200, 3e200)])))
    for kind, objective in (sched.Fixed([(6, 9)]), "total_completion"), (sched.Periodic(1e308, 1), "makespan"):
        with pytest.raises(sched.Overflow):
            sched.solve(sched.Problem([1e308, 1e308, 5] * 4, objective, maintenance=kind))
