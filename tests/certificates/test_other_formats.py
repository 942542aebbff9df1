"""Primo's formats 3 and 4, PARI's N − 1 certificates, and Math::Prime::Util's ECPP3 and ECPP4."""

import random
import re
from contextlib import suppress
from itertools import count

import pytest
import sympy

from primality import InputError, verify
from primality.arithmetic import kernels
from primality.arithmetic.integers import jacobi
from primality.certificates import formats
from primality.certificates.verifier import check
from primality.core.digits import to_decimal
from primality.core.generators import finish
from tests.certificates.test_peers import accepted, altered, assert_no_more_lenient
from tests.peers import gp, perl

PRIMES = [int(sympy.nextprime(random.Random(digits).randrange(10**digits))) for digits in range(22, 70, 6)]


def exported(n):
    return gp([rf'strjoin(strsplit(primecertexport(primecert({n}), 1), "\n"), "|")'])[0].replace("|", "\n")


def steps_of(text):
    return [
        {name: int(value, 16) for name, value in re.findall(r"(?m)^(\w)=(\S+)", step)}
        for step in re.split(r"\[\d+\]", text)[1:]
    ]


def primo(n, steps):
    """Format 4, as Primo itself writes it."""
    lines = ["[PRIMO - Primality Certificate]", "Version=4.3.3 - LX64", "Format=4", "", "[Running Times (Wall-Clock)]"]
    lines += ["Total=0.1s", "", "[Candidate]", f"N=${n:X}", "DecimalSize=40"]
    for i, step in enumerate(steps, 1):
        lines += ["", f"[{i}]", *(f"{name}={'-' * (v < 0)}${abs(v):X}" for name, v in step.items())]
    return "\r\n".join([*lines, "", "[Signature]", "1=$AB", "2=$CD"])


def in_format_3(n, steps):
    """The steps of format 4 with their Type and R, and a last one of type 0."""
    typed = []
    for step in steps:
        kind = {"SB": 1, "SQ": 2, "SWABT": 3, "SWJT": 4}["".join(step)]
        n = (n + 1 - step.get("W", 2 if kind == 1 else 0)) // step["S"]
        typed.append({"Type": kind, "S": step["S"], "R": n} | {k: v for k, v in step.items() if k not in "SW"})
    return [*typed, {"Type": 0}]


def primo_3(n, steps):
    lines = ["[PRIMO - Primality Certificate]", "Version=3.0.9", "Format=3", f"TestCount={len(steps)}", ""]
    lines += ["[Running Times]", "Total=0.1s", "", "[Candidate]", "File=C:\\work\\n.in", f"N$={n:X}", "DecimalSize=40"]
    for i, step in enumerate(steps, 1):
        lines += ["", f"[{i}]", *(f"Type={v}" if name == "Type" else f"{name}$={v:X}" for name, v in step.items())]
    return "\n".join([*lines, "", "[Signature]", "1$=AB", "2$=CD", ""])


@pytest.fixture(scope="module")
def with_every_kind():
    """An N − 1 step, an N + 1 step, and then PARI's curves."""
    r = PRIMES[-1]
    s, above = next((s, s * r - 1) for s in count(2, 2) if sympy.isprime(s * r - 1))
    q = next(q for q in count(2) if jacobi(q, above) == jacobi((1 + q % 2) ** 2 - 4 * q, above) == -1)
    t, n = next((t, t * above + 1) for t in count(2, 2) if sympy.isprime(t * above + 1))
    steps = [{"S": t, "B": 2}, {"S": s, "Q": q}, *steps_of(exported(r))]
    assert {"".join(step) for step in steps} == {"SB", "SQ", "SWJT", "SWABT"}
    return n, steps


def test_we_accept_what_gp_exports():
    for n in PRIMES:
        assert verify(exported(n), n)
    assert verify('%1 = "' + exported(n).replace("\n", "\\n") + '"', n)


def test_primos_own_layout_with_its_n_minus_one_and_n_plus_one_steps(with_every_kind):
    n, steps = with_every_kind
    assert verify(primo(n, steps), n)
    assert not verify(primo(n + 2, steps))
    assert not verify(primo(n, steps[:-1]))
    assert not verify(primo(n, steps[1:]))
    for i, step in enumerate(steps):
        # Another B, Q or T often makes another true proof, so those get values that cannot.
        bad = {"B": 1} if i == 0 else {"Q": 4} if i == 1 else {"W": -step["W"]}
        changes = [bad, {"S": 0}, *({name: step[name] + 2} for name in step if name in "SWJ")]
        for change in changes:
            assert not accepted(primo(n, [*steps[:i], step | change, *steps[i + 1 :]])), (i, change)


