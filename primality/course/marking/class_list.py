"""Finds people in a gradebook, by a number, a login, an e-mail address or a name."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from primality.course.marking.gradebook import Person
from primality.course.marking.senders import Sender
from primality.course.marking.spelling import as_identifier, is_identifier, orders, run_together, words

_MOST_SUGGESTED = 5


class ClassList:
    def __init__(self, people: Sequence[Person]) -> None:
        self.people = people
        self.by_label = {person.label: person for person in people}
        self._is_canvas = any(person.canvas_id for person in people)
        self._index = defaultdict[tuple[str, str], list[Person]](list)
        for person in people:
            for key in {*self._keys(person)}:
                self._index[key].append(person)

    @staticmethod
    def _keys(person: Person) -> Iterable[tuple[str, str]]:
        yield "canvas", person.canvas_id
        yield from (("name", each) for each in orders(person.name))
        yield from (("word", each) for each in words(person.name))
        for each in person.identifiers:
            yield "identifier", as_identifier(each)
            yield "identifier", as_identifier(each.partition("@")[0])
            if participant := re.fullmatch(r"\D+ (\d+)", each):  # as in Moodle's grading worksheet
                yield "moodle", participant[1]

    def _under(self, kind: str, key: str) -> list[Person]:
        return self._index.get((kind, key), []) if key else []

    def called(self, text: str) -> list[Person]:
        """Those whom a typed text names. If it has a name and a number, both must fit."""
        if found := self._under("identifier", as_identifier(text)) + self._under("name", run_together(text)):
            return [*dict.fromkeys(found)]
        pieces = re.split(r"[\s,;()<>]+", text)
        named = self._under("name", run_together(" ".join(each for each in pieces if not is_identifier(each))))
        numbers = [self._under("identifier", as_identifier(each)) for each in pieces if is_identifier(each)]
        return [person for person in named if all(person in each for each in numbers)]

    def sent_by(self, sender: Sender) -> list[Person]:
        """Moodle's and Canvas's own numbers are no student numbers, so they are looked for only among their like."""
        is_login = sender.system == "blackboard"
        found = (
            self._under("identifier", as_identifier(sender.id)) if is_login else self._under(sender.system, sender.id)
        )
        if found or (sender.system == "canvas" and self._is_canvas):
            return found
        return self._under("name", run_together(sender.name))

    def like(self, texts: Iterable[str]) -> list[Person]:
        """Those who may be meant, the likeliest first."""
        found: list[Person] = []
        for text in filter(None, texts):
            found += self.called(text)
            found += [person for each in text.split() if is_identifier(each) for person in self.called(each)]
            sharing = [person for word in words(text) for person in self._under("word", word)[:100]]
            kind, key = ("identifier", as_identifier(text)) if is_identifier(text) else ("name", run_together(text))
            near = sharing or self.people[:500]
            keys = [each for person in dict.fromkeys(near) for of, each in self._keys(person) if of == kind]
            found += [person for each in get_close_matches(key, keys, cutoff=0.8) for person in self._under(kind, each)]
            found += sorted(sharing, key=sharing.count, reverse=True)
        return [*dict.fromkeys(found)][:_MOST_SUGGESTED]
