"""The Code view, on programs as students write them."""

import pytest
from playwright.sync_api import expect

from primality.course.check.tasks import TASKS
from tests.browser.student import check, editor, exercise, give, has_marks
from tests.course.programs import OWN_TASK, SAMPLES, sample

MILLER_RABIN = TASKS["miller-rabin"].solution
PASSED = "evidence that it is right"


def try_out(app, source, button):
    app.page.get_by_role("textbox", name="Your Python").fill(source)
    app.button(button).click()
    return app.page.locator(".outcome")


def test_run_is_like_python_at_a_terminal(app):
    app.open(view="code")
    asking = "while True:\n    try:\n        n = int(input('n? '))\n        break\n    except:\n        print('Again')"
    outcome = try_out(app, asking + "\nraise SystemExit(f'{n * n} it is')", "Run")
    for line, shown in (("x", "n? "), ("12", "Again")):
        expect(outcome).to_contain_text(shown)
        expect(app.page.get_by_role("textbox", name="asks for input")).to_be_focused()
        app.page.keyboard.type(f"{line}\n")
    expect(app.page.get_by_role("group", name="Output")).to_have_text("n? x Again n? 12 144 it is")

    doctest = "import doctest\ndef f():\n    '>>> 1 + 1'\nprint(doctest.testmod())"
    expect(try_out(app, doctest, "Run")).to_contain_text("failed=1, attempted=1")
    cached = "from functools import lru_cache\n@lru_cache(None)\ndef f(e):\n    return 2 * f(e - 1) % 451 if e else 1\n"
    expect(try_out(app, cached + "print('gives', f(450))", "Run")).to_contain_text(f"gives {pow(2, 450, 451)}")
    expect(try_out(app, cached + "f(-1)", "Run")).to_contain_text("RecursionError")
    expect(try_out(app, "import numpy", "Run")).to_contain_text("The module numpy is not in this page")


def test_check_ends_whatever_the_driver_does_and_a_failure_can_be_stepped(app):
    app.open(view="code", task="miller-rabin")
    mistaken = MILLER_RABIN.replace("x == n - 1", "x == -1").replace("is_prime", "mr").replace(": int = 20", "")
    outcome = try_out(app, mistaken + "\nwhile not mr(2**89 - 1, 20):\n    pass\n", "Check")
    expect(outcome.locator(".remark")).to_contain_text("a wrong answer in 5")
    for said in ("It was given rounds = 40", "because it takes too long", "mr(5) returned False"):
        expect(outcome).to_contain_text(said)
    expect(app.page.get_by_role("combobox", name="Function")).to_have_value("mr")
    app.assert_accessible()

    app.button("Step through this call").first.click()
    current = outcome.locator("[data-current-line]")
    expect(current).to_contain_text("if n < 4")
    expect(app.button("Step")).to_be_focused()
    for key in ("ArrowRight", "ArrowRight", "ArrowLeft"):
        app.page.keyboard.press(key)
    expect(current).to_contain_text("return all(")
    expect(current).to_contain_text("n = 5")
    app.assert_accessible()
    app.page.get_by_role("combobox", name="Pace").select_option("Fastest")
    app.button("Play").click()
    expect(outcome).to_contain_text("The call returned False.")
    app.page.get_by_role("textbox", name="Call it with").fill("5, 6")
    app.button("Call").click()
    expect(outcome).to_contain_text("Give one number for each")
    app.button("Back to the findings").click()
    expect(outcome).to_contain_text("mr(5) returned False")


def test_a_limit_of_this_python_is_no_wrong_answer(app):
    app.open(view="code")
    source = MILLER_RABIN.replace("import randrange", "import choice").replace(
        "randrange(2, n - 1)", "choice(range(2, n))"
    )
    outcome = try_out(app, source, "Check")
    expect(outcome.locator(".remark")).to_contain_text("no wrong answer. This page could not check")
    expect(outcome).to_contain_text("32-bit Python")


def test_each_task_keeps_its_draft_and_its_plain_solution_passes(app):
    app.open(view="code", task="euclid")
    expect(app.page.get_by_role("alert")).to_contain_text("There is no task “euclid”")
    picker = app.page.get_by_role("combobox", name="Task")
    for task in TASKS.values():
        picker.select_option(task.id)
        expect(app.page.locator(".statement")).to_contain_text(task.statement)
        expect(try_out(app, task.solution, "Check").locator(".remark")).to_contain_text(PASSED)
    picker.select_option("gcd")
    app.page.reload()
    expect(app.page.get_by_role("textbox", name="Your Python")).to_contain_text("a, b = b, a % b")


