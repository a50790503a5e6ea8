"""The checks, one module each, in the order of the table. A module's docstring is its page in `wallcheck explain`."""

from dataclasses import replace
from typing import Any

from wallcheck.checks import not_computed, reliability
from wallcheck.checks.check import Check
from wallcheck.checks.concrete import (
    anchorage,
    bar_spacing,
    bending,
    counterfort_bending,
    counterfort_shear,
    counterfort_ties,
    cover,
    cracking,
    laps,
    maximum_steel,
    minimum_steel,
    secondary_steel,
    shear,
    shear_key,
    stem_joint,
)
from wallcheck.checks.embedded import (
    anchor_bond,
    deadman,
    deep_slip,
    deflection,
    embedment,
    free_length,
    heave,
    lagging,
    piping,
    prop,
    vertical_equilibrium,
    waling,
    wall_bending,
    wall_shear,
)
from wallcheck.checks.ground import global_stability, movement, strength_reduction, uplift
from wallcheck.checks.masonry import bending as masonry_bending
from wallcheck.checks.masonry import compression as masonry_compression
from wallcheck.checks.masonry import detailing as masonry_detailing
from wallcheck.checks.masonry import shear as masonry_shear
from wallcheck.checks.mse import (
    block_shear,
    compound_stability,
    connection,
    crest_toppling,
    internal_sliding,
    minimum_embedment,
    pullout,
    reinforcement_length,
    reinforcement_spacing,
    rupture,
)
from wallcheck.checks.rigid import (
    base_slab,
    bearing,
    compaction,
    eccentricity,
    joint_overturning,
    joint_sliding,
    level_sliding,
    mesh,
    mobilisation,
    overturning,
    settlement,
    sliding,
    sls_rotation,
    stem_prop,
    translation,
)

_COLLAPSE = (sliding.CHECK, level_sliding.CHECK, bearing.CHECK, overturning.CHECK)
"""No check imports another. The two that repeat these with weakened soil are handed them here."""

_IN_ORDER: list[Check[Any, Any]] = [
    sliding.CHECK,
    level_sliding.CHECK,
    bearing.CHECK,
    overturning.CHECK,
    eccentricity.CHECK,
    joint_sliding.CHECK,
    joint_overturning.CHECK,
    mesh.CHECK,
    compaction.CHECK,
    sls_rotation.CHECK,
    settlement.CHECK,
    translation.CHECK,
    masonry_bending.CHECK,
    masonry_shear.CHECK,
    masonry_compression.CHECK,
    masonry_detailing.CHECK,
    *(
        check_of(member)
        for member in ("stem", "heel", "toe")
        for check_of in (bending.check_of, shear.check_of, cracking.check_of, minimum_steel.check_of)
    ),
    maximum_steel.CHECK,
    bar_spacing.CHECK,
    cover.CHECK,
    counterfort_bending.CHECK,
    counterfort_shear.CHECK,
    counterfort_ties.CHECK,
    secondary_steel.CHECK,
    stem_joint.CHECK,
    replace(shear_key.CHECK, twin=not_computed.KEY_OF_GRAVITY_WALL),
    anchorage.CHECK,
    laps.CHECK,
    rupture.CHECK,
    pullout.CHECK,
    connection.CHECK,
    block_shear.CHECK,
    internal_sliding.CHECK,
    crest_toppling.CHECK,
    reinforcement_length.CHECK,
    reinforcement_spacing.CHECK,
    minimum_embedment.CHECK,
    embedment.CHECK,
    wall_bending.CHECK,
    wall_shear.CHECK,
    replace(prop.CHECK, twin=stem_prop.CHECK),
    anchor_bond.CHECK,
    free_length.CHECK,
    deadman.CHECK,
    deep_slip.CHECK,
    waling.CHECK,
    lagging.CHECK,
    base_slab.CHECK,
    vertical_equilibrium.CHECK,
    deflection.CHECK,
    piping.CHECK,
    heave.CHECK,
    uplift.CHECK,
    compound_stability.CHECK,
    global_stability.CHECK,
    mobilisation.check_of(_COLLAPSE),
    strength_reduction.check_against(_COLLAPSE),
    movement.CHECK,
    reliability.CHECK,
    *not_computed.ROWS,
]

CHECKS = {check.id: check for check in _IN_ORDER}
