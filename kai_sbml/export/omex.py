"""A COMBINE archive: the SBML, its SED-ML, the rule file and metadata."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path
from urllib.parse import quote
from xml.etree import ElementTree

from ..core.network import Network
from ..core.records import record, to_json
from .request import Request
from .sedml import proved_files

_COMBINE = "http://identifiers.org/combine.specifications/"
_MEDIA = "http://purl.org/NET/mediatypes/"
_NAMESPACES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "bqmodel": "http://biomodels.net/model-qualifiers/",
}
_SOURCES = {"publication": "bqmodel:isDescribedBy", "derived_from": "bqmodel:isDerivedFrom"}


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
    """In the terms that BioSimulations asks for."""
    network = request.network
    root = ElementTree.Element("rdf:RDF", {f"xmlns:{name}": address for name, address in _NAMESPACES.items()})
    name = f"http://omex-library.org/{quote(network.name)}.omex"
    about = ElementTree.SubElement(root, "rdf:Description", {"rdf:about": name})
    ElementTree.SubElement(about, "dc:title").text = network.title
    if not isinstance(network, Network):
        return _xml(root)
    ElementTree.SubElement(about, "dc:description").text = " ".join(network.notes.split()) or network.title
    for key in (key for key in _SOURCES if key in network.annotations):
        source = _described(about, _SOURCES[key], {"rdfs:label": network.annotations[key]})
        address = f"http://identifiers.org/{network.annotations[key]}"
        ElementTree.SubElement(source, "dc:identifier", {"rdf:resource": address})
    for person in network.creators:
        _described(
            about, "dc:creator", dict.fromkeys(("foaf:name", "rdfs:label"), f"{person['given']} {person['family']}")
        )
    if network.date:
        _described(about, "dc:created", {"dc:W3CDTF": network.date})
    return _xml(root)


def _described(parent: ElementTree.Element, relation: str, texts: dict[str, str]) -> ElementTree.Element:
    description = ElementTree.SubElement(ElementTree.SubElement(parent, relation), "rdf:Description")
    for tag, text in texts.items():
        ElementTree.SubElement(description, tag).text = text
    return description


def _xml(root: ElementTree.Element) -> str:
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'
