"""The checks, one module each. A module's docstring is its page in `wallcheck explain`."""

from collections.abc import Callable, Sequence
from functools import partial
from types import ModuleType
from typing import Any, NamedTuple

from wallcheck.checks import (
    bar_spacing,
    bearing,
    bending,
    compaction,
    compound_stability,
    cover,
    cracking,
    deflection,
    eccentricity,
    embedment,
    global_stability,
    heave,
    joint_overturning,
    joint_sliding,
    maximum_steel,
    minimum_embedment,
    minimum_steel,
    mobilisation,
    not_computed,
    overturning,
    piping,
    prop,
    pullout,
    reinforcement_length,
    reinforcement_spacing,
    rupture,
    settlement,
    shear,
    sliding,
    sls_rotation,
    strength_reduction,
    uplift,
    vertical_equilibrium,
    wall_bending,
    wall_shear,
)
from wallcheck.checks.cases.load_cases import Situation
from wallcheck.checks.verdict import Verdict
from wallcheck.model.design import Design
from wallcheck.model.units import NUMBER, Quantity


class Check(NamedTuple):
    """A check module's parts. CONTRIBUTING.md says which of them a module must have."""

    id: str
    title: str
    quantity: Quantity
    manual: str
    reference: str
    on_request: bool
    slow: bool
    walls: tuple[str, ...]
    applies: Callable[[Design], bool | str]
    """Text says why a check that such a wall usually has does not apply to this one."""
    limit_state: Callable[[Design], str]
    cases: Callable[[Situation], Sequence[Any]]
    verify: Callable[[Any], Verdict]
    not_computed: str = ""
    """For a limit state that only has a row, what must be checked by other means."""
    extra: str = ""
    """The optional part of wallcheck that it needs."""


def _check(module: ModuleType, member: str = "") -> Check:
    """A module that serves several members of a wall gives a check for each."""
    name = module.__name__.rpartition(".")[2]
    applies: Callable[..., bool] = getattr(module, "applies", lambda _: True)
    return Check(
        f"{member}_{name}" if member else name,
        f"{member.title()} {module.TITLE}".strip(),
        module.QUANTITY,
        module.__doc__ or "",
        getattr(module, "REFERENCE", ""),
        getattr(module, "ON_REQUEST", False),
        getattr(module, "SLOW", False),
        getattr(module, "WALLS", ("cantilever", "gravity")),
        partial(applies, member=member) if member else applies,
        getattr(module, "limit_state", lambda _: module.LIMIT_STATE),
        getattr(module, "cases", Situation.cases),
        partial(module.verify, member=member) if member else module.verify,
        extra=getattr(module, "EXTRA", ""),
    )


def _row_only(state: not_computed.LimitState) -> Check:
    def verify(_: Any) -> Verdict:
        raise NotImplementedError(state.id)

    return Check(
        id=state.id,
        title=state.title,
        quantity=NUMBER,
        manual=f"wallcheck does not compute this, and its row says so. Check by other means: {state.what}.",
        reference="",
        on_request=False,
        slow=False,
        walls=state.walls,
        applies=state.applies,
        limit_state=lambda _: "design",
        cases=lambda _: (),
        verify=verify,
        not_computed=state.what,
    )


CHECKS = {
    check.id: check
    for check in (
        *map(_check, (sliding, bearing, overturning, eccentricity, joint_sliding, joint_overturning)),
        *map(_check, (compaction, sls_rotation, settlement)),
        *(_check(m, member) for member in ("stem", "heel", "toe") for m in (bending, shear, cracking, minimum_steel)),
        *map(_check, (maximum_steel, bar_spacing, cover)),
        *map(_check, (rupture, pullout, reinforcement_length, reinforcement_spacing, minimum_embedment)),
        *map(
            _check, (embedment, wall_bending, wall_shear, prop, vertical_equilibrium, deflection, piping, heave, uplift)
        ),
        *map(_check, (compound_stability, global_stability, mobilisation, strength_reduction)),
        *map(_row_only, not_computed.LIMIT_STATES),
    )
}
