"""A point of any analysis is a --set: it has the same units, and comes before alpha and beta."""

import numpy as np
import pytest
from support import ONE_CORE, brusselator, written

import kai_sbml as kai

SCALES = {"alpha": 1.5, "beta": 0.1}


def test_a_row_of_a_scan_is_the_run_with_that_setting():
    table = kai.scan(kai.load("full", beta=0.1), {"N_A": [7000, 10000]}, **ONE_CORE)
    assert table.period_h.tolist() == pytest.approx([29.634, 23.545], abs=2e-3)
    shown = kai.in_units(table, kai.load("full", beta=0.1), "uM")
    assert shown.N_A[1] == pytest.approx(10000 / 28.5 / 602.214, rel=1e-4)


def test_a_concentration_that_is_set_holds_in_each_volume_of_a_scan():
    table = kai.scan(kai.load("minimal", {"N_C": "0.4 uM"}, **SCALES), {"V": [10, 50]}, **ONE_CORE)
    period = kai.simulate(kai.load("minimal", {"N_C": "0.6 uM"}), hours=480).attrs["period_h"]
    assert table.period_h.tolist() == pytest.approx([period] * 2, rel=1e-3)


def test_the_parameter_of_a_diagram_comes_before_alpha_and_beta():
    def hopf(**scales):
        table = kai.bifurcate(kai.load("minimal", **scales), {"N_C": "100:10000"}, cycles=False)
        return table.attrs["points"][0]["N_C"]

    assert hopf(**SCALES) == pytest.approx(hopf() / SCALES["alpha"], rel=1e-6)


def test_the_bounds_and_estimates_of_a_fit_come_before_alpha_and_beta():
    kai.save_table(kai.simulate(kai.load("minimal", {"N_C": 8000}, **SCALES), hours=30)[["time", "p"]], "run.csv")
    how = {"noise": 0.01, "starts": 1, "rules": "fitted.yaml", "petab": "petab", **ONE_CORE}
    found = kai.fit(kai.load("minimal", **SCALES), "run.csv", {"p": "p"}, {"N_C": "5000:12000"}, **how).attrs
    assert found["estimates"]["N_C"]["value"] == pytest.approx(8000, rel=2e-3)
    assert kai.load("fitted.yaml").values["N_C"] == pytest.approx(1200, rel=2e-3)
    assert kai.fit("petab/problem.yaml", evaluate=True).attrs["llh"] == pytest.approx(found["llh"], abs=0.01)


def test_a_value_at_night_comes_before_beta():
    brusselator()
    rules = "format: 1\nextends: brusselator.yaml\nconstants: {v: 250 molecule/h}\nreactions: {feed: {law: v}}"
    tables = [kai.entrain(kai.load(written(rules), beta=beta), {"v": 150}, 31, **ONE_CORE) for beta in (1, 0.1)]
    assert [table.v[0] for table in tables] == [150, 150] and tables[0].locked[0]
    assert np.allclose(*(table[["peak_after_dawn_h", "amplitude"]] for table in tables), rtol=1e-3)


def test_a_total_that_is_read_cannot_fall_by_more_than_leaves_the_tube(cli):
    written("format: 1\nextends: full\nobservables: {present: total(KaiC), nominal: N_C}")
    table = kai.simulate("model.yaml", hours=50, protocol=[{"at": 48, "remove": {"N_C": 500}}])
    assert table.present.iloc[-1] == pytest.approx(table.nominal.iloc[-1]) and table.nominal.iloc[-1] == 9500
    written("format: 1\nsteps: [{at: 48 h, remove: {N_C: 5000}}]", "less.yaml")
    for command in ("simulate", "export -o a.xml"):
        assert "only 545" in cli(f"{command} model.yaml --protocol less.yaml --hours 50", 1)[1]
    out, notes = cli("simulate full --protocol less.yaml --hours 50")
    assert "removes what there is" in notes and "judged only after the last step, from 48 h on" in out
