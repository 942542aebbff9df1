"""What the page asks of this package."""

from base64 import b64decode, b64encode

from primality.algorithms.catalogue import every_algorithm
from primality.asking.dice import Dice
from primality.asking.verdicts import Choice
from primality.core.generators import Quiet
from primality.course.exercises import drawing
from primality.course.exercises.attempt import Attempt
from primality.course.exercises.moral import moral
from primality.course.questions.question import FieldError, read_question, without_blanks
from primality.course.sheets import paper, scorm
from primality.course.sheets import standing as standings
from primality.course.sheets import trial as trials
from primality.course.sheets.entries import check_part
from primality.course.sheets.hand_in import read_hand_in, to_go_on
from primality.course.sheets.names import identity
from primality.course.sheets.sheet import read_sheet
from primality.course.sheets.toml import refuse_swallowed_backslashes
from primality.course.sheets.variant import describe, pose_alone, variant
from primality.course.version1 import variant as version1
from primality.course.versions import build, joined
from primality.messages import (
    Asking,
    CaseRequest,
    Drafted,
    DraftRequest,
    ExerciseRequest,
    ExerciseState,
    Feedback,
    FileRequest,
    Guess,
    OpenedHandIn,
    Papers,
    PapersRequest,
    PartGuess,
    ScormRequest,
    SheetEntry,
    SheetRequest,
    Solution,
    Standing,
    StandingRequest,
    Taken,
    TrialRequest,
    Tried,
    Typed,
)
from primality.reading.notation import shown
from primality.reading.options import SEED


def case(request: CaseRequest) -> Quiet[Typed]:
    name, seed = request["algorithm"], SEED.read(request["seed"])
    if request["from_link"] and name in version1.TESTS:
        return (yield from version1.for_seed(name, seed))
    return (yield from drawing.draw(every_algorithm()[name], Dice(str(seed))))[0]


def _asking(attempt: Attempt) -> Asking | None:
    if not (turn := attempt.turn):
        return None
    question, choice = turn.question, turn.question.form if isinstance(turn.question.form, Choice) else None
    return {
        "text": question.text,
        "number": attempt.number or 0,
        "rule": question.guidance("type"),
        "tries": turn.allowed,
        "verdicts": list(choice.choices) if choice else None,
        "reason": f"{choice.reason.text} {choice.reason.rule}".strip() if choice and choice.reason else None,
    }


def _guess(attempt: Attempt, guess: Guess) -> Feedback | None:
    if guess["number"] != attempt.number:
        return {"kind": "again", "text": "That question was already answered in another tab. This cost no try."}
    return attempt.guess(guess["text"])


def exercise(request: ExerciseRequest) -> Quiet[ExerciseState]:
    built = yield from build(request["setting"])
    attempt, solution = joined(built, request["tried"]), None
    feedback = _guess(attempt, request["guess"]) if "guess" in request else None
    if not attempt.turn:
        outcome = yield from built.solution()
        (sentence, blocks), verdict = outcome._document(), outcome._verdict()
        solution = Solution(
            sentence=sentence,
            blocks=blocks,
            verdict=verdict,
            result=outcome.to_json(),
            moral=moral(built.problem, verdict),
        )
    return {
        "algorithm": built.problem.algorithm.id,
        "statement": built.statement,
        "work": list(attempt.work()),
        "asking": _asking(attempt),
        "feedback": feedback,
        "answers": attempt.answers,
        "points": sum(attempt.points),
        "count": len(attempt.turns),
        "solution": solution,
    }


def standing(request: StandingRequest) -> Quiet[Standing]:
    return standings.standing(read_sheet(request["text"]), request["student"], request["work"])


def guess(request: PartGuess) -> Quiet[Taken]:
    read = read_sheet(request["text"])
    return standings.take_guess(read, request["student"], request["work"], request["key"], request["guess"])


def trial(request: TrialRequest) -> Quiet[list[Tried]]:
    return trials.trial(read_sheet(request["text"]))


def draft(request: DraftRequest) -> Quiet[Drafted]:
    """One question with its key, while it is being written."""
    question = read_question(without_blanks(request["question"]), check_part)
    drafted: Drafted = {"mistakes": question.mistakes, "values": {}, "paper": None}
    if question.mistakes:
        return drafted
    try:
        alone, posed = yield from pose_alone(question, request["student"], request["later"])
        drafted["values"] = {name: shown(value, 8) for name, value in posed.values.items()}
        return drafted | {"paper": (yield from paper.on_paper(alone, 1, posed, key=True))}
    except FieldError as error:
        return drafted | {"mistakes": [error.mistake]}


def hand_in(request: FileRequest) -> OpenedHandIn:
    read = read_sheet(request["text"])
    file = read_hand_in(b64decode(request["base64"]), read)
    return {
        "name": file.student,
        "student": identity(file.student, read.version),
        "saved": 1000 * file.saved.timestamp(),
        "answers": [to_go_on(answer) for answer in file.answers],
    }


def sheet(request: SheetRequest) -> Quiet[SheetEntry]:
    content = request["content"]
    read = read_sheet(content["text"] if "text" in content else b64decode(content["base64"]))
    if request["checks"]:
        refuse_swallowed_backslashes(read.source)
        yield from trials.check(read)
    exercises = yield from variant(read, request["student"] or "sample")
    return describe(read, exercises, request["student"])


def papers(request: PapersRequest) -> Quiet[Papers]:
    read, pages = read_sheet(request["text"]), []
    for student in request["students"]:
        pages.append((yield from paper.page_for(read, student, request["key"])))
    return {"pages": pages, "latex": paper.as_latex(pages)}


def package(request: ScormRequest) -> str:
    return b64encode(scorm.package(read_sheet(request["text"]), request["workbench"].encode())).decode()
