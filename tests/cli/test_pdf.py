"""Reports as PDF. One test prints with a real browser, and the others with a script that stands in for one."""

import json
import os
import sys
import tempfile
import time
from pathlib import Path

import pypdf
import pytest

from wallcheck.cli import pdf

from support import CANTILEVER, ROOT, changed, cli, write

QUICK = ("--only", "sliding")
BLANK = """
import json, sys, time, pypdf
from pathlib import Path
from urllib.request import url2pathname
target = next(word for word in sys.argv if word.startswith("--print-to-pdf=")).partition("=")[2]
page = Path(url2pathname(sys.argv[-1].removeprefix("file://"))).read_text(encoding="utf-8")
Path(__file__).with_name("call.json").write_text(json.dumps([sys.argv, page]))
writer = pypdf.PdfWriter()
writer.add_blank_page(100, 100)
writer.write(target)
"""
needs_scripts = pytest.mark.skipif(sys.platform == "win32", reason="a script cannot stand in for a program")


def stand_in(folder, then=""):
    path = write(folder / "browser" / "chrome", f"#!{sys.executable}{BLANK}{then}")
    path.chmod(0o755)
    return {"WALLCHECK_BROWSER": str(path)}


def last_call(folder):
    return json.loads((folder / "browser" / "call.json").read_text())


def test_a_real_browser_prints_the_whole_report(tmp_path):
    try:
        pdf.find_browser()
    except pdf.NotPrinted:
        if not os.environ.get("CI"):
            pytest.skip("Chromium is not installed")
    design, path = write(tmp_path / "wall.yaml", changed(wall__base_width=2)), tmp_path / "my wall #1.PDF"
    assert cli("report", design, "-o", path, *QUICK).returncode == 1
    document = pypdf.PdfReader(path, strict=True)
    first, last = (" ".join(document.pages[index].extract_text().split()) for index in (0, -1))
    assert "FAIL" in first and "Test wall" in first and f"Page 1 of {len(document.pages)}" in first
    assert "utilisation" in last and "file:" not in first
    assert list(document.pages[0].mediabox) == pytest.approx([0, 0, 595, 842], abs=1)
    assert document.outline


@needs_scripts
def test_the_browser_has_a_new_profile_and_no_network_and_us_walls_are_on_letter(tmp_path):
    design = ROOT / "cli" / "starters" / "cantilever-us.yaml"
    assert cli("report", design, "-o", tmp_path / "a.pdf", *QUICK, env=stand_in(tmp_path)).returncode == 0
    words, page = last_call(tmp_path)
    (profile,) = [word.partition("=")[2] for word in words if word.startswith("--user-data-dir=")]
    assert not Path(profile).parent.exists()
    assert "--disable-background-networking" in words and ("--no-sandbox" in words) == (os.geteuid() == 0)
    assert "size: letter" in page


@needs_scripts
def test_only_a_pdf_that_is_as_wallcheck_wrote_it_is_replaced(tmp_path):
    design, path, env = write(tmp_path / "wall.yaml"), tmp_path / "a.pdf", stand_in(tmp_path)
    assert cli("report", design, "-o", path, *QUICK, env=env).returncode == 0
    assert cli("report", design, "-o", path, *QUICK, "--sweep", "wall.toe=0.7,0.8", env=env).returncode == 0
    assert "2 walls" in last_call(tmp_path)[1]
    ours = path.read_bytes()
    added_to = pypdf.PdfWriter(path, incremental=True)  # as a signature is
    added_to.add_metadata({"/Author": "The checker"})
    added_to.write(tmp_path / "signed.pdf")
    for theirs in ((tmp_path / "signed.pdf").read_bytes(), ours.replace(b"100", b"101")):
        path.write_bytes(theirs)
        done = cli("report", design, "-o", path, *QUICK, env=env)
        assert (done.returncode, "not overwritten" in done.stderr, path.read_bytes()) == (2, True, theirs)


@needs_scripts
def test_a_file_that_appears_while_it_prints_is_kept(tmp_path):
    path = tmp_path / "a.pdf"
    env = stand_in(tmp_path, f"Path({str(path)!r}).write_text('mine')")
    assert cli("report", write(tmp_path / "wall.yaml"), "-o", path, *QUICK, env=env).returncode == 2
    assert path.read_text() == "mine"


@needs_scripts
@pytest.mark.parametrize("fault", ["sys.exit('out of memory')", "Path(target).write_text('%PDF-1.4 cut sh')"])
def test_a_browser_that_fails_leaves_no_file(tmp_path, fault):
    done = cli("report", write(tmp_path / "wall.yaml"), "-o", tmp_path / "a.pdf", *QUICK, env=stand_in(tmp_path, fault))
    assert done.returncode == 2 and "made no PDF" in done.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["browser", "wall.yaml"]


@needs_scripts
def test_a_browser_that_hangs_is_ended(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "TIMEOUT", 0.3)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    start = time.monotonic()
    with pytest.raises(pdf.NotPrinted, match="did not finish"):
        pdf.printed("", "A4", stand_in(tmp_path, "time.sleep(60)")["WALLCHECK_BROWSER"])
    assert time.monotonic() - start < 30 and [path.name for path in tmp_path.iterdir()] == ["browser"]


@pytest.mark.skipif(sys.platform != "linux", reason="a browser may be in one of the usual places")
def test_without_a_browser_it_says_what_to_install(tmp_path):
    for named, words in (("", "Chrome, Edge or Chromium"), ("nothing", "WALLCHECK_BROWSER is nothing")):
        env = {"PATH": str(tmp_path), "WALLCHECK_BROWSER": named}
        done = cli("report", write(tmp_path / "wall.yaml"), "-o", tmp_path / "a.pdf", env=env)
        assert (done.returncode, words in done.stderr, (tmp_path / "a.pdf").exists()) == (2, True, False)


@pytest.mark.skipif(sys.platform != "linux", reason="a browser may be in one of the usual places")
@pytest.mark.parametrize(
    "place", ["Microsoft/Edge/Application/msedge.exe", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"]
)
def test_a_browser_is_found_where_windows_and_macos_put_it(tmp_path, monkeypatch, place):
    for variable in ("PATH", "HOME", "PROGRAMFILES(X86)"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.delenv("WALLCHECK_BROWSER", raising=False)
    write(tmp_path / place, "").chmod(0o755)
    assert pdf.find_browser() == str(tmp_path / place)


def test_a_pdf_holds_one_wall(tmp_path):
    done = cli("report", write(tmp_path / "walls.yaml", {**CANTILEVER, "walls": [{}, {}]}), "-o", tmp_path / "a.pdf")
    assert done.returncode == 2 and "holds one" in done.stderr
