"""MkDocs hooks. The manual's links are written for the repository, so what they reach outside docs/ becomes a page."""

from __future__ import annotations

import inspect
import posixpath
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

import kai_sbml as kai

ROOT = Path(__file__).parent.parent
TOP_PAGES = {"README.md": "index.md", "CHANGELOG.md": "changelog.md", "CONTRIBUTING.md": "contributing.md"}
LINK = re.compile(r"\]\((?!http|#)([^)#]+)")


def in_repository(page: str) -> str:
    return next((name for name, own in TOP_PAGES.items() if own == page), f"docs/{page}")


def target_of(link: str, page: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(in_repository(page)), link))


def in_site(path: str) -> str:
    return TOP_PAGES.get(path) or (path.removeprefix("docs/") if path.startswith("docs/") else f"source/{path}.md")


def source_page(path: str) -> str:
    """A file's text, or a folder's list."""
    found = ROOT / path
    if found.is_dir():
        text = "\n".join(sorted(one.name for one in found.iterdir() if one.name[0] not in "._"))
    else:
        text = found.read_text(encoding="utf-8")
    language = {".yaml": "yaml", ".json": "json", ".py": "python"}.get(found.suffix, "text")
    return f"---\nsearch:\n  exclude: true\n---\n# {path}\n\n````{language}\n{text}\n````\n"


def functions_page() -> str:
    lines = ["# Python functions", "The examples follow `import kai_sbml as kai`."]
    for module in (kai, kai.plots):
        public = [getattr(module, name) for name in module.__all__]
        lines.append(f"## {module.__name__}")
        lines += [f"::: {one.__module__}.{one.__name__}" for one in public if inspect.isfunction(one)]
        lines += [f"::: {one.__module__}.{one.__name__}" for one in public if inspect.isclass(one)]
    return "\n\n".join(lines)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    for name, page in TOP_PAGES.items():
        files.append(File.generated(config, page, abs_src_path=str(ROOT / name)))
    pages = files.documentation_pages()
    linked = {target_of(link, page.src_uri) for page in pages for link in LINK.findall(page.content_string)}
    for path in sorted(path for path in linked if in_site(path).startswith("source/")):
        files.append(File.generated(config, in_site(path), content=source_page(path)))
    files.append(File.generated(config, "functions.md", content=functions_page()))
    return files


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    here = page.file.src_uri
    if here.startswith("source/"):
        return markdown
    folder = posixpath.dirname(here) or "."
    return LINK.sub(lambda link: f"]({posixpath.relpath(in_site(target_of(link[1], here)), folder)}", markdown)
