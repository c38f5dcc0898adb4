"""Each checker accepts a right answer unlike the book's, and refutes plausible wrong ones."""

from itertools import accumulate, permutations

import numpy as np
import pytest

import schedbook as sched


def placing(choose):
    """An answer that keeps the SPT order, and lets `choose` pick a place from the list of their added waits."""

    def answer(p, by, duration, growth):
        order, starts = np.argsort(p).tolist(), np.cumsum([0, *sorted(p)])
        k = choose([(len(p) - k) * (duration + growth * tau) for k, tau in enumerate(starts) if tau <= by])
        return [*order[:k], sched.Maintain(), *order[k:]]

    return answer


def first_dip(added):
    return next((k for k in range(len(added) - 1) if added[k + 1] > added[k]), len(added) - 1)


def better_end(added):
    return min(0, len(added) - 1, key=added.__getitem__)


WRONG_PLACES = {
    "at once": lambda added: 0,
    "as late as allowed": lambda added: len(added) - 1,
    "the better of those two": better_end,
    "the first local minimum": first_dip,
    "the last local minimum": lambda added: len(added) - 1 - first_dip(added[::-1]),
    "the first local minimum or an end": lambda added: min(first_dip(added), better_end(added), key=added.__getitem__),
    "never at time 0": lambda added: min(range(1, len(added)), key=added.__getitem__, default=0),
}


def test_exercise_14_4_accepts_the_last_of_the_best_places():
    assert sched.check("14.4", placing(lambda added: len(added) - 1 - np.argmin(added[::-1])))


@pytest.mark.parametrize("choose", WRONG_PLACES.values(), ids=WRONG_PLACES)
def test_exercise_14_4_refutes(choose):
    assert "costs" in sched.check("14.4", placing(choose)).text


def test_exercise_14_4_accepts_a_quadratic_answer():
    def summing_afresh(p, by, duration, growth):
        order = sorted(range(len(p)), key=lambda j: p[j])
        least, place = float("inf"), 0
        for k in range(len(p) + 1):
            tau = sum(p[j] for j in order[:k])
            added = (len(p) - k) * (duration + growth * tau)
            if tau <= by and added < least:
                least, place = added, k
        return [*order[:place], sched.Maintain(), *order[place:]]

    assert sched.check("14.4", summing_afresh)


def test_exercise_14_4_stops_enumeration():
    def every_order(p, by, duration, growth):
        def priced(order):
            ends = [0, *accumulate(p[j] for j in order)]
            added = [((len(p) - k) * (duration + growth * tau), k) for k, tau in enumerate(ends) if tau <= by]
            return sum(ends) + min(added)[0], min(added)[1], order

        _, k, order = min(map(priced, permutations(range(len(p)))))
        return [*order[:k], sched.Maintain(), *order[k:]]

    assert "stopped" in sched.check("14.4", every_order).text


def test_exercise_14_5():
    def group_by_group(p, opens, capacity, duration):
        clock = 0
        while True:
            load, rest = 0, []
            for time in p:
                if load + time <= capacity:
                    load += time
                else:
                    rest.append(time)
            if not rest:
                return clock + load
            clock, p = clock + max(load, opens) + duration, rest

    assert sched.check("14.5", lambda p, s, t, delta: group_by_group(p, s, t - delta, delta))
    assert "instead of" in sched.check("14.5", group_by_group).text, "the capacity is not t"
    assert "instead of" in sched.check("14.5", lambda p, s, t, delta: group_by_group(p, 0, t - delta, delta)).text
