"""Dimensions and units. Everything inside the package is in hours, femtolitres, molecules and kelvin."""

from __future__ import annotations

from dataclasses import dataclass

AVOGADRO = 6.02214076e23
MOLAR = AVOGADRO * 1e-15  # molecules per fl


@dataclass(frozen=True, slots=True)
class Dimension:
    time: int = 0
    volume: int = 0
    amount: int = 0
    temperature: int = 0

    def __mul__(self, other: Dimension) -> Dimension:
        powers = self.time + other.time, self.volume + other.volume, self.amount + other.amount
        return Dimension(*powers, self.temperature + other.temperature)

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: int) -> Dimension:
        return Dimension(self.time * power, self.volume * power, self.amount * power, self.temperature * power)

    def __str__(self) -> str:
        return spell(molecule=self.amount, fl=self.volume, h=self.time, K=self.temperature)

    def describe(self) -> str:
        """For messages: the unit in both of the ways in which it is commonly written."""
        if self == NUMBER:
            return "no unit"
        if self.volume and self.volume == -self.amount:
            return f"a unit like '{spell(uM=self.amount, h=self.time)}' or '{self}'"
        return f"a unit like '{self}'"


NUMBER = Dimension()
TIME = Dimension(time=1)
VOLUME = Dimension(volume=1)
AMOUNT = Dimension(amount=1)
TEMPERATURE = Dimension(temperature=1)
CONCENTRATION = AMOUNT / VOLUME

Unit = tuple[float, Dimension]


def spell(**powers: int) -> str:
    """spell(fl=1, h=-1) is 'fl/h'."""
    parts = [(name if abs(power) == 1 else f"{name}^{abs(power)}", power) for name, power in powers.items()]
    return " ".join(name for name, power in parts if power > 0) + "".join(
        f"/{name}" for name, power in parts if power < 0
    )


def rate_constant_dimension(order: int) -> Dimension:
    return CONCENTRATION ** (1 - order) / TIME


def in_hours(value: float, dimension: Dimension | None) -> str:
    return f"{value:.6g} {dimension or ''}".strip()


def in_si(value: float, dimension: Dimension) -> str:
    """The value in seconds and molar, as the paper's right-hand column has it."""
    molar = dimension.amount if dimension.volume == -dimension.amount else 0
    rest = dimension / CONCENTRATION**molar
    unit = spell(molecule=rest.amount, fl=rest.volume, M=molar, s=rest.time, K=rest.temperature)
    return f"{value * 3600.0**dimension.time / MOLAR**molar:.4g} {unit}".strip()


def _standard_units() -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    for prefix, scale in {"": 1.0, "m": 1e-3, "u": 1e-6, "n": 1e-9, "p": 1e-12, "f": 1e-15}.items():
        units[f"{prefix}M"] = (scale * MOLAR, CONCENTRATION)
        units[f"{prefix}l"] = units[f"{prefix}L"] = (float(round(scale * 1e15)), VOLUME)
        units[f"{prefix}mol"] = (scale * AVOGADRO, AMOUNT)
    for names, unit in {
        "s sec second seconds": (1 / 3600, TIME),
        "min minute minutes": (1 / 60, TIME),
        "h hr hour hours": (1.0, TIME),
        "d day days": (24.0, TIME),
        "molecule molecules item items": (1.0, AMOUNT),
    }.items():
        units.update(dict.fromkeys(names.split(), unit))
    return units


STANDARD_UNITS = _standard_units()

ZERO_CELSIUS = 273.15
_JOULE = 1 / 1.380649e-23  # an energy is held over Boltzmann's constant, so 50 kJ/mol is a temperature
# A model may use these names for constants of its own, which then come first.
THERMAL_UNITS: dict[str, Unit] = dict.fromkeys(("K", "kelvin", "degC"), (1.0, TEMPERATURE)) | {
    name: (size * _JOULE, AMOUNT * TEMPERATURE)
    for name, size in {"J": 1, "kJ": 1e3, "cal": 4.184, "kcal": 4184}.items()
}
