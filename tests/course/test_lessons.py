"""What the lessons state. A formula of plain numbers is evaluated. Any other phrase with a number in it is rebuilt
from an independent computation, and looked for."""

import html
import re
import textwrap
from functools import cache
from itertools import combinations_with_replacement, count, product
from math import comb, gcd, isqrt, lcm, log, log2, sqrt

import gmpy2
import pytest
import sympy
from sympy import GF, ZZ, Poly, factorint, isprime, jacobi_symbol, n_order, primerange, totient
from sympy.abc import x
from sympy.polys.galoistools import gf_pow_mod

from build_scripts.environment import WEB
from tests.course.formulas import decided

LESSONS = sorted(page.name for page in (WEB / "lessons").glob("[0-9]*.html"))
DAY = 86_400


def source(name):
    return (WEB / "lessons" / name).read_text(encoding="utf-8")


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<.*?>", "", markup, flags=re.DOTALL)).split())


def body(name):
    """The paragraphs, lists, tables and captions, with their tags."""
    after_title = source(name).partition("</h1>")[2].replace("</td>", " ")
    return re.sub(r"<(h2|nav|primality-code)\b.*?</\1>", "", after_title, flags=re.DOTALL)


def listed(numbers):
    *others, last = map(str, numbers)
    return f"{', '.join(others)} and {last}"


def commas(numbers):
    return ", ".join(map(str, numbers))


def units(n):
    return [a for a in range(1, n) if gcd(a, n) == 1]


def fermat_passes(n, a):
    return pow(a, n - 1, n) == 1


