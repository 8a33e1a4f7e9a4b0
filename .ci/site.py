"""MkDocs hooks. The manual's links are written for the repository, so what they reach outside docs/ becomes a page."""

from __future__ import annotations

import inspect
import posixpath
import re
from html import escape, unescape
from pathlib import Path

from bs4 import BeautifulSoup
from latex2mathml.converter import convert
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

import kai_sbml as kai

ROOT = Path(__file__).parent.parent
TOP_PAGES = {"README.md": "index.md", "CHANGELOG.md": "changelog.md", "CONTRIBUTING.md": "contributing.md"}
NOTEBOOKS = [f"notebooks/{one.name}" for one in sorted((ROOT / "notebooks").glob("*.ipynb"))]
RULE_FILES = [f"models/{one.name}" for one in sorted((ROOT / "models").glob("*.yaml"))]
SBML = sorted((ROOT / "models" / "sbml").glob("*.xml"))
FORMULA = re.compile(r"(\$\$?)([^$]+)\1")
PICTURE = re.compile(r"!\[[^]]*\]\(([^)]+)\)")
LINK = re.compile(r"\]\((?!http|#)([^)#]+)")


def in_repository(page: str) -> str:
    names = {own: name for name, own in TOP_PAGES.items()}
    return page if page in NOTEBOOKS else names.get(page, f"docs/{page}")


def target_of(link: str, page: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(in_repository(page)), link))


def in_site(path: str) -> str:
    if path in NOTEBOOKS or path.startswith("docs/"):
        return path.removeprefix("docs/")
    return TOP_PAGES.get(path, f"source/{path}.md")


def source_page(path: str) -> str:
    """A file's text, or a folder's list."""
    if path == "notebooks":
        return "# The notebooks\n\n" + "\n".join(f"- [{Path(one).stem}](../{one})" for one in NOTEBOOKS)
    if path == "models/sbml":
        links = "\n".join(f"- [{one.name}](sbml/{one.name}){{download}}" for one in SBML)
        return f"# SBML files to download\n\nCOPASI and tellurium open them. Time is in hours.\n\n{links}"
    if path == "models":
        return "# The rule files\n\n" + "\n".join(f"- [{Path(one).name}]({one}.md)" for one in RULE_FILES)
    found, head = ROOT / path, f"---\nsearch:\n  exclude: true\n---\n# {path}\n\n"
    if found.is_dir():
        text = "\n".join(sorted(one.name for one in found.iterdir() if one.name[0] not in "._"))
    else:
        text = found.read_text(encoding="utf-8")
    language = {".yaml": "yaml", ".json": "json", ".py": "python"}.get(found.suffix, "text")
    return f"{head}````{language}\n{text}\n````\n"


def functions_page() -> str:
    lines = ["# Python functions", "The examples follow `import kai_sbml as kai`."]
    for module in (kai, kai.plots):
        public = [getattr(module, name) for name in module.__all__]
        lines.append(f"## {module.__name__}")
        lines += [f"::: {one.__module__}.{one.__name__}" for one in public if inspect.isfunction(one)]
        lines += [f"::: {one.__module__}.{one.__name__}" for one in public if inspect.isclass(one)]
    return "\n\n".join(lines)


@event_priority(50)  # before the plugin that turns notebooks into pages
def on_files(files: Files, config: MkDocsConfig) -> Files:
    for name, page in TOP_PAGES.items():
        files.append(File.generated(config, page, abs_src_path=str(ROOT / name)))
    pages = files.documentation_pages()
    linked = {target_of(link, page.src_uri) for page in pages for link in LINK.findall(page.content_string)}
    linked |= set(RULE_FILES)
    for path in sorted(path for path in linked if in_site(path).startswith("source/")):
        files.append(File.generated(config, in_site(path), content=source_page(path)))
    for one in SBML:
        files.append(File.generated(config, f"source/models/sbml/{one.name}", abs_src_path=str(one)))
    for path in NOTEBOOKS:
        files.append(File(path, str(ROOT), config.site_dir, config.use_directory_urls))
    files.append(File.generated(config, "functions.md", content=functions_page()))
    return files


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    here = page.file.src_uri
    if here.startswith("source/") or here in NOTEBOOKS:
        return markdown
    folder = posixpath.dirname(here) or "."
    markdown = PICTURE.sub(r"[\g<0>](\1)", markdown)  # a click opens it at full size
    return LINK.sub(lambda link: f"]({posixpath.relpath(in_site(target_of(link[1], here)), folder)}", markdown)


def with_mathml(html: str) -> str:
    """The formulas of a notebook's text, as browsers set them with no script and no network."""

    def mathml(formula: re.Match[str]) -> str:
        return convert(unescape(formula[2]), display="block" if formula[1] == "$$" else "inline")

    page = BeautifulSoup(html, "html.parser")
    for cell in page.select(".jp-RenderedMarkdown"):
        for text in cell.find_all(string=FORMULA):
            if not text.find_parent("code"):
                text.replace_with(BeautifulSoup(FORMULA.sub(mathml, escape(text, quote=False)), "html.parser"))
    return str(page)


def on_page_content(html: str, page: Page, **_: object) -> str:
    """A notebook's links are for JupyterLab. It also gets one to download it."""
    here = page.file.src_uri
    if here not in NOTEBOOKS:
        return html

    def to_page(link: re.Match[str]) -> str:
        target = posixpath.splitext(in_site(target_of(link[1], here)))[0]
        return f'href="{posixpath.relpath(target, "notebooks")}.html'

    html = re.sub(r'href="(?!http)([^"#]+\.(?:md|ipynb|yaml))', to_page, html)
    html = with_mathml(html)
    return f'<p><a download href="{posixpath.basename(here)}">Download this notebook</a> to run it.</p>{html}'
