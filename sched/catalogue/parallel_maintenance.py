"""Parallel machines that share a pool of rate-modifying activities (Chapter 20)."""

from functools import partial

from ..algorithms.parallel_layouts import rectangular, rectangular_work, rmp_par, rmp_par_work
from ..algorithms.rules import MachineRule
from .activity_conditions import COMMON_WEIGHTS, LINEAR_GROUPS, POSITIONAL_GROUPS, RATE_MODIFYING, all_groups
from .conditions import NO_PRECEDENCE, SEVERAL_MACHINES, TOTAL_COMPLETION, UNIFORM
from .entries import Condition, Entry, Method

SETTING = (SEVERAL_MACHINES, RATE_MODIFYING, NO_PRECEDENCE, TOTAL_COMPLETION)
CONSTANT_GROUPS = all_groups(
    "times that change only through multipliers",
    lambda groups: not any(group.effect.kinds or any(group.carried) for group in groups),
)
BLIND_TO_SIZES = Condition(
    "no rule but that of by_machine",
    lambda problem: isinstance(problem.rule, MachineRule | None),
)

square = partial(Method, run=rmp_par, work=rmp_par_work)
by_match = partial(square, name="RMPPar with Match", time=r"O(n^{m+K} \log n)")
by_assignment = partial(square, name="RMPPar with assignment", time="O(n^{m+K+2})")

ENTRIES: list[Entry] = [
    # First even on uniform machines: it tries so few layouts that it outruns Match at any affordable size.
    Method(
        key="shared-rectangular",
        name="RMPPar with rectangular assignment",
        notation=r"Rm \mid \lambda_j, \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.2",
        time="O(n^{K+3})",
        requires=(*SETTING, BLIND_TO_SIZES, CONSTANT_GROUPS),
        run=rectangular,
        work=rectangular_work,
    ),
    by_match(
        key="shared-uniform-multipliers",
        notation=r"Qm \mid \lambda, \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.3",
        note="merging the groups' weights, in place of sorting, would save the logarithm",
        requires=(*SETTING, UNIFORM, CONSTANT_GROUPS, COMMON_WEIGHTS),
    ),
    by_assignment(
        key="shared-unrelated-multipliers",
        notation=r"Rm \mid \lambda_j, \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.1",
        requires=(*SETTING, CONSTANT_GROUPS),
    ),
    by_match(
        key="shared-uniform-positional",
        notation=r"Qm \mid p_j g^{[i,x]}(r), \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.6",
        requires=(*SETTING, UNIFORM, POSITIONAL_GROUPS, COMMON_WEIGHTS),
    ),
    by_match(
        key="shared-uniform-combined",
        notation=r"Qm \mid \text{Enh}, \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.7",
        note="provided that no time turns negative",
        requires=(*SETTING, UNIFORM, LINEAR_GROUPS, COMMON_WEIGHTS),
    ),
    by_assignment(
        key="shared-unrelated-positional",
        notation=r"Rm \mid p_{ij} g_j^{[i,x]}(r), \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.4",
        requires=(*SETTING, POSITIONAL_GROUPS),
    ),
    by_assignment(
        key="shared-unrelated-combined",
        notation=r"Rm \mid \text{Enh}, \text{RMP}(K) \mid \sum C_j",
        reference="Theorem 20.5",
        note="provided that no time turns negative",
        requires=(*SETTING, LINEAR_GROUPS),
    ),
    *(
        Entry(
            notation=rf"P2 \mid \text{{RMP}}(K) \mid {objective}",
            reference="Section 20.1",
            complexity="NP-hard",
            note="already without activities",
        )
        for objective in (r"C_{\max}", r"\sum w_j C_j")
    ),
]
