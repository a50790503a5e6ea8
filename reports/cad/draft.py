"""A canvas that draws into a DXF document, so that the section has the same symbols and labels as on a page."""

import re
from collections.abc import Iterable, Sequence

from ezdxf import units, zoom
from ezdxf.document import Drawing as Document
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from wallcheck.model.points import Point
from wallcheck.reports.cad import shapes
from wallcheck.reports.calculation.contents import Line
from wallcheck.reports.pages.canvas import FONT, Box, Canvas, Style
from wallcheck.reports.pages.marks import View

LAYERS = {
    "wall": (7, 50),
    "ground": (34, 35),
    "strata": (8, 13),
    "water": (150, 25),
    "reinforcement": (6, 35),
    "loads": (1, 18),
    "dimensions": (7, 13),
    "text": (7, 13),
}
"""The number of each layer's colour in CAD, and the weight of its lines in hundredths of a millimetre."""

_STYLE, _DASHED = "wallcheck", "wallcheck-dashed"
_CAPITAL = 0.7 * FONT
"""CAD sizes lettering by the height of a capital."""
_LINE_SPACING = 17


class Draft(Canvas):
    """A canvas counts in pixels. `view` turns the design's lengths into those, and `_at` turns them back."""

    def __init__(self, width: float, height: float, view: View, unit: str) -> None:
        super().__init__("Section", width, height)
        self.view, self.layer = view, "text"
        self.extent = (*self._at((0, self.height)), *self._at((self.width, 0)))
        self._document = _new_document(unit, pixel=1 / view.scale)
        self._space = self._document.modelspace()

    def path(self, lines: Iterable[Sequence[Point]], style: Style, closed: bool = False, avoid: bool = False) -> None:
        in_pixels = list(lines)
        super().path(in_pixels, style, closed, avoid)  # so that labels keep off it
        for line in in_pixels:
            points = [self._at(point) for point in line]
            if "stroke" not in style and len(points) == 3:  # the head of an arrow
                self._space.add_solid(points, dxfattribs={"layer": self.layer})
                continue
            for part in [points] if closed else shapes.clipped(points, self.extent):
                self.polyline(part, closed, dashed="stroke-dasharray" in style)

    def polyline(self, line: Line, closed: bool = False, dashed: bool = False) -> None:
        """In the design's lengths."""
        corners = [point for index, point in enumerate(line) if index == 0 or point != line[index - 1]]
        if closed and corners[0] == corners[-1]:
            corners.pop()
        attributes = {"layer": self.layer, "linetype": _DASHED if dashed else "BYLAYER"}
        self._space.add_lwpolyline(corners, close=closed, dxfattribs=attributes)

    def dimension(self, start: Point, end: Point, middle: Point, angle: float) -> None:
        """CAD measures it, from its ends in the design's lengths. The middle of its line is in pixels."""
        self._space.add_linear_dim(
            self._at(middle), start, end, angle=angle, dimstyle=_STYLE, dxfattribs={"layer": "dimensions"}
        ).render()
        (x, y), (x0, y0), (x1, y1) = middle, self.view(*start), self.view(*end)
        if angle == 90:
            figure, line = (x - 14, y - 16, x + 2, y + 16), [(x, y0), (x, y1)]
        else:
            figure, line = (x - 16, y - 14, x + 16, y + 2), [(x0, y), (x1, y)]
        # Labels keep off its figure and its lines.
        self._taken.append(figure)
        super().path([[(x0, y0), *line, (x1, y1)]], {}, avoid=True)

    def note(self, words: str) -> None:
        """A line beneath the section."""
        self.full_height += _LINE_SPACING
        self._text(words, (0, self.full_height), TextEntityAlignment.LEFT)

    def framed(self) -> Document:
        """The document, set to open with the whole drawing in view."""
        lower_left, upper_right = self._at((-20, self.full_height + 20)), self._at((self.width + 20, -20))
        self._space.reset_extents((*lower_left, 0), (*upper_right, 0))
        zoom.window(self._space, lower_left, upper_right)
        return self._document

    def _letter(self, text: str, box: Box, colour: str) -> None:
        super()._letter(text, box, colour)
        self._text(text, ((box[0] + box[2]) / 2, box[3] - 3.5), TextEntityAlignment.CENTER)

    def _text(self, words: str, pixel: Point, align: TextEntityAlignment) -> None:
        attributes = {"layer": "text", "style": _STYLE}
        text = self._space.add_text(_literal(words), height=_CAPITAL / self.view.scale, dxfattribs=attributes)
        text.set_placement(self._at(pixel), align=align)

    def _at(self, pixel: Point) -> Point:
        scale, x, y = self.view
        return round((pixel[0] - x) / scale, 9), round((y - pixel[1]) / scale, 9)


def _literal(words: str) -> str:
    r"""A space breaks up what CAD would obey: `%%d`, `%<field>%`, `\U+00B0`, `\P` and `^J`.

    After a caret, that space is DXF's own way to write one, and does not show.
    """
    return re.sub(r"\^|\\(?=\S)|%(?=[%<])", r"\g<0> ", words)


def _new_document(unit: str, pixel: float) -> Document:
    """`pixel` is the length of one, in that unit."""
    document = new("R2010", units={"m": units.M, "ft": units.FT}[unit])
    document.header["$MEASUREMENT"] = 1 if unit == "m" else 0
    document.header["$DIMSTYLE"] = document.header["$TEXTSTYLE"] = _STYLE
    for name, (colour, weight) in LAYERS.items():
        document.layers.add(name, color=colour, lineweight=weight)
    document.linetypes.add(_DASHED, [10 * pixel, 7 * pixel, -3 * pixel], description="Dashed")
    document.styles.add(_STYLE, font="arial.ttf")
    style = document.dimstyles.add(_STYLE).dxf
    style.dimtxsty, style.dimtxt, style.dimgap = _STYLE, _CAPITAL * pixel, 3 * pixel
    style.dimtad, style.dimtih, style.dimtoh = 1, 0, 0  # the figure stands above its line, and along it
    style.dimtsz, style.dimasz = 3 * pixel, 3 * pixel  # ticks
    style.dimexo, style.dimexe = 3 * pixel, 3 * pixel  # the gap and the overrun of an extension line
    style.dimlfac, style.dimdec, style.dimzin, style.dimdsep = 1, 3, 8, ord(".")  # as in 3.8 and 0.125
    return document
