"""Compiled roadrunner models: from a tube that has finished, from the disk, or compiled afresh."""

from __future__ import annotations

import contextlib
import hashlib
import os
import platform
import re
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from weakref import finalize

import numpy as np
import roadrunner

from ...core.arrays import Floats
from ...core.caches import cache_folder, store
from ...core.network import Model, digest
from ...errors import KaiError, SolverFailure
from .document import Document

roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)  # failures arrive as exceptions, and are reported once

IDLE_MODELS = 8
MODELS_ON_DISK = 16
WORTH_SAVING_SECONDS = 0.3

_idle: list[tuple[Document, Any]] = []
_idle_lock = threading.RLock()
_config_lock = threading.RLock()


class Runner:
    """A compiled model that holds the state and the constants given, and nothing from any earlier run.

    roadrunner has no way to reset its triggers to given values, so a model with events is never reused.
    """

    def __init__(self, model: Model, stochastic: bool, state: Floats) -> None:
        self.name, self.count = model.name, len(state)
        self.simulator: Any
        self.document, self.simulator = _borrow(model, stochastic) or (Document(model, stochastic), None)
        with self.reporting(), without_attributes():
            if model.events:  # those that are due at time 0 fire as it loads
                self.simulator = roadrunner.RoadRunner(self.document.text(state.tolist(), self.document.values(model)))
            elif self.simulator is None:
                self.simulator = _compiled(self.document.text())
            # roadrunner loses its attribute `model` once anyone has loaded a species or a parameter of that name.
            self.compiled = compiled = self.simulator.getModel()
            places = {name: n for n, name in enumerate([*compiled.getFloatingSpeciesIds()])}
            self.species = np.array([places[f"s{n}"] for n in range(self.document.size)], np.int32)
            if not model.events:
                finalize(self, _give_back, self.document, self.simulator)
                self.simulator.resetAll()
                self.put(model, state)

    def put(self, model: Model, state: Floats) -> None:
        for n, value in enumerate(self.document.values(model)):
            self.compiled[f"k{n}"] = value
        if len(self.species):
            self.compiled.setFloatingSpeciesAmounts(
                self.species, np.append(state, np.zeros(len(self.species) - len(state)))
            )

    def state(self) -> Floats:
        """The model's state, and after it whatever the document has added."""
        return np.array(self.compiled.getFloatingSpeciesAmounts(self.species)) if len(self.species) else np.zeros(0)

    def step(self, model: Model, before: Model, time_h: float, state: Floats) -> None:
        """`put`, in mid-run."""
        triggers = [event.trigger for event in model.events]
        if before.evaluated(triggers, time_h, self.state()[: self.count]) != model.evaluated(triggers, time_h, state):
            raise KaiError(
                "this changes an event's trigger, which roadrunner would miss. Use --engine scipy or --method ssa."
            )
        self.put(model, state)

    @contextlib.contextmanager
    def reporting(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            advice = "Check for extreme constants, and for laws that divide by zero."
            raise SolverFailure(f"roadrunner stopped: {cause_of(error)}. {advice}", self.name) from None


@contextlib.contextmanager
def without_attributes() -> Iterator[None]:
    """As it loads, roadrunner makes an attribute for every pair of species and reaction. Nothing here uses them."""
    key = roadrunner.Config.ROADRUNNER_DISABLE_PYTHON_DYNAMIC_PROPERTIES
    with _config_lock:
        before = roadrunner.Config.getValue(key)
        roadrunner.Config.setValue(key, True)
        try:
            yield
        finally:
            roadrunner.Config.setValue(key, before)


def cause_of(error: RuntimeError) -> str:
    return re.split(r"; In |, at ", " ".join(str(error).split()))[0][:240].rstrip(".")


def _borrow(model: Model, stochastic: bool) -> tuple[Document, Any] | None:
    with _idle_lock:
        for n, (document, _) in enumerate(_idle):
            other = document.model
            if (document.stochastic, other.structure) == (
                stochastic,
                model.structure,
            ) and other.channels == model.channels:
                return _idle.pop(n)
    return None


def _give_back(document: Document, simulator: object) -> None:
    with _idle_lock:
        _idle[:] = [*_idle, (document, simulator)][-IDLE_MODELS:]


def _compiled(text: str) -> Any:
    """A saved model is machine code: it is used only by its owner, on its kind of processor, and if it is whole."""
    path = cache_folder("roadrunner") / digest(text, roadrunner.__version__, platform.platform(), _processor())
    with contextlib.suppress(OSError, RuntimeError):
        stored, simulator = path.read_bytes(), roadrunner.RoadRunner()
        if _is_private(path) and hashlib.sha256(stored[32:]).digest() == stored[:32]:
            simulator.loadStateS(stored[32:])
            return simulator
    began = time.perf_counter()
    simulator = roadrunner.RoadRunner(text)
    if time.perf_counter() - began > WORTH_SAVING_SECONDS:
        with contextlib.suppress(OSError, RuntimeError, KaiError):
            path.parent.mkdir(0o700, parents=True, exist_ok=True)
            saved = simulator.saveStateS()
            store(path, hashlib.sha256(saved).digest() + saved).chmod(0o600)
            for old in sorted(path.parent.iterdir(), key=lambda one: one.stat().st_mtime)[:-MODELS_ON_DISK]:
                old.unlink()
    return simulator


def _is_private(path: Path) -> bool:
    status = path.stat()
    return not hasattr(os, "getuid") or (status.st_uid == os.getuid() and not status.st_mode & 0o022)


def _processor() -> str:
    with contextlib.suppress(OSError), open("/proc/cpuinfo", encoding="utf-8") as lines:
        return next((line for line in lines if line.startswith(("flags", "Features"))), "")
    return f"{platform.node()} {platform.processor()}"
