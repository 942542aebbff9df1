"""Every message between Python and the page. The page's TypeScript types are written from this file by the build.

mypy holds Python to these types, and tsc the page. A large integer is a decimal string, or for a kernel a
hexadecimal one.
"""

from dataclasses import dataclass
from typing import Any, Literal, NotRequired, TypeAlias, TypedDict, final

from primality.core.verdict import Verdict
from primality.reading.expression import Offer
from primality.reading.options import Kind
from primality.reading.remarks import Remark
from primality.reports.question import Question
from primality.reports.shapes import Block

Options: TypeAlias = dict[str, str]

# Watching a test, a working or a factorisation


class Factoring(TypedDict):
    method: str
    options: Options


class Typed(TypedDict):
    """What the form holds. The test and its options count only if `n` is a number to test."""

    n: str
    algorithm: str
    options: Options
    factoring: NotRequired[Factoring]
    """It counts only if `n` is something to factor."""


class WatchRequest(TypedDict):
    subject: Typed | Question
    stepping: bool
    saved: NotRequired[str]
    others: NotRequired[list[str]]
    """What was saved of other runs of this test. One may be of this number, in another spelling."""


@dataclass(frozen=True)
class Place:
    position: int
    count: int
    """Of the steps so far."""
    final: bool
    """There will be no more steps."""
    gap: tuple[int, int]
    """After how many steps how many others were dropped."""
    following: bool
    """The run is shown at full speed."""
    busy: bool
    """The step that was asked for is still being computed."""
    fraction: float
    skip: str | None
    """The repetition that can be skipped from here."""


class Site(TypedDict):
    """Where a step was yielded, and its values by the names of its fields."""

    path: str
    line: int
    values: list[tuple[str, str]]


class Picture(TypedDict):
    blocks: list[Block]
    says: str
    site: Site | None


class WatchNews(TypedDict):
    algorithm: str
    seed: str | None
    place: Place
    picture: NotRequired[Picture]
    """Only when it has changed."""
    saved: NotRequired[str]
    respelt: NotRequired[int]
    """Which of the request's `others` is this run's."""


class WatchAnswer(TypedDict):
    sentence: str
    result: dict[str, Any]
    """What the command's `--json` prints."""
    n: str
    """The number, or the expression that was worked out."""
    complete: bool
    verdict: Verdict | None
    seed: str | None
    certificates: dict[str, str]
    suggestion: str | None
    factors: Question | None


class SourceRequest(TypedDict):
    algorithm: str
    also: list[str]
    """Further files, from which a step has come."""


class Yield(TypedDict):
    """A line that yields a step."""

    line: int
    computing: list[int]
    """The lines that compute the step."""
    names: list[str | None]
    """What the code calls each of the step's values, if it has a name for it."""


class Listing(TypedDict):
    path: str
    text: str
    first: int
    """The first line after the imports."""
    yields: list[Yield]


class WriteRequest(TypedDict):
    format: Literal["latex", "markdown"]
    sentence: str
    blocks: list[Block]


# The form

Fit: TypeAlias = Literal["yes", "slow", "no"]


class Caution(TypedDict):
    text: str
    hopeless: bool
    suggestion: str | None


class NumberReading(TypedDict):
    value: str
    digits: int
    form: str | None
    remark: Remark | None
    working: str | None
    """What to type, to see its working, if that is more than arithmetic."""
    fits: dict[str, Fit]
    warning: Caution | None


class CalculationReading(TypedDict):
    algorithm: str
    remark: Remark | None
    value: str | None
    """What to type, to have its value tested."""
    warning: Caution | None


# Lists, certificates and the laboratory


@final
class Text(TypedDict):
    text: str


@final
class Bytes(TypedDict):
    base64: str


Content: TypeAlias = Text | Bytes


class PreviewRequest(TypedDict):
    content: Content
    settings: Options


class Choice(TypedDict):
    """One way to read a list."""

    settings: Options
    meaning: str


class Doubt(TypedDict):
    message: str
    choices: list[Choice]


class PreviewEntry(TypedDict):
    text: str
    read: bool


class GridRow(TypedDict):
    line: int
    cells: list[str]
    tested: list[int]


class ListGrid(TypedDict):
    rows: list[GridRow]
    column: int | None
    has_columns: bool
    """A special format has none to choose from."""


class ListNote(TypedDict):
    text: str
    remedy: Options
    """The settings that include what was left out."""


