"""Checks programs, each in a process of its own. That keeps them apart, but it is no sandbox."""

import json
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic, sleep

from primality.core.errors import InputError
from primality.core.generators import Progress, Quiet
from primality.core.markup import plain
from primality.course.program.student import run_program
from primality.course.sheets.entries import task_of
from primality.course.sheets.sheet import Sheet
from primality.messages import HandedProgram, Judgement, Program, StudentNews

_SILENCE_SECONDS, _STARTS_OF_SILENCE, _SILENCES_IN_ALL = 20, 50, 20
"""A program that does no counted work is ended after these seconds, and as long again as so many starts of Python."""
_LOOK_SECONDS = 0.05
_STACK = 1 << 28
_CHILD = "import sys; sys.path.insert(0, sys.argv[1]); from primality.cli.programs import child; child()"


def child() -> None:
    """Its news goes into a file, because the program may print anything."""
    handed = json.loads(Path("handed").read_text())
    program: Program = handed | {"action": "check", "function": "", "arguments": "", "typed": [], "seed": 0}
    with Path("news").open("w", buffering=1) as file:

        def note(news: StudentNews) -> None:
            if news["type"] != "output":
                file.write(json.dumps(news) + "\n")

        threading.stack_size(_STACK)
        (thread := threading.Thread(target=run_program, args=(program, note))).start()
        thread.join()
    os._exit(0)


def _wait(process: subprocess.Popen[bytes], news: Path, stopped: threading.Event) -> None:
    """Looks are counted, and not seconds, so a machine that has slept loses none."""
    began, size, silent, looks, patience = monotonic(), 0, 0, 0, float("inf")
    while process.poll() is None and silent < patience and looks < _SILENCES_IN_ALL * patience and not stopped.is_set():
        sleep(_LOOK_SECONDS)
        before, size = size, news.stat().st_size
        silent, looks = (silent + 1) * (size == before), looks + 1
        if size and not before:
            patience = (_SILENCE_SECONDS + _STARTS_OF_SILENCE * (monotonic() - began)) / _LOOK_SECONDS
    process.kill()


def _news(program: HandedProgram, stopped: threading.Event) -> list[StudentNews]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        Path(folder, "handed").write_text(json.dumps(program))
        (news := Path(folder, "news")).touch()
        command, hidden = [sys.executable, "-c", _CHILD, str(Path(__file__).parents[2])], subprocess.DEVNULL
        settled = os.environ | {"PYTHONHASHSEED": "0"}
        with subprocess.Popen(command, stdin=hidden, stdout=hidden, stderr=hidden, cwd=folder, env=settled) as process:
            _wait(process, news, stopped)
        try:
            return [json.loads(line) for line in news.read_text().split("\n")[:-1]]
        except (OSError, ValueError):
            return []


def _judgement(news: list[StudentNews]) -> Judgement:
    if news and (last := news[-1])["type"] == "judged":
        return {"share": last["share"], "used": last["used"], "findings": last["findings"]}
    return {"share": None, "used": "", "findings": [plain(each["advice"]) for each in news if each["type"] == "error"]}


def check_all(programs: list[HandedProgram]) -> Quiet[dict[str, Judgement]]:
    pool, stopped = ThreadPoolExecutor(os.cpu_count()), threading.Event()
    try:
        found = {program["key"]: pool.submit(_news, program, stopped) for program in programs}
        while left := wait(found.values(), 0.1).not_done:
            yield Progress(1 - len(left) / len(found), "Running the students' code")
    finally:
        stopped.set()
        pool.shutdown(cancel_futures=True)
    return {key: _judgement(news.result()) for key, news in found.items()}


def check_solutions(sheet: Sheet, run_code: bool) -> None:
    """A teacher's solution must earn all the marks of its own task."""
    for number, entry in enumerate(sheet.entries, 1):
        if not ((task := task_of(entry, sheet.version)) and task["own"]):
            continue
        if not run_code:
            print(f"note: the solution of exercise {number} was not run. --run-code runs it.", file=sys.stderr)
            continue
        judged = _judgement(_news({"key": "", "task": task, "source": entry["solution"]}, threading.Event()))
        if judged["share"] != 1:
            why = f"It uses {judged['used']}." if judged["used"] else next(iter(judged["findings"]), "It did not end.")
            raise InputError(f"Exercise {number}: the solution does not pass. {why}")
