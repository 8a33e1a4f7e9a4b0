"""Each layout of a bench file, as people, Windows and spreadsheets save it; and that no number is dropped unsaid."""

import csv
import io
import json
import re
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, written

import kai_sbml as kai

TRACES = CASES / "traces"
PERIODS = {
    "unread-well.csv": [24] * 4,
    "own-timestamps.tsv": [20, 24, 28, 24],
    "grid-per-time.tsv": [20, 20, 20, 28, 28, 28],
    "unused-reads.csv": [8],
    "row-names.tsv": [24, 28],
    "times-as-headings.csv": [24] * 4,
    "zt-headings.csv": [24] * 4,
    "day-and-zt.csv": [26],
    "first-time-missing.csv": [24, 28],
    "no-time.csv": [24, 24],
}


def options_for(name):
    return {"interval_h": 1} if name == "no-time.csv" else {}


def saved(rows, way):
    """The rows as a file that was saved in this way."""
    if way == "workbook":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([float(cell) if re.fullmatch(r"-?[0-9.]+", cell) else cell or None for cell in row])
        book.save("saved.xlsx")
        return "saved.xlsx"
    if way == "continental":
        rows = [[cell.replace(".", ",") if re.fullmatch(r"-?[0-9.]+", cell) else cell for cell in row] for row in rows]
    if way == "padded":
        rows = [[*row, *[""] * (2 + max(map(len, rows)) - len(row))] for row in [*rows, [], []]]
    text = io.StringIO()
    details = {"delimiter": {"continental": ";", "unicode text": "\t"}.get(way, ","), "lineterminator": "\r\n"}
    details |= (
        {"quoting": csv.QUOTE_ALL} if way == "quoted" else {"lineterminator": "\r\r\n"} if way == "doubled" else {}
    )
    csv.writer(text, **details).writerows(rows)
    Path("saved.csv").write_bytes(text.getvalue().encode("utf-16" if way == "unicode text" else "utf-8-sig"))
    return "saved.csv"


@pytest.mark.parametrize("name", PERIODS)
def test_each_layout_gives_the_periods_that_it_was_made_with(name):
    table = kai.measure_rhythms(TRACES / name, **options_for(name))
    assert table.period_h.tolist() == pytest.approx(PERIODS[name], abs=0.4)


@pytest.mark.parametrize("way", ["workbook", "continental", "unicode text", "quoted", "padded", "doubled"])
@pytest.mark.parametrize("name", PERIODS)
def test_each_layout_however_it_was_saved(name, way):
    lines = (TRACES / name).read_text(encoding="utf-8").splitlines()
    rows = list(csv.reader(lines, delimiter="\t" if name.endswith("tsv") else ","))
    first, again = (kai.read_traces(path, **options_for(name)).to_frame() for path in (TRACES / name, saved(rows, way)))
    assert again.name.tolist() == first.name.tolist()
    assert again[["time", "value"]].to_numpy() == pytest.approx(first[["time", "value"]].to_numpy())


def test_reads_that_were_never_made_do_not_move_the_clock():
    assert kai.measure_rhythms(TRACES / "unused-reads.csv").phase_h[0] == pytest.approx(2, abs=0.1)


def wide(times, values):
    return [[time, *pair] for time, pair in zip(times, values.T, strict=True)]