@pytest.fixture(scope="module")
def with_every_type(with_every_kind):
    n, steps = with_every_kind
    return n, in_format_3(n, steps)


def test_format_3_proves_its_number(with_every_type):
    n, steps = with_every_type
    assert verify(primo_3(n, steps), n)
    assert verify(primo_3(n, steps).replace(f"N$={n:X}", f"N={n}"), n)
    assert not verify(primo_3(n + 2, steps))
    assert not verify(primo_3(n, steps[:-2]))


@pytest.mark.parametrize("kind", [1, 2, 3, 4])
def test_an_altered_step_of_format_3_is_rejected_at_that_step(with_every_type, kind):
    n, steps = with_every_type
    i, step = next((i, step) for i, step in enumerate(steps) if step["Type"] == kind)
    changes = [{name: value} for name in "SRJ" if name in step for value in (step[name] + 2, -step[name], 0, 1)]
    changes += [{"S": step["R"], "R": step["S"]}, {"S": -step["S"], "R": -step["R"]}]
    # Another B, Q or T often makes another true proof, so those get values that cannot.
    changes += {
        1: [{"B": 1}, {"B": pow(2, step["R"], n)}],
        2: [{"Q": 4}, {"Q": 1}],
        3: [{"A": 0, "B": 0}, {"A": 12345, "B": 6789}, {"B": 0, "T": 0}],
        4: [{"J": 1728}],
    }[kind]
    for change in changes:
        reason = verify(primo_3(n, [*steps[:i], step | change, *steps[i + 1 :]])).reason
        assert reason.startswith(f"Step {i + 1} "), change


def test_type_0_proves_only_a_small_prime(with_every_type):
    n, steps = with_every_type
    assert verify(primo_3(1009, [{"Type": 0}]), 1009)
    assert "strong test" in verify(primo_3(3215031751, [{"Type": 0}])).reason
    assert "N < 2^64" in verify(primo_3(n, [*steps[:2], {"Type": 0}])).reason
    # 1103 is prime, and this step holds but for R = 551 = 19·29.
    assert not verify(primo_3(1103, [{"Type": 1, "S": 2, "R": 551, "B": 2}, {"Type": 0}]))


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("[1]\nType=5", "Type from 0 to 4"),
        ("[1]\nS$=2\nR$=B\nB$=2", "Type from 0 to 4"),
        ("[1]\nType=2\nS$=2\nR$=B\nB$=2", "the values S R Q"),
        ("[1]\nType=0\nR$=B", "no values"),
        ("[1]\nType=1\nS$=2\nR$=B\nR=11\nB$=2", "R twice"),
        ("[1]\nType=1\nS$=2\nR$=G\nB$=2", "hexadecimal"),
        ("[1]\nType=0\n[2]\nType=0", "ends a proof"),
    ],
)
def test_a_misshapen_step_of_format_3_is_named(steps, message):
    with pytest.raises(InputError, match=message):
        verify(f"[PRIMO - Primality Certificate]\nFormat=3\n[Candidate]\nN$=17\n{steps}")


def commented(text, comment):
    return text.replace("[Running", f"[Comments]\n{comment}\n\n[Running")


@pytest.mark.parametrize(
    "comment",
    [
        "~~~~~~~~",
        "```\n[2, 3]\n```",
        "[1]\nA. Author, a paper\n[2]",
        "[Candidate]\nN=7",
        "[PRIMO - Primality Certificate]",
        '{"format": "primality-certificate"}',
        "sage: is_prime(n)",
        "priv: my own notes",
    ],
)
def test_comments_may_hold_anything(with_every_kind, with_every_type, comment):
    n = with_every_kind[0]
    for text in (primo(*with_every_kind), primo_3(*with_every_type)):
        assert verify(commented(text, comment), n)
        assert verify(f"Here it is:\n```\n{commented(text, comment)}\n```\nEnjoy.", n)


