"""The far field of four elements as a chain of phasors, in one direction at a time."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu import designs, solve
from yagi_edu.chapters.patterns.explorers._chains import ELEMENT_COLOURS, chain_data, chain_layers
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
from yagi_edu.palette import BEAM, GREY
from yagi_edu.plots import quote
from yagi_edu.solver import element_factor

_THESIS = designs.THESIS_4.yagi
_AHEAD = _THESIS.positions - _THESIS.positions[_THESIS.driven]
_JOINS_AT = np.array([2, 1, 3, 4])  # the driven element's term comes first
# Wavelengths on the drawing. The rays end on a wavefront, _RAY from the middle of the boom.
_MIDDLE, _RAY, _PATTERN_SCALE = _AHEAD[[0, -1]].mean(), 0.48, 0.59


@cache
def _strengths() -> np.ndarray:
    """Each element's H-plane field without its head start, over the driven element's."""
    fields = solve(_THESIS, "cosine").currents * element_factor(_THESIS.lengths, 90, "cosine")
    return fields / fields[_THESIS.driven]


def _towards(direction: ArrayLike) -> np.ndarray:
    return np.exp(1j * np.radians(np.atleast_1d(direction)))


def _upright(points: ArrayLike) -> Any:
    """Complex points, measured from the feed, in the upright plane through the boom."""
    return _view().at(_THESIS.positions[_THESIS.driven] + np.real(points), np.imag(points), 0)


def _ray_ends(outward: ArrayLike) -> np.ndarray:
    return _AHEAD + (_RAY - (_AHEAD - _MIDDLE) * np.real(outward)) * outward


@cache
def _view() -> AntennaView:
    reach = _ray_ends(_towards(np.arange(0, 181, 15))[:, None]).ravel()
    room = [(_THESIS.positions[_THESIS.driven] + each.real, each.imag, 0) for each in reach]
    return AntennaView(_THESIS, room=room, angles=(10, 28))


def _compute(direction: int, count: int) -> Frame:
    walked = _towards(np.arange(direction, 181, 2))
    head_starts = np.exp(2j * np.pi * np.outer(walked.real, _AHEAD))
    terms = _strengths() * (count >= _JOINS_AT) * head_starts
    sums, outward = terms.sum(axis=1), walked[0]
    pattern = np.r_[0, _PATTERN_SCALE * abs(sums) * walked]
    ray_ends = _ray_ends(outward)
    return Frame(
        _view().data(_THESIS, hide="mast cable")
        | chain_data(terms[0], gap=0.08)
        | {
            "sum, the pattern's radius": [sums[0]],
            "sum name": (
                0.45,
                -0.88,
                f"sum: {quote(abs(sums[0]), 2)}, at {direction}° from the front",
            ),
            "pattern": _upright(pattern),
            "pattern edge": _upright(pattern),
            "pattern radius": (_upright(pattern[0]), _upright(pattern[1])),
            "rays": (_upright(_AHEAD), _upright(ray_ends)),
            "wavefront": _upright(ray_ends[[0, -1]]),
            "numbers": (_THESIS.positions, _THESIS.lengths / 2, range(1, 5)),
        },
        readouts={"Length of the sum": quote(abs(sums[0]), 2)},
    )


def _grip(direction: int) -> Any:
    return _upright(_MIDDLE + _RAY * _towards(direction))


def build() -> Explorer:
    antenna = _view().panel(
        [
            Fill("pattern", colour=BEAM, alpha=0.3, clipped=True),
            Line("pattern edge", colour=BEAM, clipped=True),
            Line("wavefront", colour=GREY, width=1, style="dashed"),
            Arrows("rays", colour=ELEMENT_COLOURS, width=2),
            Arrows("pattern radius", colour=BEAM, clipped=True, width=6),
            Labels("numbers", colour=ELEMENT_COLOURS, offset=(2, -11), size=11),
        ],
        [Handle("direction", at=_grip)],
        wide=False,
        height=3.3,
        title="A wave from each rod, to a distant point",
    )
    chain = Panel(
        layers=[
            Arrows("sum, the pattern's radius", colour=BEAM, width=6),
            *chain_layers(),
            Labels("sum name", size=11),
        ],
        title="There their phasors add",
        xlim=(-0.6, 1.4),
        ylim=(-0.97, 0.6),
        equal=True,
        bare=True,
        height=3.3,
    )
    return Explorer(
        caption="A ray from each of the thesis's elements to a distant point, and their terms of "
        "the far field, relative to that of the driven element, number 2. The broad arrow is "
        "their sum. Its length draws the shaded pattern, from the back round to this direction. "
        "Computed with the cosine model.",
        alt="Parallel rays leave four rods, and trace out a pattern as they turn. Beside them, "
        "four arrows head to tail fold and unfold.",
        controls=[
            Slider("direction", "Direction, ψ", 0, 180, step=2, default=34, unit="°"),
            Slider("count", "Terms added", 1, 4, step=1, default=4),
        ],
        panels=[antenna, chain],
        compute=_compute,
    )
