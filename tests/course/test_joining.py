"""Tries from several tabs or devices become one attempt."""

import json
import random
from base64 import b64encode

import pytest

from primality.core.generators import finish
from primality.course import page
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.variant import variant
from primality.course.versions import attempt_at, build, joined
from tests.course.homework import SHEET, case, hand_in, key, stored

KEYS = ["c0002466", "fe3b224f", "ae29a11a"]
"""Saved work is found by these, so they may never change."""

either_version = pytest.mark.parametrize(
    "setting", [case(561, "miller-rabin", bases="2", version=version) for version in (1, 2)]
)


@either_version
def test_wrong_tries_add_up_and_an_earned_point_stands(setting):
    def points(*histories):
        return joined(finish(build(setting)), [stored(setting, *each) for each in histories]).points

    right = key(setting)[0]
    assert points(["77"], ["78"]) == [0]
    assert points(["77"], ["077"]) == []
    assert points(["77"], ["78", right]) == [0.5]
    assert points([None], [right], ["77", right]) == [1]
    assert points([None], ["77"]) == [0]


@either_version
def test_the_whole_scores_no_less_than_its_parts_in_any_order_and_as_a_hand_in(setting):
    exercise, dice = finish(build(setting)), random.Random(1)

    def history():
        attempt = attempt_at(exercise, {})
        for _ in range(dice.randrange(10)):
            right = attempt.turn.question.form.answer if attempt.turn else None
            attempt.guess(dice.choice([right, right, "77", "78", "composite", None]))
        return attempt

    for _ in range(300):
        parts = [history() for _ in range(dice.randint(1, 3))]
        tried = [part.answers for part in parts]
        whole = joined(exercise, tried)
        assert whole.share >= max(part.share for part in parts)
        assert len(whole.points) >= max(len(part.points) for part in parts)
        assert whole.points == joined(exercise, tried[::-1]).points == joined(exercise, [*tried, whole.answers]).points
        assert whole.points == attempt_at(exercise, whole.answers).points


def test_a_guess_at_a_question_that_another_tab_has_answered_costs_nothing():
    setting = case(561, "miller-rabin", bases="2")
    before = stored(setting, key(setting)[0])
    state = finish(page.exercise({"setting": setting, "tried": [before], "guess": {"text": "77", "number": 1}}))
    assert state["answers"] == before and "another tab" in state["feedback"]["text"]


def test_work_is_kept_under_a_key_that_follows_what_is_asked():
    def keys(text):
        return [each["key"] for each in finish(variant(read_sheet(text), "Ada"))]

    assert keys(SHEET) == KEYS
    edited = SHEET.replace("610", "611").replace(
        "[[exercise]]", '[[exercise]]\ntask = "power"\n[[exercise]]\ntext = "x"', 1
    )
    power, drawn, changed, second_power = keys(edited)
    assert (drawn, power) == (KEYS[0], KEYS[2]) and not {changed, second_power} & set(KEYS)


def test_a_students_own_hand_in_comes_back_without_what_makes_no_sense():
    answers = [{"tries": {"s": ["4"]}, "asked": 7, "more": 1}, {"draft": "-"}, {"source": "x", "score": 9, "draft": []}]
    request = {"text": SHEET, "base64": b64encode(hand_in("ADA  L", answers)).decode()}
    assert json.loads(json.dumps(page.hand_in(request))) == {
        "name": "ADA L",
        "student": "ada l",
        "saved": 1772359200000,
        "answers": [{"tries": {"s": ["4"]}}, {"draft": "-"}, {"source": "x"}],
    }
