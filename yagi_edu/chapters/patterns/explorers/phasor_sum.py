"""The far field of four elements as a chain of phasors, in one direction at a time."""

from functools import cache, partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from yagi_edu import designs, solve
from yagi_edu.explorers import (
    AntennaView,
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
from yagi_edu.palette import BEAM, GREY, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label
from yagi_edu.solver import element_factor

_THESIS = designs.THESIS_4.yagi
_COLOURS = [ROLE_COLOURS[role] for role in _THESIS.roles]
_FEED_X = _THESIS.positions[_THESIS.driven]
_AHEAD = _THESIS.positions - _FEED_X
_JOINS_AT = np.array([2, 1, 3, 4])  # the driven element's term comes first
# Wavelengths on the drawing. The rays end on a wavefront, _RAY from the middle of the boom.
_MIDDLE, _RAY = _AHEAD[[0, -1]].mean(), 0.68
_WAVE_HEIGHT, _DIAL_RADIUS = 0.065, 0.056
_CIRCLE = np.exp(1j * np.linspace(0, 2 * np.pi, 21))
_HIDDEN = complex(np.nan, np.nan)  # an item at NaN is left out, and the others keep their colours


@cache
def _strengths() -> np.ndarray:
    """Each element's H-plane field without its head start, over the driven element's."""
    fields = solve(_THESIS, "cosine").currents * element_factor(_THESIS.lengths, 90, "cosine")
    return fields / fields[_THESIS.driven]


def _towards(direction: ArrayLike) -> np.ndarray:
    return np.exp(1j * np.radians(np.atleast_1d(direction)))


def _upright(points: ArrayLike) -> Any:
    """Complex points, measured from the feed, in the upright plane through the boom."""
    return _view().at(_FEED_X + np.real(points), np.imag(points), 0)


def _grip(direction: ArrayLike) -> np.ndarray:
    return _MIDDLE + (_RAY + 3.3 * _DIAL_RADIUS) * _towards(direction)


@cache
def _view() -> AntennaView:
    room = [(_FEED_X + each.real, each.imag, 0) for each in _grip(np.arange(0, 181, 15))]
    return AntennaView(_THESIS, room=room, angles=(8, 22))


def _waves(terms: np.ndarray, outward: complex) -> dict[str, Any]:
    """Each rod's wave on its way to the wavefront, and a dial for the phase that it has there."""
    paths = _RAY - (_AHEAD - _MIDDLE) * outward.real
    starts = np.where(terms == 0, _HIDDEN, _AHEAD)
    travelled = np.outer(paths, np.linspace(0, 1, 21))
    rays = starts[:, None] + travelled * outward
    # A wave's phase is greater by 2π for each wavelength that it still has to go.
    phasors = terms[:, None] * np.exp(2j * np.pi * (paths[:, None] - travelled))
    dials = starts + (paths + _DIAL_RADIUS) * outward
    hands = _DIAL_RADIUS * np.exp(1j * np.angle(terms))
    sideways = 1j * outward * _WAVE_HEIGHT

    def wave(rod: int, turn: complex) -> Any:
        """The area between a rod's wave and its ray."""
        curve = rays[rod] + sideways * (phasors[rod] * turn).real
        return _upright(np.r_[rays[rod, 0], curve, rays[rod, -1]])

    return {
        **{f"rod {rod + 1}'s wave": partial(wave, rod) for rod in range(_THESIS.elements)},
        "rays": (_upright(rays[:, 0]), _upright(rays[:, -1])),
        "dials": _upright(dials[:, None] + _DIAL_RADIUS * _CIRCLE),
        "hands": (_upright(dials), _upright(dials + hands)),
    }


def _chain(terms: np.ndarray) -> dict[str, Any]:
    """The terms head to tail, numbered on the outer side of the chain."""
    tips = np.cumsum(terms)
    curls_left = np.sum((tips[:-1].conj() * tips[1:]).imag) > 0
    outside = -0.11j if curls_left else 0.11j
    beside_terms = tips - terms / 2 + outside * np.exp(1j * np.angle(terms))
    total = tips[-1]  # its arrow runs against the chain, so its outer side is the other one
    beside_sum = total / 2 - 2 * outside * np.exp(1j * np.angle(total))
    numbers = [str(n) if term else "" for n, term in enumerate(terms, start=1)]
    tips = np.where(terms == 0, _HIDDEN, tips)
    return {
        "terms": (tips - terms, tips),
        "term numbers": (beside_terms, numbers),
        "sum, the pattern's radius": [total],
        "sum name": ([beside_sum], "sum") if abs(total) > 0.2 else None,
    }


def _compute(direction: int, count: int) -> Frame:
    walked = _towards(np.arange(direction, 181, 2))
    head_starts = np.exp(2j * np.pi * np.outer(walked.real, _AHEAD))
    terms = _strengths() * (count >= _JOINS_AT) * head_starts
    sums = terms.sum(axis=1)
    upper = abs(sums) * walked
    pattern = np.r_[0, upper, upper[::-1].conj(), 0]  # the lower half is its mirror image
    return Frame(
        _view().data(_THESIS, hide="mast cable")
        | _waves(terms[0], walked[0])
        | _chain(terms[0])
        | {
            "numbers": (_THESIS.positions, _THESIS.lengths / 2, range(1, 5)),
            "pattern": pattern,
            "pattern edge": pattern,
            "pattern radius": upper[:1],
        },
        readouts={"Length of the sum": quote(abs(sums[0]), 2)},
    )


def _driven_alone(ax: Axes) -> None:
    circle = _towards(np.arange(0, 361, 4))
    ax.plot(circle.real, circle.imag, ":", color=GREY, linewidth=1.2)
    label(ax, (0, -0.72), "rod 2 alone", "centre", colour=GREY)


def build() -> Explorer:
    antenna = _view().panel(
        [
            *(
                Fill(f"rod {number}'s wave", colour=colour, alpha=0.5, cycles=True)
                for number, colour in enumerate(_COLOURS, start=1)
            ),
            Arrows("rays", colour=_COLOURS, width=1.2),
            Line("dials", colour=GREY, width=1),
            Arrows("hands", colour=_COLOURS, width=2),
            Labels("numbers", colour=_COLOURS, offset=(2, -11), size=11),
        ],
        [Handle("direction", at=lambda direction: _upright(_grip(direction)))],
        height=3.5,
        title="Unequal paths: each wave arrives at its own phase",
    )
    chain = Panel(
        layers=[
            Arrows("sum, the pattern's radius", colour=BEAM, width=6),
            Arrows("terms", colour=_COLOURS, width=2.4),
            Labels("term numbers", colour=_COLOURS, size=11),
            Labels("sum name", size=11),
        ],
        title="Far away, the waves add up",
        xlim=(-0.65, 1.3),
        ylim=(-0.9, 0.67),
        equal=True,
        bare=True,
        height=2.8,
    )
    pattern = Panel(
        layers=[
            Fill("pattern", colour=BEAM, alpha=0.3),
            Line("pattern edge", colour=BEAM),
            Arrows("pattern radius", colour=BEAM, width=6),
        ],
        title="The sum's length traces the pattern",
        xlim=(-1.2, 1.2),
        ylim=(-1.2, 1.2),
        background=_driven_alone,
        equal=True,
        bare=True,
        height=2.8,
    )
    return Explorer(
        caption="The waves of the thesis's elements, on their way to one distant point. From the "
        "dials onwards the paths are equal. Each dial shows its wave's phase against that of the "
        "driven element, number 2. The broad arrow is the sum, and the pattern is traced from the "
        "back round to this direction. Computed with the cosine model.",
        alt="Waves leave four rods on parallel paths of unequal length, and end at four dials. "
        "Below, four arrows lie head to tail, and their sum traces out a pattern.",
        controls=[
            Slider("direction", "Direction, ψ", 0, 180, step=2, default=40, unit="°"),
            Slider("count", "Terms added", 1, 4, step=1, default=4),
        ],
        panels=[antenna, chain, pattern],
        compute=_compute,
    )
