"""Runs a program as the page does."""

from pathlib import Path

from primality.course.check.description import built_in
from primality.course.program.student import run_program

RIGHT = "import primality\n\ndef is_prime(n):\n    return primality.is_prime(n)\n"
USUAL = {"function": "", "arguments": "", "typed": [], "seed": 1}
SAMPLES = {
    "miller-rabin__whole_chain": (1, "Large primes"),
    "solovay-strassen__recursive": (1, "Large primes"),
    "miller-rabin__three_rounds": (10 / 11, "only 3 random numbers"),
    "aks__no_polynomials": (6 / 7, "No function says whether the congruence"),
    "gcd__imported": (0, "math.gcd"),
    "miller-rabin__words": (0, "Return True or False, and not a word"),
    "aks__helper": (0, "Return True or False, and not a word"),
    "gcd__two_versions": (1, "by_remainders"),
    "is-prime__endless_on_one": (8 / 9, "does not end"),
    "gcd__nbsp": (0, "only look like"),
}
"""For each program in samples/, its share of the marks, and something that it is told. Its task begins its name."""
OWN_TASK = """version = 2

[[exercise]]
text = "List the common divisors of $a$ and $b$, in order."
function = "shared"
cases.Small = "[[a, b] for a in 1..20 for b in 1..20]"
cases.Large = "[6*10^20, 10^20 + 6]"
forbid = ["math.gcd"]
solution = '''
def shared(a, b):
    while b:
        a, b = b, a % b
    return [d for d in range(1, a + 1) if a % d == 0]
'''
"""


def sample(name):
    return (Path(__file__).parent / "samples" / f"{name}.txt").read_text(encoding="utf-8")


class News(list):
    def all(self, kind):
        return [item for item in self if item["type"] == kind]

    def one(self, kind):
        (item,) = self.all(kind)
        return item

    @property
    def output(self):
        return "".join(item["text"] for item in self.all("output"))

    @property
    def share(self):
        return self.one("judged")["share"]

    @property
    def failures(self):
        """By their titles."""
        found = zip(self.one("families")["titles"], self.all("finding"), strict=True)
        return {title: each for title, each in found if each["outcome"] != "passed"}

    @property
    def outcomes(self):
        return {item["outcome"] for item in self.all("finding")}


def news_of(source, action="check", task="is-prime", version=2, **more):
    news, name = News(), built_in(task, version) if isinstance(task, str) else task
    run_program({**USUAL, "source": source, "action": action, "task": name, **more}, news.append)
    return news
