"""The far field of four elements as a chain of phasors, in a dip and in any other direction."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu import designs, solve
from yagi_edu.explorers import Arrows, Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import element_factor

_THESIS = designs.THESIS_4.yagi
_COLOURS = [ROLE_COLOURS[role] for role in _THESIS.roles]
_AHEAD = _THESIS.positions - _THESIS.positions[_THESIS.driven]
_JOINS_AT = np.array([2, 1, 3, 4])  # the driven element's term comes first
_DIP = 56  # degrees: the first dip beside the beam
_ALL_ROUND = np.arange(0, 361, 2)
_HIDDEN = complex(np.nan, np.nan)  # an item at NaN is left out, and the others keep their colours
# On the drawing, which has the feed at 0. The rods run into the page, so they are drawn aslant.
_CENTRES = 0.95 * _AHEAD
_HALF_RODS = (0.12 - 0.26j) * _THESIS.lengths
_PATTERN_SCALE = {1: 0.43, 2: 0.52, 3: 0.74, 4: 1.3}  # fewer terms make a broader pattern
_RESCALED = "drawn smaller;\ndashed: all four rods,\nwith the same currents"
_CHAIN_SCALE, _FLOOR = 0.46, 0.6
_BOX = 0.485 * np.array([-1, 1, 1, -1, -1]) + 0.92j * np.array([0, 0, 1, 1, 0])
_BOXES_AT = {"dip": -0.08 + 1j * _FLOOR, "chosen": 0.92 + 1j * _FLOOR}


@cache
def _strengths() -> np.ndarray:
    """Each element's H-plane field without its head start, over the driven element's."""
    fields = solve(_THESIS, "cosine").currents * element_factor(_THESIS.lengths, 90, "cosine")
    return fields / fields[_THESIS.driven]


def _towards(direction: ArrayLike) -> np.ndarray:
    return np.exp(1j * np.radians(np.atleast_1d(direction)))


def _terms(direction: ArrayLike, count: int) -> np.ndarray:
    """Indexed [direction, rod]."""
    head_starts = np.exp(2j * np.pi * np.outer(_towards(direction).real, _AHEAD))
    return _strengths() * (count >= _JOINS_AT) * head_starts


def _pattern(count: int) -> np.ndarray:
    return abs(_terms(_ALL_ROUND, count).sum(axis=1)) * _towards(_ALL_ROUND)


def _grip(direction: ArrayLike) -> np.ndarray:
    """On a rounded box just outside the pattern."""
    outward = _towards(direction)
    along, up = outward.real / np.where(outward.real > 0, 1.36, 0.57), outward.imag / 0.5
    return outward / (along**4 + up**4) ** 0.25


def _verdict(direction: int, count: int, size: float) -> str:
    if count == 1:
        return f"At {direction}°, one wave\nalone: {quote(size, 2)}"
    if size < 0.2:
        outcome = "nearly cancel"
    elif size < 0.6:
        outcome = "partly cancel"
    else:
        outcome = "leave a big sum"
    return f"At {direction}°, the waves\n{outcome}: {quote(size, 2)}"


def _chain(box: str, direction: int, count: int) -> dict[str, Any]:
    """The terms head to tail in the middle of a box, numbered on the outer side of the chain."""
    (terms,) = _terms(direction, count)
    corners = _CHAIN_SCALE * np.r_[0, terms.cumsum()]
    curls_left = np.sum((corners[:-1].conj() * corners[1:]).imag) > 0
    outside = -0.055j if curls_left else 0.055j
    x, y = corners.real, corners.imag
    corners += _BOXES_AT[box] + 0.33j - complex(x.min() + x.max(), y.min() + y.max()) / 2
    beside_terms = (corners[:-1] + corners[1:]) / 2 + outside * np.exp(1j * np.angle(terms))
    numbers = [str(n) if term else "" for n, term in enumerate(terms, start=1)]
    size = abs(terms.sum())
    # The sum runs against the chain, so its outer side is the other one.
    beside_sum = corners[[0, -1]].mean() - 1.9 * outside * np.exp(1j * np.angle(terms.sum()))
    return {
        f"{box} box": _BOXES_AT[box] + _BOX,
        f"{box} sum": (corners[:1], corners[-1:]),
        f"{box} terms": (corners[:-1], np.where(terms == 0, _HIDDEN, corners[1:])),
        f"{box} numbers": (beside_terms, numbers),
        f"{box} sum name": ([beside_sum], "sum") if size > 0.3 else None,
        f"{box} verdict": ([_BOXES_AT[box] + 0.815j], _verdict(direction, count, size)),
        f"{box} radius": _PATTERN_SCALE[count] * size * _towards(direction),
    }


def _compute(direction: int, count: int) -> Frame:
    scale, (grip,), (dip,) = _PATTERN_SCALE[count], _grip(direction), 0.5 * _towards(_DIP)
    door, lane = np.clip(grip.real, 0.5, 1.36), 1j * (_FLOOR - 0.04)
    pattern = scale * _pattern(count)
    centres = np.where(count >= _JOINS_AT, _CENTRES, _HIDDEN)
    rods = centres[:, None] + _HALF_RODS[:, None] * [-1, 1]
    numbers = np.where(count >= _JOINS_AT, list("1234"), "")
    return Frame(
        _chain("dip", _DIP, count)
        | _chain("chosen", direction, count)
        | {
            "pattern": pattern,
            "pattern edge": pattern,
            "with all four": scale * _pattern(4) if count < 4 else None,
            "pattern name": ([0.96 - 0.2j], "pattern" if count == 4 else _RESCALED),
            "dip ray": np.array([0, dip, dip.real + 1j * _FLOOR]),
            "chosen ray": np.array([0, grip, grip.real + lane, door + lane, door + 1j * _FLOOR]),
            "boom": (_CENTRES[[0, -1]] + [-0.04, 0.04], 0),
            **{role: rods[np.equal(_THESIS.roles, role)] for role in ROLE_COLOURS},
            "rod numbers": (_CENTRES + 1.35 * _HALF_RODS, numbers),
        },
        readouts={"Length of the sum": quote(abs(_terms(direction, count).sum()), 2)},
    )


def build() -> Explorer:
    layers = [
        Fill("pattern", colour=BEAM, alpha=0.25),
        Line("pattern edge", colour=BEAM),
        Line("with all four", colour=GREY, width=1.2, style="dashed"),
        Labels("pattern name"),
        Rods("boom", colour=METAL, width=4),
    ]
    for box, colour in (("dip", GREY), ("chosen", PURPLE)):
        layers += [
            Line(f"{box} ray", colour=colour, width=1.2),
            Line(f"{box} box", colour=colour, width=1.2),
            Arrows(f"{box} radius", colour=BLACK, width=3.6),
            Arrows(f"{box} sum", colour=BLACK, width=3.6),
            Arrows(f"{box} terms", colour=_COLOURS, width=2.6),
            Labels(f"{box} numbers", colour=_COLOURS, size=11),
            Labels(f"{box} sum name"),
            Labels(f"{box} verdict", size=10.5),
        ]
    layers += [Rods(role, colour=colour, width=4.4) for role, colour in ROLE_COLOURS.items()]
    drawing = Panel(
        layers=[*layers, Labels("rod numbers", colour=_COLOURS, size=11)],
        handles=[Handle("direction", at=_grip)],
        title="The rods' waves, head to tail, in two directions",
        xlim=(-0.63, 1.43),
        ylim=(-0.47, 1.54),
        equal=True,
        bare=True,
        wide=True,
        height=6.2,
    )
    return Explorer(
        caption="The four rods' waves nearly cancel in one direction and not in another, because "
        "each direction gives them different head starts. The broad arrow is their sum. Its "
        "length in each direction draws the pattern, seen here from the side, and to a smaller "
        "scale with fewer terms. Computed for the thesis's antenna with the cosine model.",
        alt="Four rods in their pattern. A line through a dip leads to four arrows that nearly "
        "close a loop. A line through the beam leads to the same arrows, turned so as to leave "
        "a wide gap.",
        controls=[
            Slider("direction", "Direction, ψ", 0, 180, step=2, default=24, unit="°"),
            Slider("count", "Terms added", 1, 4, step=1, default=4),
        ],
        panels=[drawing],
        compute=_compute,
    )