class Preview(TypedDict):
    grid: ListGrid
    question: NotRequired[Doubt]
    count: NotRequired[int]
    first: NotRequired[list[PreviewEntry]]
    notes: NotRequired[list[ListNote]]


class ListRequest(PreviewRequest):
    algorithm: str
    options: Options


class TestedRow(TypedDict):
    line: int
    input: str
    verdict: Verdict | Literal["error"]
    reason: str
    whole: NotRequired[str]
    """The input of a composite, where it was cut short."""


class Batch(TypedDict):
    """The rows that are new."""

    rows: list[TestedRow]
    csv: str
    notes: list[ListNote]
    complete: bool


class VerifyRequest(TypedDict):
    content: Content
    n: str


class Verified(TypedDict):
    valid: bool
    sentence: str
    blocks: list[Block]


class LabRequest(TypedDict):
    view: str
    options: Options


class Findings(TypedDict):
    blocks: list[Block]
    csv: str
    """Of the rows that are new."""
    complete: bool
    seed: str | None


class FigureRequest(TypedDict):
    element: Literal["test", "lab"]
    attributes: Options


class Figure(TypedDict):
    title: str
    verdict: Verdict | None
    sentence: str
    seed: str | None
    blocks: list[Block]


class Drawing(TypedDict):
    """What the build puts inside a lesson's element. It counts only for these attributes, and for this build."""

    python: str
    attributes: Options
    figure: Figure


class BaseRequest(TypedDict):
    n: str
    base: int


# The course


class CaseRequest(TypedDict):
    algorithm: str
    seed: str
    from_link: bool
    """A link keeps the case that its seed has always had."""


class Setting(TypedDict):
    """All that an exercise is built from."""

    case: Typed
    final_only: bool
    version: NotRequired[int]
    """Of the sheet that sets it. Practice has none, and follows the latest rules."""
    most: NotRequired[int | None]
    """Questions, if it has a limit of its own."""
    tries: NotRequired[int]


class Answers(TypedDict):
    """A student's tries at one exercise. None stands for "Show me"."""

    tries: NotRequired[dict[str, list[str | None]]]
    """By the keys of the questions."""
    asked: NotRequired[str]
    """The fingerprint of those questions."""
    guesses: NotRequired[list[str | None]]
    """By position, for a sheet of version 1."""


class Guess(TypedDict):
    text: str | None
    number: int
    """That of the question that the student had before them."""


class ExerciseRequest(TypedDict):
    setting: Setting
    tried: list[Answers]
    """More than one if the student has worked in two places that did not know of each other."""
    guess: NotRequired[Guess]


class WorkLine(TypedDict):
    text: str
    value: str | None
    points: float | None
    """None if it was not asked for."""


class Feedback(TypedDict):
    kind: Literal["right", "again", "shown"]
    text: str
    working: NotRequired[Question | Typed | None]


class Solution(TypedDict):
    sentence: str
    blocks: list[Block]
    verdict: Verdict | None
    result: dict[str, Any]
    moral: str


class Asking(TypedDict):
    text: str
    """It follows "What is"."""
    number: int
    rule: str
    tries: int
    verdicts: list[Verdict] | None
    reason: str | None
    """It says which value must come with the verdict."""


class ExerciseState(TypedDict):
    algorithm: str
    statement: str
    work: list[WorkLine]
    asking: Asking | None
    feedback: Feedback | None
    answers: Answers
    points: float
    count: int
    solution: Solution | None


class Span(TypedDict):
    kind: Literal["text", "tex", "display", "code"]
    text: str
    strong: bool
    emphasis: bool
    link: str


Prose: TypeAlias = list[Span]
"""A teacher's text."""


class Worked(TypedDict):
    """What a student has done of one exercise or part."""

    tried: list[Answers]
    text: str
    """The answer, where it is not checked: a written one, or any on a sheet with no feedback."""
    least: float
    """A share that does not come from these, such as Check's."""


class StandingRequest(TypedDict):
    text: str
    student: str
    work: dict[str, Worked]


class PartGuess(StandingRequest):
    key: str
    guess: str | None


class Taken(TypedDict):
    answers: Answers | None
    """None if the guess cost no try."""
    remark: str


class Offered(TypedDict):
    value: str
    label: Prose


