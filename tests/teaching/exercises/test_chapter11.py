"""Each checker accepts a right answer unlike the book's, refutes plausible wrong ones, and stops brute force."""

from itertools import permutations

import numpy as np
from scipy.optimize import linear_sum_assignment

import schedbook as sched
from schedbook.toolkit.counting import compositions


def by_assignment(p, speeds, rates, room=None):
    slots = [(i, k) for i, most in enumerate(room or [len(p)] * len(speeds)) for k in range(most, 0, -1)]
    weights = [np.sum((1 + rates[i] / speeds[i]) ** np.arange(k)) / speeds[i] for i, k in slots]
    _, slot_of = linear_sum_assignment(np.outer(p, weights))
    return [[j for j in slot_of.argsort() if slots[slot_of[j]][0] == i] for i in range(len(speeds))]


def every_plan(p, speeds, rates, room=None):
    def cost(plan):
        total = 0
        for queue, speed, rate in zip(plan, speeds, rates, strict=True):
            clock = 0
            for j in queue:
                clock += (p[j] + rate * clock) / speed
                total += clock
        return total

    def plans():
        for sizes in compositions(len(p), len(speeds)):
            if room is None or all(size <= most for size, most in zip(sizes, room, strict=True)):
                for order in map(iter, permutations(range(len(p)))):
                    yield [[next(order) for _ in range(size)] for size in sizes]

    return min(plans(), key=cost)


def test_exercise_11_4():
    assert sched.check("11.4", by_assignment)
    assert "costs" in sched.check("11.4", lambda p, s, a: by_assignment(p, s, np.multiply(a, s))).text
    assert "costs" in sched.check("11.4", lambda *case: [queue[::-1] for queue in by_assignment(*case)]).text
    assert "too many splits" in sched.check("11.4", every_plan).text


def test_exercise_11_5():
    def programme(p, a, keep, key=None):
        states = {(0, 0): ([], [])}
        for j in sorted(range(len(p)), key=key or (lambda j: -a[j] / p[j])):
            grown = {}
            for (x, y), (first, second) in states.items():
                grown[x + p[j] + a[j] * x, y] = [*first, j], second
                grown[x, y + p[j] + a[j] * y] = first, [*second, j]
            states = {loads: grown[loads] for loads in keep(grown)}
        return states[min(states, key=max)]

    def undominated(states):
        return [(x, y) for x, y in states if not any(u <= x and v <= y and (u, v) != (x, y) for u, v in states)]

    def every_state(p, a):
        states = [(0, 0, [], [])]
        for j in sorted(range(len(p)), key=lambda j: -a[j] / p[j]):
            grown = []
            for x, y, first, second in states:
                grown.append((x + p[j] + a[j] * x, y, [*first, j], second))
                grown.append((x, y + p[j] + a[j] * y, first, [*second, j]))
            states = grown
        return min(states, key=lambda state: max(state[:2]))[2:]

    assert sched.check("11.5", lambda p, a: programme(p, a, undominated))
    assert "costs" in sched.check("11.5", lambda p, a: programme(p, a, undominated, key=p.__getitem__)).text
    assert "costs" in sched.check("11.5", lambda p, a: programme(p, a, lambda states: [min(states, key=max)])).text
    assert "states double" in sched.check("11.5", every_state).text
    assert "merging equal ones" in sched.check("11.5", lambda p, a: programme(p, a, keep=list)).text


def test_exercise_11_7():
    assert sched.check("11.7", by_assignment)
    assert "has room for" in sched.check("11.7", lambda p, s, a, room: by_assignment(p, s, a)).text
    assert "costs" in sched.check("11.7", lambda p, s, a, room: by_assignment(p, s, [0] * len(s), room)).text
    assert "too many splits" in sched.check("11.7", every_plan).text, "enumeration agrees on every small case"
