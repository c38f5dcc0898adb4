"""Each checker accepts a right answer unlike the book's, and refutes plausible wrong ones."""

import sys

import numpy as np
from scipy.optimize import linear_sum_assignment

import schedbook as sched
from schedbook.algorithms.enumeration import plans
from schedbook.algorithms.layouts import best_of
from schedbook.algorithms.parallel_layouts import parallel_layouts, rectangular


def test_exercise_20_4():
    def weights(sizes, growth, scales, speed):
        group, later = np.repeat(range(len(sizes)), sizes), sum(sizes) - np.cumsum(sizes)
        return (np.arange(len(group), 0, -1) + (later * [*growth, 0])[group]) * np.take(scales, group) / speed

    assert sched.check("20.4", lambda sizes, growth, each, speed: weights(sizes, growth, np.cumprod([1, *each]), speed))
    latest_only = sched.check("20.4", lambda sizes, growth, each, speed: weights(sizes, growth, [1, *each], speed))
    assert "instead of" in latest_only.text
    no_speed = sched.check("20.4", lambda sizes, growth, each, speed: weights(sizes, growth, np.cumprod([1, *each]), 1))
    assert "instead of" in no_speed.text


def test_exercise_20_5():
    def by(method):
        def plan(p, duration, multiplier):
            kit = sched.RateModifying([sched.Activity(duration, multiplier=multiplier)])
            fleet = [sched.Machine(p=row) for row in p]
            return method(sched.Problem(p[0], "total_completion", machines=fleet, maintenance=kit))

        return plan

    def among(allowed):
        return by(lambda problem: best_of(problem, filter(allowed, parallel_layouts(problem)), "layouts"))

    assert sched.check("20.5", by(rectangular))
    kit_first = among(lambda room: not any(layout.activities and layout.sizes[0] for layout in room))
    assert "costs" in sched.check("20.5", kit_first).text
    assert "costs" in sched.check("20.5", among(lambda room: not room[1].activities)).text
    every_plan = by(lambda problem: min(plans(problem), key=lambda plan: sched.simulate(problem, plan).value))
    assert "stopped" in sched.check("20.5", every_plan).text


def _kit_plan(p, duration, multiplier, host, after, sizes, costs_of):
    """The cost and the plan if machine i offers `sizes[i]` slots, and the last `after` on `host` follow the kit."""
    slots = [(i, t) for i in (0, 1) for t in range(sizes[i], 0, -1)]
    weights = [t * multiplier if i == host and t <= after else t for i, t in slots]
    costs = costs_of(p, [i for i, _ in slots], weights)
    jobs, taken = linear_sum_assignment(costs)
    plan = [[], []]
    for slot, job in sorted(zip(taken, jobs, strict=True)):
        plan[slots[slot][0]].append(job)
    behind = sum(slots[slot][0] == host and slots[slot][1] <= after for slot in taken)
    plan[host].insert(len(plan[host]) - behind, sched.Maintain())
    return costs[jobs, taken].sum() + duration * after, plan


def _by_loops(p, machines, weights):
    costs = np.zeros((len(p[0]), len(weights)))
    for job in range(len(p[0])):
        for slot, weight in enumerate(weights):
            time = p[machines[slot]][job]
            costs[job, slot] = weight * time
    return costs


def _by_numpy(p, machines, weights):
    return np.array(p)[machines].T * weights


def _one_kit(offers, costs_of):
    def one_kit(p, duration, multiplier):
        options = [
            _kit_plan(p, duration, multiplier, host, after, sizes, costs_of)
            for sizes in offers(len(p[0]))
            for host in (0, 1)
            for after in range(sizes[host] + 1)
        ]
        return min(options, key=lambda option: option[0])[1]

    return one_kit


def test_exercise_20_5_tells_spare_slots_from_a_matrix_for_each_layout():
    profiler = sys.getprofile()
    for costs_of in (_by_loops, _by_numpy):
        assert sched.check("20.5", _one_kit(lambda n: [(n, n)], costs_of))
        square = sched.check("20.5", _one_kit(lambda n: [(k, n - k) for k in range(n + 1)], costs_of))
        assert "stopped after 100 assignment problems" in square.text
        assert "spare slots" in square.text
    assert sys.getprofile() is profiler
