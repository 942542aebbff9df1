"""The Content Security Policies of docs/embedding.md, as they stand there."""

import re

import pytest
from playwright.sync_api import expect

from build_scripts.environment import ROOT
from build_scripts.hosts import hosting
from tests.browser.workbench import SUB_PATH

MANUAL = (ROOT / "docs" / "embedding.md").read_text(encoding="utf-8")
POLICIES = dict(re.findall(r"^# (.+)\nContent-Security-Policy: (.+(?:\n  .+)*)", MANUAL, re.MULTILINE))
TEST = '<primality-test n="10^100+267" algorithm="ecpp" code run></primality-test>'
LAB = '<primality-lab experiment="race" run></primality-lab>'
EDITOR = "<primality-code>import calendar; print(calendar.month_name[3])</primality-code>"


@pytest.fixture
def course(page, site_folder, tmp_path):
    with hosting(site_folder, cors=True) as host, hosting(tmp_path) as other:

        def show(case, body):
            policy = " ".join(POLICIES[case].split()).replace("https://example.org", host.url.rstrip("/"))
            body = body.replace("SITE", f"{host.url}{SUB_PATH}")
            where = host if "same origin" in case else other
            (where.folder / "course.html").write_text(
                f'<!doctype html><meta http-equiv="Content-Security-Policy" content="{policy}">{body}'
            )
            page.goto(f"{where.url}course.html")

        refused = []
        page.on("console", lambda message: "Content Security Policy" in message.text and refused.append(message.text))
        yield show
        assert refused == []


@pytest.mark.parametrize("case", ["Elements, same origin", "Elements, another origin"])
def test_the_elements(page, course, case):
    course(case, f'<script src="SITE/embed.js"></script>{TEST}{LAB}')
    expect(page.locator("primality-test [data-verdict=prime]")).to_be_visible()
    expect(page.locator("[data-current-line]")).to_contain_text("yield")
    expect(page.get_by_role("img", name="Time to a verdict")).to_be_visible()


def test_the_editor(page, course):
    course("Elements with the editor, another origin", f'<script src="SITE/embed.js"></script>{EDITOR}')
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_role("group", name="Output")).to_contain_text("March")


def test_the_iframe(page, course):
    course("The iframe", '<iframe sandbox="allow-scripts" src="SITE/embed.html#n=97&run=1"></iframe>')
    expect(page.frame_locator("iframe").locator("[data-verdict=prime]")).to_be_visible()
