"""The book's Sphinx extension, tried on a book of two tiny notebooks."""

import re
import shutil
import subprocess

import nbformat
import pytest

from tools.book.execution import fingerprint
from tools.book.repository import address
from tools.notebooks import ROOT, build_book
from tools.refresh import tidy


def write(book, name, markdown, code):
    cells = [nbformat.v4.new_markdown_cell(markdown), nbformat.v4.new_code_cell(code)]
    nbformat.write(tidy(nbformat.v4.new_notebook(cells=cells)), book / "chapters" / f"{name}.ipynb")


def build(book):
    """Build the book, and return the names of the notebooks that ran."""
    done = build_book(book, "-W")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Executing notebook" not in done.stdout, "myst-nb did not find the outputs in its cache"
    return sorted(re.findall(r"ran (\w+)\.ipynb", done.stdout))


def test_links_and_rebuilds(tmp_path):
    shutil.copytree(ROOT / "chapters" / "_static", tmp_path / "chapters" / "_static")
    config = (ROOT / "_config.yml").read_text(encoding="utf-8")
    (tmp_path / "_config.yml").write_text(re.sub(r"  url: .*", '  url: ""', config), encoding="utf-8")
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: chapters/one\nchapters:\n- file: chapters/two\n")
    write(tmp_path, "one", "# One\n\n> **Theorem 1.2.** It is so.", "1")
    write(tmp_path, "two", "# Two\n\nSee Theorem 1.2. ∎", "2")
    page = tmp_path / "_build" / "html" / "chapters" / "two.html"

    assert build(tmp_path) == ["one", "two"]
    assert 'href="one.html#theorem-1-2"' in page.read_text(encoding="utf-8")
    assert "\N{NO-BREAK SPACE}∎" in page.read_text(encoding="utf-8")
    assert not re.search(r'href="[^"]*(mybinder|github\.com)', page.read_text(encoding="utf-8"))

    write(tmp_path, "two", "# Two", "print(2 * 6, end='', flush=True)\nprint(2 * 17)")
    assert build(tmp_path) == ["two"]
    assert "1234\n" in page.read_text(encoding="utf-8"), "a flush in the middle of a line must not break it"

    (tmp_path / "_build" / ".jupyter_cache" / "package.sha256").write_text("that of an earlier package")
    named = re.sub(r"  url: .*", "  url: https://github.com/owner/name", config)
    (tmp_path / "_config.yml").write_text(named, encoding="utf-8")
    assert build(tmp_path) == ["one", "two"]
    assert "mybinder.org/v2/gh/owner/name/main?urlpath=lab/tree/chapters/two.ipynb" in page.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["package/model/a.py", "chapters/jobs.csv", "chapters/a.json", "chapters/jobs.xlsx"])
def test_any_change_to_the_package_or_the_data_changes_the_fingerprint(name, tmp_path):
    (tmp_path / name).parent.mkdir(parents=True)
    (tmp_path / name).write_text("1")
    before = fingerprint(tmp_path / "package", tmp_path / "chapters")
    (tmp_path / name).write_text("2")
    assert fingerprint(tmp_path / "package", tmp_path / "chapters") != before


@pytest.mark.parametrize(
    ("remote", "expected"),
    [
        ("git@github.com:owner/name.git", "https://github.com/owner/name"),
        ("https://user:secret@github.com/owner/name", "https://github.com/owner/name"),
        ("https://notgithub.com/owner/name", None),
        ("../elsewhere", None),
    ],
)
def test_the_address_comes_from_a_github_remote(remote, expected, tmp_path):
    for command in (["init", "-q"], ["remote", "add", "origin", remote]):
        subprocess.run(["git", *command], cwd=tmp_path, check=True)
    assert address("", tmp_path) == expected
