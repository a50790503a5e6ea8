"""The working of a calculation, taken from the very code that computes it.

A check runs on the `BLANK` sheet for every case. That records nothing, and its numbers are plain. The governing case
then runs again on a `WrittenSheet`, whose `let` hands back a `Term`: a number that remembers its formula. So

    friction = sheet.let("friction", vertical * tan(delta), FORCE)

both computes the friction and gives the report its line. Formulas take `sin`, `sqrt`, `lesser` and the like from here.
"""

import math
from collections.abc import Callable, Sequence

from wallcheck.model.points import Point
from wallcheck.model.results import Diagram, Value
from wallcheck.model.units import LENGTH, NUMBER, Quantity, System

CHARACTERISTIC = "characteristic"
DESIGN = "design"

# How tightly a formula holds together, which decides where it needs brackets.
_SUM, _PRODUCT, _POWER, _ATOM = 1, 2, 3, 4


class Term(float):
    """A number with the formula that gave it, as a Python expression over the names on a sheet."""

    formula: str
    binding: int

    def __new__(cls, value: float, formula: str, binding: int = _ATOM) -> "Term":
        term = super().__new__(cls, value)
        term.formula, term.binding = formula, binding
        return term

    def __add__(self, other: float) -> float:
        return _sum(self, "+", other, float(self) + float(other))

    def __radd__(self, other: float) -> float:
        return _sum(other, "+", self, float(other) + float(self))

    def __sub__(self, other: float) -> float:
        return _sum(self, "-", other, float(self) - float(other))

    def __rsub__(self, other: float) -> float:
        return _sum(other, "-", self, float(other) - float(self))

    def __mul__(self, other: float) -> float:
        return _product(self, "*", other, float(self) * float(other))

    def __rmul__(self, other: float) -> float:
        return _product(other, "*", self, float(other) * float(self))

    def __truediv__(self, other: float) -> float:
        return _product(self, "/", other, float(self) / float(other))

    def __rtruediv__(self, other: float) -> float:
        return _product(other, "/", self, float(other) / float(self))

    def __pow__(self, other: float, modulus: None = None) -> float:
        return Term(math.pow(self, other), f"{_written(self, _ATOM)} ** {_written(other, _ATOM)}", _POWER)

    def __rpow__(self, other: float, modulus: None = None) -> float:
        return Term(math.pow(other, self), f"{_written(other, _ATOM)} ** {_written(self, _ATOM)}", _POWER)

    def __neg__(self) -> float:
        return Term(-float(self), f"-{_written(self, _POWER)}", _SUM)

    def __abs__(self) -> float:
        return Term(abs(float(self)), f"abs({self.formula})")


def _is_constant(number: float, value: float) -> bool:
    return not isinstance(number, Term) and number == value


def _sum(left: float, sign: str, right: float, value: float) -> float:
    """A constant 0 is left out of the formula."""
    if _is_constant(right, 0):
        return left
    if _is_constant(left, 0):
        return right if sign == "+" else -right
    return Term(value, f"{_written(left, _SUM)} {sign} {_written(right, _PRODUCT)}", _SUM)


def _product(left: float, sign: str, right: float, value: float) -> float:
    """A constant 1 is left out of the formula, and a constant 0 takes the whole product with it."""
    if _is_constant(left, 0) or _is_constant(right, 0):
        return value
    if _is_constant(right, 1):
        return left
    if _is_constant(left, 1) and sign == "*":
        return right
    return Term(value, f"{_written(left, _PRODUCT)} {sign} {_written(right, _POWER)}", _PRODUCT)


def _written(number: float, least_binding: int = _SUM) -> str:
    term = number if isinstance(number, Term) else _constant(number)
    return term.formula if term.binding >= least_binding else f"({term.formula})"


def _constant(number: float) -> Term:
    """As it stands in the source: 0.85, 2 / 3 or pi / 4."""
    from fractions import Fraction

    if not math.isfinite(number):
        return Term(number, str(number))
    if number < 0:
        return Term(number, f"-{_written(-number, _POWER)}", _SUM)
    thirds, of_pi = (Fraction(share).limit_denominator(12) for share in (number, number / math.pi))
    if math.isclose(number, float(f"{number:.6g}"), rel_tol=1e-14):
        return Term(number, f"{number:.6g}")
    if math.isclose(number, thirds, rel_tol=1e-14):
        return Term(number, f"{thirds.numerator} / {thirds.denominator}", _PRODUCT)
    if math.isclose(number, of_pi * math.pi, rel_tol=1e-14):
        return Term(number, _written(of_pi.numerator * Term(math.pi, "pi") / of_pi.denominator), _PRODUCT)
    return Term(number, repr(float(number)))


