"""The wave that an endless row of equal rods carries, and a long Yagi seen from above."""

import numpy as np
from scipy.optimize import brentq

from yagi_edu.array_types import Complexes
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import METAL, ROLE_COLOURS
from yagi_edu.solver import ETA, mutual_impedance, self_impedance
from yagi_edu.units import K

_NEIGHBOURS = np.arange(1, 41)


def phase_step(length: float, spacing: float, radius: float) -> float | None:
    """Radians from rod to rod of an endless row, in the cosine model; None in the stop band."""
    n, kd = _NEIGHBOURS, K * spacing
    far = 1j * ETA * K * (2 * length / np.pi) ** 2 / (4 * np.pi * spacing)
    rest = mutual_impedance(length, length, n * spacing, "cosine") - far * np.exp(-1j * n * kd) / n
    own = self_impedance(length, radius, "cosine")

    def reactance(step: float) -> float:
        logs = np.log(1 - np.exp(-1j * (kd + np.array([-step, step])))).sum()
        return float((own + 2 * np.cos(n * step) @ rest - far * logs).imag)

    return float(brentq(reactance, kd + 1e-9, np.pi)) if reactance(np.pi) < 0 else None


def yagi_layers(width: float, name: str = "") -> list[Rods]:
    rods = (Rods(name + role, colour=colour, width=width) for role, colour in ROLE_COLOURS.items())
    return [Rods(f"{name}boom", colour=METAL, width=3.5), *rods]


def yagi_data(tips: Complexes, height: float = 0) -> dict[str, Complexes]:
    """The data of :func:`yagi_layers`, from the upper tip of each rod, raised by ``height``."""
    rods, boom = np.c_[tips, tips.conj()] + 1j * height, tips[[0, -1]].real + 1j * height
    return {"boom": boom, "reflector": rods[0], "driven": rods[1], "director": rods[2:]}
