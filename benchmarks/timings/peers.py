"""Other exact simulators, each loaded from the same numbers with the best settings that we found.

A peer is a function: (model) -> run(hours, seed). Loading happens in the first call, simulating in the second.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable
from functools import partial

import libsbml
import numpy as np

from kai_sbml.core.network import Network
from kai_sbml.export.sbml import network_to_sbml

Run = Callable[[float, int], object]
POINTS = 11


def plain_sbml(model: Network, falling: bool = True) -> str:
    """The stochastic SBML with every rule worked out: `k * A * B` in a unit volume, and nothing else.

    Assignment rules, observables included, slow most peers down several times. With `falling` false a like pair is
    k * A * A, for tools that make the x (x - 1) correction themselves.
    """
    document = libsbml.readSBMLFromString(network_to_sbml(model, stochastic=True, level="L3V1"))
    document.enablePackage(libsbml.GroupsExtension.getXmlnsL3V1V1(), "groups", False)
    sbml = document.getModel()
    for elements in (sbml.getListOfRules(), sbml.getListOfInitialAssignments(), sbml.getListOfParameters()):
        elements.clear()
    sbml.getCompartment(0).setSize(1)
    names: dict[float, str] = {}
    for reaction, channel, constant in zip(sbml.getListOfReactions(), model.channels, model.coefficients, strict=True):
        if constant not in names:
            names[constant] = f"c{len(names)}"
            parameter = sbml.createParameter()
            parameter.setId(names[constant])
            parameter.setValue(constant)
            parameter.setConstant(True)
        factors = [f"({name} - {offset})" if offset and falling else name for name, offset in channel.factors]
        reaction.getKineticLaw().setMath(libsbml.parseL3Formula(" * ".join([names[constant], *factors])))
    return libsbml.writeSBMLToString(document)


def roadrunner(model: Network, as_built: bool = False) -> Run:
    import roadrunner

    runner = roadrunner.RoadRunner(network_to_sbml(model, stochastic=True) if as_built else plain_sbml(model))
    runner.setIntegrator("gillespie")
    runner.integrator.variable_step_size = False

    def run(hours: float, seed: int) -> object:
        runner.reset()
        runner.integrator.seed = seed
        return runner.simulate(0, hours, POINTS)

    return run


def copasi(model: Network, method: str) -> Run:
    import basico

    loaded = basico.load_model_from_string(plain_sbml(model, falling=False))
    return lambda hours, seed: basico.run_time_course(
        model=loaded, duration=hours, intervals=POINTS - 1, method=method, seed=seed, use_seed=True, max_steps=2**31 - 1
    )


def rebop(model: Network, sparse: bool) -> Run:
    import rebop

    system = rebop.Gillespie()
    for reaction, constant in zip(model.reactions, model.coefficients, strict=True):
        sides = (
            [name for name, count in side for _ in range(count)] for side in (reaction.reactants, reaction.products)
        )
        system.add_reaction(constant, *sides)
    start = dict(zip(model.initial, map(int, model.initial_amounts(whole=True)), strict=True))
    return lambda hours, seed: system.run(start, tmax=hours, nb_steps=POINTS - 1, rng=seed, sparse=sparse)


def bngsim(model: Network, codegen: bool | None, as_built: bool = False) -> Run:
    import bngsim

    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "model.xml")
        with open(path, "w", encoding="utf-8") as file:
            file.write(network_to_sbml(model, stochastic=True) if as_built else plain_sbml(model, falling=False))
        loaded = bngsim.Model.from_sbml(path)
    simulator = bngsim.Simulator(loaded, method="ssa", codegen=codegen)

    def run(hours: float, seed: int) -> object:
        loaded.reset()
        return simulator.run(t_span=(0, hours), n_points=POINTS, seed=seed)

    return run


def gillespy2(model: Network) -> Run:
    import gillespy2

    system = gillespy2.Model(name="model")
    for name, amount in zip(model.initial, model.initial_amounts(whole=True), strict=True):
        system.add_species(gillespy2.Species(name=name, initial_value=int(amount), mode="discrete"))
    for n, (reaction, constant) in enumerate(zip(model.reactions, model.coefficients, strict=True)):
        system.add_parameter(gillespy2.Parameter(name=f"c{n}", expression=constant))
        sides = {"reactants": dict(reaction.reactants), "products": dict(reaction.products)}
        system.add_reaction(gillespy2.Reaction(name=f"r{n}", rate=f"c{n}", **sides))
    system.timespan(np.linspace(0, 1, POINTS))
    solver = gillespy2.SSACSolver(model=system)

    def run(hours: float, seed: int) -> object:
        solver.model.timespan(np.linspace(0, hours, POINTS))
        return solver.run(seed=seed)

    return run


PEERS: dict[str, Callable[[Network], Run]] = {
    "roadrunner": roadrunner,
    "COPASI direct": partial(copasi, method="directMethod"),
    "COPASI Gibson-Bruck": partial(copasi, method="stochastic"),
    "rebop sparse": partial(rebop, sparse=True),
    "rebop dense": partial(rebop, sparse=False),
    "bngsim compiled": partial(bngsim, codegen=None),
    "bngsim interpreted": partial(bngsim, codegen=False),
    "GillesPy2 C++": gillespy2,
}
# The file that `kai-sbml build --stochastic` writes, observables and all.
AS_BUILT: dict[str, Callable[[Network], Run]] = {
    "roadrunner, SBML as built": partial(roadrunner, as_built=True),
    "bngsim, SBML as built": partial(bngsim, codegen=None, as_built=True),
}
