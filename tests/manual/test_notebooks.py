import nbformat
import pytest
from nbclient import NotebookClient
from support import ROOT


def plots(notebook):
    return sum("image/png" in output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", ()))


@pytest.mark.parametrize("path", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_a_notebook_runs_and_was_saved_with_its_plots(path):
    notebook = nbformat.read(path, as_version=4)
    saved = plots(notebook)
    client = NotebookClient(notebook, timeout=240)
    # While nbclient mirrors a widget's output it can miss a reply and stall (jupyter/nbclient#312).
    # Unmirrored, that output, and any error in it, lands in the cell.
    client.comm_open_handlers = {}
    client.execute()
    assert plots(notebook) >= saved >= 3
    assert [o for cell in notebook.cells for o in cell.get("outputs", ()) if o.output_type == "error"] == []