class PartView(TypedDict):
    """An answer is its choice, then a space, and then its fields with semicolons between them."""

    text: Prose
    waits_for: list[int]
    """The places of the parts whose answers it needs."""
    labels: list[str]
    """One for each field."""
    choices: list[Offered]
    instruction: str
    allowed: int
    tries: list[str | None]
    right: str
    """The right choice, once it may be seen."""
    feedback: Feedback | None
    after: Prose
    """Its hint, or its solution."""


class Tally(TypedDict):
    marks: list[float | None]
    total: float
    out_of: float
    percent: float


class Reached(TypedDict):
    answers: Answers
    share: float
    marks: float
    done: bool
    part: PartView | None


class Worded(TypedDict):
    text: Prose
    solution: Prose


class Standing(TypedDict):
    items: dict[str, Reached]
    """By the key of each part, and of each exercise that has none."""
    exercises: list[Worded]
    tally: Tally


class SavedAnswer(Answers):
    """As a hand-in has it."""

    source: NotRequired[str]
    score: NotRequired[float]
    draft: NotRequired[str]
    """What has been typed since the last Check."""
    text: NotRequired[str]
    parts: NotRequired[list["SavedAnswer"]]


class FileRequest(TypedDict):
    text: str
    """The sheet's."""
    base64: str


class OpenedHandIn(TypedDict):
    name: str
    student: str
    """That name, in the form that draws the variant."""
    saved: float
    """In milliseconds since 1970."""
    answers: list[SavedAnswer]


class SheetRequest(TypedDict):
    content: Content
    student: str
    checks: bool
    """Its wording is looked over and its exercises are tried, as a teacher wants before setting it."""


class TaskName(TypedDict):
    id: str
    version: int
    """Of the sheet. Version 1 judges only the answers and their cost."""
    own: Options
    """The keys of a teacher's own task, which has no id."""


class TaskEntry(TypedDict):
    name: TaskName
    id: str
    title: str
    signature: str
    statement: str
    example: str
    starter: str
    plain: str
    algorithms: list[str]


class SetPart(TypedDict):
    key: str
    kind: Literal["steps", "code", "asked", "written"]
    marks: float
    setting: Setting | None


class SetExercise(TypedDict):
    """It has a setting, a coding task, or parts."""

    key: str
    """The work on it is kept under this. It follows what is asked, and not the exercise's place or wording."""
    title: str
    marks: float
    setting: Setting | None
    task: TaskEntry | None
    source: str
    parts: list[SetPart]


class WrittenExercise(TypedDict):
    """As the teacher typed it. Only a question of their own has parts."""

    fields: Options
    lets: list[tuple[str, str]]
    parts: list[Options]


class SheetEntry(TypedDict):
    id: str
    version: int
    source: str
    title: str
    text: str
    wording: Prose
    seed: str
    later: bool
    tries: int | None
    entries: list[WrittenExercise]
    student: str
    """In the form that draws the variant."""
    exercises: list[SetExercise]


class TrialRequest(TypedDict):
    text: str


class Tried(TypedDict):
    """One exercise, on a class of made-up students."""

    students: int
    different: int
    failure: str
    warnings: list[str]


class Mistake(TypedDict):
    part: int | None
    field: str
    """A key, or let.NAME. It is empty for the part as a whole."""
    message: str


class DraftRequest(TypedDict):
    question: WrittenExercise
    student: str
    later: bool


class PapersRequest(TypedDict):
    text: str
    students: list[str]
    key: bool


class Passage(TypedDict):
    prose: Prose
    blocks: list[Block]


class PaperExercise(TypedDict):
    heading: str
    passages: list[Passage]
    code: str


class Drafted(TypedDict):
    mistakes: list[Mistake]
    values: Options
    paper: PaperExercise | None


class Banked(TypedDict):
    question: WrittenExercise
    sample: Prose
    """How it begins, for one student."""


class Topic(TypedDict):
    title: str
    questions: list[Banked]


class Page(TypedDict):
    title: str
    student: str
    text: Prose
    exercises: list[PaperExercise]


class Papers(TypedDict):
    pages: list[Page]
    latex: str


class ScormRequest(TypedDict):
    text: str
    workbench: str
    """The one-file edition."""


class NamedFile(TypedDict):
    name: str
    base64: str | None
    """None if it is too large to be read."""


class Judgement(TypedDict):
    share: float | None
    """None if Check could not decide."""
    used: str
    """What the program has used, though its task forbids that."""
    findings: list[str]
    """A sentence on each family that it failed."""


