"""The far-field integral of one element, as a chain of its pieces' contributions."""

import numpy as np

from yagi_edu.explorers import (
    Arrows,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Panel,
    Slider,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, CURRENT, GREEN, GREY, PURPLE
from yagi_edu.plots import quote

_PIECES, _EACH = 12, 5  # the pieces that are drawn, and the slices that are summed in each
_ALONG = (np.arange(_PIECES * _EACH) + 0.5) / (_PIECES * _EACH) - 0.5
_HALVES = {"far half lags": GREEN, "near half leads": PURPLE}
_PIECE_COLOURS = [hue for hue in _HALVES.values() for _ in range(_PIECES // 2)]
_SUM_AT, _UNIT = -0.23j, 0.8  # wavelengths on the drawing: the sum's middle, and M = 1
_SPREAD_BELOW, _SPREAD = 30, 0.24  # degrees and wavelengths: near the axis, rays are drawn apart


def _front(theta: int, length: float) -> complex:
    """The middle of the wavefront on which the rays end."""
    return (0.32 + 0.18 * length) * np.exp(1j * np.radians(theta))


def _compute(theta: int, length: float) -> Frame:
    front, current = _front(theta, length), np.cos(np.pi * _ALONG)
    outward = front / abs(front)
    shares = current / current.sum() * np.exp(2j * np.pi * length * _ALONG * outward.real)
    sums = np.cumsum([0, *shares])[::_EACH]
    chain = _SUM_AT + _UNIT * (sums - sums[-1] / 2)
    pieces = length * _ALONG[_EACH // 2 :: _EACH] + 0j
    # A move across the rays keeps their lengths.
    aside = max(1 - theta / _SPREAD_BELOW, 0) * _SPREAD * (0.65 - pieces.real / length)
    starts = pieces + 1j * outward * aside
    ends = starts + (abs(front) - pieces.real * outward.real) * outward
    note = ",\ndrawn apart to be seen" if aside.any() else ""
    share = quote(100 * sums[-1].real, 0)
    below = np.array([-0.22, 0.22]) + 1j * chain.imag.min()
    return Frame(
        {
            "stalks": np.column_stack([pieces, starts]),
            "rays": (starts, ends),
            "front": ends[[0, -1]],
            "rays name": (0, max(ends.imag.max(), 0.3), f"waves to a distant point{note}"),
            "current": (length * _ALONG, -0.09 * current),
            "current name": (0, -0.045, "current"),
            "far half lags": ([-length / 2, 0], 0),
            "near half leads": ([0, length / 2], 0),
            "broadside": _SUM_AT + _UNIT / 2 * np.array([-1, 1]),
            "links": (chain[:-1], chain[1:]),
            "total": (chain[0], chain[-1:]),
            "total name": ([_SUM_AT], f"their phasors' sum, M, is {share} % of the most"),
            "half names": (below, list(_HALVES) if theta < 90 else ["in step", "in step"]),
        },
        readouts={"Near tip leads the centre by": f"{quote(180 * length * outward.real, 0)}°"},
    )


def build() -> Explorer:
    drawing = Panel(
        layers=[
            Line("stalks", colour=GREY, width=0.8, style="dotted"),
            Arrows("rays", colour=_PIECE_COLOURS, width=1.5),
            Line("front", colour=GREY, width=1.2, style="dashed"),
            Labels("rays name", size=11, offset=(0, 28)),
            Fill("current", colour=CURRENT, alpha=0.6),
            Labels("current name"),
            *(Rods(name, colour=hue, width=8) for name, hue in _HALVES.items()),
            Line("broadside", colour=GREY, width=9, alpha=0.25),
            Arrows("total", colour=BLACK, width=2.4),
            Arrows("links", colour=_PIECE_COLOURS, width=3.4),
            Labels("total name", size=11, offset=(0, 15)),
            Labels("half names", colour=list(_HALVES.values()), size=11, offset=(0, -13)),
        ],
        handles=[
            Handle("theta", at=lambda theta, length: 1.08 * _front(theta, length)),
            Handle("length", at=lambda length: (-length / 2, 0)),
        ],
        xlim=(-0.57, 0.6),
        ylim=(-0.56, 0.79),
        equal=True,
        bare=True,
        wide=True,
        height=5.3,
    )
    return Explorer(
        caption="Rays from twelve pieces of a rod, lying down, towards a distant point. Below are "
        "the pieces' contributions to $M$, head to tail. The current is a cosine, and the grey "
        "bar is $M$ at broadside. Computed.",
        alt="Parallel rays of unequal lengths leave a rod. Under it a chain of twelve arrows sags "
        "below the arrow that joins its ends.",
        controls=[
            Slider("theta", "Angle θ", 0, 90, step=2, default=50, unit="°"),
            Slider("length", "Length L", 0.1, 1.0, step=0.05, default=0.5, unit="λ"),
        ],
        panels=[drawing],
        compute=_compute,
    )
