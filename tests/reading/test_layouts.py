"""No layout gives a number that was not meant."""

import base64
import random
import subprocess
import textwrap

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from primality import InputError, prove, verify
from primality.cli import main
from primality.core.generators import finish
from primality.reading.lists.model import AmbiguousListError
from primality.reading.lists.reader import read_list
from primality.reading.numbers import read_number
from tests.peers import program
from tests.reading.layouts import LISTS, LONG_NUMBERS

M521 = 2**521 - 1
P512 = sympy.nextprime(random.Random(1).getrandbits(511) + 2**511)


def read(text, **given):
    """Each number, or the line of an error as a string."""

    def value(entry):
        try:
            return f"line {entry.line}" if entry.problem else read_number(entry.text)
        except InputError:
            return f"line {entry.line}"

    return [value(entry) for entry in finish(read_list(text, **given)).entries]


def answers(text):
    """What the text reads as: at once, or after each answer to its question."""
    try:
        return [read(text)]
    except AmbiguousListError as question:
        return [read(text, **reading.settings) for reading in question.readings]


@st.composite
def number_lists(draw):
    low, high = draw(st.sampled_from([(1, 2), (3, 3), (1, 6), (4, 6), (5, 5), (8, 8), (10, 10), (1, 25), (60, 60)]))
    source = draw(st.randoms(use_true_random=True))
    sizes = [source.randint(low, high) for _ in range(draw(st.integers(2, 24)))]
    numbers = [source.randrange(max(6, 10 ** (size - 1)), 10**size) for size in sizes]
    return sorted(numbers) if draw(st.booleans()) else numbers


@pytest.mark.parametrize("layout", LISTS)
@settings(max_examples=60)
@given(numbers=number_lists(), k=st.integers(1, 10), ending=st.sampled_from(["\n", "\r\n"]))
def test_a_list_is_read_exactly_or_asked_about(layout, numbers, k, ending):
    found = answers(LISTS[layout](numbers, k).replace("\n", ending))
    assert numbers in found


@pytest.mark.parametrize("layout", LONG_NUMBERS)
@settings(max_examples=40)
@given(source=st.randoms(use_true_random=True), words=st.integers(12, 64), k=st.integers(1, 8))
def test_a_long_number_is_read_whole_or_asked_about(layout, source, words, k):
    n = source.getrandbits(32 * words) | 1 << 32 * words - 1
    assert [n] in answers(LONG_NUMBERS[layout](n, k))


@pytest.mark.parametrize("layout", sorted(set(LISTS) - {"commas", "rows with commas", "a list among counts"}))
@pytest.mark.parametrize("start", [2, 10**4, 10**9, 10**59])
def test_a_clean_list_needs_no_question(layout, start):
    primes = [start - 1]
    for _ in range(30):
        primes.append(sympy.nextprime(primes[-1]))
    assert read(LISTS[layout](primes[1:], 6)) == primes[1:]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 000 003", [1000003]),
        ('"1,000,003"', [1000003]),
        ("1,000,003, 1,000,033", [1000003, 1000033]),
        ("1 009   1 013   1 019", [1009, 1013, 1019]),
        ("7\n1,234\n12,345,678", [7, 1234, 12345678]),
        ("2^61 - 1\n3 x 5\n2^7 mod 5", [2**61 - 1, 15, 3]),
        ("(2^61-1)\n(2^31-1)", [2**61 - 1, 2**31 - 1]),
        ("binomial(10,5), fib(11), 7", [252, 89, 7]),
        ("gcd(gcd(gcd(24, 36), 18), 9)", [3]),
        ("R19\nR23\n7919", [10**19 // 9, 10**23 // 9, 7919]),
        ("Phi(19,10)\nW(43)\n7919", ["line 1", "line 2", 7919]),
        ("name,number\na,7\nb,NaN", [7, "line 3"]),
        ("NaN\n7\n11", ["line 1", 7, 11]),
        ("p = 7\nq = 11\n13", [7, 11, 13]),
        ("561\nn\n7", [561, "line 2", 7]),
        ("7\n17 19\n11", [7, "line 2", 11]),
        ("7\n12,34\n11", [7, "line 2", 11]),
        ("5 million\n7 billion", ["line 1", "line 2"]),
        ("1F (31) is prime", ["line 1"]),
        ("12/20/2026,7\n12/21/2026,11", [7, 11]),
        ("$2, 3, 5, \\ldots$", [2, 3, 5]),
        ("2, 3, 5 and 7.", [2, 3, 5, 7]),
        ("F358117ADCF0757C" * 3 + "\n37", ["line 1"]),
        ("1 000 03", ["line 1"]),
        ("007 011 0013", [7, 11, 13]),
        ("Primes: 2, 3, 5.", [2, 3, 5]),
        ("# n,x\n1,561\n2,1105\n3,1729", [561, 1105, 1729]),
        ("a(n),n\n561,1\n1105,2\n1729,3", [561, 1105, 1729]),
        ("n,a(n)\n1.0,561\n2.0,1105\n?,1729\n4.0,2465", [561, 1105, 1729, 2465]),
        ("n,witness\n2,5\n3,5\n4,3", [2, 3, 4]),
        ("name n\nsmall 7\nCarmichael 561", [7, 561]),
        ("1. 561\n2. 1105", [561, 1105]),
        ("561  # Carmichael\n7", [561, 7]),
        ("```\nn\n561\n7919\n```", [561, 7919]),
        ("array([ 2,  3,  5,\n        7, 11])", [2, 3, 5, 7, 11]),
        ("[101,103,107]~", [101, 103, 107]),
        ("[1, 561; 2, 1105; 3, 1729]", [561, 1105, 1729]),
        ("\x1b[0;32m%1 = \x1b[0m[2, 3, 5]", [2, 3, 5]),
        ("00:c3:a1:ff\n00:c3:a1:fd", [0xC3A1FF, 0xC3A1FD]),
        (f"p = {LONG_NUMBERS['RFC'](P512, 5).split(':')[1].split('The')[0].strip()}\ng = {'A4D1CBD5 ' * 4}", [P512]),
    ],
    ids=lambda value: str(value)[:24],
)
def test_what_people_paste(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("101 103 107", [[101103107], [101, 103, 107]]),
        ("# palindromes\n1 101\n2 131\n3 151", [[1101, 2131, 3151], [101, 131, 151]]),
        (textwrap.fill(str(M521), 60), [list(map(int, textwrap.wrap(str(M521), 60))), [M521]]),
    ],
    ids=range(3),
)
def test_each_answer_to_a_question_gives_its_reading(text, readings):
    assert answers(text) == readings


