import json
import os
import pty
import signal
import subprocess
import sys

import pytest

from primality.algorithms.catalogue import TESTS
from primality.cli import main
from tests.peers import allow_ctrl_c

COMMAND = [sys.executable, "-m", "primality"]


@pytest.fixture
def command(capsys):
    return lambda *arguments: (main([str(argument) for argument in arguments]), *capsys.readouterr())


def test_json_has_one_line_for_each_number(command):
    status, out, _ = command("test", "561", "-7", "-a", "miller-rabin", "--bases", "2,3", "2^127-1", "--json")
    assert status == 0
    assert [json.loads(line)["verdict"] for line in out.splitlines()] == [
        "composite",
        "not-prime",
        "probable-prime",
    ]


def test_text_shows_the_working_and_the_seed(command):
    assert "263  166   [67]  1" in command("test", 561, "-a", "miller-rabin", "--bases", 2)[1]
    assert "s_3 = 42" in command("test", 127, "-a", "lucas-lehmer", "--steps")[1]
    first = command("test", 1009, "-a", "fermat")
    assert command("test", 1009, "-a", "fermat", "--seed", first[1].split()[-1]) == first


def test_an_option_may_have_spaces_after_its_equals_sign(command):
    assert "base 3 is a witness" in command("test", "--bases=2, 3", "-a", "fermat", 561)[1]
    assert "8051 = 83 · 97" in command("factor", "--polynomial=x^2 + 1", "-m", "rho", 8051)[1]


def test_list_has_every_test(command):
    assert [json.loads(line)["id"] for line in command("list", "--json")[1].splitlines()] == list(TESTS)
    assert all(f"  {name} " in command("list")[1] for name in TESTS)


@pytest.mark.parametrize(
    "line",
    [
        "",
        "test",
        "test 7 7/2",
        "test 7 -a nope",
        "test 7 --rounds 3",
        "test 7 --frobnicate",
        "test --file nowhere",
        "test 7 11 --timeout -1",
        "prove 7 -a aks",
        "verify nowhere",
        "prove 7 --format xml",
        "explain 2^",
        "factor 0",
        "test 7 --json --latex",
    ],
)
def test_bad_input_is_one_line_and_status_two(command, line):
    status, out, err = command(*line.split())
    assert (status, out, len(err.splitlines())) == (2, "", 1)


@pytest.mark.parametrize("format", ["json", "mpu", "pari"])
def test_prove_then_verify(command, tmp_path, format):
    status, certificate, _ = command("prove", "27!+1", "--format", format)
    (file := tmp_path / "proof").write_text(certificate)
    assert (status, command("verify", file)[0], command("verify", file, "--number", "7")[0]) == (0, 0, 1)
    file.write_text(certificate.replace("10888869450418352160768000001", "10888869450418352160768000003"))
    status, out, _ = command("verify", file)
    assert status == 1 and "Step 1" in out


def test_prove_has_status_one_for_a_composite(command):
    status, out, err = command("prove", 561)
    assert (status, out) == (1, "") and "composite" in err


def test_a_list_from_standard_input_goes_on_past_a_bad_row():
    done = subprocess.run(
        [*COMMAND, "test", "--file", "-"],
        input="7\nseven\n9\n".encode("utf-16"),
        capture_output=True,
        check=False,
    )
    assert [line.split()[:2] for line in done.stdout.decode().splitlines()] == [
        ["7", "prime"],
        ["9", "composite"],
    ]
    assert done.returncode == 2 and done.stderr.startswith(b"line 2: ")


def test_a_long_run_shows_a_bar_on_a_terminal_and_ends_cleanly_on_ctrl_c():
    terminal, side = pty.openpty()
    line = [*COMMAND, "test", "10^100+267", "-a", "miller"]
    with subprocess.Popen(line, stderr=side, preexec_fn=allow_ctrl_c) as process:
        os.close(side)
        shown = b""
        while b"%" not in shown:
            shown += os.read(terminal, 1000)
        process.send_signal(signal.SIGINT)
        while b"stopped" not in shown:
            shown += os.read(terminal, 1000)
    assert process.returncode == 130 and b"Traceback" not in shown


def test_explain_and_factor(command):
    assert json.loads(command("explain", "2^35 mod 561", "--json")[1])["value"] == "263"
    assert command("explain", "2^35", "mod", "561")[1].startswith("2^35 ≡ 263 (mod 561).")
    assert r"\gcd (66, 561) = 33" in command("explain", "gcd(66, 561)", "--latex")[1]
    document = json.loads(command("factor", "2^3*15015", "--json")[1])
    assert (document["factors"][:2], document["cofactor"]) == ([["2", 3], ["3", 1]], "1")
    assert command("test", "jacobi(610, 987)")[1].startswith("not-prime: −1")
    assert all(
        command(name, "factor(561)")[1].startswith("561 = 3 · 11 · 17.") for name in ("test", "explain", "factor")
    )
    assert "Take the remainder first: (2^10 mod 11) + 1" in command("explain", "2^10 mod 11 + 1")[2]
    assert command("test", "2^35 mod 561")[1].startswith("prime: 263")
    assert "primality factor 221" in command("test", 221)[1]


def test_several_numbers_make_one_latex_document(command):
    out = command("test", 91, 97, "-a", "fermat", "--bases", "2..10", "--all-bases", "--latex")[1]
    assert (out.count(r"\begin{document}"), out.count(r"\begin{tabular}"), out.count("witness}")) == (1, 2, 5)


def test_version(capsys):
    with pytest.raises(SystemExit) as raised:
        main(["--version"])
    assert raised.value.code == 0 and capsys.readouterr().out.startswith("primality 0.")
