"""The TeX that a question may have. It is only mathematics, so that it can neither fail on paper nor do harm there."""

import re
import unicodedata
from difflib import get_close_matches

from primality.core.errors import InputError, quoted
from primality.reports.formats import latex

_SIGNS = """
equiv≡ ne≠ neq≠ le≤ leq≤ ge≥ geq≥ leqslant≤ geqslant≥ lt< gt> ll≪ gg≫ approx≈ sim∼ simeq≃ cong≅ propto∝ mid| nmid∤
parallel∥ perp⊥ cdot· times× div÷ pm± mp∓ ast∗ star⋆ circ∘ bullet• oplus⊕ otimes⊗ in∈ notin∉ ni∋ subset⊂ subseteq⊆
supset⊃ supseteq⊇ cup∪ cap∩ bigcup⋃ bigcap⋂ setminus∖ backslash∖ emptyset∅ varnothing∅ forall∀ exists∃ nexists∄ neg¬
lnot¬ land∧ lor∨ wedge∧ vee∨ to→ rightarrow→ leftarrow← gets← mapsto↦ leftrightarrow↔ longrightarrow→ Rightarrow⇒
Leftarrow⇐ Leftrightarrow⇔ Longrightarrow⇒ Longleftrightarrow⇔ implies⇒ iff⇔ infty∞ partial∂ prime′ ell𝓁 sum∑ prod∏
int∫ sqrt√ dots… ldots… cdots… vdots⋮ ddots⋱ lfloor⌊ rfloor⌋ lceil⌈ rceil⌉ langle⟨ rangle⟩ vert| lvert| rvert| Vert‖
lbrace{ rbrace} colon: square□ therefore∴ varphiφ varepsilonε varthetaϑ varrhoϱ lambdaλ LambdaΛ
"""
_GREEK = """
alpha beta gamma delta epsilon zeta eta theta iota kappa mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma
Delta Theta Xi Pi Sigma Phi Psi Omega
"""
_WORDS = "gcd ln log lg exp min max lim limsup liminf sup inf det deg dim ker sin cos tan Pr"
_LAYOUT = """
text textbf textit texttt textrm mathrm mathbf mathit mathsf mathtt mathbb mathcal mathfrak boldsymbol operatorname
left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle limits nolimits overline
underline bar hat widehat tilde widetilde vec dot overbrace underbrace overset underset stackrel substack boxed
phantom not begin end hline frac dfrac tfrac cfrac binom dbinom tbinom pmod bmod mod quad qquad
"""
_ENVIRONMENTS = ("aligned", "gathered", "array", "cases", "matrix", "pmatrix", "bmatrix", "vmatrix")

_PLAIN = {
    **dict(re.findall(r"([A-Za-z]+)(\S)", _SIGNS)),
    **{
        name: unicodedata.lookup(f"greek {'capital' if name.istitle() else 'small'} letter {name}")
        for name in _GREEK.split()
    },
    **{name: name for name in _WORDS.split()},
    **dict.fromkeys(_LAYOUT.split(), ""),
    **{"bmod": " mod ", "mod": " mod ", "quad": " ", "qquad": " ", "!": "", "\\": "; ", "|": "‖"},
    **dict.fromkeys(",;: \n", " "),
    **{sign: sign for sign in "{}#%&_$"},
}
"""Each command, with what stands for it in plain text."""
_TOKEN = re.compile(r"\\(begin|end)\s*\{(\w*\*?)\}|\\([A-Za-z]+|.?)|\^\^|.", re.DOTALL)
_GROUP = r"\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\w)"


def _closing(token: re.Match[str]) -> str | None:
    return {"{": "}", "\\left": "\\right"}.get(token[0]) or (f"\\end{{{token[2]}}}" if token[1] == "begin" else None)


def check(formula: str) -> None:
    awaited: list[str] = []
    for token in _TOKEN.finditer(formula):
        text, command = "".join(token[0].split()), token[3]
        if command is not None and (command not in _PLAIN or command in ("begin", "end")):
            advice = "".join(f" Did you mean \\{near}?" for near in get_close_matches(command, _PLAIN, 1, 0.7))
            raise InputError(f"{quoted(token[0])} is not among the TeX commands that a sheet can have.{advice}")
        if token[1] and token[2] not in _ENVIRONMENTS:
            raise InputError(f"A formula can begin only these: {', '.join(_ENVIRONMENTS)}.")
        in_rows = any(each.startswith("\\end") for each in awaited)
        if text in ("#", "%", "$", "^^") or (text == "&" and not in_rows):
            raise InputError(f"In a formula, {text} has a meaning of its own. For the sign, write \\{text[0]}.")
        if closing := _closing(token):
            awaited.append(closing)
        elif text in ("}", "\\right") or token[1]:
            if awaited[-1:] != [text]:
                raise InputError(f"In the formula {quoted(formula, 40)}, {text} closes nothing.")
            awaited.pop()
    if awaited:
        raise InputError(f"In the formula {quoted(formula, 40)}, a {awaited[-1]} is missing.")


def for_paper(formula: str) -> str:
    """pdflatex reads only ASCII in a formula, and no empty line."""
    spelt = re.sub(r"\\([lg])t(?![A-Za-z])", lambda found: "<" if found[1] == "l" else ">", " ".join(formula.split()))
    return "".join(c if " " <= c <= "~" else rf"\text{{{latex.users_text(c)}}}" for c in spelt)


def as_text(formula: str) -> str:
    r"""In our markup.

    >>> as_text(r"a^{\frac{n-1}{2}} \not\equiv \pm 1 \pmod{{561}}")
    'a^{(n-1)/2} ≢ ± 1 (mod 561)'
    """

    def operand(group: str) -> str:
        inner = group.strip("{}") if re.fullmatch(r"\{*\w+\}*", group) else group[1:-1]
        return inner if re.fullmatch(r"\w+", inner) else f"({inner})"

    text = re.sub(r"\\(?:begin|end)\{\w*\}|(?<!\\)&", "", formula).replace("\\not\\equiv", "≢")
    text = re.sub(rf"\\[dtc]?frac{_GROUP}{_GROUP}", lambda found: f"{operand(found[1])}/{operand(found[2])}", text)
    text = re.sub(rf"\\[dt]?binom{_GROUP}{_GROUP}", r"binomial(\1, \2)", text)
    text = re.sub(rf"\\sqrt{_GROUP}", lambda found: f"√{operand(found[1])}", text)
    text = re.sub(rf"\\pmod{_GROUP}", r" (mod \1)", text)
    pieces, scripts = [], []
    for token in _TOKEN.finditer(text):
        if token[0] == "{":
            scripts.append(text[: token.start()].endswith(("^", "_")))
        is_shown = scripts[-1] if token[0] == "{" else scripts.pop() if token[0] == "}" and scripts else True
        pieces.append((token[0] if token[3] is None else _PLAIN.get(token[3], "")) * is_shown)
    return " ".join("".join(pieces).split())
