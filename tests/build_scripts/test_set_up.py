import subprocess

import pytest

import primality
from build_scripts import browsers, checks
from primality.cli import main


def test_with_no_browser_every_other_check_runs_before_that_is_said(monkeypatch):
    def refused():
        raise subprocess.CalledProcessError(1, "install")

    ran = []
    monkeypatch.delenv(browsers.SETTING, raising=False)
    monkeypatch.setattr(browsers, "_WAYS", (lambda: None, refused))
    monkeypatch.setattr(checks, "run", lambda *command, **_: ran.append(command))
    monkeypatch.setattr(browsers.os, "environ", dict(browsers.os.environ))
    with pytest.raises(ValueError, match=r"browser tests could not run\. No Chromium"):
        checks.run_all([])
    assert {"ruff", "mypy", "npm"} < {command[0] for command in ran}
    assert (ran[-1][0], ran[-1][-1]) == ("pytest", "--ignore=tests/browser")


def test_the_command_and_the_package_give_one_version(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"primality {primality.__version__}\n"
