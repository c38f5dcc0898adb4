"""Activities with combined effects and carry-over (Chapter 18): Procedure RMP1, where nothing faster applies."""

from functools import partial

from ..algorithms.layouts import rmp1, rmp1_work
from .activity_conditions import COMMON_WEIGHTS, LINEAR_GROUPS, POSITIONAL_GROUPS, RATE_MODIFYING, UNIT_FACTORS
from .conditions import LINEAR, MAKESPAN, NO_PRECEDENCE
from .entries import Condition, Entry, Method

# The weights allow for the machine's speed, so any speed will do.
SETTING = (Condition("one machine", lambda problem: problem.m == 1), RATE_MODIFYING, NO_PRECEDENCE)
COUNTS_EVERY_JOB = Condition("an objective with a term ΣC", lambda problem: problem.objective.total_completion)
MIX = r"\xi C_{\max} + \eta \sum C_j"

by_match = partial(Method, name="RMP1 with Match", time=r"O(n^{K+1} \log n)", run=rmp1, work=rmp1_work)

ENTRIES: list[Entry] = [
    by_match(
        key="enhanced-positional",
        notation=rf"1 \mid p_j g^{{[x]}}(r), \text{{RMP}}(K) \mid {MIX}",
        reference="Theorem 18.4",
        note="factors of any shape, which may depend on the sizes of earlier groups",
        requires=(*SETTING, LINEAR, POSITIONAL_GROUPS, COMMON_WEIGHTS),
    ),
    by_match(
        key="enhanced-timed",
        notation=rf"1 \mid \text{{Enh}}, g = 1, \text{{RMP}}(K) \mid {MIX}",
        reference="Theorem 18.6",
        note="rates of either sign, provided that no time turns negative",
        requires=(*SETTING, LINEAR, LINEAR_GROUPS, UNIT_FACTORS, COMMON_WEIGHTS),
    ),
    by_match(
        key="enhanced-makespan",
        notation=r"1 \mid \text{Enh}, \text{RMP}(K) \mid C_{\max}",
        reference="Theorem 18.1",
        requires=(*SETTING, MAKESPAN, LINEAR_GROUPS, COMMON_WEIGHTS),
    ),
    by_match(
        key="enhanced-total-completion",
        notation=r"1 \mid \text{Enh}, \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 18.8",
        note="by the backward pass, improving Theorem 18.2; also any mix with the makespan",
        requires=(*SETTING, LINEAR, COUNTS_EVERY_JOB, LINEAR_GROUPS, COMMON_WEIGHTS),
    ),
    Method(
        key="enhanced-assignment",
        name="RMP1 with assignment",
        notation=rf"1 \mid p_j g_j^{{[x]}}(r), \text{{RMP}}(K) \mid {MIX}",
        reference="Theorem 18.5",
        time="O(n^{K+3})",
        requires=(*SETTING, LINEAR, POSITIONAL_GROUPS),
        run=rmp1,
        work=rmp1_work,
    ),
    Entry(
        notation=rf"1 \mid (p_j + a\tau) r^A, K \text{{ compulsory resets}} \mid {MIX}",
        reference="Theorem 18.3",
        note="Procedure RMP1 among the layouts that use every activity",
    ),
]
