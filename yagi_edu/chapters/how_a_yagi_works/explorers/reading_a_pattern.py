"""A polar plot drawn round its antenna, and the power that a listener gets on a walk round both."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from yagi_edu import Yagi, solve
from yagi_edu.chapters.how_a_yagi_works._five_elements import FIVE_ELEMENTS
from yagi_edu.explorers import (
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
)
from yagi_edu.painter.solids import rig_layers, rig_of, rig_parts
from yagi_edu.palette import BEAM, BLACK, GREY
from yagi_edu.plots import quote

_ANTENNAS = {
    "five-element Yagi": Yagi(FIVE_ELEMENTS.lengths, FIVE_ELEMENTS.positions - 0.45),
    "half-wave dipole": Yagi.dipole(0.5),
}
_ANGLES = np.arange(-180, 181, 2)
_TOP_DBI, _RANGE_DB = 13, 36  # at the rim, whose radius is 1, and from there to the centre
_NULL_DBI = -65
_ANTENNA_SIZE = 0.95  # of a wavelength, on the drawing
# Where steps along the boom, up, and along a rod go on the drawing.
_SEEN = {"E": (1, 0, 1j), "H": (1, 0.55j, 0.25 + 0.5j)}
_METER = -1.1 - 1.58j + np.array([0, 2.2, 2.2 + 0.11j, 0.11j, 0])
_HEAD = 0.055j + 0.045 * np.exp(1j * np.linspace(0, 2 * np.pi, 13))
_SHOULDERS = -0.09j + 0.09 * np.exp(1j * np.linspace(0, np.pi, 13))


@cache
def _cut(antenna: str, plane: str) -> np.ndarray:
    result = solve(_ANTENNAS[antenna], "cosine")
    return result.e_plane_dbi(_ANGLES) if plane == "E" else result.h_plane_dbi(_ANGLES)


@cache
def _metal(antenna: str, plane: str) -> dict[str, Any]:
    """The antenna from above for the E-plane, and from the side for the H-plane."""
    parts = rig_parts(rig_of(_ANTENNAS[antenna]))
    drawn: dict[str, Any] = dict.fromkeys(parts)
    for name, part in parts.items():
        if part is not None:
            points = np.stack(np.broadcast_arrays(*part), axis=-1)
            drawn[name] = _ANTENNA_SIZE * np.dot(points, _SEEN[plane])
    return drawn


def _plotted(dbi: ArrayLike, degrees: ArrayLike) -> Any:
    radius = np.maximum(1 + np.subtract(dbi, _TOP_DBI) / _RANGE_DB, 0)
    return radius * np.exp(1j * np.radians(degrees))


def _rings(degrees: int) -> dict[str, Any]:
    """A ring for each 10 dB. The outer two have a gap at ``degrees``, for their names."""
    levels, half_gaps = np.array([[10], [0], [-10]]), np.array([13, 16, 0])
    round_the_ring = np.linspace(half_gaps, 360 - half_gaps, 91, axis=1)
    return {
        "rings": _plotted(levels, degrees + round_the_ring),
        "ring names": (_plotted([9.5, 0.5], degrees), ["10 dBi", "0 dBi"]),
    }


def _compute(direction: int, antenna: str, plane: str) -> Frame:
    levels = _cut(antenna, plane)
    here, ahead = np.interp([direction, 0], _ANGLES, levels)
    in_null = here < _NULL_DBI
    share, rim = 10 ** ((here - ahead) / 10), _plotted(_TOP_DBI, direction)
    left = _METER[0].real
    layers = _metal(antenna, plane) | {
        "pattern": _plotted(levels, _ANGLES),
        "pattern's edge": _plotted(levels, _ANGLES),
        "sight": np.array([0, rim]),
        "here": _plotted(here, direction),
        "listener": 1.17 * rim + np.array([_HEAD, _SHOULDERS]),
        "power": (left + share * (_METER.real - left), _METER.imag),
        "verdict": (0, -1.38, f"the listener gets {quote(100 * share, 0)} % of the power ahead"),
        **_rings(-90 if 55 < direction < 125 else 90),
        "ahead": (1.04, 0, "ahead") if abs(direction) > 14 else None,
        "behind": (-1.04, 0, "behind") if abs(direction) < 166 else None,
        "view": (-1.38, 1.14, f"{plane}-plane,\nfrom {'above' if plane == 'E' else 'the side'}"),
    }
    return Frame(
        layers,
        readouts={
            "Directivity": f"{quote(10 ** (here / 10), 2)} times",
            "In decibels": "a null" if in_null else f"{quote(here)} dBi",
            "Relative to 0°": "a null" if in_null else f"{quote(here - ahead)} dB",
        },
    )


def _walk_and_meter(ax: Axes) -> None:
    walk = _plotted(_TOP_DBI, _ANGLES)
    ax.plot(walk.real, walk.imag, color=GREY, linewidth=1.2, linestyle=":")
    ax.plot(_METER.real, _METER.imag, color=GREY, linewidth=1)


def build() -> Explorer:
    drawing = Panel(
        layers=[
            Line("rings", colour=GREY, width=0.6, alpha=0.6),
            Fill("pattern", colour=BEAM, alpha=0.28),
            Line("pattern's edge", colour=BEAM, width=2),
            Line("sight", colour=BLACK, width=1),
            *rig_layers(4),
            Markers("here", colour=BLACK, size=8),
            Fill("listener", colour=BLACK, alpha=0.85),
            Fill("power", colour=BLACK, alpha=0.7),
            Labels("verdict", size=11),
            Labels("ahead", align="left"),
            Labels("behind", align="right"),
            Labels("ring names"),
            Labels("view", colour=GREY, align="left"),
        ],
        handles=[Handle("direction", at=lambda direction: _plotted(_TOP_DBI, direction))],
        xlim=(-1.4, 1.4),
        ylim=(-1.6, 1.3),
        background=_walk_and_meter,
        equal=True,
        bare=True,
        wide=True,
        height=4.3,
    )
    return Explorer(
        caption="A polar plot, drawn round its antenna. The rings are 10 dB apart, and 0 dBi is an "
        "isotropic source's level. The dot is the level that reaches the listener, who is really "
        "much further away. The bar shows it as power. Computed with the cosine model.",
        alt="A Yagi at the centre of its pattern, which has a large lobe ahead and smaller ones "
        "beside and behind. A listener stands on a circle round it, over a partly filled bar.",
        controls=[
            Slider("direction", "Direction ψ", -180, 180, step=2, default=36, unit="°"),
            Choice("antenna", "Antenna", list(_ANTENNAS)),
            Choice("plane", "Cut", {"H-plane": "H", "E-plane": "E"}),
        ],
        panels=[drawing],
        compute=_compute,
    )
