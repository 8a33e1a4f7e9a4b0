"""Where the released modules and names are now."""

from __future__ import annotations


def _at(home: str, names: str) -> dict[str, str]:
    """A name that has changed is written OLD=NEW."""
    return {old: f"{home}:{new}" for old, _, new in (name.partition("=") for name in names.split())}


# A released module -> the same one, under its present path.
MOVED = {
    **{name: f"core.{name}" for name in ("defaults", "expressions", "files", "mathml", "network", "records", "units")},
    **{name: f"loading.{name}" for name in ("protocol", "settings")},
    **{name: f"workers.{name}" for name in ("checkpoints", "progress")},
    **{f"engines.ssa.{name}": f"stochastic.{name}" for name in ("kernel", "plan", "random_numbers", "simd")},
}
_OLD = "compat.names"
# A module, which may be gone too -> the names that it no longer defines.
GONE = {
    "core.files": _at("core.outputs", "check_writable write make_folder") | _at("core.caches", "cache_folder")
    | _at(_OLD, "atomic"),
    "workers": _at("workers.jobs", "PieceFunction=TaskFunction"),
    "workers.checkpoints": _at("workers.checkpoints", "Piece=TaskResult"),
    "export.sbml": _at("export.sbml_file", "render"),
    "loading.protocol": _at(_OLD, "free_form"),
    "importing.sbml": _at("core.defaults", "HEARTBEATS_PER_HOUR") | _at(_OLD, "UNKNOWN"),
    "export.sedml": _at(_OLD, "model_files"),
    "engines": _at(_OLD, "METHODS engine") | _at("simulation", "method_for"),
    "engines.base": _at("equations.simulator", "Floats Tick ignore Tube=Simulator"),
    "engines.roadrunner": _at("equations.roadrunner.loading", "IDLE_MODELS")
    | _at("dynamics.roadrunner", "HOURS_PER_CALL")
    | _at("stochastic.gillespie", "EVENTS_PER_CALL GillespieTube=GillespieSimulator")
    | _at("compat.roadrunner", "OdeTube"),
    "engines.ssa": _at("stochastic.thinning", "WORK_PER_CALL SsaTube=ThinningSimulator")
    | _at("equations.simulator", "CELLS_PER_CALL")
    | _at("stochastic.counting", "MAX_MOLECULES"),
    "simulation": _at(_OLD, "follow open_tube trajectory"),
    "analysis.coherence": _at(_OLD, "peak_times"),
    "analysis.bench": _at("analysis.mixing", "mix") | _at("analysis.phase_response", "RECOVERY_CYCLES phase_response")
    | _at(_OLD, "pulsed_peak"),
    "analysis.cycle": _at(_OLD, "on_cycle"),
    "analysis.scan": _at(_OLD, "TOLERANCE scan_point settle bisect_edge")
    | _at("analysis.points", "EDGE_PRECISION") | _at("analysis.axes", "MAX_POINTS axis_values"),
    "analysis.theory": _at(_OLD, "STEPS") | _at("dynamics.attractors.tolerances", "MAX_SPECIES=MAX_VARIABLES"),
}  # fmt: skip
