"""A student at a sheet."""

import json
from pathlib import Path

from playwright.sync_api import expect

VERDICTS = {"composite": "Composite", "probable-prime": "Probable prime"}


def button(scope, name):
    return scope.get_by_role("button", name=name, exact=True)


def exercise(sheet, number):
    return sheet.get_by_role("region", name=f"{number}. ")


def field(card):
    return card.get_by_role("textbox", name="What is")


def editor(scope):
    return scope.get_by_role("textbox", name="Your Python")


def answer(card, *guesses):
    """None is for "Show me"."""
    for guess in guesses:
        before = card.locator(".turn").inner_text()
        if guess is None or guess in VERDICTS:
            button(card, VERDICTS.get(guess, "Show me")).click()
        else:
            field(card).fill(guess)
            button(card, "Check").click()
        expect(card.locator(".turn")).not_to_have_text(before, use_inner_text=True)


def check(card, source):
    editor(card).fill(source)
    button(card, "Check").click()
    expect(card.locator(".remark")).to_be_visible()
    expect(button(card, "Stop")).to_have_count(0)


def has_marks(sheet, marks):
    expect(sheet.locator(".total strong")).to_have_text(f"{marks} marks so far.")


def saved_hand_in(page, sheet=None):
    with page.expect_download() as download:
        button(sheet or page, "Save my hand-in").click()
    return Path(download.value.path()).read_bytes()


def answers_in(hand_in):
    return json.loads(hand_in)["answers"]


def give(scope, label, content, name="file"):
    scope.get_by_label(label).set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})
