"""A tornado chart: a pair of bars for each input, from the wall's utilisation to that with the input changed."""

from wallcheck.model.uncertainty import Sensitivity
from wallcheck.reports.pages.canvas import BELOW, BLUE, GREY, INK, LEFT, RED, Canvas, Style, shortened, stroke
from wallcheck.reports.pages.charts import WIDTH, Axis
from wallcheck.reports.sensitivity import moves

_MOST_INPUTS, _ROW, _NAMES, _HIGHEST = 16, 22, 240, 3.0
_LOWER: Style = {"fill": BLUE}
_HIGHER: Style = {"fill": "#e07b00"}


def chart(found: Sensitivity) -> Canvas | None:
    """None where no input moves the utilisation, or that is off the chart."""
    effects = [effect for effect in found.effects if moves(effect, found)][:_MOST_INPUTS]
    if not effects or found.utilisation > _HIGHEST:
        return None
    shown = [min(x, _HIGHEST) for each in effects for x in (each.when_lower, each.when_higher) if x is not None]
    low, high = min(1.0, found.utilisation, *shown), max(1.0, found.utilisation, *shown)
    axis, bottom = Axis(low - 0.05 * (high - low), high + 0.05 * (high - low), ""), _ROW * len(effects) + 8
    canvas = Canvas("Effect of each input on the governing utilisation", WIDTH, bottom + 36)

    def x_of(utilisation: float) -> float:
        return _NAMES + (WIDTH - _NAMES - 16) * (min(utilisation, _HIGHEST) - axis.low) / (axis.high - axis.low)

    for value, name in axis.ticks(8):
        canvas.path([[(x_of(value), 0), (x_of(value), bottom)]], stroke("#e1e4e8", 0.7))
        canvas.write(name, (x_of(value), bottom), BELOW, GREY)
    middle = x_of(found.utilisation)
    for row, effect in enumerate(effects):
        y = 4 + _ROW * (row + 0.5)
        canvas.write(shortened(effect.key, 40), (_NAMES - 4, y), LEFT)
        for utilisation, style, edge in ((effect.when_lower, _LOWER, y - 8), (effect.when_higher, _HIGHER, y + 8)):
            if utilisation is not None:
                end = x_of(utilisation)
                canvas.path([[(middle, y), (end, y), (end, edge), (middle, edge)]], style, closed=True)
    key = [(_LOWER, f"input {found.change:.0%} lower"), (_HIGHER, f"input {found.change:.0%} higher")]
    for x, style, words in ((middle, stroke(INK, 1), "as designed"), (x_of(1.0), stroke(RED, 1.2), "limit of 1")):
        canvas.path([[(x, 0), (x, bottom)]], style)
        key.append((style, words))
    canvas.write("governing utilisation", ((_NAMES + WIDTH) / 2, bottom + 16), BELOW)
    canvas.key(key)
    return canvas.finished()
