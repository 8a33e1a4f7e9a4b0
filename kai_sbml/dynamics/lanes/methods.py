"""The two methods of the solver, in one form. Both have order 5, an error estimate of order 4, and dense output.

A step of length h from (t, y) has stages Y[i] = y + sum_j a[i, j] K[j], at the times t + nodes[i] h, with

    explicit:     K[i] = h f(Y[i])
    Rosenbrock:   (1 / (gamma h) - J) K[i] = f(Y[i]) + sum_j c[i, j] K[j] / h + h drift[i] df/dt.

Neither has a Newton iteration, so every lane does the same operations. The rows of `weights` combine the K into the
change of y, its error, and D1, D2 and D3 of the curve through the step,

    y(t + s h) = y + s (change + (1 - s) (D1 + s (D2 + s D3))).

A Rosenbrock step ends right for a very fast variable however long it is, while its curve may be far off. So that method
has one more stage, which is not added to y. It lies on the curve, and its c are minus the curve's slope, so its K is
(1 / (gamma h) - J)^-1 (f - the slope): about the error of the curve there (Hairer and Wanner, Solving ODEs II, IV.8).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats

STAGES = 9  # at most
CHANGE, ERROR, CURVE, CURVE_ERROR = 0, 1, 2, 5  # rows of `weights`; the curve has three
CHECKED_AT = 0.3  # of a step. In the middle of half a wave, the curve's error is 0 by symmetry


class Method(NamedTuple):
    stages: int
    gamma: float  # 0 in an explicit method
    a: Floats
    c: Floats
    nodes: Floats
    drift: Floats
    weights: Floats


def _padded(*rows: Sequence[float] | Floats) -> Floats:
    return np.array([[*row, *[0.0] * (STAGES - len(row))] for row in rows], float)


def _dormand_prince() -> Method:
    """Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, sections II.5 and II.6."""
    a = _padded(
        [],
        [1 / 5],
        [3 / 40, 9 / 40],
        [44 / 45, -56 / 15, 32 / 9],
        [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
        [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
        [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
    )
    error, bend = _padded(
        [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40],
        [-12715105075 / 11282082432, 0, 87487479700 / 32700410799, -10690763975 / 1880347072,
         701980252875 / 199316789632, -1453857185 / 822651844, 69997945 / 29380423],
    )  # fmt: skip
    change, first, last = a[6], np.eye(STAGES)[0], np.eye(STAGES)[6]
    weights = _padded(change, error, first - change, 2 * change - first - last + bend, -bend, [])
    return Method(7, 0.0, a, 0 * a, _padded([0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1])[0], np.zeros(STAGES), weights)


def _rodas5p() -> Method:
    """Steinebach (2023), BIT Numerical Mathematics 63:27. It is L-stable."""
    sixth = [-7.502846399306121, 2.561846144803919, -11.627539656261098, -0.18268767659942256, 0.030198172008377946]
    a = _padded(
        [],
        [3.0],
        [2.849394379747939, 0.45842242204463923],
        [-6.954028509809101, 2.489845061869568, -10.358996098473584],
        [2.8029986275628964, 0.5072464736228206, -0.3988312541770524, -0.04721187230404641],
        sixth,
        [*sixth, 1],
        [*sixth, 1, 1],
    )
    c = _padded(
        [],
        [-14.155112264123755],
        [-17.97296035885952, -2.859693295451294],
        [147.12150275711716, -1.41221402718213, 71.68940251302358],
        [165.43517024871676, -0.4592823456491126, 42.90938336958603, -5.961986721573306],
        [24.854864614690072, -3.0009227002832186, 47.4931110020768, 5.5814197821558125, -0.6610691825249471],
        [30.91273214028599, -3.1208243349937974, 77.79954646070892, 34.28646028294783, -19.097331116725623,
         -28.087943162872662],
        [37.80277123390563, -3.2571969029072276, 112.26918849496327, 66.9347231244047, -40.06618937091002,
         -54.66780262877968, -9.48861652309627],
    )  # fmt: skip
    nodes, drift = _padded(
        [0, 0.6358126895828704, 0.4095798393397535, 0.9769306725060716, 0.4288403609558664, 1, 1, 1],
        [0.21193756319429014, -0.42387512638858027, -0.3384627126235924, 1.8046452872882734, 2.325825639765069],
    )
    weights = _padded(
        [*sixth, 1, 1, 1],
        np.eye(STAGES)[7],
        [25.948786856663858, -2.5579724845846235, 10.433815404888879, -2.3679251022685204, 0.524948541321073,
         1.1241088310450404, 0.4272876194431874, -0.17202221070155493],
        [-9.91568850695171, -0.9689944594115154, 3.0438037242978453, -24.495224566215796, 20.176138334709044,
         15.98066361424651, -6.789040303419874, -6.710236069923372],
        [11.419903575922262, 2.8879645146136994, 72.92137995996029, 80.12511834622643, -52.072871366152654,
         -59.78993625266729, -0.15582684282751913, 4.883087185713722],
    )  # fmt: skip
    s, change, bends = CHECKED_AT, weights[CHANGE], weights[CURVE:]
    on_curve = s * change + np.array([s - s**2, s**2 - s**3, s**3 - s**4]) @ bends
    slope = change + np.array([1 - 2 * s, 2 * s - 3 * s**2, 3 * s**2 - 4 * s**3]) @ bends
    nodes[8] = s
    a, c, weights = _padded(*a, on_curve), _padded(*c, -slope), _padded(*weights, np.eye(STAGES)[8])
    return Method(9, float(drift[0]), a, c, nodes, drift, weights)


DORMAND_PRINCE, RODAS = _dormand_prince(), _rodas5p()
