"""An assembled Yagi that is rolled about its boom, or aimed upwards, on an upright mast."""

import numpy as np

from yagi_edu import Yagi
from yagi_edu.array_types import Complexes
from yagi_edu.painter import solids
from yagi_edu.painter.space import Space
from yagi_edu.solver import RodArray


def posed(
    antenna: Yagi | RodArray,
    *,
    mast: float,
    roll_deg: float = 0.0,
    elevation_deg: float = 0.0,
    scale: float = 1.0,
) -> dict[str, Space | None]:
    """The metal of an ``AntennaView``, turned about the top of a mast that is at the origin."""
    rig = solids.rig_of(antenna)
    roll, rise = np.exp(1j * np.radians([roll_deg, elevation_deg]))

    def turned(part: Space) -> Space:
        x, y, z = (scale * np.subtract(*pair) for pair in zip(part, rig.mast_top, strict=True))
        across = (z + 1j * y) * roll
        along = (x + 1j * across.imag) * rise
        return Space(along.real, along.imag, across.real)

    parts = {name: part and turned(part) for name, part in solids.rig_parts(rig).items()}
    return parts | {"mast": Space(0, [-mast, 0], 0), "cable": None}


def from_the_side(parts: dict[str, Space | None]) -> dict[str, Complexes | None]:
    """Posed metal for a flat panel. Angles of elevation are true, and the rods lie aslant."""

    def seen(part: Space) -> Complexes:
        x, y, z = np.broadcast_arrays(*part)
        return x + 1j * y + (0.4 - 0.55j) * z

    return {name: part and seen(part) for name, part in parts.items()}
