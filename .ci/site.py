"""MkDocs hooks. The manual's links are written for the repository, so what they reach outside docs/ becomes a page."""

from __future__ import annotations

import inspect
import json
import posixpath
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

import kai_sbml as kai

ROOT = Path(__file__).parent.parent
TOP_PAGES = {"README.md": "index.md", "CHANGELOG.md": "changelog.md", "CONTRIBUTING.md": "contributing.md"}
DOWNLOADS = {
    folder: sorted((ROOT / folder).glob(kind)) for folder, kind in (("models/sbml", "*.xml"), ("notebooks", "*.ipynb"))
}
PICTURE = re.compile(r"!\[[^]]*\]\(([^)]+)\)")
LINK = re.compile(r"\]\((?!http|#)([^)#]+)")


def in_repository(page: str) -> str:
    return next((name for name, own in TOP_PAGES.items() if own == page), f"docs/{page}")


def target_of(link: str, page: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(in_repository(page)), link))


def in_site(path: str) -> str:
    return TOP_PAGES.get(path) or (path.removeprefix("docs/") if path.startswith("docs/") else f"source/{path}.md")


def source_page(path: str) -> str:
    """A file's text, or a folder's list."""
    found, head = ROOT / path, f"---\nsearch:\n  exclude: true\n---\n# {path}\n\n"
    if path == "notebooks":
        return head + "\n".join(f"- [{one.stem}](notebooks/{one.name}.md)" for one in DOWNLOADS[path])
    if path in DOWNLOADS:
        return head + "\n".join(f"- [{one.name}]({found.name}/{one.name}){{download}}" for one in DOWNLOADS[path])
    if found.suffix == ".ipynb":
        return f"{head}[Download it]({found.name}){{download}} to run it.\n\n{notebook_page(found)}"
    if found.is_dir():
        text = "\n".join(sorted(one.name for one in found.iterdir() if one.name[0] not in "._"))
    else:
        text = found.read_text(encoding="utf-8")
    language = {".yaml": "yaml", ".json": "json", ".py": "python"}.get(found.suffix, "text")
    return f"{head}````{language}\n{text}\n````\n"


def notebook_page(path: Path) -> str:
    """Its text, code and pictures. Its own links are for JupyterLab, so only their words are kept."""
    parts = []
    for cell in json.loads(path.read_bytes())["cells"]:
        source = "".join(cell["source"])
        is_text = cell["cell_type"] == "markdown"
        parts.append(re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", source) if is_text else f"````python\n{source}\n````")
        for output in cell.get("outputs", ()):
            if picture := output.get("data", {}).get("image/png"):
                parts.append(f'<img src="data:image/png;base64,{"".join(picture).strip()}" alt="a plot">')
            elif "text" in output:
                parts.append(f"````text\n{''.join(output['text'])}````")
    return "\n\n".join(parts)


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
    linked |= {f"notebooks/{one.name}" for one in DOWNLOADS["notebooks"]}
    for path in sorted(path for path in linked if in_site(path).startswith("source/")):
        files.append(File.generated(config, in_site(path), content=source_page(path)))
    for folder, own in DOWNLOADS.items():
        for one in own:
            files.append(File.generated(config, f"source/{folder}/{one.name}", abs_src_path=str(one)))
    files.append(File.generated(config, "functions.md", content=functions_page()))
    return files


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    here = page.file.src_uri
    if here.startswith("source/"):
        return markdown
    folder = posixpath.dirname(here) or "."
    markdown = PICTURE.sub(r"[\g<0>](\1)", markdown)  # a click opens it at full size
    return LINK.sub(lambda link: f"]({posixpath.relpath(in_site(target_of(link[1], here)), folder)}", markdown)
