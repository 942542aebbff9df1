"""What the page asks of this package."""

import json
from dataclasses import asdict
from importlib import import_module
from typing import Any

from primality.algorithms.catalogue import find
from primality.core.generators import Quiet, done
from primality.course.cases import draw
from primality.course.student import run_program
from primality.reading.options import SEED


def case(request: dict[str, Any]) -> Quiet[dict[str, Any]]:
    drawn = yield from draw(find(request["algorithm"]), SEED.read(request["seed"]))
    return asdict(drawn) | {"n": str(drawn.n)}


def student(request: dict[str, Any]) -> Quiet[None]:
    """The program keeps this Python busy until it ends, so its news goes straight to the worker's owner."""
    post = import_module("js").postMessage
    run_program(request["source"], request["check"], lambda news: post(json.dumps(news)))
    return done(None)