LAYOUTS = {
    "wide": lambda t, v: [["time (h)", "a", "b"], *wide(t, v)],
    "unnamed": lambda t, v: [["id", "a", "b"], *wide(t, v)],
    "headings beneath": lambda t, v: [["time", "wt", "wt"], ["plate", "a", "b"], *wide(t, v)],
    "headings above": lambda t, v: [["", "wt", "ko"], ["time", "a", "b"], *wide(t, v)],
    "row names": lambda t, v: [["time", "a", "b"], *([f"x{row[0]}", *row] for row in wide(t, v))],
    "long": lambda t, v: [["well", "time", "lum"], *(["ab"[n], *row] for n in (0, 1) for row in wide(t, v[[n]]))],
    "along": lambda t, v: [["id", *t], ["a", *v[0]], ["b", *v[1]]],
    "in headings": lambda t, v: [["gene", *(f"CT{x}_rep1" for x in t)], ["a", *v[0]], ["b", *v[1]]],
    "minutes in headings": lambda t, v: [["well", *(f"{60 * x} min" for x in t)], ["a", *v[0]], ["b", *v[1]]],
    "days": lambda t, v: [["day", "hour", "a", "b"], *([1 + x // 24, x % 24, a, b] for x, a, b in wide(t, v))],
    "grids": lambda t, v: [row for x, a, b in wide(t, v) for row in ([f"Time: {x} h"], ["", 1, 2], ["A", a, b])],
}


def table_in(layout, values):
    return [[str(cell) for cell in row] for row in LAYOUTS[layout](list(range(0, 4 * values.shape[1], 4)), values)]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_one_pair_of_traces_in_every_layout(layout):
    values = np.random.default_rng(0).uniform(100, 200, (2, 14)).round(2)
    traces = kai.read_traces(saved(table_in(layout, values), "plain"))
    assert [(one.time_h.tolist(), one.values.tolist()) for one in traces] == [
        (list(range(0, 56, 4)), own.tolist()) for own in values
    ]
    assert traces[1].name.endswith(("b", "A2"))
    assert ("wt" in traces[0].name) == layout.startswith("headings")


@settings(max_examples=300)
@given(st.sampled_from(list(LAYOUTS)), st.integers(0, 10**6), st.lists(st.integers(0, 5), max_size=3))
def test_every_number_is_read_or_reported(layout, seed, faults):
    """The readings are the only numbers from 1000 up. Whatever becomes of the table, each is accounted for."""
    chance = np.random.default_rng(seed)
    rows = table_in(layout, 1000 + chance.permutation(28).reshape(2, 14) + 0.5)
    for fault in faults:
        row = int(chance.integers(1, len(rows)))
        if fault < 3 and rows[row]:
            rows[row][chance.integers(len(rows[row]))] = ["", "n/a", "OVER"][fault]
        else:
            rows.insert(row + 1, [[], ["medium changed"], ["blank", "2000.5", "2001.5"]][fault % 3])
    readings = sum(bool(re.fullmatch(r"[0-9]{4}\.5", cell)) for row in rows for cell in row)
    try:
        traces = kai.read_traces(saved(rows, "plain"))
    except kai.KaiError as error:
        assert faults, f"a sound table is refused: {error}"
        return
    skipped = sum(count for kind, count in traces.taken["skipped"].items() if "number" in kind or "time" in kind)
    assert sum(len(one.values) for one in traces) + skipped >= readings or "Another block" in traces.summary


@pytest.mark.parametrize(
    "text",
    [
        "x,p\n0,1\n1,2\n2,3",
        "frame,p\n0,5\n1,2\n2,3",
        "p,q\n3,5\n1,2\n2,3",
        "Simulator Time,Actual Time,p\n0,0,1\n4,4.2,2\n8,8.1,3",
        "who,x,y,p\nwhen,a,b,c\n0,0,1,5\n4,4.2,2,3\n8,8.1,3,4",
        "dish,room,time,p\n" + "".join(f"d{t % 3},r{t % 4},{t},{t % 5}\n" for t in (*range(6, 18), *range(6))),
    ],
    ids=range(6),
)
def test_every_choice_that_a_refusal_offers_works(cli, text):
    error = cli(["rhythm", written(text, "data.csv")], 1)[1]
    choices = [["--interval", "30min"]] if "--interval" in error else []
    for flag, names in re.findall(r"(--time|--by): ((?:'[^']*',? ?)+)", error):
        choices += [[flag, name] for name in re.findall("'([^']*)'", names)]
    assert choices
    for choice in choices:
        cli(["rhythm", "data.csv", *choice])


def plate(names):
    time, periods = np.arange(0, 96.0), [23, 24, 25, 28, 28, 28]
    peaks = [22.5, 0, 0.5, 7, 7, 7]
    waves = [np.cos(2 * np.pi * (time - peak) / period) for period, peak in zip(periods, peaks, strict=True)]
    waves = np.array(waves) + np.random.default_rng(0).normal(0, 0.02, (6, 96))
    np.savetxt("plate.csv", np.vstack([time, waves]).T, "%.4f", ",", header=",".join(["time", *names]), comments="")


@pytest.mark.parametrize(
    ("names", "layout"),
    [
        (["wt"] * 3 + ["ko"] * 3, ""),
        (["wt_rep1", "wt_rep2", "wt_rep3", "ko_rep1", "ko_rep2", "ko_rep3"], ""),
        (["A1", "A2", "A3", "B1", "B2", "B3"], ",1,2,3\nA,wt,wt,wt\nB,ko,ko,ko"),
        (["A1", "A2", "A3", "B1", "B2", "B3"], "well;strain\nA01;wt\nA02;wt\na3;wt\nB01;ko\nB02;ko\nB03;ko"),
    ],
    ids=range(4),
)
def test_replicates_are_summed_up_and_their_phase_goes_round_the_clock(cli, names, layout):
    plate(names)
    flags = f"--layout {written(layout, 'layout.csv')}" if layout else ""
    wild, mutant = json.loads(cli(f"rhythm plate.csv --json {flags}")[0])["replicates"]
    assert (wild["sample"], wild["n"], mutant["sample"]) == ("wt", 3, "ko")
    assert (wild["period_low_h"], wild["period_high_h"]) == pytest.approx(
        24 + np.array([-4.303, 4.303]) / 3**0.5, abs=0.1
    )
    assert abs((wild["phase_h"] + 12) % 24 - 12) < 0.2
    assert mutant["phase_h"] == pytest.approx(7, abs=0.2)


def test_wells_are_drawn_where_they_lie_on_the_plate():
    plate(["A1", "C3", "B2", "A3", "C1", "B1"])
    traces = kai.read_traces("plate.csv")
    found = [kai.rhythm(one.time_h, one.values, measured=True) for one in traces]
    axes = kai.plots.traces(traces, found).axes
    assert [ax.get_subplotspec().get_geometry()[2] for ax in axes] == [0, 8, 4, 2, 6, 3]
    assert [len(ax.lines) for ax in axes] == [3] * 6
    (sheet,) = kai.plots.traces(list(traces) * 16, found * 16).axes
    assert len(sheet.texts) == 96
