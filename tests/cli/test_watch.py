"""`report --watch`, in Chromium. Without a browser those tests are skipped, except in CI."""

import http.client
import os
import signal
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from support import CANTILEVER, changed, cli, write

pytestmark = [
    pytest.mark.xdist_group("watch"),
    pytest.mark.skipif(sys.platform == "win32", reason="they need signals, and a script that stands in for a browser"),
]

MARKUP = "</main></body><script>document.title = 1</script><img src=x>"
PATIENCE = 30
expect.set_options(timeout=1000 * PATIENCE)


@pytest.fixture
def page(browser):
    page = browser.new_page(viewport={"width": 900, "height": 600})
    yield page
    page.close()


@pytest.fixture
def watch(tmp_path):
    """Starts the command, and gives its process and its address."""
    opener = write(tmp_path / "opener", '#!/bin/sh\necho "$1" > opened.tmp && mv opened.tmp opened.txt\n')
    opener.chmod(0o755)
    started = []

    def start(*arguments):
        process = subprocess.Popen(
            [sys.executable, "-m", "wallcheck", "report", *arguments, "--watch", "--only", "sliding"],
            cwd=tmp_path,
            env={**os.environ, "BROWSER": str(opener)},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a job in the background ignores it
        )
        started.append(process)
        return process, process.stdout.readline().strip()

    yield start
    for process in started:
        process.kill()
        process.communicate()


def shows(page, words):
    expect(page.locator("[data-state=live] main")).to_contain_text(words)


def verdict(page, words):
    expect(page.locator("[data-state=live] .verdict")).to_contain_text(words)


def test_the_page_follows_each_save_and_never_shows_a_stale_pass(tmp_path, watch, page):
    design, faults = write(tmp_path / "wall.yaml"), []
    process, address = watch("wall.yaml")
    page.on("pageerror", lambda error: faults.append(error))
    page.goto(address)
    verdict(page, "PASS")
    page.evaluate("scrollTo(0, 900)")

    write(design, changed(wall__base_width=2))
    verdict(page, "FAIL")
    assert page.evaluate("scrollY") == 900

    write(tmp_path / "draft", changed(name=MARKUP)).replace(design)  # saved by renaming
    verdict(page, "PASS")
    assert page.inner_text("h1") == MARKUP

    write(design, design.read_text().replace("  toe:", f"  {MARKUP}: 1\n  tow:"))
    verdict(page, "ERROR")
    assert all(words in page.inner_text("main") for words in ("wall.yaml:10:3", "the keys here are", "<script>"))
    assert "PASS" not in page.content() and page.locator("main script, main img").count() == 0
    expect(page.locator("li.error").first).to_be_in_viewport()
    expect(page.locator("figure > svg")).to_contain_text("3.8 m")

    design.unlink()
    shows(page, "cannot read the file")
    write(design)
    verdict(page, "PASS")
    assert page.evaluate("scrollY") == 900

    process.send_signal(signal.SIGINT)
    assert process.wait(PATIENCE) == 130 and "Traceback" not in process.stderr.read()
    expect(page.locator("#banner .stopped")).to_be_in_viewport()
    assert "No longer live" in page.inner_text("body") and "PASS" not in page.inner_text("body")
    assert faults == []


def test_it_follows_what_the_design_extends_and_its_factor_file(tmp_path, watch, page):
    site = write(tmp_path / "parts" / "site.yaml", changed(project="First"))
    design = write(tmp_path / "wall.yaml", {"extends": "parts/site.yaml"})
    page.goto(watch("wall.yaml")[1])
    shows(page, "First")
    write(site, changed(project="Second"))
    shows(page, "Second")

    write(design, {"extends": "new/middle.yaml"})
    shows(page, "there is no file")
    write(tmp_path / "new" / "middle.yaml", {"extends": "../parts/site.yaml", "project": "Third"})
    shows(page, "Third")

    write(site, changed(code="annex.yaml"))
    shows(page, "there is no factor file")
    for title in ("Our annex", "Our new annex"):
        write(tmp_path / "parts" / "annex.yaml", {"extends": "asd", "title": title})
        shows(page, title)


def test_a_sweep_shows_its_index_and_a_check_under_way_shows_no_verdict(tmp_path, watch, page):
    design = write(tmp_path / "wall.yaml")
    page.goto(watch("wall.yaml", "--sweep", "wall.toe=0.7,0.8")[1])
    verdict(page, "2 walls: 2 passed")
    assert page.locator("main a").count() == 0 and page.locator("circle").count() == 2
    design.rename(tmp_path / "wall.yaml~")
    while_checking = "document.querySelector('[data-state=checking]') && document.body.innerText"
    assert "pass" not in page.wait_for_function(f"() => {while_checking}").json_value().lower()
    write(design, {**CANTILEVER, "walls": [{}, {"wall": {"toe": 9}}]})
    verdict(page, "4 walls")


def test_it_opens_a_browser_and_serves_nothing_but_its_page(tmp_path, watch):
    write(tmp_path / "wall.yaml")
    address = watch("wall.yaml")[1]
    url = urlsplit(address)

    def status(path, host=url.netloc, method="GET"):
        connection = http.client.HTTPConnection(url.hostname, url.port, timeout=PATIENCE)
        connection.request(method, path, headers={"Host": host})
        answer = connection.getresponse()
        assert (b"wall.yaml" in answer.read()) == (answer.status == 200)
        connection.close()
        return answer.status

    assert url.hostname == "127.0.0.1" and len(url.path) > 20 and status(url.path) == 200
    assert {status(path) for path in ("/", "/wall.yaml", f"{url.path}/../wall.yaml", url.path[:-1])} == {404}
    assert {status(url.path, host) for host in ("other.invalid", f"other.invalid:{url.port}", "")} == {403}
    assert status(url.path, method="POST") == 501
    deadline = time.monotonic() + PATIENCE
    while not (tmp_path / "opened.txt").exists() and time.monotonic() < deadline:
        time.sleep(0.05)
    assert (tmp_path / "opened.txt").read_text().strip() == address


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("wall.yaml", "--output"),
        ("wall.yaml --watch -o a.html", "takes no --output"),
        ("wall.yaml --watch -j 2", "takes no --jobs"),
        (". --watch", "takes one file"),
        ("other.yaml --watch", "there is no file"),
        ("wall.yaml --watch --sensitivity --sweep wall.toe=1,2", "a wall's own page"),
        ("wall.yaml --sensitivity -o a.dxf", "a wall's own page"),
    ],
)
def test_no_option_is_accepted_and_ignored(tmp_path, arguments, words):
    write(tmp_path / "wall.yaml")
    done = cli("report", *arguments.split(), cwd=tmp_path)
    assert done.returncode == 2 and words in done.stderr
