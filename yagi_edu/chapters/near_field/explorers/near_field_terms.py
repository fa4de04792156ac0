"""The three terms of a short current's field, each drawn by itself: how far does each reach?"""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu.chapters._waves import moving_wave
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Markers, Panel, Slider
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BLACK, CURRENT, GREY, METAL
from yagi_edu.plots import quote

_TITLES = {
    "radiation": "radiation: travels away",
    "induction": "induction: fades quickly",
    "static": "static: clings to the current",
}
_STRONG = 0.35  # of a term, for a deep colour
_FIRST_INSTANT = np.exp(0.2j)  # one at which all three terms show at the next rod
# Wavelengths on the drawing. Each term has a strip of space, with the slice at its origin.
_ORIGINS = np.array([0, -0.55j, -1.1j])
_CELL, _LEFT, _RIGHT, _REACH = 0.02, -0.3, 1.1, 0.22
_NEXT_ROD, _METER, _METER_RADIUS = 0.2, 1.3, 0.13


def _terms(distance: ArrayLike, angle: ArrayLike) -> np.ndarray:
    """The 1/R, 1/R² and 1/R³ terms of thesis (2.10), over k³; ``angle`` is from the axis."""
    kr, across = 2 * np.pi * np.asarray(distance), np.sin(np.radians(angle)) ** 2
    sizes = np.array([across / kr, 1j * (2 - 3 * across) / kr**2, (2 - 3 * across) / kr**3])
    return sizes * np.exp(-1j * kr)


@cache
def _waves(angle: int) -> np.ndarray:
    """Each term over its strip, for a slice whose axis is ``angle`` from the strip's length."""
    along = np.arange(_LEFT + _CELL / 2, _RIGHT, _CELL)
    across = np.arange(_CELL / 2 - _REACH, _REACH, _CELL)
    points = along + 1j * across[:, None]
    terms = _terms(abs(points), np.angle(points, deg=True) - angle)
    # Close in, where the colours can go no deeper, each term is held to the size it has at kR = 1.
    held = np.minimum(2 * np.pi * abs(points), 1)
    return _FIRST_INSTANT * terms * np.array([held, held**2, held**3])


def _axis(angle: int) -> complex:
    return np.exp(1j * np.radians(angle))


def _wedge(share: float) -> np.ndarray:
    """That share of a meter's face, clockwise from the top."""
    return _METER_RADIUS * 1j * np.exp(-2j * np.pi * np.linspace(0, share, 41))


def _compute(distance: float, angle: int) -> Frame:
    sizes = abs(_terms(distance, angle))
    shares, origins, meters = sizes / sizes.sum(), _ORIGINS[:, None], _ORIGINS + _METER
    layers: dict[str, Any] = {
        "titles": (_ORIGINS + _LEFT + 1j * _REACH, list(_TITLES.values())),
        "axis": origins[-1] + _axis(angle) * np.array([-0.16, 0.16]),
        "current": origins + _axis(angle) * np.array([-0.025, 0.025]),
        "slice name": (_ORIGINS[:1], "slice of\ncurrent"),
        "probes": _ORIGINS + distance,
        "leads": origins + np.array([distance, _METER - _METER_RADIUS]),
        "faces": meters[:, None] + _wedge(1),
        "wedges": meters[:, None] + np.array([np.append(0, _wedge(each)) for each in shares]),
        "shares": (meters - 1j * _METER_RADIUS, [f"{quote(100 * each, 0)} %" for each in shares]),
        "meter name": (meters[:1] + 1j * _METER_RADIUS, "share at\nthe dot"),
    }
    rods, upright = origins + _NEXT_ROD + np.array([-0.21j, 0.21j]), angle == 90
    # A Yagi's rods stand side by side, so the next one goes when the slice is turned.
    layers["next rod"] = rods if upright else None
    layers["rod name"] = (rods[-1, :1], "a Yagi's next rod") if upright else None
    for name, wave in zip(_TITLES, _waves(angle), strict=True):
        layers[name] = lambda turn, wave=wave: (wave * turn).real
    return Frame(layers, readouts={"kR": quote(2 * np.pi * distance, 2)})


def _strip(name: str, middle: float) -> Layer:
    extent = _LEFT, _RIGHT, middle - _REACH, middle + _REACH
    return moving_wave(name, extent, strongest=_STRONG)


def build() -> Explorer:
    drawing = Panel(
        layers=[
            *map(_strip, _TITLES, _ORIGINS.imag),
            Line("axis", colour=BLACK, width=1, style="dotted"),
            Rods("next rod", colour=METAL, width=4),
            Line("leads", colour=BLACK, width=1),
            Rods("current", colour=CURRENT, width=8),
            Markers("probes", colour=BLACK, size=5),
            Fill("wedges", colour=BLACK, alpha=0.75),
            Line("faces", colour=GREY, width=2),
            Labels("titles", size=12, align="left", offset=(0, 8)),
            Labels("slice name", align="right", offset=(-12, 0)),
            Labels("rod name", offset=(0, -11)),
            Labels("meter name", offset=(0, 18)),
            Labels("shares", size=12, offset=(0, -11)),
        ],
        handles=[
            Handle("distance", at=lambda distance: _ORIGINS + distance),
            Handle("angle", at=lambda angle: _ORIGINS[-1] - 0.15 * _axis(angle)),
        ],
        xlim=(_LEFT - 0.01, 1.48),
        ylim=(-1.42, 0.33),
        equal=True,
        bare=True,
        wide=True,
        height=5.2,
    )
    return Explorer(
        caption="The field $E_z$ of one slice of a rod's current, taken apart into its three "
        "terms. The colours have one scale, and stop deepening close to the slice. Each meter "
        "shows its term's share of the summed sizes at the dot, a distance $R$ away and at an "
        r"angle $\alpha$ from the slice's axis. The rod only marks a place. Computed.",
        alt="The same slice of current three times. Its radiation runs out as a wave, its "
        "induction field fades within a wavelength, and its static field is a small patch. At one "
        "wavelength, the radiation's meter is nearly full and the other two are nearly empty.",
        controls=[
            Slider("distance", "Distance R", 0.04, 1.0, step=0.02, default=1.0, unit="λ"),
            Slider("angle", "Angle α", 0, 90, step=5, page_step=10, default=90, unit="°"),
        ],
        panels=[drawing],
        compute=_compute,
    )
