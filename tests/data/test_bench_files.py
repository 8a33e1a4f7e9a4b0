"""Reading traces from files as people and instruments save them."""

import datetime as dt
import json
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from support import CASES, written

import kai_sbml as kai

HOURS = [0, 0.25, 1.5, 26.0]
VALUES = [1.5, 1234.25, -3.0, 7.75]
PLAIN = "time (h),µ\n0,1.5\n0.25,1234.25\n1.5,-3\n26,7.75\n"


def read(content, name="data.csv", **options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return kai.read_traces(name, **options)


def with_times(heading, times):
    return "\n".join([f"{heading}\tµ", *(f"{time}\t{value}" for time, value in zip(times, VALUES, strict=True))])


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t").replace(".", ",").replace("1234", "1.234"),
        "sep=|\n" + PLAIN.replace(",", "|"),
        PLAIN.replace("1234.25", '"1,234.25"').replace("-3", "−3").replace("7.75", "7.75 %"),
        "A run, of today\nDate:,2024-01-02\nTime:,11:48:26 AM\n\n"
        + PLAIN.replace("\n1.5", "\n,\n\n1.5")
        + "\nEnd Time:,\n",
        PLAIN.replace("time (h),µ", "time,µ\nh,mP"),
        "time (h),0,0.25,1.5,26\nµ,1.5,1234.25,-3,7.75",
        with_times("Time [s]", [0, 900, 5400, 93600]),
        with_times("t_min", [0, 15, 90, 1560]),
        with_times("Time", ["0:00:00", "0:15:00", "1:30:00", "26:00:00"]),
        with_times("Time", ["0 min", "15 min", "1 h 30 min", "26 h"]),
        with_times("Date", ["2024-03-01 10:00", "2024-03-01 10:15", "2024-03-01 11:30", "2024-03-02 12:00"]),
        with_times("Date", ["01.03.2024 10:00", "01.03.2024 10:15", "01.03.2024 11:30", "02.03.2024 12:00"]),
        with_times("Date\tTime", ["3/1/2024\t10:00", "3/1/2024\t10:15", "3/1/2024\t11:30", "3/2/2024\t12:00"]),
    ],
    ids=lambda _: "",
)
def test_the_same_trace_however_it_was_saved(content):
    (trace,) = read(content)
    assert (trace.name, trace.values.tolist()) == ("µ", VALUES)
    assert trace.time_h == pytest.approx(HOURS)


def test_each_trace_may_have_times_of_its_own_and_gaps():
    traces = read("a_time_h,a_mP,b_time_min,b_mP\n0,1,30,INVALID\n1,,90,6\n2,3,150,7\n,,210,8\n")
    assert [(one.time_h.tolist(), one.values.tolist()) for one in traces] == [
        ([0, 2], [1, 3]),
        ([1.5, 2.5, 3.5], [6, 7, 8]),
    ]
    assert traces.taken["skipped"] == {"empty": 1, "'INVALID'": 1}


def test_a_long_table_is_split_by_the_column_that_says_whose_row_it_is():
    text = "set,day_length,time_hrs,p\n" + "".join(f"{n},{6 * n},{t},{n * 10 + t}\n" for n in (1, 2) for t in range(4))
    traces = read(text + "Total,72,12,132\n")
    assert [(one.name, one.values[0]) for one in traces] == [("1", 10), ("2", 20)]
    assert read(text, where={"set": 2}, value="p", from_h=1, to_h=2)["p"].values.tolist() == [21, 22]


def plate(path="plate.xlsx"):
    book = openpyxl.Workbook()
    book.active.title = "notes"
    for name, shift in (("run", 0), ("later", 100)):
        sheet = book.create_sheet(name)
        for row in (["Device: reader"], ["Time:", "11:48:26 AM"], ["Interval Time", None, dt.time(0, 15)], []):
            sheet.append(row)
        for title, size in (("Polarization", 1), ("Rawdata", 1000)):
            sheet.append([title])
            sheet.append(["Cycle Nr.", "Time [s]", "Temp. [°C]", "F2", "F3", "=HYPERLINK(1)"])
            sheet.cell(sheet.max_row, 6).data_type = "s"
            for n in range(150):
                wave = shift + size * (150 + 10 * np.sin(2 * np.pi * n / 48) + n % 3 / 3)
                sheet.append([n + 1, 1800 * n, 33, wave, "INVALID", 5 + n % 2 * (n % 7)] if n < 145 else [n + 1])
    book.save(path)
    return path


