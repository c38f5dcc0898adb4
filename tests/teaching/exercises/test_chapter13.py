"""Each checker accepts a right answer unlike the book's, and refutes plausible wrong ones."""

from itertools import permutations

import numpy as np

import schedbook as sched


def early_first(early, jobs):
    return [j for j in jobs if j in early] + [j for j in jobs if j not in early]


def test_exercise_13_4():
    def by_bits(p, s, t):
        reachable = [1]
        for time in p:
            reachable.append(reachable[-1] | reachable[-1] << time)
        load, early = max(y for y in range(s + 1) if reachable[-1] >> y & 1), []
        for j in reversed(range(len(p))):
            if not reachable[j] >> load & 1:
                early.append(j)
                load -= p[j]
        return early_first(early, range(len(p)))

    def every_order(p, s, t):
        def load(order):
            return max([0, *(end for end in np.cumsum(np.take(p, order)) if end <= s)])

        return max(permutations(range(len(p))), key=load)

    def longest_that_fits(p, s, t):
        early = []
        for j in np.argsort(p)[::-1].tolist():
            early += [j] * (sum(p[k] for k in early) + p[j] <= s)
        return early_first(early, range(len(p)))

    assert sched.check("13.4", by_bits)
    assert "stopped" in sched.check("13.4", every_order).text
    assert "costs" in sched.check("13.4", longest_that_fits).text
    assert "costs" in sched.check("13.4", lambda p, s, t: np.argsort(p)).text


def resuming_cost(order, p, w, s, t):
    clock = total = 0
    for j in order:
        clock += p[j]
        total += w[j] * (clock + (t - s) * (clock > s))
    return total


def sliding(lowest):
    """An answer that builds a table for each place of the period, from `lowest(p, s)` up to s."""

    def answer(p, w, s, t):
        jobs, orders = sorted(range(len(p)), key=lambda j: p[j] / w[j]), []
        for room in range(max(0, lowest(p, s)), s + 1):
            table, total = {0: (0, ())}, 0
            for j in jobs:
                total += p[j]
                before = table
                table = {y: (z + w[j] * (room + t - s + total - y), early) for y, (z, early) in before.items()}
                for y, (z, early) in before.items():
                    state = z + w[j] * (y + p[j]), (*early, j)
                    if y + p[j] <= room:
                        table[y + p[j]] = min(state, table.get(y + p[j], state))
            orders.append(early_first(min(table.values())[1], jobs))
        return min(orders, key=lambda order: resuming_cost(order, p, w, s, t))

    return answer


def test_exercise_13_5():
    def stopping(p, w, s, t):
        problem = sched.Problem(p, "weighted_completion", w=w, maintenance=sched.Fixed([(s, t)]))
        return sched.solve(problem, search=False).order

    def every_order(p, w, s, t):
        return min(permutations(range(len(p))), key=lambda order: resuming_cost(order, p, w, s, t))

    assert sched.check("13.5", sliding(lambda p, s: 0))
    assert "stopped" in sched.check("13.5", every_order).text
    assert "costs" in sched.check("13.5", stopping).text
    assert "costs" in sched.check("13.5", lambda p, w, s, t: np.argsort(np.divide(p, w))).text


def test_exercise_13_8():
    assert sched.check("13.8", sliding(lambda p, s: s - max(p)))
    assert "above s - max(p)" in sched.check("13.8", sliding(lambda p, s: 0)).text
    assert "costs" in sched.check("13.8", sliding(lambda p, s: s)).text
    assert "costs" in sched.check("13.8", sliding(lambda p, s: s - min(p) + 1)).text