def euler_passes(n, a):
    return gcd(a, n) == 1 and pow(a, n // 2, n) == jacobi_symbol(a, n) % n


def strong(n, a):
    return gcd(a, n) == 1 and (a == 1 or gmpy2.is_strong_prp(n, a))


def liars(passes, n):
    return [a for a in range(1, n) if passes(n, a)]


def least_witness(n):
    return next(a for a in count(2) if not strong(n, a))


@cache
def pseudoprimes():
    return [n for n in range(3, 10**6, 2) if gmpy2.powmod(2, n - 1, n) == 1 and not isprime(n)]


# Each function yields a lesson's phrases. A bare number is an example that the lesson names, and claims nothing.


def congruences():
    assert isprime(13) and not isprime(91)
    yield "We can split 91"
    yield "We cannot split 13"
    yield "It is 9 o'clock. What does the clock show 29 hours later?"
    yield f"13 is {13:b}"
    yield f"exponent 1000: each table has only {(1000).bit_length()} rows"
    bits = (10**100 - 1).bit_length()
    assert 2 * bits < 700
    yield f"100 digits has at most {bits} bits, so it needs fewer than 700"
    yield f"the remainder {1071 % 462} too. So we can go on with the smaller pair, 462 and {1071 % 462}"
    yield f"The units modulo 10 are {listed(units(10))}"
    yield r"find \(38 \cdot 17\)"
    yield from (10, 12, 13, 23, 40, 462, 1071)


def division():
    yield "from 2 to 220"
    yield f"at most {isqrt(221)}"
    yield f"That leaves {commas(units(18)[1:5])} and"
    assert isprime(223) and isqrt(223) == isqrt(221)
    yield "223, which is prime"
    yield f"The next number left is {sympy.nextprime(7)}"
    yield f"up to 120 has a prime factor below {isqrt(120) + 1}"
    yield f"leaves {sympy.primepi(120)} primes"
    yield r"\(10^9\) divisions a second"
    seconds = {digits: isqrt(10**digits) / 10**9 for digits in (10, 20, 30, 40)}
    times = (
        f"{seconds[10]} seconds",
        f"{seconds[20]:.0f} seconds",
        f"{seconds[30] / DAY:.0f} days",
        f"over {seconds[40] / DAY / 365.25 // 1000:.0f},000 years",
    )
    for digits, time in zip(seconds, times, strict=True):
        yield rf"\(10^{{{digits}}}\) \(10^{{{digits // 2}}}\) {time}"
    yield r"near \(10^d\), so trial division takes about \(\sqrt{10^d}\)"
    yield from (120, 221)


def fermat():
    carmichaels = [n for n in pseudoprimes() if sympy.is_carmichael(n)]
    yield f"The results are {commas(3 * a % 7 for a in range(1, 7))}."
    yield rf"\(2^{{{221 - 1}}}\) would be 1"
    yield f"Press the {pow(2, 220, 221)}"
    assert all(fermat_passes(561, a) for a in units(561))
    yield r"\(a^{10}\) is 1 modulo 11, and \(a^{16}\) is 1 modulo 17. Each of these exponents divides 560"
    yield r"\(a^{560}\) is a power of 1, which is 1. All three primes divide \(a^{560} - 1\)"
    yield f"The least Carmichael number is {carmichaels[0]}, and there are {len(carmichaels)} of them below a million"
    yield rf"we reach \(2^{{560}}\) by squaring \(2^{{{560 // 2**4}}}\) four times"
    assert not any(strong(n, 2) for n in carmichaels[:3])
    yield f"numbers are {listed(carmichaels[1:3])}"
    yield f"The bases {listed(a for a in (2, 5, 7, 13) if fermat_passes(561, a))} all lie"
    yield "Only a multiple of {}, {} or {} is a witness".format(*factorint(561))
    yield rf"\(d = {560 // 2**4}\)"
    yield from (15, 221, 341, 561)


def euler():
    yield f"from 1 to 12 modulo 13. Only six results appear: {listed(sorted({a * a % 13 for a in units(13)}))}"
    yield rf"modulo 13 is \(a^{{{13 - 1}}}\)"
    yield "bases 2..11"
    assert 2 not in {a * a % 15 for a in range(15)} and 15 % 4 == 91 % 4 == 3
    yield "2 is not a square modulo 15"
    yield r"Take \(\left(\frac{30}{91}\right)\)"
    yield "15 and 91 are both 3 modulo 4"
    assert 341 in pseudoprimes() and euler_passes(561, 2) and not euler_passes(561, 5)
    few = liars(euler_passes, 15)
    yield f"The units modulo 15 are {listed(units(15))}. The Euler liars among them are {listed(few)}"
    yield f"two witnesses, {listed(2 * a % 15 for a in few)}"
    assert liars(fermat_passes, 561) == units(561)
    yield f"All {totient(561)} units modulo 561 are Fermat liars, and only {len(liars(euler_passes, 561))} are"
    half = len(liars(euler_passes, 1729))
    yield f"1729, where exactly half of the units are Euler liars: {half} of {2 * half}"
    assert 2 * half == totient(1729) and 2**20 > 10**6
    yield "For 20 rounds that is less than one in a million"
    yield from (13, 91, 341, 561)


def miller_rabin():
    assert isprime(97)
    yield f"the prime 97. Fermat's exponent is {97 - 1}"
    yield 97
    yield r"reach \(2^{96}\)"
    yield "base 35, since"
    assert sum(x * x % 561 == 1 for x in range(2, 561)) == 7
    yield from ("Carmichael number 561, which", "seven ways into 1", "that 561 is composite")
    yield f"reaches 1 from {pow(2, 140, 561)}"
    fooling = [n for n in pseudoprimes() if strong(n, 2)]
    assert fooling[0] == 2047 and least_witness(2047) == 3
    yield r"The least strong pseudoprime to base 2 is \(2047 ="
    yield f"Of the 90 bases, {len(liars(fermat_passes, 91))} are Fermat liars and {len(liars(strong, 91))} are strong"
    yield f"only {len(liars(strong, 561))} of its 560 bases"
    assert 4**10 > 10**6 and not isprime(3215031751)
    yield "For 10 rounds that is less than one in a million"
    yield f"3215031751 passes with {listed(p for p in primerange(12) if strong(3215031751, p))}"
    yield rf"about \({log(2):.2f} \lg n\)"
    yield rf"near \(10^{{100}}\) there are about {round(2 * log(10**100) ** 2, -3):,.0f}"
    yield f"never above {max(map(least_witness, fooling))}"
    yield f"grows to about {2 * log(10**6) ** 2:.0f}"
    assert strong(65, 8) and strong(65, 18) and not strong(65, 14)
    yield "Modulo 65, both 8 and 18 are strong liars"
    yield "goes from 14 straight to 1"
    n = 134670080641
    assert pow(2, n // 16, n) == pow(3, n // 16, n) == n - 1
    yield f"bases {listed(range(2, least_witness(n)))} all lie, and the least witness is {least_witness(n)}"
    yield "Test 221 with the bases 21 and 2"
    yield 561


def rsa():
    assert isprime(11) and isprime(23)
    yield "a prime of 300 digits"
    yield "say 11 and 23"
    yield "the message 42"
    yield f"may see the {pow(42, 3, 253)}"
    yield f"inverse of 3 modulo {totient(253)}, by the extended Euclidean algorithm. It is {pow(3, -1, 220)}"
    yield f"1024 bits each, which is {len(str(2**1024 - 1))} digits"
    primes = int(sympy.primepi(10**6))
    yield f"{primes:,} primes below a million, which is about one number in {10**6 / primes:.0f}"
    yield f"logarithm of a million, which is about {log(10**6):.0f}"
    odd = round(log(2**1024) / 2)
    yield rf"At 1024 bits, \(\ln x\) is about {log(2**1024):.0f}"
    yield f"one candidate in {odd} is prime"
    yield f"32 bits, where about one candidate in {log(2**32) / 2:.0f} is prime. Change the bits to 1024"
    others = odd - 1
    yield f"picture {odd} candidates"
    yield f"The other {others} are composite"
    yield f"which is about {others // 4}"
    yield rf"at most \({others}/4^k\)"
    yield rf"\frac{{{others}/4^k}}{{{others}/4^k + 1}} = \frac{{{others}}}{{{others} + 4^k}}"
    share = [others / (others + 4**k) for k in range(41)]
    yield rf"1 {share[1]:.1%} 5 {share[5]:.1%} 10 {share[10]:.3%} 40 1 in \(10^{{{int(-log(share[40], 10))}}}\)"
    assert 4**4 < others < 4**5
    yield f"{others} to 1 costs between four and five"
    yield f"Of the {len(range(3, 10**6, 2)) - (primes - 1):,} odd composites below a million, {len(pseudoprimes())} pass"
    yield f"Only {sum(strong(n, 2) for n in pseudoprimes())} pass the strong test"
    yield f"Its only strong liars are {listed(liars(strong, 95))}"
    yield "none of up to 64 bits does"  # By Feitsma and Galway's list of the pseudoprimes to base 2.
    yield "256 bits"


def certificates():
    yield f"the powers of 2 are {commas(pow(2, k, 7) for k in range(1, 4))}, and"
    yield f"The powers of 3 are {commas(pow(3, k, 7) for k in range(1, 7))}."
    yield f"less than 70, it would lack one of those three primes. It would then divide {70 // 2}, {70 // 5} or {70 // 7}"
    yield f"the order is {n_order(7, 71)}, and 7 has 70 different powers"
    assert isprime(71) and n_order(17, 71) < 70
    yield "from 1 to 70 is coprime"
    yield "Base 17 does not"
    assert (n_order(4, 13), n_order(2, 13)) == (6, 12)
    yield from ("Modulo 13, the powers of 4 close up after six", f"of 7 visit all {n_order(7, 71)} numbers")
    n = 27457
    yield f"leave the {(n - 1) // 192} as"
    yield f"the order divides {n - 1}"
    yield rf"divide \(5^{{{n // 2}}} - 1\), and the order does not divide {n // 2}, which is half of {n - 1}"
    assert fermat_passes(n, 2) and gcd(pow(2, n // 3, n) - 1, n) == 1
    yield f"so {2 ** factorint(n - 1)[2]} divides"
    yield f"at least {2**6 * 3 + 1}"
    assert all(map(isprime, (7919, 37, 107, 53, 2**61 - 1, 23)))
    yield from ("so 37 and 107 need proofs", "so 53 needs one", "number to 2^61-1")
    assert sympy.is_primitive_root(5, 23) and not sympy.is_primitive_root(2, 23)
    yield "Prove that 23 is prime"
    yield from (71, 7919, n)


def aks_choices(n):
    r = next(r for r in count(2) if gcd(n, r) == 1 and n_order(n, r) > log2(n) ** 2)
    return r, int(sqrt(totient(r)) * log2(n))


def aks():
    for k in (3, 4):
        yield f"(x + 1)^{k} = " + str(sympy.expand((x + 1) ** k)).replace("**", "^").replace("*", "")
    h, cyclic = Poly(x**4 + x**3 + x**2 + x + 1, domain=GF(7)), Poly(x**5 - 1, domain=GF(7))
    assert h.is_irreducible and Poly((x + 1) ** 7, domain=GF(7)).rem(cyclic) == Poly(x**2 + 1, domain=GF(7))
    assert Poly((x + 1) ** 77 - x**77 - 1, domain=GF(7)).rem(cyclic) != 0
    r, last = aks_choices(31)
    yield rf"for 31, which takes \(r = {r}\) and \(\ell = {last}\)"
    assert aks_choices(74513)[0] < min(factorint(74513)) < 74513 and not sympy.perfect_power(74513)
    yield "74513, a composite that gets as far as step 5"
    yield rf"\(n/p = {77 // 7}\). So every number \(7^i \cdot 11^j\)"
    remainders = sorted({7**i * 11**j % 5 for i, j in product(range(5), repeat=2)})
    yield rf"leave {listed(remainders)}, so \(t = {len(remainders)}\)"
    by_size = [list(combinations_with_replacement((x, x + 1, x + 2), k)) for k in range(len(remainders))]
    yield f"{len(by_size[1])} with one factor, {len(by_size[2])} with two and {len(by_size[3])} with three"
    products = {Poly(sympy.prod(factors), x, domain=GF(7)).rem(h) for some in by_size for factors in some}
    assert len(products) == comb(4 + 2, 4 - 1)
    yield f"at least {len(products)} members"
    yield from ("The numbers 11 and 1", "x^{11} = x", "f(x)^{11} = f(x^{11})", "as small as 11")
    yield r"\(Y^{11} - Y\), which has at most 11 roots"
    t = n_order(31, r)
    lower, upper = (
        re.sub(r"e\+0?(\d+)", r" \\cdot 10^{\1}", f"{bound:.0e}") for bound in (comb(t + last, t - 1), 31 ** sqrt(t))
    )
    yield rf"for 31. With \(t = {t}\) and \(\ell = {last}\), the lower bound is about \({lower}\)"
    yield rf"only about \({upper}\)"
    yield f"up to 10 it is {lcm(*range(1, 11))}"
    assert all(lcm(*range(1, m + 1)) >= 2**m for m in range(7, 100))
    assert Poly((x + 1) ** 11 - x**11 - 1, domain=GF(7)).rem(cyclic) != 0
    yield "but 77 and 11 are not"
    assert factorint(16849).keys() > {7} and len(products) <= 7**4 - 1 <= 16849**2
    assert all(gf_pow_mod([1, a], 16849, [1, 0, 0, 0, 0, 6], 7, ZZ) == [1, 0, 0, 0, a] for a in (1, 2))
    yield "16849, which does meet both congruences modulo 7"
    yield 77


def fermat_tries(n):
    return next(k for k in count(1) if gmpy2.is_square((isqrt(n) + k) ** 2 - n))


def factoring():
    n = 2**67 - 1
    yield rf"\(2^{{67}} - 1\) has {len(str(n))} digits"
    assert 2 * n.bit_length() < 140 and sympy.primepi(193707721) > 10**7 and not fermat_passes(n, 3)
    yield from ("fewer than 140 multiplications", "factor(2^67-1)")
    assert fermat_tries(5959) == 3
    yield rf"The first square above it is \({isqrt(5959) + 1}^2\)"
    yield f"factor(5961). Its factors are far apart, and it takes {fermat_tries(5961)} tries"
    walk = [2]
    for _ in range(6):
        walk.append((walk[-1] ** 2 + 1) % 8051)
    yield r",\ ".join(map(str, walk[1:]))
    yield f"Modulo 97 the same numbers are {commas(value % 97 for value in walk[1:])}"
    # The record for the number field sieve, RSA-250, as its six authors announced it.
    yield "In 2020 it split such a number of 250 digits. The work would have taken one processor core about 2,700 years"
    assert isprime(10**249 + 1291) and "n=10%5E249%2B1291" in source("8-factoring.html")
    yield from (97, 561, 1649, 5959, 8051)


CLAIMS = (congruences, division, fermat, euler, miller_rabin, rsa, certificates, aks, factoring)


@pytest.mark.parametrize(("name", "claims"), list(zip(LESSONS, CLAIMS, strict=True)))
def test_every_formula_of_numbers_and_every_number_of_two_digits_or_more_is_checked(name, claims):
    text = plain(body(name))
    formulas = list(decided(text))
    assert [formula for formula, true in formulas if not true] == []
    examples = [claim for claim in claims() if isinstance(claim, int)]
    phrases = [claim for claim in claims() if isinstance(claim, str)] + [formula for formula, _ in formulas]
    assert [phrase for phrase in phrases if phrase not in text] == []
    checked = {
        at for phrase in phrases for found in re.finditer(re.escape(phrase), text) for at in range(*found.span())
    }
    left = [found for found in re.finditer(r"\d\d+", text) if found.start() not in checked]
    assert [text[found.start() - 30 : found.end() + 20] for found in left if int(found[0]) not in examples] == []


def test_a_false_formula_is_caught():
    text = r"Modulo 7, \(3^2 = 9 \equiv 2\), \(3^2 \equiv 3\), \(a = 2\) and \[2 \not\equiv 7 \pmod{5}.\]"
    assert [true for _, true in decided(text)] == [True, False, False]


def test_no_term_is_used_before_the_paragraph_that_defines_it():
    paragraphs = [part for name in LESSONS for part in re.split("</p>|</li>|</figcaption>", body(name))]
    # A box's label names what is in it, and a lesson's opening says what is to come.
    paragraphs = [part for part in paragraphs if "<dfn>" in part or not re.search('class="(kicker|lead)"', part)]
    defined = {
        plain(term).lower(): at
        for at, part in enumerate(paragraphs)
        for term in re.findall("<dfn>(.*?)</dfn>", part, re.DOTALL)
    }
    # The longest first, so that "polynomial time" is no use of "polynomial".
    terms = re.compile(rf"\b({'|'.join(map(re.escape, sorted(defined, key=len, reverse=True)))})s?\b")
    texts = [plain(part).lower() for part in paragraphs]
    early = [f"{term}: {text}" for at, text in enumerate(texts) for term in terms.findall(text) if at < defined[term]]
    assert not early, "\n".join(early)


def test_the_lessons_are_linked_in_order_and_each_ends_in_its_sheets():
    assert re.findall(r'<li><a href="../lessons/(.*?)"', source("index.html")) == LESSONS
    for before, name, after in zip([None, *LESSONS], LESSONS, [*LESSONS[1:], None], strict=False):
        sheets, links = (
            re.findall(r'<primality-sheet src="../lessons/(.*?)"', source(name)),
            source(name).partition("<nav")[2],
        )
        assert sheets == [name.replace(".html", ending) for ending in (".toml", "-problems.toml")]
        assert re.findall(r'href="../lessons/(.*?)"', links) == [each for each in (before, after) if each]


@pytest.mark.parametrize("name", [name for name in LESSONS if "<primality-code" in source(name)])
def test_each_program_that_is_to_be_mended_runs_and_has_the_fault_that_its_lesson_expects(name):
    starter = re.search(r"<primality-code.*?>(.*)</primality-code>", source(name), re.DOTALL)[1]
    program = {}
    exec(textwrap.dedent(html.unescape(starter)), program)
    k = next(k for k in count(10**9) if all(isprime(m * k + 1) for m in (6, 12, 18)))
    fooled_by = {"1-division.html": 25, "2-fermat.html": 341, "5-rsa.html": (6 * k + 1) * (12 * k + 1) * (18 * k + 1)}
    assert program["is_prime"](101) and not program["is_prime"](100)
    assert program["is_prime"](fooled_by[name]) and not isprime(fooled_by[name])