class Decision(TypedDict):
    about: list[str]
    """One of: mark, who, part, answer; comment, who, part; match, who; due."""
    value: str
    at: float
    """In milliseconds since 1970."""


class SavedMarking(TypedDict):
    decisions: list[Decision]
    checked: dict[str, Judgement]


class MarkRequest(SavedMarking):
    text: str
    batch: str
    """A name for these files."""
    files: list[NamedFile] | None
    """None if Python has had this batch."""
    class_list: str
    """In base64."""
    opened: str
    """The student whose work is to be shown."""


class ExportRequest(MarkRequest):
    what: Literal["csv", "gradebook", "feedback", "marking"]


class MarkedRow(TypedDict):
    who: str
    student: str
    typed: str
    file: str
    when: str
    late: bool
    marks: list[float | None]
    """None for code that has not been run, and with no hand-in."""
    total: float | None
    final: bool
    """Nothing is left to be marked."""
    flag: str
    note: str


class Unmarked(TypedDict):
    file: str
    why: str


class DoubtfulMatch(TypedDict):
    who: str
    student: str
    typed: str
    file: str
    why: str
    suggested: list[str]
    chosen: str


class WrongAnswer(TypedDict):
    place: str
    did: str
    """It follows the count, as in "gave 5"."""
    count: int


class Difficulty(TypedDict):
    number: int
    title: str
    average: float
    slip: str
    """What the most students got wrong, worded to follow "slipped on"."""
    slips: int
    wrong: list[WrongAnswer]


class HandedProgram(TypedDict):
    key: str
    task: TaskName
    source: str


class Given(TypedDict):
    """The marks for one answer, or a student's total."""

    who: str
    part: str
    answer: str
    out_of: float
    earned: float | None
    """Without the teacher's word."""
    marks: float | None
    """The teacher's."""
    comment: str


class WrittenAnswer(TypedDict):
    student: str
    text: str
    given: Given


class Marks(TypedDict):
    rows: list[MarkedRow]
    out_of: float
    unmarked: list[Unmarked]
    asked_otherwise: list[str]
    """The students whose files answer other questions than the sheet has for them."""
    doubts: list[DoubtfulMatch]
    people: list[str]
    worst: list[Difficulty]
    programs: list[HandedProgram]
    """Those that are still to be run."""
    written: list[WrittenAnswer]


class ScriptPart(TypedDict):
    prose: Prose
    text: str
    code: str
    blocks: list[Block]
    given: Given


class ScriptExercise(TypedDict):
    heading: str
    text: Prose
    values: str
    parts: list[ScriptPart]
    solution: Prose


class Script(TypedDict):
    row: MarkedRow
    total: Given
    exercises: list[ScriptExercise]


class MarkedClass(TypedDict):
    """One or the other."""

    marks: Marks | None
    script: Script | None


class Program(TypedDict):
    source: str
    action: Literal["run", "check", "step"]
    task: TaskName
    function: str
    """The one that the student picked, if any."""
    arguments: str
    """Of the call to step through."""
    typed: list[str | None]
    """The lines of input so far. None is the end of the input."""
    seed: int


class StudentRequest(TypedDict):
    rest: str
    """The zip of the packages that Python starts without, in base64. A student's Python cannot ask for it."""
    program: Program | None
    """With none, Python only gets ready."""


class Printed(TypedDict):
    type: Literal["output"]
    text: str


class Waiting(TypedDict):
    type: Literal["asks", "alive"]
    """The program wants a line of input; or a check is still getting on."""


class Raised(TypedDict):
    type: Literal["error"]
    traceback: str
    line: int | None
    advice: str
    mended: NotRequired[str]
    """The program, with what only looks like Python replaced."""


class Chosen(TypedDict):
    type: Literal["chosen"]
    function: str
    functions: list[str]
    notes: list[str]


class Families(TypedDict):
    type: Literal["families"]
    titles: list[str]


class Found(TypedDict):
    type: Literal["finding"]
    outcome: Literal["passed", "wrong", "slow", "unchecked"]
    arguments: NotRequired[str]
    seed: NotRequired[int]
    expected: NotRequired[str]
    got: NotRequired[str]
    why: NotRequired[str]
    advice: NotRequired[str]
    """The answer is of the wrong kind, and this says so."""
    link: NotRequired[Options]
    traceback: NotRequired[str]


