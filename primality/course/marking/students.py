"""Sorts hand-ins into students. Where two readings are plausible, the teacher is asked."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from primality.core.errors import quoted
from primality.course.marking.class_list import ClassList
from primality.course.marking.decisions import NOBODY, Decisions
from primality.course.marking.gradebook import Person
from primality.course.marking.pile import Handed, Pile
from primality.course.marking.senders import Sender
from primality.course.marking.spelling import is_identifier, orders, run_together, words
from primality.course.sheets.names import identity
from primality.messages import DoubtfulMatch


@dataclass(eq=False)
class Student:
    who: str
    """The teacher's decisions are kept under this."""
    sender: Sender | None = None
    handed: list[Handed] = field(default_factory=list)
    """The one that was saved last comes first, and counts."""
    person: Person | None = None
    flag: str = ""
    """Why the name in the hand-in needs a look."""
    notes: list[str] = field(default_factory=list)

    @property
    def typed(self) -> str:
        return self.handed[0].typed if self.handed else ""

    @property
    def own_name(self) -> str:
        """The name that it has with no class list."""
        sender = self.sender
        if not sender or (sender.system == "canvas" and run_together(sender.name) in orders(self.typed)):
            return self.typed
        return sender.name or (sender.id if sender.system == "blackboard" else self.typed or f"Participant {sender.id}")

    @property
    def name(self) -> str:
        return self.person.name if self.person else self.own_name

    def take(self, handed: Iterable[Handed]) -> None:
        self.handed = sorted([*self.handed, *handed], key=lambda each: each.saved, reverse=True)


def _typed_key(typed: str, version: int) -> str:
    """Only a comma shows that the surname comes first. Without one, Lee James need not be James Lee."""
    surname, comma, rest = typed.partition(",")
    return identity(f"{rest.strip()} {surname.strip()}" if comma and words(rest) else typed, version)


def _grouped(pile: Pile, class_list: ClassList | None) -> list[Student]:
    students = {sender.key: Student(sender.key, sender) for sender in pile.senders}
    senders_who_typed = defaultdict[str, set[str]](set)
    for each in sorted(pile.handed, key=lambda each: not each.sender):
        who = typed = _typed_key(each.typed, pile.sheet.version)
        if each.sender:
            senders_who_typed[typed].add(who := each.sender.key)
        elif len(senders_who_typed[typed]) > 1 or (class_list and len(class_list.called(each.typed)) > 1):
            who = f"name {typed} {each.fingerprint}"
        else:
            who = f"name {typed}" if class_list else next(iter(senders_who_typed[typed]), f"name {typed}")
        students.setdefault(who, Student(who)).take([each])
    return [*students.values()]


def _candidates(student: Student, class_list: ClassList) -> list[Person]:
    """What a student typed can choose among those of the sender's name. It never overrules the sender."""
    typed, sender = class_list.called(student.typed), student.sender
    if not sender:
        return typed
    found = class_list.sent_by(sender)
    if not found and not sender.name and sender.system == "moodle":
        return typed
    return [person for person in found if person in typed] or found


def _match(students: list[Student], class_list: ClassList, decisions: Decisions) -> list[DoubtfulMatch]:
    """Gives each student their person, if that is beyond doubt or the teacher has chosen."""
    candidates = {student: _candidates(student, class_list) for student in students}
    choices = {student: decisions.match(student.who) for student in students}
    choices = {student: label for student, label in choices.items() if label == NOBODY or label in class_list.by_label}
    for student, label in choices.items():
        student.person = class_list.by_label.get(label)
    free = [student for student in students if student not in choices and len(candidates[student]) == 1]
    senders = Counter(candidates[student][0] for student in free if student.sender)
    senders.update(student.person for student in choices if student.sender and student.person)
    for student in free:
        student.person = None if student.sender and senders[candidates[student][0]] > 1 else candidates[student][0]
    taken, doubts = {student.person for student in students if student.handed}, list[DoubtfulMatch]()
    for student in students:
        if student.handed and (student in choices or not student.person):
            found, name = candidates[student], student.own_name
            why = ["Nobody in the class list fits.", "Another sender fits the same person.", "Several people fit."]
            like = sorted(found or class_list.like([name, student.typed]), key=lambda person: person in taken)
            doubts.append(
                {
                    "who": student.who,
                    "student": name,
                    "typed": student.typed,
                    "file": student.handed[0].file,
                    "why": why[min(len(found), 2)],
                    "suggested": [person.label for person in like],
                    "chosen": choices.get(student, ""),
                }
            )
    return doubts


def _one_for_each_person(students: list[Student], people: Iterable[Person]) -> list[Student]:
    by_person = defaultdict[Person | None, list[Student]](list)
    for student in sorted(students, key=lambda each: (bool(each.handed), bool(each.sender)), reverse=True):
        by_person[student.person].append(student)
    listed = []
    for person in people:
        first, *others = by_person[person] or [Student(f"person {person.label}", person=person)]
        for other in others:
            is_later = bool(other.handed) and other.handed[0].saved > first.handed[0].saved
            first.who, first.sender = other.who if is_later else first.who, first.sender or other.sender
            first.take(other.handed)
        listed.append(first)
    return listed + by_person[None]


def _flag_names(students: list[Student], class_list: ClassList | None, version: int) -> None:
    """A hand-in under another's name has the other's numbers, and may be their file."""
    owners, typists = defaultdict[str, list[Student]](list), defaultdict[str, list[Student]](list)
    for student in students:
        for order in orders(student.name):
            owners[order].append(student)
        if student.handed:
            typists[identity(student.typed, version)].append(student)
    for typed, same in typists.items():
        for student in same:
            people = class_list.called(typed) if class_list else []
            named = owners[run_together(typed)]
            is_own = student.person in people or student in named
            has_name = student.person or (student.sender and student.sender.name)
            shares_a_word = any(word in run_together(student.name) for word in words(typed) if len(word) > 1)
            if not is_own and (people or named):
                student.flag = f"made under the name of {people[0].name if people else named[0].name}"
            elif not is_own and has_name and not (is_identifier(typed) or shares_a_word or len(words(typed)) < 2):
                student.flag = f"made under the name {quoted(student.typed, 60)}"
            elif len(same) > 1:
                other = next(each for each in same if each is not student)
                said = f"{other.name if other.name != student.name else 'another student'} typed the same name"
                student.flag, student.notes = ("", [said]) if is_own else (said, [])
            elif not student.sender and not student.person and len(named) > 1:
                student.notes.append("another row has this name, spelt differently")


def sorted_out(
    pile: Pile, class_list: ClassList | None, decisions: Decisions
) -> tuple[list[Student], list[DoubtfulMatch]]:
    """In the order of the class list, and otherwise of their names."""
    students, doubts = _grouped(pile, class_list), []
    students.sort(key=lambda each: (identity(each.name[:255], pile.sheet.version), each.who))
    if class_list:
        doubts = _match(students, class_list, decisions)
        students = _one_for_each_person(students, class_list.people)
    _flag_names(students, class_list, pile.sheet.version)
    return students, doubts
