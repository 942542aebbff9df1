"""Other software as independent oracles. Without it a test is skipped, except in CI, where it fails."""

import os
import shutil
import signal
import subprocess

import pytest


def missing(what):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def program(name):
    return shutil.which(name) or missing(name)


def gp(lines):
    """What PARI/GP prints for each line."""
    script = "".join(f'iferr(print({line}), error, print("error"))\n' for line in lines)
    done = subprocess.run(
        [program("gp"), "-q", "-f", "-s", "200M"], input=script, capture_output=True, text=True, check=True
    )
    answers = done.stdout.splitlines()
    assert len(answers) == len(lines), done.stderr
    return answers


def perl(expression, inputs):
    """The value of a Math::Prime::Util expression in $_, for each input."""
    command = [
        program("perl"),
        "-MMath::Prime::Util=:all",
        "-MMath::Prime::Util::GMP",
        "-MMath::Prime::Util::PrimalityProving",
    ]
    if subprocess.run([*command, "-e", "1"], capture_output=True, check=False).returncode:
        missing("Math::Prime::Util with its GMP backend")
    script = (
        r'Math::Prime::Util::GMP::seed_csprng(4, "seed"); $/ = "\0"; '
        rf'for (<STDIN>) {{ chomp; local $/ = "\n"; print scalar(eval {{ {expression} }}) // 0, "\0" }}'
    )
    given = "".join(f"{item}\0" for item in inputs)
    answers = subprocess.run([*command, "-e", script], input=given, capture_output=True, text=True, check=True).stdout
    assert answers.count("\0") == len(inputs)
    return answers.split("\0")[:-1]


def allow_ctrl_c():
    """For a child process. A test runner in the background ignores Ctrl-C, and its children would too."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
