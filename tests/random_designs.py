"""Seeded designs of every type of wall, and the features that can be added to one."""

import random

from support import changed

KINDS = ("cantilever", "gravity", "mse", "embedded", "none")
EVERYDAY = ("fence", "basement", "masonry", "counterfort", "gabion", "blocks", "segmental")
"""Each is one of those kinds, with more keys."""
EXCAVATIONS = ("strutted", "anchored", "nailed")
"""The first two are embedded walls that are dug in stages, on springs."""
FOR_EVERY_KIND = ("asd", "ec7-da1", "ec7-da2", "ec7-da2*", "ec7-da3", "aashto-lrfd", "ibc", "ntc2018")
CODES = (*FOR_EVERY_KIND, "hb016", "bolton")


def codes_for(kind):
    return FOR_EVERY_KIND if kind in ("mse", "segmental", "embedded", "strutted", "anchored") else CODES


def plain(kind, code, seed):
    """Dry, level and unloaded, and strong enough that every check has a bounded answer."""
    if kind in EVERYDAY:
        return _everyday(kind, code, seed)
    if kind in EXCAVATIONS:
        return _excavation(kind, code, seed)
    draw = random.Random(f"{kind} {code} {seed}").uniform
    h = round(draw(4, 7), 2)
    soils = {
        name: {
            "unit_weight": round(draw(17, 19), 1),
            "saturated_unit_weight": 21,
            "friction_angle": round(draw(*phi), 1),
        }
        | {"youngs_modulus": 60000}
        for name, phi in (("fill", (34, 39)), ("sand", (35, 39)), ("silt", (29, 31)))
    }
    ground = {"retained": "fill", "foundation": "sand"}
    wall = {"type": kind, "height": h, "embedment": 1.0}
    if kind == "cantilever":
        bars = dict.fromkeys(("stem", "heel", "toe"), {"diameter": 0.025, "spacing": 0.15})  # noqa: RUF024
        wall |= {
            "base_width": h,
            "base_thickness": 0.6,
            "toe": 0.2 * h,
            "stem_top": 0.4,
            "stem_bottom": 0.6,
            "batter": "front",
        }
        wall |= {"concrete": {"strength": 30000}, "bars": {"yield_strength": 500000, "cover": 0.05, **bars}}
    elif kind == "gravity":
        wall |= {"base_width": 0.9 * h, "top_width": 0.3 * h, "front_batter": draw(0.1, 0.3) * h}
    elif kind == "mse":
        layers = {"type": "geogrid", "depths": [h * (step + 0.5) / 9 for step in range(9)], "ultimate_strength": 150}
        layers["reductions"] = {"creep": 1.6, "installation": 1.2, "durability": 1.1}
        wall |= {"length": 1.1 * h, "fill": "sand", "reinforcement": [layers]}
    elif kind == "embedded":
        wall = {"type": kind, "retained_height": h, "embedment": 1.3 * h, "moment_capacity": 900, "shear_capacity": 900}
        wall["props"] = [{"depth": 1, "spacing": 2, "capacity": 900}]
        ground = {"retained": "fill"}
    else:
        wall = {"type": kind}
        soils["fill"]["cohesion"] = 8
        ground = {"surface": [[0, 0], [10, 0], [10 + 2 * h, h], [40, h]], "strata": [{"soil": "fill"}]}
    if code == "hb016":
        code = {"name": code, "material_factor": 1.4}
    elif kind == "mse" and code.startswith("ec7"):
        own = {"ec7-da1": "R1", "ec7-da3": "R3"}.get(code, "R2")
        code = {
            "name": code,
            "factors": {name: {"rupture": 1.1, "pullout": 1.35} for name in (own, "R_seismic", "R_accidental")},
        }
    elif kind == "mse" and code == "ntc2018":
        sets = ("R3", "R2", "R_seismic", "R_accidental")
        code = {"name": code, "factors": {name: {"rupture": 1.1, "pullout": 1.35} for name in sets}}
    design = {"code": code, "wall": wall, "soils": soils, "ground": ground}
    return design | ({"compaction": {"line_load": 20}} if kind in ("cantilever", "gravity") else {})


