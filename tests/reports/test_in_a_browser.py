"""Reports in Chromium. Without a browser these tests are skipped, except in CI."""

import pytest
import yaml

from awkward import WALLS
from support import ROOT, changed, cli

pytestmark = pytest.mark.xdist_group("browser")

ATTACK = '</title></text></style><script>alert(1)</script><img src="x.png">{{7*7}}'
PRINTED_WIDTH, LETTER_HEIGHT = 680, 935  # pixels inside the margins, of A4 and of Letter

FAULTS = """() => {
  const found = [], width = document.documentElement.clientWidth;
  if (document.documentElement.scrollWidth > width) found.push("the page scrolls sideways");
  for (const element of document.querySelectorAll("body *:not(svg *)"))
    if (element.getBoundingClientRect().right > width + 0.5) found.push(element.textContent.slice(0, 60));
  for (const picture of document.querySelectorAll("figure > svg")) {
    const frame = picture.getBoundingClientRect();
    const labels = [...picture.querySelectorAll("text")].map(t => [t.textContent, t.getBoundingClientRect()]);
    labels.forEach(([words, a], index) => {
      if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1)
        found.push("cut off: " + words);
      for (const [other, b] of labels.slice(index + 1))
        if (a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom)
          found.push(`${words} collides with ${other}`);
    });
  }
  return found;
}"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    soil = {"unit_weight": 18, "friction_angle": 32}
    load = {"type": "strip", "pressure": 9, "offset": 0, "width": 5, "action": "variable", "name": ATTACK}
    hostile = changed(name=ATTACK, project=ATTACK, author=ATTACK, checker="W" * 190, loads=[load])
    hostile = changed(hostile, soils={ATTACK: soil}, ground={"retained": ATTACK, "foundation": ATTACK})
    hostile["checks"] = {"skip": {"settlement": ATTACK}}
    (folder / "more.yaml").write_text(yaml.safe_dump_all([*WALLS, hostile]), encoding="utf-8")
    assert cli("report", ROOT / "examples", folder / "more.yaml", "-o", folder).returncode == 1
    sweep = ("--sweep", "wall.base_width=1.5:4:0.5", "--sweep", "code=asd,ec7-da1", "--skip", "global_stability")
    assert cli("report", ROOT / "examples" / "cantilever.yaml", *sweep, "-o", folder / "sweep.html").returncode == 1
    return folder


def test_no_page_has_an_error_a_request_a_script_or_an_overflow(browser, folder):
    page, events, faults = browser.new_page(viewport={"width": PRINTED_WIDTH, "height": 900}), [], {}
    page.on("console", lambda message: events.append(message.text))
    page.on("pageerror", lambda error: events.append(str(error)))
    page.on("request", lambda request: events.append(request.url))
    files = sorted(folder.glob("*.html"))
    assert len(files) > 20
    for path in files:
        page.goto(path.as_uri())
        for media in ("screen", "print"):
            page.emulate_media(media=media)
            faults[path.name, media] = page.evaluate(FAULTS)
        assert page.locator("script, img").count() == 0
        for summary in page.locator(".first").all():
            assert summary.bounding_box()["height"] < LETTER_HEIGHT, path.name
    assert {where: found for where, found in faults.items() if found} == {}
    assert events == [path.as_uri() for path in files]


def test_users_text_shows_as_they_wrote_it(browser, folder):
    page = browser.new_page()
    page.goto(next(folder.glob("*-title-text-*.html")).as_uri())
    assert page.title() == page.inner_text("h1") == ATTACK
    assert page.inner_text(".block").count(ATTACK) == 2
