"""Every page of the built book, opened from disk in Chromium as a reader would open it."""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest

from tools import chromium
from tools.notebooks import pages, read

DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 390, "height": 800}


def script(name):
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def pytest_generate_tests(metafunc):
    site = Path(metafunc.config.getoption("--site")).resolve()
    names = pages(site)
    metafunc.parametrize("opened", [(site, name) for name in names], ids=names, indirect=True, scope="module")


@pytest.fixture(scope="module")
def opened(browser, request):
    site, name = request.param
    path, source = site / "_build" / "html" / f"{name}.html", site / f"{name}.ipynb"
    assert path.exists(), "build the book first: make book"
    page, faults = browser.new_page(viewport=DESKTOP, offline=True), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda sent: sent.url.startswith(("file:", "data:")) or faults.append(f"asks for {sent.url}"))
    chromium.visit(page, path.as_uri())
    page.evaluate("document.querySelectorAll('details.optional').forEach(fold => fold.open = true)")
    cells = read(source).cells if source.exists() else []
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    yield SimpleNamespace(page=page, faults=faults, path=path, code=code)
    page.close()


def test_no_answer_shows_unasked(opened):
    assert opened.page.locator("details.solution[open], details.hint[open], .quiz .sb-reply:visible").count() == 0
    assert not re.search(r"sched\.(quiz|ask)\(", opened.page.locator("article.bd-article").text_content())


def test_each_step_of_each_control_changes_the_figure(opened):
    demos = opened.page.locator(".demo").all()
    assert len(demos) == opened.code.count("sched.explore(")
    for demo in demos:
        for control in demo.locator(".sb-controls :is(input, select)").all():
            label = control.evaluate("control => control.labels[0].firstChild.textContent")
            start, last = int(control.input_value()), int(control.evaluate("c => c.max || c.length - 1"))
            forward = "ArrowRight" if control.get_attribute("type") == "range" else "ArrowDown"
            control.press("Home")
            figures = [demo.locator(".sb-figure").inner_html()]
            for step in range(last):
                control.press(forward)
                figures.append(demo.locator(".sb-figure").inner_html())
                assert figures[-1] != figures[-2], f"{label}: step {step + 1} changes nothing"
            for key in ["Home"] + [forward] * start:
                control.press(key)


def test_figures_have_alt_text_and_clear_lettering(opened):
    for svg in opened.page.locator(".sb-figure svg").all():
        assert len(svg.get_attribute("aria-label")) > 15
    assert opened.page.locator("article .cell_output img").count() == 0, "draw with sched.figure"
    assert opened.page.evaluate(script("labels.js"))[:12] == []


def test_quizzes_mark_right_and_wrong(opened):
    quizzes = opened.page.locator(".quiz").all()
    assert len(quizzes) == len(re.findall(r"sched\.(?:quiz|ask)\(", opened.code))
    for quiz in quizzes:
        reply, marks = quiz.locator(".sb-reply:visible"), []
        for option in quiz.locator("input[type=radio]").all():
            option.press("Space")
            marks.append(reply.inner_text()[0])
        for field in quiz.locator("input[type=text]").all():
            answer = float(quiz.locator(".right").get_attribute("data-value"))
            for typed in (answer, 3 * abs(answer) + 17):
                field.fill(str(typed))
                field.press("Enter")
                marks.append(reply.inner_text()[0])
        assert sorted(marks) == ["✓"] + ["✗"] * (len(marks) - 1)
        assert len(marks) > 1


def test_formulas_are_set(opened):
    page = opened.page
    assert page.locator("mjx-merror").evaluate_all("all => all.map(error => error.title)") == []
    assert page.locator("article .math:not(:has(mjx-container))").all_text_contents() == []
    prose = page.evaluate(
        """() => { const copy = document.querySelector('article.bd-article').cloneNode(true);
        copy.querySelectorAll('pre, code, script, svg, .math, .mathjax_ignore').forEach(node => node.remove());
        return copy.textContent; }"""
    )
    assert re.findall(r".{0,30}(?:\$|\\[a-z]{2}|\*\*).{0,30}", prose) == []


def test_no_sideways_scroll_on_a_phone(opened):
    page = opened.page
    page.set_viewport_size(PHONE)
    page.evaluate("document.querySelectorAll('article details').forEach(fold => fold.open = true)")
    spill = page.evaluate(
        """['html', '.bd-article-container', 'article.bd-article'].map(name => document.querySelector(name))
        .map(box => box.scrollWidth - box.clientWidth)"""
    )
    too_wide = page.evaluate(script("widths.js"))
    page.evaluate("document.querySelectorAll('article details:not(.optional)').forEach(fold => fold.open = false)")
    page.set_viewport_size(DESKTOP)
    assert max(spill) <= 1
    assert too_wide == [], "break the formula, give the table fewer columns, or shorten the card"


def test_the_page_is_light_and_runs_clean_offline(opened):
    assert opened.faults == []
    assert opened.path.stat().st_size < 3_000_000
    assert opened.page.locator(".search-button-field:visible").count() == 1
