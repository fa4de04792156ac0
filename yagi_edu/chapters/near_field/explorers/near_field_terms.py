"""The three terms of a short current's field, and the distance at which radiation takes over."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Heatmap, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, GREEN, GREY, METAL, PURPLE
from yagi_edu.plots import quote

_CELL, _XLIM, _ZLIM = 0.05, (-0.45, 1.65), (-0.35, 1.2)
_TERMS = {"radiation": GREEN, "induction": PURPLE, "static": GREY}
_WIDTH, _NEXT_ROD = 0.48, 0.2  # wavelengths: of the band, and to the side
_NAMED_AT = np.array([0.7, 0.47, 0.1])


def _terms(distance: ArrayLike, angle: ArrayLike) -> np.ndarray:
    """The 1/R, 1/R² and 1/R³ terms of thesis (2.10), over k³·exp(−jkR)."""
    kr, across = 2 * np.pi * np.asarray(distance), np.sin(np.radians(angle)) ** 2
    return np.array([across / kr, 1j * (2 - 3 * across) / kr**2, (2 - 3 * across) / kr**3])


@cache
def _wave() -> np.ndarray:
    x, z = (np.arange(low + _CELL / 2, high, _CELL) for low, high in (_XLIM, _ZLIM))
    distance, angle = np.hypot(x, z[:, None]), np.degrees(np.arctan2(x, z[:, None]))
    kr = 2 * np.pi * distance
    return -1j * kr * np.exp(-1j * kr) * _terms(distance, angle).sum(axis=0)


def _point(distance: float, angle: int) -> complex:
    return 1j * distance * np.exp(-1j * np.radians(angle))


def _edges(distances: np.ndarray, angle: int) -> np.ndarray:
    """The band's four edges, with each term's share between two of them."""
    sizes = abs(_terms(distances, angle))
    across = 0.5 - np.vstack([np.zeros(len(distances)), sizes.cumsum(axis=0) / sizes.sum(axis=0)])
    return (distances + 1j * _WIDTH * across) * _point(1, angle)


def _names_on_the_band(distance: float, angle: int) -> tuple[np.ndarray, np.ndarray]:
    """Each term's name, if the band reaches its place and has room for it there."""
    edges = _edges(_NAMED_AT, angle)
    above, below = edges.diagonal(), edges.diagonal(-1)
    fits = (abs(above - below) > 0.08) & (distance > _NAMED_AT + 0.2)
    return (above + below) / 2, np.where(fits, list(_TERMS), "")


def _compute(distance: float, angle: int) -> Frame:
    edges = _edges(np.linspace(0.02, distance, 30), angle)
    shares = abs(np.diff(edges[:, -1])) / _WIDTH
    beside = max(edges[:, -1].real.max(), _NEXT_ROD) + 1j * _point(distance, angle).imag
    layers: dict[str, Any] = {
        "wave": lambda turn: (_wave() * turn).real,
        "rods": ([[0], [_NEXT_ROD]], [-0.24, 0.24]),
        "current": (0, [-0.025, 0.025]),
        "slice name": (0, 0, "slice of\ncurrent"),
        "rod name": (_NEXT_ROD, -0.24, "a Yagi's next rod"),
        "axis": (0, [0.24, _ZLIM[1]]),
        "axis name": (0, 1.12, "its axis"),
        "way round": distance * np.exp(1j * np.linspace(0, np.pi / 2, 25)),
        "end": edges[[0, -1], -1],
        "heading": ([beside], "the field here:"),
        "term names": _names_on_the_band(distance, angle),
    }
    for n, name in enumerate(_TERMS):
        layers[name] = np.r_[edges[n], edges[n + 1, ::-1]]
        layers[f"{name} share"] = ([beside], f"{name} {quote(100 * shares[n], 0)} %")
    return Frame(layers, readouts={"kR": quote(2 * np.pi * distance, 2)})


def build() -> Explorer:
    names = [
        Labels(f"{name} share", colour=colour, align="left", offset=(18, 7 - 14 * row))
        for row, (name, colour) in enumerate(_TERMS.items())
    ]
    drawing = Panel(
        layers=[
            Heatmap("wave", limits=(-1, 1), colormap="wave", smooth=True, cycles=True, alpha=0.2),
            Line("axis", colour=GREY, width=1, style="dotted"),
            Line("way round", colour=GREY, width=1, style="dashed"),
            Labels("axis name", align="right", offset=(-14, 4)),
            *(Fill(name, colour=colour, alpha=0.75) for name, colour in _TERMS.items()),
            Line("end", colour=BLACK, width=2.4),
            Rods("rods", colour=METAL, width=4),
            Rods("current", colour=CURRENT, width=9),
            Labels("slice name", align="right", offset=(-14, -13)),
            Labels("rod name", align="left", offset=(-8, -10)),
            Labels("heading", align="left", offset=(18, 21)),
            Labels("term names"),
            *names,
        ],
        handles=[Handle(("distance", "angle"), at=_point)],
        xlim=_XLIM,
        ylim=_ZLIM,
        equal=True,
        bare=True,
        wide=True,
        height=4.6,
    )
    return Explorer(
        caption="One slice of a rod's current, in its field $E_z$, which is multiplied by $R$ to "
        "take out its fading. The band is divided as the sizes of the three terms are, all the way "
        r"out to a distance $R$, at an angle $\alpha$ from the axis. The rods only mark places. "
        "Computed.",
        alt="A band of three colours runs out from a slice of current. It starts as nearly all "
        "static field, has all three terms at the next rod, and ends as nearly all radiation.",
        controls=[
            Slider("distance", "Distance R", 0.04, 1.0, step=0.02, default=1.0, unit="λ"),
            Slider("angle", "Angle α", 0, 90, step=5, page_step=10, default=90, unit="°"),
        ],
        panels=[drawing],
        compute=_compute,
    )
