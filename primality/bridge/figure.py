"""The task of a figure: an element's run or experiment, of which only the end is shown.

The build draws the lessons' figures with it, and the page draws those that come with no drawing.
"""

from collections.abc import Iterable

from primality.algorithms import catalogue
from primality.algorithms.factoring.result import AUTO
from primality.bridge.laboratory import Lab, find_view
from primality.core.generators import Step, Work
from primality.experiments.views import VIEWS
from primality.messages import Figure, FigureRequest, Options, Typed
from primality.reading.expression import parse
from primality.reading.options import Option
from primality.running.problem import as_typed
from primality.running.run import Run


def _given(options: Iterable[Option], attributes: Options) -> Options:
    """An attribute's name may have hyphens, and a flag needs no value."""
    named = {name.replace("-", "_"): value for name, value in attributes.items()}
    return {
        option.name: named[option.name] or ("1" if option.kind == "flag" else "")
        for option in options
        if option.name in named
    }


def _typed(attributes: Options) -> Work[Typed]:
    offered = attributes.get("tests", "").replace(",", " ").split()
    test = catalogue.find(attributes.get("algorithm") or [*offered, AUTO][0])
    typed: Typed = {"n": attributes.get("n", ""), "algorithm": test.id, "options": _given(test.options, attributes)}
    if parse(typed["n"]).wish == "factor":
        method = yield from catalogue.find_method(name := attributes.get("method") or AUTO)
        typed["factoring"] = {"method": name, "options": _given(method.options, attributes)}
    return typed


def _of_run(attributes: Options) -> Work[Figure]:
    typed = yield from _typed(attributes)
    problem = yield from as_typed(typed["n"], typed["algorithm"], typed["options"], None, typed.get("factoring"))
    run = Run(problem)
    outcome = yield from run.work()
    return {
        "title": problem.algorithm.name,
        "verdict": outcome._verdict(),
        "sentence": outcome._headline(),
        "seed": outcome.to_json().get("seed"),
        "blocks": run.report.illustrated(),
    }


def _of_experiment(attributes: Options) -> Work[Figure]:
    view = find_view(attributes.get("experiment", next(iter(VIEWS))))
    lab = Lab({"view": view.id, "options": _given(view.options, attributes)})
    try:
        while (event := lab.driver.advance()) is not None:
            if isinstance(event, Step):
                lab.take(event)
            yield event
    finally:
        lab.driver.stop()
    found = lab.answer()
    return {"title": view.title, "verdict": None, "sentence": "", "seed": found["seed"], "blocks": found["blocks"]}


def draw(request: FigureRequest) -> Work[Figure]:
    return (_of_experiment if request["element"] == "lab" else _of_run)(request["attributes"])
