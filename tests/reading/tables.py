"""Seeded tables whose meaning is known, written as the csv module and spreadsheets write them."""

import csv
import io
import random
from dataclasses import dataclass

TITLES = ["Homework 3", "Übung 3", "MATH 341, Fall", "Résultats; semaine 2", "第3章", "Numbers to test:", "2026"]
HEADINGS = [
    ("n", "name", "group", "comment", "done", "id"),
    ("Number", "Student", "Class", "Remarks", "Submitted", "Rank"),
    ("Value", "Group", "Days", "Comment", "OK?", "Score"),
    ("Zahl", "Name", "Gruppe", "Anmerkung, falls nötig", "Fertig", "Platz"),
    ("Nombre premier ?", "Élève", "Jour", "Note", "Rendu", "Rang"),
    ("Число", "Имя", "Группа", "Примечание", "Сдано", "Место"),
    ("数值", "姓名", "小组", "备注", "完成", "名次"),
]
TEXTS = [
    ["Ada", "Bo", "Zoë Müller", "O'Neil", "李明", "Di"],
    ["Lovelace, Ada", "Gauss, C. F.", "Noether, E."],
    ["Y", "N", "Y", "n"],
    ["", "", "", "", "late", "see me"],
    ["Mon;Tue", "Wed;Fri", "Tue;Thu"],
    ["a|b", "x | y", "tab\there"],
    ["#1", "#2", "#17", "Bonus A"],
    ["Room 12", "week 3, part 2", "Group 7", "B12"],
    ['said "prime"', "two\nlines", '5" disk', "ok"],
    ["2026-12-20", "12/21/2026", "10:30"],
    ["% done", "// check", "? unsure", "- none", "to do...", "C:\\work\\"],
    ["see: notes", "x = y", "(left)", "[late]", "p = prime"],
    ["ada@example.org", "https://example.org/a,b", "number"],
]


@dataclass
class Table:
    content: bytes
    columns: list
    """The numbers of each column that has some."""


def _numbers(dice, count):
    low, high = dice.choice([(1, 3), (3, 3), (2, 7), (4, 12), (19, 20), (1, 40)])
    return [
        dice.randrange(max(7, 10 ** (size - 1)), 10**size) for size in (dice.randint(low, high) for _ in range(count))
    ]


def table(seed, number_columns=1):
    dice = random.Random(seed)
    count, headings = dice.choice([2, 3, 5, 8, 30]), dice.choice(HEADINGS)
    has_header, meant = dice.random() < 0.75, [_numbers(dice, count) for _ in range(number_columns)]
    if count > 3 and dice.random() < 0.2:
        meant[0][dice.randrange(not has_header, count - 1)] = None
    columns = [[headings[-i], *("" if n is None else n for n in each)] for i, each in enumerate(meant)]
    for name in headings[1 : dice.randint(2, 5)]:
        texts = dice.choice(TEXTS)
        columns.append([name, *(dice.choice(texts) for _ in range(count))])
    dice.shuffle(columns)
    rows = [[*row] for row in zip(*columns, strict=True)][not has_header :]
    if not all(any(row) for row in rows):
        return table(f"{seed}+", number_columns)
    is_ragged = dice.random() < 0.25
    for row in rows if is_ragged else ():
        while row[-1] == "":
            row.pop()
    if dice.random() < 0.35:
        padding = [""] * (len(columns) - 1) * (dice.random() < 0.5)
        rows = [[dice.choice(TITLES[: None if has_header else -1]), *padding], *[padding] * dice.randint(0, 1), *rows]
    text, quoting = (
        io.StringIO(newline=""),
        dice.choice([csv.QUOTE_MINIMAL] * 3 + [csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC]),
    )
    ending = dice.choice(["\n", "\r\n"])
    csv.writer(text, delimiter=dice.choice(",,;\t|"), quoting=quoting, lineterminator=ending).writerows(rows)
    return Table(
        text.getvalue().encode(dice.choice(["utf-8", "utf-8-sig", "utf-16"])), [[*filter(None, each)] for each in meant]
    )