class Judged(Judgement):
    """Without this, a check has decided nothing."""

    type: Literal["judged"]


class Moment(TypedDict):
    line: int
    says: str
    calls: list[str]
    variables: list[tuple[str, str]]


class Stepped(TypedDict):
    type: Literal["steps"]
    call: str
    moments: list[Moment]
    ending: str


StudentNews: TypeAlias = Printed | Waiting | Raised | Chosen | Families | Found | Judged | Stepped

# Any job


class Request(TypedDict):
    kind: str
    """A key of `bridge.tasks.Tasks`, which says what else the request holds."""


class Start(TypedDict):
    type: Literal["start"]
    id: int
    task: Request


class Release(TypedDict):
    type: Literal["release"]
    id: int


class Move(TypedDict):
    """Any job can be stopped. The other commands are for one that is watched."""

    type: Literal["stop", "pause", "resume", "step", "back", "skip"]


class Seek(TypedDict):
    type: Literal["seek"]
    position: int


Command: TypeAlias = Move | Seek


class Commanded(TypedDict):
    type: Literal["command"]
    id: int
    command: Command


ToJob: TypeAlias = Start | Release | Commanded


class Update(TypedDict):
    type: Literal["update"]
    id: int
    fraction: float
    note: str
    seconds: float
    left: float | None
    """Seconds, roughly."""
    paused: bool
    news: object


class Done(TypedDict):
    type: Literal["done"]
    id: int
    seconds: float
    answer: object
    update: Update | None
    """A job that has one stays, and takes commands until it is released."""


class Failed(TypedDict):
    type: Literal["failed"]
    id: int
    message: str
    choices: NotRequired[list[Choice]]
    offers: NotRequired[list[Offer]]
    retry: NotRequired[bool]
    """The input was fine, and trying again may help."""


FromJob: TypeAlias = Update | Done | Failed

# The kernels

Wire: TypeAlias = str | list["Wire"]


class KernelCall(TypedDict):
    type: Literal["call"]
    ticket: int
    job: int
    kernel: str
    calls: list[list[Wire]]
    """A later call may leave out last arguments, which are then those of the first."""
    until: str | None
    """No calls are made after one that gives this number."""
    seconds: float
    """An estimate."""


class Fetch(TypedDict):
    """For the packages that Python starts without. The one value of its answer is their zip, in base64."""

    type: Literal["fetch"]
    ticket: int


class Cancel(TypedDict):
    type: Literal["cancel"]
    ticket: int


class Hold(TypedDict):
    type: Literal["hold"]
    job: int
    held: bool


class KernelAnswer(TypedDict):
    type: Literal["answer"]
    ticket: int
    values: list[Wire] | None
    """None if the kernel declines the calls."""
    missing: NotRequired[bool]
    """The file that was needed could not be downloaded."""


class Advance(TypedDict):
    type: Literal["advance"]
    ticket: int
    fraction: float


ToKernels: TypeAlias = KernelCall | Fetch | Cancel | Hold
FromKernels: TypeAlias = KernelAnswer | Advance

# One turn of `bridge.exchange`


class Configure(TypedDict):
    type: Literal["configure"]
    threads: int


ToPython: TypeAlias = Configure | ToJob | FromKernels


class Reply(TypedDict):
    page: list[FromJob]
    kernels: list[ToKernels]
    busy: bool


# The catalogue, which the build hands to the page


class OptionEntry(TypedDict):
    name: str
    label: str
    help: str
    kind: Kind
    default: str
    choices: list[str]
    for_one_number: bool


class ExampleEntry(TypedDict):
    title: str
    n: str
    options: Options


class AlgorithmEntry(TypedDict):
    id: str
    name: str
    kind: str
    """In words that cannot be taken for a verdict."""
    applies_to: str
    cost: str
    explanation: str
    formula: str
    options: list[OptionEntry]
    examples: list[ExampleEntry]


class TestEntry(AlgorithmEntry):
    group: str
    guarantee: Verdict
    certifies: bool


class ExperimentEntry(TypedDict):
    id: str
    group: str
    title: str
    blurb: str
    options: list[OptionEntry]
    presets: dict[str, Options]


class Catalogue(TypedDict):
    tasks: list[TaskEntry]
    tests: list[TestEntry]
    others: list[AlgorithmEntry]
    methods: dict[str, str]
    """The name of each way of factoring, with its id among the others."""
    experiments: list[ExperimentEntry]
