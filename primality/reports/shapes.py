"""The shape of each block, as the page receives it. `blocks` has the functions that make them.

All text is in the notation of `primality.core.markup`. Long numbers are written out; the page folds them.
"""

from typing import Literal, NotRequired, TypeAlias, TypedDict

from primality.reports.question import Question

Mark: TypeAlias = Literal["pass", "fail", "key", "muted"]
State: TypeAlias = Mark | Literal["now", "later"]
"""Of a stage, which may also be under way, or still to come."""


class Piece(TypedDict, total=False):
    new: bool
    """The latest step added it."""
    working: Question


class Marked(Piece):
    text: str
    mark: NotRequired[Mark]
    aside: NotRequired[str]


ShownCell: TypeAlias = str | Marked


class Paragraph(Piece):
    type: Literal["paragraph", "note"]
    text: str


class Meter(Piece):
    type: Literal["meter"]
    text: str
    share: float


class Facts(TypedDict):
    type: Literal["facts"]
    items: list[tuple[str, ShownCell]]


class Table(TypedDict):
    type: Literal["table"]
    caption: str
    columns: list[str]
    rows: list[list[ShownCell]]
    shown: int


class Section(Piece):
    type: Literal["section"]
    title: str
    blocks: "list[Block]"
    open: bool


class Beside(TypedDict):
    type: Literal["beside"]
    columns: "list[list[Block]]"


class Stage(TypedDict):
    title: str
    state: State
    blocks: "list[Block]"


class StageList(TypedDict):
    type: Literal["stages"]
    items: list[Stage]


class TreeNode(Piece):
    label: str
    detail: str
    children: "list[TreeNode]"


class Tree(TypedDict):
    type: Literal["tree"]
    root: TreeNode


class Grid(Piece):
    type: Literal["grid"]
    caption: str
    first: int
    cells: str
    """One digit for each number: its index in the legend."""
    legend: list[tuple[str, str]]
    """The style and the label of each class."""
    changed: NotRequired[list[int]]
    """The indices of the cells that the latest step changed."""
    modulus: NotRequired[str]
    """Present when the numbers are bases that can be selected."""


Scale: TypeAlias = Literal["log", "linear"]
Stroke: TypeAlias = Literal["dots", "line", "dashed", "curve", "steps"]


class Series(TypedDict):
    name: str
    mark: Stroke
    points: list[tuple[float, float]]
    colour: int


class Axis(TypedDict):
    label: str
    scale: Scale


class Chart(TypedDict):
    type: Literal["chart"]
    title: str
    x: Axis
    y: Axis
    series: list[Series]


class Bars(TypedDict):
    type: Literal["bars"]
    title: str
    label: str
    bars: list[tuple[str, float, str]]
    """A name, a length and a caption each."""


Ink: TypeAlias = Literal["text", "paper", "plain", "faint", "accent", "violet", "good", "bad", "fresh"]


class Outline(TypedDict):
    path: str
    """In SVG's notation."""
    ink: Ink
    width: float
    fill: Literal["none", "wash", "ink"]


class Lettering(TypedDict):
    text: str
    x: float
    y: float
    ink: Ink
    size: float
    anchor: Literal["start", "middle", "end"]
    angle: float


class Diagram(TypedDict):
    """A run's picture. `canvas` draws it."""

    type: Literal["diagram"]
    title: str
    reading: str
    """One sentence on how to read it."""
    words: str
    """What it shows now, for a screen reader."""
    width: int
    height: int
    parts: list[Outline | Lettering]


Block: TypeAlias = (
    Paragraph | Meter | Facts | Table | Section | Beside | StageList | Tree | Grid | Chart | Bars | Diagram
)
