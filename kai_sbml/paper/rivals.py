"""The paper's thesis: robustness tells shuffling from its rivals."""

from __future__ import annotations

import pandas as pd

from .. import plots
from ..analysis.compare import compare
from ..analysis.scan import MIN_SWING, scan
from ..loading import load
from .claims import Measure
from .study import ODE, Study, markdown, number_or_no_rhythm

MODELS = ("full", "van-zon-2007", "rust-2007", "differential-affinity")
FAMILY = {"affinity_step": [1.0, 2.0, 3.0, 5.0, 10.0], "tightening": [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6]}
FAMILY_KAIA = (0.1, 0.3, 1.0)


def rivals(study: Study) -> None:
    models = [study.model(name) for name in MODELS]
    summary, scans, courses = compare(
        models, points=study.effort.range_points, workers=study.workers, min_swing=MIN_SWING
    )
    rows = summary.set_index("model").to_dict("index")
    for column in (name for name in summary.columns if name.startswith("kaia")):
        study.measures[f"van_zon_{column}"] = number_or_no_rhythm(rows["van-zon-2007"][column], ODE)
    widening = rows["full"]["kaia_double_kaib_to"] / rows["full"]["kaia_to"]
    study.measures["widening"] = number_or_no_rhythm(widening, ODE)

    affinity = study.model("differential-affinity")
    searches = {
        kaia: scan(load(affinity, {"N_A": f"{kaia} * N_A"}), FAMILY, min_swing=MIN_SWING, workers=study.workers)
        for kaia in FAMILY_KAIA
    }
    search = pd.concat(searches, names=["kaia_per_kaic"]).reset_index(level=0)
    search.attrs = {"scans": [table.attrs for table in searches.values()]}
    found = {kaia: int((table.verdict == "sustained").sum()) for kaia, table in searches.items()}
    study.measures |= {
        "affinity_ticks_at_tenth": Measure(found[0.1] > 0, ODE),
        "affinity_family_at_standard": Measure(found[1.0], ODE),
        "affinity_kaia_to": number_or_no_rhythm(rows["differential-affinity"]["kaia_to"], ODE),
    }
    family = "; ".join(f"`{name}` in {', '.join(f'{value:g}' for value in values)}" for name, values in FAMILY.items())
    caption = (
        "By ODE. The ranges are in KaiA dimers per KaiC hexamer, and in α; inf means that the rhythm goes on beyond "
        "the scan, and a blank that there is no rhythm or no such protein. `van-zon-2007` follows a public adaptation "
        f"of that model, which we could not check against the original.\n\n{markdown(summary)}\n\n"
        f"The constants of `differential-affinity` are ours. Its family ({family}) has {len(searches[0.1])} members, "
        f"of which {', '.join(f'{count} have a rhythm at {kaia:g}' for kaia, count in found.items())} KaiA per KaiC."
    )
    tables = {"summary": summary, "scans": scans, "time_courses": courses, "affinity_search": search}
    study.publish("compare", "The rival mechanisms", caption, plots.comparison(scans, courses), **tables)