def test_a_title_that_might_be_data_gets_an_error_and_no_verdict():
    assert read("Primes, 2026\n2, 3, 5,\n7, 11", column="all") == ["line 1", 2, 3, 5, 7, 11]


def test_long_lines_with_a_space_in_one_of_them():
    numbers = [3**40, 5**27, 7**9, 11**9]
    assert numbers in answers("{}\n{}\n{} {}".format(*numbers))


def test_several_wrapped_numbers():
    assert [M521, P512] in answers(f"{textwrap.fill(str(M521), 60)}\n{textwrap.fill(str(P512), 60)}")


def test_openssl_s_own_output(tmp_path):
    def openssl(*arguments):
        return subprocess.run(
            [program("openssl"), *arguments], capture_output=True, text=True, check=True, cwd=tmp_path
        ).stdout

    pem = openssl("genpkey", "-genparam", "-algorithm", "DH", "-pkeyopt", "group:modp_1536")
    # RFC 3526 defines the prime from the digits of π.
    p = 2**1536 - 2**1472 - 1 + 2**64 * (int(2**1406 * sympy.pi.evalf(500)) + 741804)
    assert read(pem) == [p] == [read_number(pem)]
    openssl("dsaparam", "-out", "dsa.pem", "1024")
    p, q = read(openssl("dsaparam", "-in", "dsa.pem", "-text", "-noout"))
    assert p % q == 1 and read((tmp_path / "dsa.pem").read_text()) == [p]
    openssl("genrsa", "-out", "key.pem", "1024")
    modulus = openssl("rsa", "-in", "key.pem", "-modulus", "-noout")
    (tmp_path / "public.pem").write_text(openssl("rsa", "-in", "key.pem", "-pubout"))
    public = openssl("rsa", "-pubin", "-in", "public.pem", "-text", "-noout")
    assert read(public) == read(modulus) == [int(modulus[8:], 16)]
    for key in ((tmp_path / "key.pem").read_text(), openssl("rsa", "-in", "key.pem", "-text", "-noout")):
        for reader in (read, read_number, verify):
            with pytest.raises(InputError, match=r"^This is a private key, so it was not read\. [A-Za-z ,]+\.$"):
                reader(key)


def test_the_command_does_not_echo_a_private_key(capsys):
    assert main(["test", "7", "-----BEGIN", "PRIVATE", "KEY-----", "c2VjcmV0"]) == 2
    assert "c2VjcmV0" not in "".join(capsys.readouterr())


def test_the_command_names_the_flags_that_settle_a_question(tmp_path, capsys):
    (file := tmp_path / "row.txt").write_text("101 103 107")
    assert main(["test", "--file", str(file)]) == 2
    out, err = capsys.readouterr()
    assert not out and "--spaces thousands (" in err and "--spaces separators --column all (" in err
    assert main(["test", "--file", str(file), "--spaces", "separators"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == ["101", "103", "107"]


def _pem(name, data):
    return f"-----BEGIN {name}-----\n{base64.b64encode(data).decode()}\n-----END {name}-----"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("ABC 3*2^$a+1\n41\n66", "PFGW"),
        ("ABCD 3*2^$a+1 [41]\n25\n123", "PFGW"),
        ("1000000000:P:1:2:257\n3 41\n3 66", "NewPGen"),
        ("# Time Type\n20240101000000 2 6 100 2047 2 " + "F3A1" * 128, "SSH moduli"),
        (_pem("CERTIFICATE", b"0\1\2"), "X.509"),
        (_pem("PUBLIC KEY", b"0\1\2"), "PEM"),
        (_pem("DH PARAMETERS", b"0\x46\2\x41\0\xef"), "cut short"),
        ("P:\n  00:ef:be:d1:1b:", "cut short"),
        ('{"n": "7", "seed": 5}', "JSON"),
        ("[1, [7, [3, 4]]]", "other lists"),
        ("7, " * 100_001, "100,000 numbers"),
    ],
    ids=lambda value: value[:16],
)
def test_a_format_that_we_do_not_read_is_named(text, name):
    with pytest.raises(InputError, match=name):
        read(text)


@pytest.mark.parametrize("format", ["json", "mpu", "pari"])
def test_a_certificate_is_no_list(format):
    with pytest.raises(InputError, match="Verify view"):
        read(prove(10**25 + 13, "ecpp").dumps(format))


@given(st.text("0123456789 ,;|\t\n\"'[](){}.#-\\:=aFn", max_size=30))
@settings(max_examples=500)
def test_any_text_gives_a_list_or_a_message_of_one_line(text):
    try:
        assert answers(text)
    except InputError as error:
        assert len(str(error).splitlines()) == 1
