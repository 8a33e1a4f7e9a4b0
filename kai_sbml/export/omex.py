"""A COMBINE archive: the SBML, its SED-ML, the rule file and metadata."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from ..core.network import Network
from ..core.records import record, to_json
from . import Request
from .sedml import proved_files

_COMBINE = "http://identifiers.org/combine.specifications/"
_MEDIA = "http://purl.org/NET/mediatypes/"
_RDF, _TERMS = "http://www.w3.org/1999/02/22-rdf-syntax-ns#", "http://purl.org/dc/terms/"


def render(request: Request) -> dict[Path, bytes]:
    network, (experiments, models) = request.network, proved_files(request, "model")
    entries = {
        **{name: (f"{_COMBINE}sbml", text) for name, text in models.items()},
        "time-courses.sedml": (f"{_COMBINE}sed-ml", experiments),
        **({"rules.yaml": (f"{_MEDIA}application/yaml", network.rule_text)} if isinstance(network, Network) else {}),
        "record.json": (f"{_MEDIA}application/json", to_json({"format": 1, **record(network)})),
        "metadata.rdf": (f"{_COMBINE}omex-metadata", _metadata(request)),
    }
    manifest = ElementTree.Element("omexManifest", xmlns=f"{_COMBINE}omex-manifest")
    ElementTree.SubElement(manifest, "content", location=".", format=f"{_COMBINE}omex")
    for name, (kind, _) in entries.items():
        master = str(name.endswith(".sedml")).lower()
        ElementTree.SubElement(manifest, "content", location=f"./{name}", format=kind, master=master)

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, (_, text) in {"manifest.xml": ("", _xml(manifest)), **entries}.items():
            entry = zipfile.ZipInfo(name)  # undated, so that the same model gives the same bytes
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)
    return {request.path: buffer.getvalue()}


def _metadata(request: Request) -> str:
    network = request.network
    notes, annotations = (network.notes, network.annotations) if isinstance(network, Network) else ("", {})
    root = ElementTree.Element("rdf:RDF", {"xmlns:rdf": _RDF, "xmlns:dcterms": _TERMS})
    about = ElementTree.SubElement(root, "rdf:Description", {"rdf:about": "."})
    ElementTree.SubElement(about, "dcterms:title").text = network.title
    ElementTree.SubElement(about, "dcterms:description").text = " ".join(notes.split()) or network.title
    for key in ("publication", "derived_from"):
        if identifier := annotations.get(key):
            ElementTree.SubElement(about, "dcterms:source", {"rdf:resource": f"https://identifiers.org/{identifier}"})
    return _xml(root)


def _xml(root: ElementTree.Element) -> str:
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'
