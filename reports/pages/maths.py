"""A check's formulas as HTML: in symbols, and with numbers and units put in."""

import ast
import math
from collections.abc import Callable, Mapping

from markupsafe import Markup, escape

from wallcheck.model.results import Value
from wallcheck.reports.text import figure

_SYMBOLS = dict(
    pair.split(":")
    for pair in """
    horizontal_force:H vertical_force:V overturning_moment:M_dst restoring_moment:M_stb base_width:B eccentricity:e
    unfactored_vertical_force:V_k unfactored_overturning_moment:M_dst,k unfactored_restoring_moment:M_stb,k
    effective_width:B′ width_on_layer:B′_z base_friction:μ base_adhesion:a length_in_compression:L_c
    base_resistance:R_b passive_force:P_p passive_resistance:R_p resistance_divisor:γ_R passive_divisor:γ_R,e
    friction_angle:φ′ characteristic_angle:φ′_k material_factor:γ_φ wall_friction_angle:δ slope:β front_slope:β lean:θ
    cohesion:c′ undrained_strength:c_u overburden:q′ effective_unit_weight:γ′ unit_weight:γ ultimate_pressure:q_ult
    horizontal_on_footing:H_f vertical_on_footing:V_f horizontal_coefficient:K_h ocr:OCR N_gamma:N_γ i_gamma:i_γ
    d_gamma:d_γ s_gamma:s_γ g_gamma:g_γ youngs_modulus:E poissons_ratio:ν moment_on_base:M line_load:Q
    locked_in_stress:σ_c bending_moment:M shear_force:V axial_tension:N thickness:h effective_depth:d steel_area:A_s
    steel_stress:σ_s stress_block:a neutral_axis:x lever_arm:z concrete_strength:f_ck yield_strength:f_yk
    tensile_strength:f_ctm steel_modulus:E_s concrete_modulus:E_cm steel_ratio:ρ_eff size_factor:k shear_strength:v_Rd
    reduction_factor:ϕ cover:c bar_diameter:⌀ bar_spacing:s crack_spacing:s_r strain:ε F_star:F* alpha:α coverage:R_c
    gripping_stress:σ′_v vertical_stress:σ_v horizontal_stress:σ_h tributary_height:S_v static_tension:T_max
    dynamic_tension:T_md active_length:L_a resisting_length:L_e length:L height:H ultimate_strength:T_ult
    water_weight:γ_w gradient:i pi:π signed_friction_angle:φ signed_wall_friction:δ_s exponent:m fan_angle:ν
    depth_of_footing:D seismic_coefficient:k_h steepest_rise:β coefficient_on_cohesion:K_c
    """.split()  # noqa: SIM905
)
_FACTORS = {
    "N_": "bearing factor",
    "i_": "inclination factor",
    "d_": "depth factor",
    "s_": "shape factor",
    "g_": "factor for slope and shaking",
    "K_": "pressure coefficient",
    "F_": "pullout factor",
    "m_": "angle of slip lines",
}
_UNITS = ("mm", "MPa")
_SIGNS: dict[type, tuple[str, int]] = {ast.Add: ("+", 1), ast.Sub: ("−", 1), ast.Mult: ("×", 2), ast.Div: ("/", 2)}
_ATOM = 4

Names = Callable[[str], tuple[Markup, int]]


def words(name: str) -> str:
    """`horizontal_coefficient[fill]` is `horizontal coefficient (fill)`."""
    key, bracket, owner = name.partition("[")
    kind = _FACTORS.get(key[:2]) or key.replace("_", " ").replace("youngs", "Young’s").replace("poissons", "Poisson’s")
    return kind + (f" ({owner[:-1]})" if bracket else "")


def symbol(name: str) -> Markup:
    """Empty for a value that goes by its name."""
    key = name.partition("[")[0]
    written = _SYMBOLS.get(key, key if key[:2] in _FACTORS else "")
    letter, _, suffix = written.partition("_")
    return (
        Markup("<var>{}</var>").format(letter) + (Markup("<sub>{}</sub>").format(suffix) if suffix else "")
        if written
        else Markup()
    )


def named(name: str) -> Markup:
    return symbol(name) or Markup("<var>{}</var>").format(words(name))


def quantity(value: float, unit: str) -> Markup:
    number = (
        f"{value:.{5 - math.floor(math.log10(abs(value))) - 1}f}" if 1e-9 < abs(value) < 1 else figure(value, 5)
    ).replace("-", "−")
    number = number.rstrip("0").rstrip(".") if "." in number and "e" not in number else number
    unit = "°" if unit == "deg" else f" {unit.replace('2', '²').replace('3', '³')}" if unit else ""
    return Markup('<span class="q">{}<span class="u">{}</span></span>').format(number, unit)


def in_symbols(formula: str) -> Markup:
    return _rendered(ast.parse(formula, mode="eval").body, lambda name: (named(name), _ATOM), 2)[0]


def in_numbers(formula: str, values: Mapping[str, Value]) -> Markup:
    def put_in(name: str) -> tuple[Markup, int]:
        if name == "pi":
            return named(name), _ATOM
        value, unit, _ = values[name]
        return quantity(value, unit), 0 if value < -1e-9 else 3 if unit else _ATOM

    return _rendered(ast.parse(formula, mode="eval").body, put_in, 2)[0]


def _rendered(node: ast.expr, names: Names, fractions: int) -> tuple[Markup, int]:
    """The HTML, and how tightly it binds. Up to `fractions` divisions are stacked inside each other."""

    def part(child: ast.expr, least: int = 0, room: int = fractions) -> Markup:
        text, binding = _rendered(child, names, room)
        return text if binding >= least else Markup("({})").format(text)

    match node:
        case ast.Constant(value=float() | int() as number):
            return escape(f"{number:g}"), _ATOM
        case ast.Name(id=name):
            return (quantity(1, name), 3) if name in _UNITS else names(name)
        case ast.BinOp(ast.Constant(value=float() | int() as number), ast.Mult(), ast.Name(id=unit)) if unit in _UNITS:
            return quantity(number, unit), 3
        case ast.UnaryOp(ast.USub(), inner):
            return Markup("−{}").format(part(inner, 3)), 0
        case ast.BinOp(base, ast.Pow(), power):
            return Markup("{}<sup>{}</sup>").format(part(base, _ATOM), part(power, 0, 0)), 3
        case ast.BinOp(above, ast.Div(), below) if fractions:
            stack = Markup('<span class="fraction"><span>{}</span><span>{}</span></span>')
            return stack.format(part(above, 0, fractions - 1), part(below, 0, fractions - 1)), 3
        case ast.BinOp(left, operator, right):
            sign, binding = _SIGNS[type(operator)]
            tighter = binding + 1 if sign in "−/" else binding
            return Markup("{} {} {}").format(part(left, binding), sign, part(right, tighter)), binding
        case ast.Call(ast.Name(id="abs"), [inner]):
            return Markup('<span class="size">{}</span>').format(part(inner)), _ATOM
        case ast.Call(ast.Name(id="sqrt"), [inner]):
            return Markup("√({})").format(part(inner)), 3
        case ast.Call(ast.Name(id=function), arguments):
            return Markup("{}({})").format(function, Markup(", ").join(map(part, arguments))), _ATOM
    raise ValueError(f"cannot show {ast.unparse(node)}")
