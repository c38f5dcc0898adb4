"""What the notebook and the web page share: one kind of rich output, and its text markup."""

import html
import os
import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

VIEW = "SCHEDBOOK_VIEW"  # the book's build sets this variable to "page"


def on_page() -> bool:
    """Whether the output is for the built book, which has no kernel behind it."""
    return os.environ.get(VIEW) == "page"


@cache
def asset(name: str) -> str:
    """The text of one of the package's style sheets or scripts."""
    return files(__package__).joinpath("assets", name).read_text(encoding="utf-8")


def styled(body: str) -> str:
    """HTML that carries its own style sheet in a notebook; the book links the sheet once for each page."""
    return body if on_page() else f"<style>{asset('teaching.css')}</style>{body}"


@dataclass(frozen=True, repr=False)
class Output:
    """A cell's output as `html`, and as the `text` that a saved notebook keeps and nbval compares."""

    html: str
    text: str

    def __repr__(self) -> str:
        return self.text

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        return {"text/html": styled(self.html), "text/plain": self.text}


def markup(text: str) -> str:
    r"""HTML for an author's text, in which `$...$` is a formula, backticks mark code and `*...*` is emphasis.

    >>> markup("Is $a<b$ *true* of `p`?")
    'Is <span class="math">\\(a&lt;b\\)</span> <em>true</em> of <code>p</code>?'

    A punctuation mark stays on the line of the formula before it.

    >>> markup("$x$?")
    '<span class="unbroken"><span class="math">\\(x\\)</span>?</span>'
    """
    tags = (r'<span class="math">\({}\)</span>', "<code>{}</code>", "<em>{}</em>")
    pattern = r"\$([^$]+)\$|`([^`]+)`|\*([^*\s][^*]*)\*"
    escaped = html.escape(text, quote=False)
    tagged = re.sub(pattern, lambda m: tags[(m.lastindex or 1) - 1].format(m[m.lastindex or 1]), escaped)
    return re.sub(r'<span class="math">[^<]*</span>[.,;:?!]', r'<span class="unbroken">\g<0></span>', tagged)


def literal(text: str) -> str:
    """HTML that shows `text` as it is, whatever tags or dollar signs it holds."""
    return f'<span class="mathjax_ignore tex2jax_ignore">{html.escape(text)}</span>'


def shown(value: Any) -> str:
    """A value as a reader should see it: floats to six significant digits, fractions as fractions.

    >>> shown(61.0), shown(2 / 3), shown([1.5, 2]), shown(1234567.8)
    ('61', '0.666667', '(1.5, 2)', '1234568')
    """
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return f"({', '.join(map(shown, value))})"
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e12 else f"{value + 0.0:.6g}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)
