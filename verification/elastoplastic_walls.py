"""Walls on which the check `movement` is verified: Engin's, and some whose soil is weakened until they give way."""

import math
from pathlib import Path

import wallcheck

ENGIN = Path(__file__).parent / "designs" / "engin-movement.yaml"


def engin_design(height, cu=None, phi=None, propped=False, hardens=False, **options):
    """His prop has EA/L = 400 MN/m for each metre of wall. Its depth is not given, and is taken as 1 m."""
    changes = {f"methods.finite_elements.{key}": value for key, value in options.items()}
    changes |= {"wall.retained_height": height, "loads.0.vertical": 19.64 * (height + (4 if propped else 6))}
    changes |= (
        {"soils.clay.undrained_strength": cu} if cu else {"ground.retained": "sand", "soils.sand.friction_angle": phi}
    )
    if propped:
        changes |= {"wall.embedment": 4, "wall.props": [{"depth": 1, "spacing": 1, "stiffness": "400 MN/m"}]}
    if hardens:
        changes["methods.finite_elements.soil_model"] = "hardening_soil"
    return wallcheck.load(ENGIN, overrides=changes)


def engin(height, propped=False, **others):
    """The greatest movement of a cantilever, or that at a prop, in mm; then P2 and P3."""
    design = engin_design(height, propped=propped, **others)
    check = wallcheck.check(design, only=["movement"], verbose=True).get("movement")
    moved = check.demand
    if propped:
        moved, _ = min(check.diagrams["deflection"].points, key=lambda point: abs(point[1] - (height + 3)))
    return moved, check.values["factor_on_passive_force"].value, check.values["factor_along_planes"].value


def engin_in_front(height, **others):
    """P4"""
    design = engin_design(height, front_only=True, **others)
    return wallcheck.check(design, only=["strength_reduction"]).checks[0].values["factor_in_front"].value


WEAKENED = {
    "Cantilever sheet in sand": {
        "wall": {"type": "embedded", "retained_height": 4, "embedment": 4, "bending_stiffness": 5e5},
        "soil": {"friction_angle": 32},
    },
    "Propped sheet in clay": {
        "wall": {
            "type": "embedded",
            "retained_height": 8,
            "embedment": 4,
            "bending_stiffness": 5e6,
            "props": [{"depth": 1, "spacing": 1, "stiffness": 4e5}],
        },
        "soil": {"undrained_strength": 50},
    },
    "Cantilever wall on sand": {
        "wall": {
            "type": "cantilever",
            "height": 5,
            "embedment": 0.8,
            "base_width": 3,
            "base_thickness": 0.5,
            "toe": 0.7,
            "stem_top": 0.4,
            "stem_bottom": 0.4,
            "youngs_modulus": "30 GPa",
        },
        "soil": {"friction_angle": 33},
    },
}


def weakened(name, factor, mesh):
    """With its strength divided by a factor. Flow is as near associated as the two checks both allow."""
    wall, soil = WEAKENED[name]["wall"], {"unit_weight": 18, "youngs_modulus": "100 MPa"}
    if phi := WEAKENED[name]["soil"].get("friction_angle"):
        reduced = math.degrees(math.atan(math.tan(math.radians(phi)) / factor))
        soil |= {"friction_angle": reduced, "dilation_angle": min(reduced, 30)}
    else:
        soil["undrained_strength"] = WEAKENED[name]["soil"]["undrained_strength"] / factor
    return {
        "code": "asd",
        "wall": wall,
        "soils": {"soil": soil},
        "ground": {"retained": "soil"} | ({} if wall["type"] == "embedded" else {"foundation": "soil"}),
        "methods": {"water_in_crack": False, "finite_elements": {"mesh": mesh, "interface": 0.67}},
    }


def bounds(name, mesh="normal"):
    """The lower and the upper bound of `strength_reduction`."""
    values = wallcheck.check(weakened(name, 1.0, mesh), only=["strength_reduction"]).checks[0].values
    return values["lower_bound"].value, values["last_factor"].value


def stands(name, factor, mesh="normal"):
    return wallcheck.check(weakened(name, factor, mesh), only=["movement"]).checks[0].demand is not None


def gives_way_at(name, low=1.0, high=2.0, mesh="normal"):
    """To 0.5%, by halving."""
    while high > 1.005 * low:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if stands(name, middle, mesh) else (low, middle)
    return math.sqrt(low * high)