@pytest.mark.parametrize("steps", [[], [{"Type": 0}]])
def test_a_second_certificate_does_not_hide_the_first(steps):
    false, true = primo_3(9, steps), primo_3(7, steps)
    for text in (false + true, commented(false, "mine") + commented(true, "yours")):
        with pytest.raises(InputError, match="second certificate"):
            verify(text)


def test_a_file_of_many_megabytes_is_read_in_small_pieces():
    r = random.Random(1).getrandbits(40_000)
    text = primo_3(r, [{"Type": 1, "S": 2, "R": r, "B": r}] * 400)
    assert len(text) > 8_000_000
    assert len(finish(formats.read(text)).blocks) == 400
    assert sum(1 for _ in formats.read(text)) > len(text) / 100_000


def test_ecpp3_and_ecpp4_beside_perl(with_every_kind):
    n, lines = PRIMES[-1], ["[MPU - Primality Certificate]", "Version 1.0", "Proof for:", f"N {PRIMES[-1]}"]
    for step in with_every_kind[1][2:]:
        values = {"N": n, "R": (n := (n + 1 - step["W"]) // step["S"])} | {k: v for k, v in step.items() if k != "W"}
        lines += ["", f"Type ECPP{4 if 'J' in step else 3}", *(f"{name} {value}" for name, value in values.items())]
    text = "\n".join(lines) + "\n"
    assert verify(text, PRIMES[-1])
    assert perl("verify_prime($_)", [text]) == ["1"]
    # Perl also wants T ≥ 0 and small A, B and J, which the proof does not need.
    texts = [t for t in altered(text) if not re.search(r"\nT -", t)][::3]
    assert_no_more_lenient(texts, perl("verify_prime($_)", texts))


def test_paris_n_minus_one_certificates():
    numbers = [*PRIMES[:5], 6597349066942912644169497480649310013884032610057]
    texts = gp([f"primecert({n}, 1)" for n in numbers])
    assert texts[-1].count("[") > 8
    for n, text in zip(numbers, texts, strict=True):
        assert verify(text, n)
    changed = list(altered(texts[-1]))
    assert sum(map(accepted, changed)) <= 2 * texts[-1].count(", 2, [")  # another base may serve as well
    assert not verify(texts[-1].replace(", 2, [", ", 1, [", 1))


@pytest.mark.parametrize("n", [561, 1729, 41041, 3215031751, 318665857834031151167461, 1000003 * 2000003])
def test_no_list_of_factors_proves_a_composite(n):
    assert not verify(f"[{n}, {sympy.primefactors(n - 1)}]")


def test_short_steps_about_a_long_number_are_refused():
    with pytest.raises(InputError, match="bits in all"):
        verify(primo(2**100_000 + 1, [{"S": 1, "B": 2}] * 2500))


class Counted(int):
    """Counts the divisions by it and of it, since the last event."""

    run = 0

    def _count(operation):
        def counted(self, other):
            Counted.run += 1
            value = getattr(int, operation)(self, other)
            return tuple(map(Counted, value)) if isinstance(value, tuple) else Counted(value)

        return counted

    __mod__, __rmod__, __floordiv__, __divmod__ = map(_count, ("__mod__", "__rmod__", "__floordiv__", "__divmod__"))
    __sub__ = _count("__sub__")


@pytest.mark.parametrize(
    "block", ["BLS5\nN {n}\nQ[1] 3\n----", "Lucas\nN {n}\nQ[1] 2\nQ[2] 3\nA 2", "BLS15\nN {m}\nQ {q}\nLP {p}\nLQ 1"]
)
def test_the_verifier_never_divides_for_long_without_yielding(block, monkeypatch):
    values = {"n": 2 * 3**20_000 + 1, "m": 2 * 3**20_000 - 1, "q": 3**20_000, "p": 7**11_000}
    text = block.format(**{name: to_decimal(value) for name, value in values.items()})
    claim = finish(formats.read(f"[MPU - Primality Certificate]\nProof for:\n{text.splitlines()[1]}\nType {text}"))
    object.__setattr__(claim.blocks[0], "n", Counted(claim.n))
    for kernel in ("power", "lucas_sequence"):
        monkeypatch.setattr(kernels, kernel, lambda *_: 1 / 0)
    longest = Counted.run = 0
    with suppress(ZeroDivisionError):
        for _ in check(claim):
            longest, Counted.run = max(longest, Counted.run), 0
    assert 0 < max(longest, Counted.run) < 3000
