"""Draws the problem map from the package's catalogue."""

import re
from functools import partial

from sphinx.application import Sphinx

from schedbook.catalogue import ENTRIES
from schedbook.catalogue.entries import Entry, Method

PLACE = "<!-- the catalogue -->"


def guarantee(method: Method) -> str:
    """What a method promises, in a few words."""
    if method.scheme:
        return r"within $1 + \varepsilon$"
    if callable(method.guarantee):
        return "a ratio that depends on the instance"
    return "optimal" if method.guarantee == 1 else f"ratio {method.guarantee:.4g}"


def function(method: Method) -> str:
    """The module and the name of the function that a method runs."""
    run = method.run.func if isinstance(method.run, partial) else method.run
    return f"{run.__module__.removeprefix('schedbook.').removeprefix('algorithms.')}.{run.__name__}"


def name(entry: Entry) -> str:
    """A problem's name as two formulas, so that a narrow page can break the line before the objective."""
    setting, bar, objective = entry.notation.rpartition(r" \mid ")
    return f"${setting}{bar.rstrip()}$ ${objective}$" if bar else f"${objective}$"


def row(entry: Entry, chapter: str) -> str:
    """One entry as a row of a Markdown table."""
    method = f"{entry.name}: ${entry.time}$, {guarantee(entry)}" if isinstance(entry, Method) else ""
    code = f" (`{function(entry)}`)" if isinstance(entry, Method) else ""
    note = re.sub(r"([*_^])", r"\\\1", entry.note) if "$" not in entry.note else entry.note
    cells = [
        name(entry),
        entry.complexity,
        "; ".join(filter(None, [method + code, note])),
        entry.reference + chapter,
    ]
    return f"| {' | '.join(cell.replace('|', chr(92) + '|') for cell in cells)} |"


def rows() -> list[str]:
    """The rows in the order of the book. A reference with no number belongs to the chapter of the entry before."""
    placed, chapter = [], "1"
    for entry in ENTRIES:
        number = re.search(r"(\d+|[ABC])\.\d", entry.reference)
        chapter = number[1] if number else chapter
        placed.append(
            (int(chapter, 36) + 1000 * chapter.isalpha(), row(entry, "" if number else f" (Chapter {chapter})"))
        )
    return [text for _, text in sorted(placed, key=lambda pair: pair[0])]


def fill(app: Sphinx, page: str, source: list[str]) -> None:
    """Put the table where a page asks for it."""
    if PLACE in source[0]:
        header = ["| Problem | Complexity | Method and guarantee | Where |", "|---|---|---|---|"]
        source[0] = source[0].replace(PLACE, "\n".join([*header, *rows()]))


def connect(app: Sphinx) -> None:
    """Fill pages as they are read."""
    app.connect("source-read", fill)