def test_a_plate_readers_export_with_its_blocks_and_sheets(cli):
    first = kai.read_traces(plate())
    assert ([one.name for one in first], first.taken["sheet"], first.taken["rows"]) == (
        ["F2", "=HYPERLINK(1)"],
        "run",
        [7, 151],
    )
    assert kai.read_traces("plate.xlsx", sheet="later", block=2, value="F2")[0].values[0] == 150_100
    out, err = cli("rhythm plate.xlsx --json -o r.csv --plot r.png")
    wave, other = json.loads(out)["traces"]
    assert wave["period_low_h"] < 24 < wave["period_high_h"] < 24.1
    assert (wave["oscillates"], wave["amplitude"], wave["phase_h"]) == (
        True,
        pytest.approx(20, abs=0.2),
        pytest.approx(6, abs=0.1),
    )
    assert other["name"] == "=HYPERLINK(1)"
    assert "\n'=HYPERLINK(1)," in Path("r.csv").read_text()
    assert "'Time [s]' in seconds" in err


def test_a_spreadsheets_durations_run_past_a_day():
    book = openpyxl.Workbook()
    for row in [("Time", "µ"), *((dt.timedelta(hours=h), v) for h, v in zip(HOURS, VALUES, strict=True))]:
        book.active.append(row)
    book.save("t.xlsx")
    assert kai.read_traces("t.xlsx")[0].time_h == pytest.approx(HOURS)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Simulator Time,Actual Time,p\n0,0,1\n4,4.2,2\n8,8.1,3", "`time`: 'Simulator Time', 'Actual Time'"),
        ("time,p\n0,1\n900,2\n1800,3", "`time_unit`"),
        ("time (h);p\n0;1,234\n1;2,345\n2;3,456", "`decimal="),
        ("x,p\n0,1\n1,2\n2,3", "`time`: 'x', 'p'"),
        ("frame,p\n0,5\n1,2\n2,3", "`time`: 'frame'. Or give the time between rows"),
        ("", "no table"),
        (b"PK\3\4 cut short", "not a whole xlsx"),
        (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    ],
    ids=range(8),
)
def test_what_is_ambiguous_or_broken_gets_a_message_with_the_choices(content, says):
    with pytest.raises(kai.KaiError, match=says):
        read(content)


def test_a_workbook_that_unpacks_to_too_much_is_refused(monkeypatch):
    monkeypatch.setattr("kai_sbml.data.workbook.MAX_UNPACKED_BYTES", 10**6)
    with zipfile.ZipFile(plate(), "a", zipfile.ZIP_DEFLATED) as book:
        book.writestr("padding", bytes(10**6))
    with pytest.raises(kai.KaiError, match="unpacks to over"):
        kai.read_traces("plate.xlsx")


def test_a_time_column_that_rises_wins_over_times_in_headings():
    assert len(kai.read_traces(CASES / "traces" / "hours-in-headings.csv")) == 6


def test_a_workbook_is_read_as_it_is_shown():
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    for row in [["Setting", "Value"], ["Gain", 80], ["Cycles", 30], ["Flashes", 25], ["Wavelength", 485]]:
        book.active.append(row)
    sheet = book.create_sheet("data")
    sheet.append(["strain", "time", "share"])
    for row in range(60):
        sheet.append([{0: "wild", 30: "short"}.get(row), 4 * (row % 30) / 24, 0.25 + row / 1000])
        sheet.cell(row + 2, 2).number_format, sheet.cell(row + 2, 3).number_format = "h:mm:ss", "0.0%"
    sheet.merge_cells("A2:A31")
    sheet.merge_cells("A32:A61")
    book.save("a.xlsx")
    traces = kai.read_traces("a.xlsx")
    assert [(one.name, one.time_h[-1], one.values[0]) for one in traces] == [("wild", 116, 25), ("short", 116, 28)]


@pytest.mark.parametrize("row", ["{}, {}, 7", "{} h,{},7"])
def test_numbers_in_headings_do_not_make_a_space_the_separator(row):
    lines = ["time (h), pulse at 4 h, pulse at 8 h", *(row.format(hour, 2 * hour) for hour in range(12))]
    traces = kai.read_traces(written("\n".join(lines), "wells.csv"))
    assert [one.name for one in traces] == ["pulse at 4 h", "pulse at 8 h"]
    assert traces[0].values.tolist() == list(range(0, 24, 2))
