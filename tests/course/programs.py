"""Runs a program as the page does."""

from primality.course.program.student import run_program

RIGHT = "import primality\n\ndef is_prime(n):\n    return primality.is_prime(n)\n"
USUAL = {"task": "is-prime", "function": "", "arguments": "", "typed": [], "seed": 1}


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
    def outcomes(self):
        return {item["outcome"] for item in self.all("finding")}


def news_of(source, action="check", **more):
    news = News()
    run_program({**USUAL, "source": source, "action": action, **more}, news.append)
    return news
