"""Chapter 11's methods for the makespan: trimming, tight bounds, the edges of each theorem, and sizes."""

import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import schedbook as sched
from schedbook import Machine, additive
from schedbook.algorithms import parallel_makespan as makespan
from tests.catalogue.instances.parallel import CONSTANT


def wearing(n, seed=0, **fields):
    rng = np.random.default_rng(seed)
    return sched.Problem(rng.integers(1, 50, n), "makespan", additive(rng.random(n) / 2), **({"machines": 2} | fields))


def value(problem, plan):
    return sched.simulate(problem, plan).value


@given(st.lists(st.integers(0, 300), min_size=1), st.sampled_from([0, 0.1, 0.5, 1]))
def test_parti_makes_narrow_classes_and_few_of_them(numbers, v):
    values = np.array(numbers, float)
    classes = makespan.parti(values, v)
    members = [values[classes == k] for k in range(classes.max() + 1)]
    assert all(each.max() <= (1 + v) * each.min() for each in members)
    assert all(after.min() > (1 + v) * before.min() for before, after in zip(members, members[1:], strict=False))
    assert not v or len(members) <= math.log2(max(*numbers, 1)) / v + 2


@pytest.mark.parametrize("trim", [makespan.one_per_cell, makespan.one_per_strip])
@pytest.mark.parametrize(("n", "m", "epsilon"), [(14, 2, 0.5), (14, 2, 2), (9, 3, 1)])
def test_the_scheme_really_trims_and_keeps_its_promise(trim, n, m, epsilon):
    for seed in range(4):
        problem, kept = wearing(n, seed, machines=[Machine(1 + i * seed) for i in range(m)], start=seed), []

        def keep(loads, kept=kept):
            kept.append(trim(loads, makespan.step(n, epsilon)))
            return kept[-1]

        found = value(problem, makespan.search(problem, keep))
        best = value(problem, makespan.search(problem, lambda loads: np.arange(len(loads))))
        assert len(kept[-1]) < m**n / 2
        assert best - 1e-9 <= found <= (1 + epsilon) * best
        assert value(problem, makespan.trimmed_makespan(problem, epsilon)) <= (1 + epsilon) * best
        assert value(problem, makespan.exact_makespan(problem)) == pytest.approx(best)


@pytest.mark.parametrize("m", [2, 3, 7])
def test_the_bound_for_identical_machines_is_tight(m):
    problem = sched.Problem([*range(m, 2 * m), *range(m, 2 * m), m], "makespan", machines=m)
    assert value(problem, makespan.longest_first(problem)) == 4 * m - 1
    assert makespan.longest_first_ratio(problem) == pytest.approx((4 * m - 1) / (3 * m))


@given(CONSTANT)
def test_lpt_never_reports_less_than_its_true_ratio(problem):
    found, best = (value(problem, method(problem)) for method in (makespan.longest_first, makespan.exact_makespan))
    assert found <= makespan.longest_first_ratio(problem) * best + 1e-9


@pytest.mark.parametrize(
    ("fields", "covered"),
    [
        ({"effect": additive([1, 0, 2]), "start": 3}, True),
        ({"effect": additive([1, -0.1, 2])}, False),
        ({"effect": additive(1, 2)}, False),
        ({"effect": additive(lambda tau: tau)}, False),
        ({"machines": [Machine(p=[3, 1, 2]), Machine(2)]}, True),
        ({"machines": [Machine(p=[3, 1, 2]), Machine(2)], "effect": additive(1)}, False),
        ({"machines": [Machine(effect=additive([1, 2, 3])), Machine()]}, False),
    ],
)
def test_both_sides_of_each_condition(fields, covered):
    problem = sched.Problem([1, 2, 3], "makespan", **({"machines": 2} | fields))
    assert (sched.solve(problem, 0.5).reference == "Theorem 11.11") == covered


def test_product_partition_is_decided_by_the_makespan():
    for e in product([2, 3, 4, 6, 9], repeat=3):
        if (root := math.isqrt(math.prod(e))) ** 2 == math.prod(e):
            problem = sched.Problem([0] * 3, "makespan", additive([x - 1 for x in e]), machines=2, start=1)
            assert (sched.solve(problem).value <= root) == (root in e)


def test_a_state_that_overflows_is_dropped():
    problem = sched.Problem([1] * 6, "makespan", additive(1e100), machines=2)
    assert sched.solve(problem).value == pytest.approx(1e200)
    with pytest.raises(sched.Overflow):
        sched.solve(problem.replace(p=[1] * 12))


def test_twenty_five_jobs_by_the_scheme():
    problem = wearing(25)
    rough, fine = sched.solve(problem, 0.5), sched.solve(problem, 0.01)
    assert (rough.reference, rough.guarantee) == ("Theorem 11.11", 1.5)
    assert fine.value / 1.01 <= rough.value <= 1.5 * fine.value


def test_decimal_times_are_balanced_exactly():
    half = np.random.default_rng(0).integers(1, 60, 50) / 10
    result = sched.solve(sched.Problem([*half, *half], "makespan", machines=2))
    assert result.guarantee == 1
    assert result.value == pytest.approx(half.sum())


def test_twenty_thousand_jobs_by_lpt():
    p = np.random.default_rng(0).random(20_000)
    result = sched.solve(sched.Problem(p, "makespan", machines=10))
    assert result.reference == "Theorem 11.10"
    assert p.sum() / 10 <= result.value <= result.guarantee * p.sum() / 10 <= 1.001 * p.sum() / 10


def test_identical_machines_are_not_told_apart():
    problem = sched.Problem([50, 50, 60, 40, 30, 30, 40, 100, 75, 25], "makespan", machines=5)
    assert makespan.count_states(problem) < 5**10 / 50
    assert value(problem, makespan.exact_makespan(problem)) == 100
