"""What is uncertain in a design, and how much each of its numbers matters."""

from typing import NamedTuple

from wallcheck.model.units import Quantity

Path = tuple[str | int, ...]


class Input(NamedTuple):
    """A number of a design file, and the range outside which it would be refused."""

    path: Path
    quantity: Quantity
    lowest: float
    highest: float

    @property
    def key(self) -> str:
        return ".".join(map(str, self.path))


class Variable(NamedTuple):
    """`distribution` is `normal`, `lognormal`, `gumbel` or `uniform`."""

    input: Input
    distribution: str
    mean: float
    sd: float


class Reliability(NamedTuple):
    target: float
    checks: tuple[str, ...]
    """With none, every check of collapse."""
    variables: tuple[Variable, ...]
    correlations: tuple[tuple[int, int, float], ...]
    """The numbers of two variables, and the correlation between them."""
    samples: int | None
    seed: int


class Effect(NamedTuple):
    """Of one input on the governing utilisation. Values are in `unit`, and a utilisation with no bound is infinite."""

    key: str
    unit: str
    value: float
    when_lower: float | None
    when_higher: float | None
    """The utilisation with the input changed either way. It is None where the design would be invalid."""
    limit: float | None
    """The nearest value at which a wall that passes would just fail, or one that fails would just pass."""
    check: str
    """The one that decides at the limit."""


class Sensitivity(NamedTuple):
    utilisation: float
    passes: bool
    change: float
    """The share by which each input is changed."""
    effects: tuple[Effect, ...]
    """The greatest first."""