def _everyday(kind, code, seed):
    based_on = {"gabion": "gravity", "blocks": "gravity", "segmental": "mse"}.get(kind, "cantilever")
    design, draw = plain(based_on, code, seed), random.Random(f"{kind} {code} {seed}").uniform
    h, bars = height(design), {"diameter": 0.025, "spacing": 0.15}
    if kind == "fence":
        wind = {"type": "lateral", "pressure": 1, "to_depth": 0.3 * h, "action": "wind"}
        return changed(design, ground__below_crest=0.3 * h, wall__bars__stem_front=bars, loads=[wind])
    if kind == "basement":
        held = {"props": [{"depth": draw(0, 0.5), "spacing": 1, "capacity": 500}], "base_restrained": True}
        design["wall"] |= held | {"slab_capacity": 900, "base_width": 0.6 * h}
        return changed(design, wall__bars__stem_front=bars)
    if kind == "masonry":
        segments = [{"height": 0.5 * h, "material": "concrete"}, {"bars": {"diameter": 0.016, "spacing": 0.2}}]
        masonry = {"strength": 15000, "unit_weight": 21, "construction": "grouted"}
        return changed(design, wall__segments=segments, wall__masonry=masonry)
    if kind == "counterfort":
        ribs = {"spacing": 3, "thickness": 0.4, "bars": {"diameter": 0.025, "count": 8}, "ties": bars}
        return changed(design, wall__counterforts=ribs, wall__bars__stem_front=bars, wall__bars__heel_bottom=bars)
    if kind == "segmental":
        design["wall"]["reinforcement"][0]["connection"] = {"intercept": 30, "friction_angle": 25}
        facing = {"blocks": {"height": 0.2, "width": 0.5, "setback": draw(0.005, 0.03)}, "joint_interlock": 20}
        return design | {"wall": design["wall"] | facing | {"unit_weight": 21}}
    wall = {"type": "gravity", "embedment": 1.0, "joint_friction_angle": 35}
    if kind == "gabion":
        steps = [{"height": h / 4, "width": h * (1 - 0.15 * i), "setback": 0.08 * h * bool(i)} for i in range(4)]
        wall |= {"steps": steps, "unit_weight": 18, "tilt": draw(3, 9), "mesh": {"strength": 120}}
    else:
        wall |= {"height": 3.6, "blocks": {"height": 0.9, "width": 3, "setback": draw(0.02, 0.1)}, "unit_weight": 22}
    return design | {"wall": wall}


def _excavation(kind, code, seed):
    design = plain("embedded", code, seed)
    h = height(design)
    if kind == "nailed":
        nails = {"depths": [h * (row + 0.5) / 4 for row in range(4)], "length": h, "inclination": 15, "spacing": 1.5}
        nails |= {"bar_strength": 300, "head_strength": 250, "bond_strength": 60}
        return design | {"wall": {"type": kind, "height": h, "batter": 10, "nails": [nails]}}
    props = [{"depth": share * h, "spacing": 2, "stiffness": 2e4, "capacity": 900} for share in (0.2, 0.6)]
    if kind == "strutted":
        piles = {"spacing": 1.5, "width": 0.6, "lagging": {"moment_capacity": 60}}
        return changed(design, wall__props=props, wall__piles=piles, wall__bending_stiffness=5e4)
    anchor = {"inclination": 20, "prestress": 10 * h, "tendon_strength": 1200, "waling": {"moment_capacity": "300 kNm"}}
    anchor |= {"free_length": 2.2 * h, "bond_length": 6, "bond_strength": 150}
    steel = {"shape": "Z", "yield_strength": 355000, "area": "187 cm2/m", "section_modulus": "2600 cm3/m"}
    steel |= {"width": 0.7, "depth": 0.46, "flange_width": 0.36, "flange_thickness": 0.0122, "web_thickness": 0.0122}
    wall = {"type": "embedded", "retained_height": h, "embedment": 0.9 * h, "toe_resistance": 600, "steel": steel}
    return design | {"wall": wall | {"props": [prop | anchor for prop in props]}}


def height(design):
    if "steps" in design["wall"]:
        return sum(step["height"] for step in design["wall"]["steps"])
    return design["wall"].get("height") or design["wall"].get("retained_height") or design["ground"]["surface"][-1][1]


def _water(design):
    h = height(design)
    water = (
        {"line": [[10, 0], [10 + 2 * h, 0.9 * h]]}
        if design["wall"]["type"] == "none"
        else {"behind": 0.3 * h, "front": h}
    )
    return changed(design, ground__water=water)


def _layers(design):
    h = height(design)
    if design["wall"]["type"] == "none":
        return changed(
            design, ground__strata=[{"soil": "fill"}, {"soil": "silt", "top": [[0, 0.6 * h], [40, 0.6 * h]]}]
        )
    return changed(design, ground__retained=[{"soil": "fill", "thickness": 0.3 * h}, {"soil": "silt"}])


def _load(**load):
    return lambda design: changed(design, loads=[*design.get("loads", []), load])


FEATURES = {
    "water": _water,
    "layers": _layers,
    "slope": lambda design: changed(design, ground__slope=12),
    "broken slope": lambda design: changed(design, ground__slope=15, ground__slope_height=1.2),
    "front slope": lambda design: changed(design, ground__front_slope=14),
    "surcharge": _load(type="surcharge", pressure=15, action="variable"),
    "paving": _load(type="surcharge", pressure=15, action="permanent"),
    "traffic": _load(type="traffic", action="variable"),
    "strip": _load(type="strip", pressure=60, offset=0.5, width=8, action="variable"),
    "line": _load(type="line", force=40, offset=1, action="variable"),
    "lateral": _load(type="lateral", pressure=8, action="variable"),
    "wall": _load(type="wall", vertical=10, horizontal=15, moment=10, action="variable"),
    "wind": _load(type="lateral", pressure=6, from_depth=-2, to_depth=0, action="wind"),
    "impact": _load(type="wall", horizontal=60, depth=-0.8, action="accidental"),
    "point": _load(type="point", force=200, offset=1, action="variable"),
    "flood": lambda design: changed(design, ground__accidental_water={"behind": 0.2 * height(design)}),
    "seismic load": _load(type="lateral", pressure_per_height=2, action="seismic"),
    "earthquake": lambda design: changed(design, seismic={"kh": 0.22, "kv": 0.05}),
}
