"""Each notebook runs as it stands, and then with the changes that it invites."""

import json
import math
import re
from contextlib import contextmanager

import nbformat
import pytest
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from support import ROOT, written

pytestmark = pytest.mark.slow


class Student:
    """Has run every cell of a notebook, and now edits some."""

    def __init__(self, client):
        self.client, self.cells = client, client.nb.cells

    def run(self, index):
        """Return what it prints. An error, or a line of our source, fails the test."""
        cell = self.client.execute_cell(self.cells[index], index)
        text = "".join(one.get("text", "") for one in cell.get("outputs", ()))
        assert "error" not in [one.output_type for one in cell.get("outputs", ())]
        assert not re.search(r"\.py:\d|Warning|\bnan\b", text), text
        return text

    def edit(self, old, new, then=0, run=True):
        """Change the one code cell that has `old`, and run it and so many more."""
        code = [n for n, cell in enumerate(self.cells) if cell.cell_type == "code"]
        (place,) = (place for place, n in enumerate(code) if old in self.cells[n].source)
        self.cells[code[place]].source = self.cells[code[place]].source.replace(old, new)
        return "".join(map(self.run, code[place : place + 1 + then])) if run else ""

    def value(self, formula):
        self.cells.append(nbformat.v4.new_code_cell(f"import json; print(json.dumps({formula}, default=list))"))
        return json.loads(self.run(len(self.cells) - 1))

    def labels(self):
        return self.value("ax.get_legend_handles_labels()[1]")

    def curves(self):
        return self.value("[[*map(float, line.get_ydata())] for line in ax.lines]")


def plots(cells):
    return sum("image/png" in output.get("data", {}) for cell in cells for output in cell.get("outputs", ()))


@contextmanager
def notebook(number):
    (path,) = (ROOT / "notebooks").glob(f"{number}-*.ipynb")
    client = NotebookClient(nbformat.read(path, as_version=4), timeout=240)
    # While nbclient mirrors a widget's output it can miss a reply and stall (jupyter/nbclient#312).
    # Unmirrored, that output, and any error in it, lands in the cell.
    client.comm_open_handlers = {}
    client.reset_execution_trackers()
    with client.setup_kernel():
        student, saved = Student(client), plots(client.nb.cells)
        for index in range(len(student.cells)):
            student.run(index)
        assert plots(student.cells) >= saved >= 3
        yield student


def test_the_sliders_find_both_limits_and_leave_nothing_behind():
    with notebook(1) as student:
        titles = [student.value(f"verdict({factors})") for factors in ("0.01, 1", "1, 1e4", "1, 1")]
        assert set(titles[:2]) <= {"no rhythm", "the rhythm dies"} and titles[2] == "a lasting rhythm"


def test_other_mixtures_get_true_labels_and_an_edit_can_be_undone():
    with notebook(2) as student:
        student.edit("(0.25, 1, 2.5, 6)", "(1, 6, 1)")
        first, plenty, again = student.curves()
        assert first == pytest.approx(again, abs=1e-4)
        assert max(plenty[-120:]) - min(plenty[-120:]) < 0.1 < max(first[-120:]) - min(first[-120:])
        with pytest.raises(CellExecutionError, match="NA"):
            student.edit('runner["N_A"] = ratio', 'runner["NA"] = ratio')
        student.edit("KAIB_PER_KAIC = (3, 6)", "KAIB_PER_KAIC = (10,)")
        assert student.labels()[0].startswith("10 KaiB per KaiC: edges at 0.")


def test_the_theory_for_a_size_does_not_depend_on_the_size_of_the_runs():
    with notebook(3) as student:
        (mean_first, mean_last), (cell_first, cell_last) = student.value("list(swings.values())")
        assert mean_last < mean_first / 2 and cell_last == pytest.approx(cell_first, rel=0.1)
        n_half = student.value("in_cell")
        assert n_half["16"] < n_half["24"] < n_half["48"] < n_half["72"] > n_half["96"]
        before = student.value("[theory.attrs['n_half'], in_runs]")
        student.edit("runs=16", "runs=2", run=False)
        student.edit("runs=24", "runs=5", run=False)
        student.edit("BETA = 0.0125", "BETA = 0.04", then=2)
        assert student.curves()[0][0] == pytest.approx(before[0] * 100 / before[1], rel=1e-3)
        assert student.value("in_runs") == pytest.approx(400)
        assert "no sustained rhythm" in student.edit("1500, (16, 24, 48, 72, 96)", "3000, (8, 24)")
        assert 66 < student.curves()[0][0] < student.curves()[1][0]


def test_the_rhythm_needs_only_the_shuffle_of_r6_with_t():
    verdict = "kai.simulate('my-full.yaml').attrs['oscillates']"
    with notebook(4) as student:
        assert student.value(verdict) is True
        student.edit('WITHOUT = "R with R"', 'WITHOUT = "R6 with T"')
        assert student.value(verdict) is False


def test_other_samples_and_steps():
    with notebook(5) as student:
        assert re.findall(r"taken at (\d+)\.", student.edit("AGES_H = [0, 8]", "AGES_H = [3.4, 3.6]")) == ["3"] * 3
        student.edit('"dilute": 4', '"dilute": 2')
        assert len(student.labels()) == 3


def test_a_short_gel_of_ones_own_and_one_more_model():
    rows = (f"{h},{1 + h // 4},{0.5 + 0.25 * math.cos((h - 10) / 3.8):.3f}" for h in range(0, 37, 4))
    written("\n".join(["time (h),lane,gel", *rows]), "gel.csv")
    with notebook(6) as student:
        truth = "kai.scan(kai.load('minimal', {'k1': '0.95 * k1'}), {'alpha': [0.25]}).period_h[0]"
        low, true, high = student.value(f"[low, {truth}, high]")
        # One 95 % band may just miss, so this allows twice its width. benchmarks/studies/bands.py counts the misses.
        assert abs(true - (low + high) / 2) < high - low < 3
        with pytest.raises(CellExecutionError, match="Set TRACE above to one of"):
            student.edit("FILE = None ", 'FILE = "gel.csv" ', then=1)
        with pytest.raises(CellExecutionError, match="Set IN_PERCENT = False"):
            student.edit("TRACE = None ", 'TRACE = "gel" ', then=1)
        student.edit("IN_PERCENT = True ", "IN_PERCENT = False ", then=1)
        student.edit('"rust-2007")', '"full-refit", "minimal-no-shuffling")')
        assert len(student.labels()) == 5 and "nan" not in "".join(student.labels())
        assert student.value("all(np.isfinite(line.get_xydata()).all() for line in ax.lines)")
        student.edit("starts=4", "starts=2")
        assert student.value("list(result.estimates.index)") == ["k1", "k2"]
        assert student.value("result.estimates.value.k1") == pytest.approx(1.7e-4, rel=0.3)
