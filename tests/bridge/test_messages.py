"""Python's messages are what their types say."""

from base64 import b64encode

import pytest
from typeguard import CollectionCheckStrategy, check_type

from build_scripts import typescript
from primality import prove
from primality.algorithms.workings.power import POWER
from primality.bridge.tasks import create_task
from primality.core.generators import Step
from primality.course.marking.decisions import Decisions, write_marking
from primality.course.sheets.sheet import read_sheet
from primality.experiments.views import VIEWS
from tests.bridge.worker import by_method, watching
from tests.course.homework import SHEET, case, guessing, hand_in
from tests.course.questions.sheets import EVERY_KIND, full_hand_in, keys_of, work_of
from tests.problems import ALGORITHMS, METHODS

SMALL = {"timeout": "0.02", "bound": "10^4", "samples": "20", "bits": "64"}
SAVED = write_marking(read_sheet(SHEET), Decisions([{"about": ["due"], "value": "", "at": 1}]), {})
MARKING = {
    "text": EVERY_KIND,
    "batch": "",
    "files": [{"name": name, "base64": b64encode(full_hand_in(EVERY_KIND, name)).decode()} for name in ("Ada", "B")],
    "class_list": b64encode(b"Name\nAda\nBo").decode(),
    "opened": "name ada",
    "checked": {},
    "decisions": [],
}
REQUESTS = [
    *(
        by_method(example.n, METHODS[name], **example.options)
        if name in METHODS
        else watching(example.n, name, **example.options)
        for name, algorithm in ALGORITHMS.items()
        for example in algorithm.examples
    ),
    *(
        {"kind": "exercise", **guessing(setting, *said, guess)}
        for setting in (case(91, "fermat", bases="2", version=1), case(91, "fermat", bases="2", final_only=True))
        for said, guess in (([], "2"), ([], None), (["64"], "composite"))
    ),
    *(
        {"kind": "standing", "text": text, "student": "Ada", "work": work_of(text, "Ada", ["7"], [None], ["2"])}
        for text in (SHEET, EVERY_KIND, EVERY_KIND.replace("title", 'feedback = "later"\ntitle', 1))
    ),
    {"kind": "guess", "text": EVERY_KIND, "student": "Ada", "work": {}, "key": keys_of(EVERY_KIND)[0], "guess": "1"},
    {"kind": "trial", "text": SHEET},
    {"kind": "sheet", "content": {"text": EVERY_KIND}, "student": "Ada", "checks": True},
    {"kind": "draft", "question": read_sheet(EVERY_KIND).written(0), "student": "Ada", "later": False},
    {"kind": "hand_in", "text": SHEET, "base64": b64encode(hand_in("Ada")).decode()},
    {"kind": "sheet", "content": {"text": SHEET}, "student": "Ada", "checks": True},
    {"kind": "papers", "text": SHEET, "students": ["Ada"], "key": True},
    {"kind": "package", "text": SHEET, "workbench": ""},
    {"kind": "mark", **MARKING},
    {"kind": "mark", **MARKING, "opened": ""},
    {"kind": "export", "what": "feedback", **MARKING},
    {"kind": "class_list", "text": "", "base64": MARKING["class_list"]},
    {"kind": "saved_marking", "text": SHEET, "base64": b64encode(SAVED).decode()},
    {"kind": "watch", "subject": POWER(2, 35, 561), "stepping": True},
    *(
        {"kind": "lab", "view": view.id, "options": next(iter(view.presets.values())) | SMALL}
        for view in VIEWS.values()
    ),
    *({"kind": "inspect", "n": n, "algorithm": "aks", "options": {}} for n in ("F(11)", "M127", "gcd(4, 6)")),
    {"kind": "inspect", **by_method("factor(10^200+349*10^100+1)", "rho")["subject"]},
    *({"kind": "preview", "content": {"text": text}, "settings": {}} for text in ("7\nx", "101,103")),
    {"kind": "list", "content": {"text": f"7\n{'9' * 70}\n1.5"}, "settings": {}, "algorithm": "auto", "options": {}},
    {"kind": "verify", "content": {"text": prove(7919, "pratt").dumps("json")}, "n": ""},
    {"kind": "source", "algorithm": "power", "also": []},
    {"kind": "write", "format": "latex", "sentence": "It is 1.", "blocks": []},
    {"kind": "figure", "element": "test", "attributes": {"n": "561"}},
    {"kind": "figure", "element": "lab", "attributes": {"experiment": "witness-map"}},
    {"kind": "base", "n": "91", "base": 3},
    {"kind": "case", "algorithm": "fermat", "seed": "1", "from_link": False},
]


@pytest.mark.parametrize("kind", sorted({request["kind"] for request in REQUESTS}))
def test_what_python_sends_has_its_declared_type(kind):
    """mypy cannot see through an `Any`, so the values themselves are looked at too."""
    for request in (request for request in REQUESTS if request["kind"] == kind):
        task = create_task(request)
        while task.wants_time and task.driver.seconds < 0.1:
            if isinstance(event := task.driver.advance(), Step):
                task.take(event)
            task = task.successor()
        news = task.news()
        task.obey({"type": "stop"})
        values = ({name: value for name, value in request.items() if name != "kind"}, news, task.answer())
        for value, declared in zip(values, typescript.task_types()[kind], strict=True):
            check_type(value, declared, collection_check_strategy=CollectionCheckStrategy.ALL_ITEMS)


def test_every_kind_of_task_is_looked_at():
    assert {request["kind"] for request in REQUESTS} == typescript.task_types().keys() - {"student"}  # needs a browser
