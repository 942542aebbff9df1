"""While a program is checked, all its randomness comes from one seed, and its draws are counted."""

import os
import random
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

_ABSENT = object()


@contextmanager
def replaced(owner: object, name: str, value: object) -> Iterator[None]:
    before = vars(owner).get(name, _ABSENT)
    setattr(owner, name, value)
    try:
        yield
    finally:
        delattr(owner, name) if before is _ABSENT else setattr(owner, name, before)


class Chance:
    def __init__(self) -> None:
        self.draws = 0
        self.stuck_at: float | None = None
        """If it is set, every draw gives this share of its range. So all of a test's rounds have one base."""

    @contextmanager
    def in_charge(self) -> Iterator[None]:
        usual: Any = vars(random)["_inst"]
        real_bits, real_share, real_seed = random.Random.getrandbits, random.Random.random, random.Random.seed

        def getrandbits(source: random.Random, count: int) -> int:
            self.draws += 1
            if self.stuck_at is None:
                return real_bits(source, count)
            return int(self.stuck_at * 2**53) << count >> 54  # in the lower half, so that it is never drawn again

        def share(source: random.Random) -> float:
            self.draws += 1
            return real_share(source) if self.stuck_at is None else self.stuck_at

        def seed(source: random.Random, a: Any = None, version: int = 2) -> None:
            real_seed(source, real_bits(usual, 64) if a is None else a, version)

        def urandom(count: int) -> bytes:
            return getrandbits(usual, 8 * count).to_bytes(count)

        with ExitStack() as stack:
            for name, method in (("getrandbits", getrandbits), ("random", share), ("seed", seed)):
                stack.enter_context(replaced(random.Random, name, method))
                stack.enter_context(replaced(random, name, getattr(usual, name)))
            stack.enter_context(replaced(random, "_urandom", urandom))
            stack.enter_context(replaced(os, "urandom", urandom))
            yield
