"""The keys `wall.concrete` and `wall.bars`, and the material and the bars of each segment of the stem."""

import math
from dataclasses import replace
from typing import Any

from wallcheck.inputs.design import masonry
from wallcheck.inputs.findings import Findings
from wallcheck.inputs.nodes import Path
from wallcheck.mechanics import concrete
from wallcheck.mechanics.geometry import face_x
from wallcheck.mechanics.masonry import panel
from wallcheck.model.code import Code
from wallcheck.model.members import Bars, Concrete, Counterforts, StemSegment
from wallcheck.model.units import INCH, MOVEMENT, PSI, STRENGTH
from wallcheck.model.walls import CantileverWall

US_BARS = {**{size: size / 8 for size in range(3, 9)}, 9: 1.128, 10: 1.270, 11: 1.410}
"""The diameter of each, in inches."""

_USUAL_STEEL = {"SI": (500e3, 0.05), "US": (60000 * PSI, 2 * INCH)}
"""The yield strength and the cover, for the steel that a wall with no bars would need."""
_WIDEST_IN_CONCRETE, _GAP = 0.5, 0.025


def reinforce(wall: CantileverWall, values: dict[str, Any], code: Code, found: Findings) -> CantileverWall:
    steel = values.get("bars", {})
    _require_materials(values, found)
    segments = tuple(_segment(wall, index, values, code, found) for index in range(len(wall.segments)))
    wall = replace(wall, segments=segments, has_bars="bars" in values, concrete=_concrete(wall, values, code, found))
    if wall.counterforts and steel:
        wall = replace(
            wall, counterforts=_counterforts(wall.counterforts, values["counterforts"], steel["cover"], found)
        )
    for key, in_segment in (("stem", "bars"), ("stem_front", "front_bars"), ("lap", "lap")):
        if key in steel and all(in_segment in entry for entry in values.get("segments", [{}])):
            found.error(("wall", "bars", key), f"every segment has its own {in_segment}; remove this")
    in_concrete = {index: segment.bars for index, segment in enumerate(segments) if segment.masonry is None}
    for index in (index for index, bars in in_concrete.items() if bars is None and any(in_concrete.values())):
        found.error(("wall", "segments", index, "bars"), "this key is required, as another segment has bars")
    return replace(wall, youngs_modulus=wall.youngs_modulus or _modulus(wall, found))


def _modulus(wall: CantileverWall, found: Findings) -> float | None:
    """Of the stem's concrete. A stem that is all of masonry has that of its foot."""
    of_masonry = [panel.modulus(segment.masonry) for segment in wall.segments if segment.masonry]
    if len(of_masonry) == len(wall.segments):
        return of_masonry[0]
    if wall.concrete is None:
        return None
    modulus = concrete.modulus(wall.concrete)
    found.assumptions.append(f"wall.youngs_modulus is taken as {STRENGTH.show(modulus, found.system)}")
    return modulus


def _require_materials(values: dict[str, Any], found: Findings) -> None:
    entries = values.get("segments", [])
    own = [
        entry for entry in (*entries, values.get("counterforts", {})) if entry.keys() & {"bars", "front_bars", "ties"}
    ]
    if own and "bars" not in values:
        found.error(("wall", "bars"), "this key is required, with the yield_strength and the cover of the bars")
    in_concrete = "masonry" not in values or any(entry.get("material") == "concrete" for entry in entries)
    in_base = values.get("bars", {}).keys() - {"yield_strength", "cover", "stem", "stem_front", "lap"}
    if "bars" in values and "concrete" not in values and (in_concrete or in_base):
        found.error(("wall", "concrete"), "wall.bars needs this key, with the concrete's strength")
    if "masonry" in values and entries and all(entry.get("material") == "concrete" for entry in entries):
        found.error(("wall", "masonry"), "no segment is of masonry; remove this")


def _concrete(wall: CantileverWall, values: dict[str, Any], code: Code, found: Findings) -> Concrete | None:
    if "concrete" not in values:
        return None
    given, steel = values["concrete"], values.get("bars", {})
    rules = given.get("code", code.rules.concrete)
    for key in ("alpha_cc", "exposure"):
        if key in given and rules != "en1992":
            found.error(("wall", "concrete", key), "this means nothing under aci318; remove it")
    yield_strength, cover = (steel["yield_strength"], steel["cover"]) if steel else _USUAL_STEEL[found.system]
    if not steel:
        shown = f"{STRENGTH.show(yield_strength, found.system)} bars with {MOVEMENT.show(cover, found.system)} of cover"
        found.assumptions.append(f"the steel that is needed is that of {shown}")

    thicknesses = dict.fromkeys(("heel", "toe", "heel_bottom", "toe_top", "base_secondary"), wall.stem.foot)
    thicknesses |= {"secondary": math.inf, "key": wall.key.width if wall.key else math.nan}
    bars = {
        key: _bars(steel[key], ("wall", "bars", key), cover, own, found)
        for key, own in thicknesses.items()
        if key in steel
    }
    if "key" in bars and not wall.key:
        found.error(("wall", "bars", "key"), "this needs wall.key")
    if "toe" in bars and bars["toe"].cover < concrete.COVER_AGAINST_SOIL - 1e-9 and "blinding" not in given:
        # Blinding is usual in Europe. Under ACI 318, most bases are cast against the soil.
        remarks = found.assumptions if rules == "en1992" else found.warnings
        remarks.append("the toe's cover supposes blinding under the base; see wall.concrete.blinding")
    return Concrete(
        code=rules,
        strength=given["strength"],
        yield_strength=yield_strength,
        cover=cover,
        bars=bars,
        alpha_cc=given.get("alpha_cc", code.rules.alpha_cc),
        blinding=given.get("blinding"),
        rough_joint=given.get("joint") == "rough",
        exposure=given.get("exposure"),
    )


