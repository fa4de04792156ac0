"""An antenna to scale, with its currents and its wave in motion. The start page shares it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.chapters._on_the_rods import swinging
from yagi_edu.explorers import Fill, Handle, Heatmap, Markers, Panel
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BLACK, CURRENT, ROLE_COLOURS
from yagi_edu.solver import Result

_CELL = 0.1  # wavelengths
_LEFT, _RIGHT = -1.5, 3.0
_STRONGEST = 19  # volts: the field times the distance, for 1 W


def rod_layers(name: str = "") -> list[Layer]:
    """Rods, and their currents drawn sideways from them; see :func:`rod_data`."""
    return [
        Fill(f"{name}currents", colour=CURRENT, alpha=0.85, cycles=True),
        *(Rods(f"{name}{role}", colour=hue, width=3.6) for role, hue in ROLE_COLOURS.items()),
        Markers(f"{name}feed", colour=BLACK, size=5),
    ]


def rod_data(yagi: Yagi, bulges: np.ndarray, name: str = "") -> dict[str, Any]:
    """``bulges`` are the currents' phasors, scaled to the width at which they are drawn."""
    ends, roles = yagi.positions[:, None] + np.outer(yagi.lengths, [-0.5j, 0.5j]), yagi.roles
    return {
        f"{name}currents": swinging(yagi, bulges, points=9),
        **{f"{name}{role}": ends[np.array(roles) == role] for role in ROLE_COLOURS},
        f"{name}feed": (yagi.positions[yagi.driven], 0),
    }


def moving_wave(
    name: str,
    extent: tuple[float, float, float, float] | None = None,
    alpha: float = 0.8,
    strongest: float = 1,
) -> Heatmap:
    """The book's look for any field that cycles. ``strongest`` sets the scale of its colours."""
    limits = -strongest, strongest
    return Heatmap(
        name, limits=limits, colormap="wave", smooth=True, cycles=True, alpha=alpha, extent=extent
    )


def wave_layer(name: str, reach: float, alpha: float = 0.8) -> Heatmap:
    """The wave in the plane of the rods, for any panel; its data is :func:`wave_field`."""
    extent = (_LEFT, _RIGHT, -reach, reach)
    return moving_wave(name, extent, alpha)


def wave_panel(name: str, reach: float, title: str = "", handles: Sequence[Handle] = ()) -> Panel:
    """The plane of the rods, out to ``reach`` wavelengths each side; see :func:`wave_data`."""
    return Panel(
        layers=[wave_layer(f"{name}field", reach), *rod_layers(name)],
        handles=handles,
        title=title,
        xlim=(_LEFT, _RIGHT),
        ylim=(-reach, reach),
        equal=True,
        bare=True,
        wide=True,
        height=4,
    )


def _grid(reach: float) -> tuple[np.ndarray, np.ndarray]:
    return np.arange(_LEFT + _CELL / 2, _RIGHT, _CELL), np.arange(_CELL / 2, reach, _CELL)[:, None]


@lru_cache(maxsize=1024)
def _one_ampere(length: float, position: float, reach: float) -> np.ndarray:
    rod, (x, z) = solve(Yagi.dipole(length), "cosine", warn=False), _grid(reach)
    return rod.near_field(x - position, 0, z) / rod.currents[0]


def wave_field(result: Result, reach: float) -> Any:
    """The field of a result of the cosine model, when it radiates 1 W."""
    yagi, (x, z) = result.yagi, _grid(reach)
    currents = result.currents / np.sqrt(result.radiated_power)
    rods = zip(currents, yagi.lengths, yagi.positions, strict=True)
    half = sum(current * _one_ampere(length, at, reach) for current, length, at in rods)
    # Without its fading with distance, or nothing would be seen far from the rods.
    half = half * np.hypot(np.hypot(x, z), 0.2) / _STRONGEST
    field = np.vstack([half[::-1], half])
    return lambda turn: (field * turn).real


def wave_data(name: str, result: Result, reach: float) -> dict[str, Any]:
    """The field and the currents of a result of the cosine model, when it radiates 1 W."""
    currents = result.currents / np.sqrt(result.radiated_power)
    bulges = currents * min(0.55, 0.12 / abs(currents).max())
    return {f"{name}field": wave_field(result, reach), **rod_data(result.yagi, bulges, name)}
