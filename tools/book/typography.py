"""Keeps a punctuation mark on the same line as the formula before it, and the end of a proof with its last word."""

import re

from docutils import nodes
from sphinx.application import Sphinx


def bind_punctuation(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """Wrap each inline formula, and the marks that follow it, in an element that cannot break."""
    for formula in list(doctree.findall(nodes.math)):
        parent, k = formula.parent, formula.parent.index(formula)
        following = parent[k + 1] if k + 1 < len(parent) else None
        if isinstance(following, nodes.Text) and (marks := re.match(r"[.,;:?!)]+", following)):
            parent[k + 1] = nodes.Text(following[marks.end() :])
            parent[k] = nodes.inline("", "", formula.deepcopy(), nodes.Text(marks[0]), classes=["unbroken"])


def bind_end_of_proof(app: Sphinx, page: str, source: list[str]) -> None:
    """Put a space that cannot break before each ∎."""
    source[0] = source[0].replace(" ∎", "\N{NO-BREAK SPACE}∎")


def connect(app: Sphinx) -> None:
    """Bind while reading and writing."""
    app.connect("source-read", bind_end_of_proof)
    app.connect("doctree-resolved", bind_punctuation)