def _segment(wall: CantileverWall, index: int, values: dict[str, Any], code: Code, found: Findings) -> StemSegment:
    """It takes the stem's bars unless it has its own. In masonry they lie in the middle unless they have a cover."""
    segment, entry, steel = wall.segments[index], values.get("segments", [{}])[index], values.get("bars", {})
    path: Path = ("wall", "segments", index)
    thickness = face_x(wall.back, segment.top - 1e-9) - face_x(wall.front, segment.top - 1e-9)
    is_masonry = entry.get("material", "masonry" if "masonry" in values else "concrete") == "masonry"

    def bars_in(key: str, stems: str) -> Bars | None:
        given, at = (entry[key], (*path, key)) if key in entry else (steel.get(stems), ("wall", "bars", stems))
        if not (given and steel):
            return None
        central = (
            is_masonry
            and key == "bars"
            and "cover" not in given
            and not ("front_bars" in entry or "stem_front" in steel)
        )
        return _bars(given, at, None if central else steel["cover"], thickness, found, is_masonry)

    bars, front, lap = bars_in("bars", "stem"), bars_in("front_bars", "stem_front"), entry.get("lap", steel.get("lap"))
    if front and not bars:
        found.error(
            (*path, "front_bars") if "front_bars" in entry else ("wall", "bars", "stem_front"),
            "this needs bars at the back too",
        )
    if lap and bars and lap > wall.height - segment.bottom:
        found.error(
            (*path, "lap") if "lap" in entry else ("wall", "bars", "lap"),
            "this lap would reach above the top of the wall",
        )
    own = masonry.build(values, index, bars is not None, thickness, code, found) if is_masonry else None
    for key in ("construction", "unit_weight"):
        if key in entry and not is_masonry:
            found.error((*path, key), "this is only for a segment of masonry")
    return segment._replace(bars=bars, front_bars=front, masonry=own, lap=lap)


def _counterforts(ribs: Counterforts, given: dict[str, Any], cover: float, found: Findings) -> Counterforts:
    path, bars, ties = ("wall", "counterforts"), None, None
    if "bars" in given:
        diameter, count = _diameter(given["bars"], (*path, "bars"), found), given["bars"]["count"]
        in_a_row = (ribs.thickness - 2 * cover + _GAP) // (diameter + max(diameter, _GAP))
        if in_a_row < 1:
            found.error((*path, "thickness"), "this leaves no room for a bar between the covers")
        rows = math.ceil(count / max(in_a_row, 1))
        # Further rows lie behind the first, and take the centre of the bars further in.
        bars = Bars(
            diameter, rows * ribs.thickness / count, cover + (rows - 1) * (diameter + max(diameter, _GAP)) / 2, rows
        )
    if "ties" in given:
        ties = Bars(_diameter(given["ties"], (*path, "ties"), found), given["ties"]["spacing"], cover, layers=2)
    return ribs._replace(bars=bars, ties=ties)


def _diameter(given: dict[str, Any], path: Path, found: Findings) -> float:
    found.at_most_one(path, given, "diameter", "size")
    if "size" in given:
        return INCH * US_BARS[given["size"]]
    if "diameter" not in given:
        found.error((*path, "diameter"), "give this key, or a US bar size")
    return float(given.get("diameter", math.nan))


def _bars(
    given: dict[str, Any], path: Path, cover: float | None, thickness: float, found: Findings, in_masonry: bool = False
) -> Bars:
    """With no cover, they lie in the middle."""
    diameter, material = _diameter(given, path, found), "masonry" if in_masonry else "concrete"
    own = given.get("cover", (thickness - diameter) / 2 if cover is None else cover)
    bars = Bars(diameter, given["spacing"], own, given.get("faces", 1))
    if bars.spacing < diameter + max(diameter, 0.02):
        found.error((*path, "spacing"), "the bars are too close for concrete to pass between them")
    elif bars.spacing > _WIDEST_IN_CONCRETE + 1e-9 and not in_masonry:
        found.error((*path, "spacing"), f"bars in concrete must be at most {found.length(_WIDEST_IN_CONCRETE)} apart")
    if bars.cover + diameter > 0.6 * thickness and cover is not None:
        found.error(
            path,
            f"these bars and their cover do not fit one face of {found.length(thickness)} of {material}",
        )
    return bars
