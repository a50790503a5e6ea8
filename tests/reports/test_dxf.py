"""The section for CAD, read back as CAD would read it."""

import io
import math
import subprocess
import sys

import ezdxf
import pytest
from ezdxf import bbox
from ezdxf.math import area

from wallcheck.checks import CHECKS
from wallcheck.reports import cad

from awkward import WALLS
from pages import calculation
from support import CANTILEVER, ROOT, changed, cli, write

QUICK = ("--only", "sliding")
LAYERS = {"wall", "ground", "strata", "water", "reinforcement", "loads", "dimensions", "text"}
STARTERS = sorted((ROOT / "cli" / "starters").glob("*.yaml"))


def drawn(design):
    result = calculation(design, tuple(CHECKS))
    return ezdxf.read(io.StringIO(cad.dxf(result, result.sheet))), result.sheet.drawing


def lines(document, layer):
    return document.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')


def test_a_cantilever_is_at_full_size_with_closed_outlines_and_measured_dimensions(tmp_path):
    assert cli("report", write(tmp_path / "wall.yaml"), "-o", tmp_path / "a.dxf", *QUICK).returncode == 0
    document = ezdxf.readfile(tmp_path / "a.dxf")
    (wall,) = lines(document, "wall")
    corners = {(0, 0), (3.8, 0), (3.8, 0.5), (1.2, 0.5), (1.2, 5), (0.8, 5), (0.8, 0.5), (0, 0.5)}
    assert wall.closed and set(wall.vertices()) == corners
    assert area(wall.vertices()) == pytest.approx(3.8 * 0.5 + 0.4 * 4.5)
    dimensions = document.modelspace().query("DIMENSION")
    figures = [part.text for each in dimensions for part in each.virtual_entities() if part.dxftype() == "MTEXT"]
    assert sorted(figures) == ["0.4", "0.4", "0.5", "0.8", "1", "2.6", "3.8", "5"]
    assert {each.dxf.text for each in dimensions} == {"<>"}

    # The strata and the wall fill the ground, with no gap and no overlap.
    frame = bbox.extents(lines(document, "strata"))
    (left, bottom, _), (right, _, _) = frame.extmin, frame.extmax
    ground = (0.8 - left) * (1 - bottom) + (right - 0.8) * (5 - bottom)
    assert sum(area(line.vertices()) for line in (wall, *lines(document, "strata"))) == pytest.approx(ground, 1e-5)


@pytest.mark.parametrize("design", [*STARTERS, *WALLS], ids=lambda design: getattr(design, "stem", "awkward"))
def test_every_type_of_wall_passes_an_audit(design):
    document, drawing = drawn(design)
    audit, space = document.audit(), document.modelspace()
    assert (audit.errors, audit.fixes) == ([], [])
    assert document.header["$INSUNITS"] == (2 if getattr(design, "stem", "").endswith("-us") else 6)
    assert {"ground", "strata", "dimensions", "text"} <= {entity.dxf.layer for entity in space} <= LAYERS
    assert all(line.closed for line in lines(document, "strata"))
    measured = [each.get_measurement() for each in space.query("DIMENSION")]
    assert measured == pytest.approx([float(each.text.split()[0]) for each in drawing.dimensions], rel=2e-3)

    structure = [point for layer in ("wall", "reinforcement") for line in lines(document, layer) for point in line]
    for mark in (mark for mark in drawing.marks if mark.kind in ("wall", "sheet", "tie", "prop")):
        assert all(min(math.dist(point, other[:2]) for other in structure) < 1e-6 for point in mark.points)
    size = bbox.extents(space.query("LWPOLYLINE")).size
    assert max(size) < 3 * math.dist(*drawing.focus)


def test_an_anchor_is_reinforcement_from_end_to_end():
    document, _ = drawn(ROOT / "cli" / "starters" / "excavation.yaml")
    assert (len(lines(document, "wall")), len(lines(document, "reinforcement"))) == (1, 4)


def test_users_text_is_never_a_control_code():
    name = "%%d \\P\\U+0041 %<x>% ^J\n0\nEOF"
    soils, ground = {name: CANTILEVER["soils"]["sand"]}, {"retained": name, "foundation": name}
    document, _ = drawn(changed(name=f"Стена 5% {{a}} {name}", soils=soils, ground=ground))
    assert not document.modelspace().query("MTEXT")
    texts = document.modelspace().query("TEXT")
    assert not [text for text in texts for code in ("%%", "\\P", "\\U", "%<", "^J") if code in text.dxf.text]
    assert "Стена 5% {a} % %d \\ P\\ U+0041 % <x>% ^J 0 EOF" in [text.plain_text() for text in texts]


def test_only_a_drawing_that_is_as_wallcheck_wrote_it_is_replaced(tmp_path):
    design, path = write(tmp_path / "wall.yaml"), tmp_path / "a.dxf"
    cli("report", design, "-o", path, *QUICK)
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))  # as Git may check it out
    assert cli("report", design, "-o", path, *QUICK, "--set", "name=Second").returncode == 0
    written, document = path.read_bytes(), ezdxf.readfile(path)
    assert b"Second" in written
    document.modelspace().add_circle((0, 0), 1)
    document.saveas(path)
    for theirs in (path.read_bytes(), written.replace(b"Second", b"Edited")):
        path.write_bytes(theirs)
        for command in (["report", design], [design]):
            assert cli(*command, "-o", path, *QUICK).returncode == 2
            assert path.read_bytes() == theirs


def test_without_the_extra_it_says_what_to_install(tmp_path):
    program = "import sys; sys.modules['ezdxf'] = None; from wallcheck.cli import main; main()"
    command = [sys.executable, "-c", program, "report", write(tmp_path / "wall.yaml"), "-o", tmp_path / "a.dxf"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 2 and "[cad]" in done.stderr and "pip install ezdxf shapely" in done.stderr
    assert not (tmp_path / "a.dxf").exists()
