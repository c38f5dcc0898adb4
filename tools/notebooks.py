"""Finding the book's pages, and running its notebooks or its build."""

import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import nbformat
import yaml
from nbclient import NotebookClient

ROOT = Path(__file__).resolve().parent.parent


def pages(book: Path = ROOT) -> list[str]:
    """The pages of `_toc.yml` in reading order, as paths without a suffix."""

    def walk(node: Any) -> list[str]:
        own = [node[key] for key in ("root", "file") if key in node]
        return own + [
            page for key in ("parts", "chapters", "sections") for sub in node.get(key, ()) for page in walk(sub)
        ]

    return walk(yaml.safe_load((book / "_toc.yml").read_text(encoding="utf-8")))


def notebooks(book: Path = ROOT) -> list[Path]:
    """The pages that are notebooks."""
    return [path for page in pages(book) if (path := book / f"{page}.ipynb").exists()]


def label(notebook: Path) -> str:
    """A page's short name: "7" for Chapter 7, "B2" for the second part of Appendix B, or else its words."""
    first = notebook.stem.partition("-")[0]
    return first.lstrip("0").upper() if len(first) <= 2 else notebook.stem.replace("-", " ")


def data_files(chapters: Path) -> list[Path]:
    """The tables and problem files that the notebooks read."""
    return sorted(path for path in chapters.glob("*") if path.suffix in (".csv", ".json", ".xlsx"))


def read(path: Path) -> Any:
    """A notebook as nbformat holds it."""
    return nbformat.read(path, as_version=4)


def execute(path: Path, view: str) -> Any:
    """Run a notebook in a fresh kernel. `view` is "page" for the built book, or "live" for real widgets."""
    notebook = read(path)
    client = NotebookClient(
        notebook,
        timeout=900,
        startup_timeout=300,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=view == "page",  # myst-nb's own merging breaks a line wherever the kernel flushed it
        resources={"metadata": {"path": str(path.parent)}},
        extra_arguments=["--IPKernelApp.log_level=ERROR"],
    )
    settings = {"SCHEDBOOK_VIEW": view, "SCHEDBOOK_STRICT": "1", "TQDM_DISABLE": "1", "OPENBLAS_NUM_THREADS": "1"}
    client.execute(env=os.environ | settings)
    return notebook


def build_book(book: Path, *options: str) -> subprocess.CompletedProcess[str]:
    """Run Jupyter Book on a folder outside the checkout's own book, with the checkout's extension."""
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", *options, str(book)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