@pytest.mark.parametrize("link", [{"n": "97", "algorithm": "solovay-strassen"}, {"n": "jacobi(610, 987)"}])
def test_the_code_panel_opens_the_plain_version_in_the_editor(app, link):
    app.open(**link, step=1, code=1)
    app.button("Plain version").click()
    expect(app.page.get_by_role("group", name="A plain solution")).to_contain_text("sign = -sign")
    app.page.get_by_role("link", name="Open it in the editor").click()
    expect(app.page.get_by_role("combobox", name="Task")).to_have_value(link.get("algorithm", "jacobi"))
    app.button("Check").click()
    expect(app.page.locator(".remark")).to_contain_text(PASSED)


def test_the_samples_get_the_marks_that_the_command_gives(app):
    app.open(view="code")
    app.page.evaluate("addEventListener('primality-score', ({ detail }) => { window.score = detail.score })")
    for name, (share, said) in SAMPLES.items():
        app.page.get_by_role("combobox", name="Task").select_option(name.partition("__")[0])
        expect(try_out(app, sample(name), "Check")).to_contain_text(said)
        expect(app.button("Stop")).to_have_count(0)
        assert app.page.evaluate("[window.score, window.score = 0][0]") == pytest.approx(share), name
    app.button("Mend those characters").click()
    expect(app.page.locator(".remark")).to_contain_text(PASSED)


def test_each_run_starts_clean_and_runs_what_the_editor_has(app):
    app.open(view="code", task="gcd")
    spoiling = "import decimal, math\nprint('was', decimal.getcontext().prec, math.pi > 3)\n"
    spoiling += "decimal.getcontext().prec = 3\nmath.pi = 0\nprint('old', input())"
    expect(try_out(app, spoiling, "Run")).to_contain_text("asks for input")
    editor(app.page).fill(spoiling.replace("old", "new"))
    app.page.get_by_role("textbox", name="asks for input").press("Enter")
    expect(app.page.get_by_role("group", name="Output")).to_have_text("was 28 True new")
    expect(try_out(app, "def gcd(a, b): return 5", "Step through")).to_contain_text("gcd(84, 30)")
    editor(app.page).fill("def gcd(a, b): return 6")
    app.button("Call").click()
    expect(app.page.locator(".listing")).to_contain_text("return 6")
    deep = "def gcd(a, b, k=10**5):\n"
    deep += "    return gcd(a, b, k - 1) if k and (a, b) == (12, 0) else gcd(b, a % b, 0) if b else a"
    expect(try_out(app, deep, "Check")).to_contain_text(PASSED)
    expect(try_out(app, "def gcd(a, b): return gcd(b, a)", "Check")).to_contain_text("raised RecursionError")


def test_a_check_that_the_clock_ends_gives_no_mark(app):
    app.open(view="sheet", source='version = 2\n[[exercise]]\ntask = "gcd"', student="Ada")
    expect(editor(app.page)).to_be_visible()
    app.page.evaluate("() => { const every = setInterval; self.setInterval = (f, ms) => every(f, ms / 10) }")
    check(app.page, "def gcd(a, b):\n    return any(iter(int, 1))")
    expect(app.page.locator(".remark")).to_contain_text("Check could not decide")
    expect(app.page.locator(".total")).to_contain_text("1 exercise is not finished")


def test_a_teachers_own_task_is_written_checked_and_done(app):
    page = app.page
    app.open(view="sheet")
    app.button("Write a coding task").click()
    expect(page.locator(".tried")).to_have_text("Your solution passes all its cases.")
    page.get_by_label("Cases").fill("Small: 1..5\nZero: 0")
    page.get_by_label("Your solution").fill("def count_divisors(n):\n    return 1 // n")
    expect(page.get_by_role("alert")).to_contain_text("count_divisors(0) raises ZeroDivisionError")
    app.assert_accessible()
    give(page, "Open a sheet", OWN_TASK.encode())
    app.button("Preview").click()
    expect(exercise(page, 1)).to_contain_text("It may not use: math.gcd.")
    check(page, "def shared(a, b):\n    return [d for d in range(1, a + 1) if a % d == b % d == 0]")
    has_marks(page, "0.5 of 1")