def _remembering(function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(x: float) -> float:
        return Term(function(x), f"{function.__name__}({x.formula})") if isinstance(x, Term) else function(x)

    return apply


sin, cos, tan = _remembering(math.sin), _remembering(math.cos), _remembering(math.tan)
asin, acos, atan = _remembering(math.asin), _remembering(math.acos), _remembering(math.atan)
exp, log, sqrt = _remembering(math.exp), _remembering(math.log), _remembering(math.sqrt)


def lesser(*numbers: float) -> float:
    """As `min`, but the formula shows every candidate, and not only the least."""
    return _chosen("min", min(numbers), numbers)


def greater(*numbers: float) -> float:
    """As `max`, but the formula shows every candidate, and not only the greatest."""
    return _chosen("max", max(numbers), numbers)


def _chosen(function: str, value: float, numbers: tuple[float, ...]) -> float:
    for number in numbers:
        if isinstance(number, Term):
            return Term(value, f"{function}({', '.join(map(_written, numbers))})")
    return value


class Sheet:
    """A calculation sheet that stays blank. `WrittenSheet` says what each method is for."""

    explains = False
    """Whether anyone will read this sheet. Work that only explains a verdict is done only then."""
    verbose = False
    """Whether the reader asked for the formulas and all the diagrams."""
    mm, MPa, pi = 0.001, 1000.0, math.pi
    """For an empirical rule that holds only in these units, and for a formula that should show π."""

    def let(self, name: str, value: float, quantity: Quantity = NUMBER, basis: str = DESIGN) -> float:
        return value

    def given(self, name: str, value: float, quantity: Quantity = NUMBER) -> float:
        return value

    def optional(self, name: str, value: float, quantity: Quantity = NUMBER, basis: str = DESIGN) -> float:
        return value

    def describe(self, method: str) -> None:
        pass

    def remark(self, text: str) -> None:
        pass

    def draw(self, name: str, points: Sequence[Point], quantity: Quantity) -> None:
        pass


BLANK = Sheet()


class WrittenSheet(Sheet):
    """It takes numbers in m, kN and radians, and keeps them in the design's own units."""

    explains = True
    mm, MPa, pi = Term(0.001, "mm"), Term(1000.0, "MPa"), Term(math.pi, "pi")

    def __init__(self, system: System, verbose: bool = False) -> None:
        self.system, self.verbose = system, verbose
        self.values: dict[str, Value] = {}
        self.formulas: dict[str, str] = {}
        self.methods: list[str] = []
        self.remarks: list[str] = []
        self.diagrams: dict[str, Diagram] = {}

    def let(self, name: str, value: float, quantity: Quantity = NUMBER, basis: str = DESIGN) -> float:
        """Name a design value. Formulas that use what this returns show the name."""
        unit = quantity.unit(self.system)
        self.values[name] = Value(float(value) / quantity.sizes[unit], unit, basis)
        if not self.verbose:
            return value
        self.derive(name, value)
        return Term(value, name)

    def given(self, name: str, value: float, quantity: Quantity = NUMBER) -> float:
        """Name a characteristic value, which has no factor in it."""
        return self.let(name, value, quantity, CHARACTERISTIC)

    def optional(self, name: str, value: float, quantity: Quantity = NUMBER, basis: str = DESIGN) -> float:
        """Name a value unless it is 0. It then drops out of the formulas too."""
        return self.let(name, value, quantity, basis) if value else 0.0

    def derive(self, name: str, value: float) -> None:
        """Keep the formula of a value, if it has one."""
        if self.verbose and isinstance(value, Term) and value.formula != name:
            self.formulas[name] = value.formula

    def describe(self, method: str) -> None:
        """Add a few words on the method."""
        if method not in self.methods:
            self.methods.append(method)

    def remark(self, text: str) -> None:
        """Add something that the engineer should know about the result."""
        self.remarks.append(text)

    def draw(self, name: str, points: Sequence[Point], quantity: Quantity) -> None:
        """Add a diagram. Each point is a size of the given kind, and the level at which it acts."""
        across, up = quantity.unit(self.system), LENGTH.unit(self.system)
        scaled = tuple((float(x) / quantity.sizes[across], float(y) / LENGTH.sizes[up]) for x, y in points)
        self.diagrams[name] = Diagram(scaled, across, up)
