"""One row of V = ZI: the voltages that the rods send to one of them, and how they add up."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import designs, solve
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters._on_the_rods import current_data
from yagi_edu.explorers import (
    AntennaView,
    Arrows,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
)
from yagi_edu.palette import BLACK, GREY, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_THESIS = designs.THESIS_4.yagi
_NAMES = ["reflector", "driven", "director 1", "director 2"]
_ROWS = {f"{row + 1}, {name}": row for row, name in enumerate(_NAMES)}
_ROD_COLOURS = [ROLE_COLOURS[role] for role in _THESIS.roles]
_COLOURS = [*_ROD_COLOURS, PURPLE, BLACK]  # of the four rods' arrows, its own, and the feed's
# Wavelengths on the drawing.
_LANES = np.array([-0.2, 0.115, -0.07, -0.2])  # the height at which each rod's arrow is sent
_LEFT, _RIGHT, _BOTTOM, _TOP = -0.2, 1.0, -0.82, -0.31  # of the box
_CHAIN_CENTRE = 0.44 - 0.585j
_NAME_ROOM = 0.15 + 0.055j  # from the middle of a name to an arrow beside it, and to one over it
_NAMES_X = _THESIS.positions + np.array([0, -0.025, 0.025, 0])  # the middle two need room
_WIDTH_A_VOLT, _SWING_AN_AMPERE = 0.075, 2.2
_VOLTS_SIDE = np.array([1, 1, -1, 1])  # each arrow's size is written above it, or below
# For each row: the length of a volt in the box, and which of its arrows is laid level.
_LENGTH_A_VOLT, _LEVEL = (0.5, 0.3, 0.48, 0.38), (1, 4, 4, 2)


@cache
def _solved(director: float) -> Result:
    lengths = np.where(np.arange(4) == 2, director, _THESIS.lengths)
    return solve(_THESIS.replace(lengths=lengths), "cosine", warn=False)


@cache
def _view() -> AntennaView:
    return AntennaView(_THESIS, show="currents", flat=True)


def _sent(volts: np.ndarray, row: int) -> dict[str, Any]:
    """An arrow from each other rod to the chosen one, as wide as its voltage."""
    arrows: dict[str, Any] = {}
    lanes, sides = _LANES.copy(), _VOLTS_SIDE.copy()
    if row == _THESIS.driven:  # director 1's broad arrow takes the lane that is then free
        lanes[2], sides[2] = lanes[row], sides[row]
    for rod, name in enumerate(_NAMES):
        tail, tip = _THESIS.positions[[rod, row]] + 1j * lanes[rod]
        width = _WIDTH_A_VOLT * abs(volts[rod])
        arrows[f"from rod {name}"] = (
            None if rod == row else broad_arrow(tail, tip, width, barb=0.018)
        )
    others = np.arange(4) != row
    heights = lanes + sides * (_WIDTH_A_VOLT * abs(volts) / 2 + 0.03)
    starts = _THESIS.positions + 0.09 * np.sign(row - np.arange(4)) + 1j * heights
    sizes = [f"{quote(abs(each), 1 if abs(each) > 0.095 else 2)} V" for each in volts[others]]
    return arrows | {"volts": (starts[others], sizes)}


def _beside(tails: np.ndarray, tips: np.ndarray) -> np.ndarray:
    """For each arrow's name, a place near its middle that is clear of arrows and other names."""
    arrows = np.linspace(tails, tips, 27)[1:-1]
    inked = arrows.ravel()
    round_about = np.outer([1, 1.4, 1.9], np.exp(2j * np.pi * np.arange(16) / 16)).ravel()
    # The places to try: three ovals round an arrow's middle.
    steps = _NAME_ROOM.real * round_about.real + 1j * _NAME_ROOM.imag * round_about.imag
    places = (tails + tips) / 2
    for arrow in np.argsort(abs(tips - tails)):  # a short arrow has least choice, so it goes first
        if abs(tips - tails)[arrow] < 1e-6:
            continue
        tried = places[arrow] + steps
        gaps = tried[:, None] - inked
        room = np.maximum(abs(gaps.real) / _NAME_ROOM.real, abs(gaps.imag) / _NAME_ROOM.imag)
        inside = (abs(tried.real - 0.4) < 0.47) & (abs(tried.imag - _BOTTOM - 0.21) < 0.185)
        nearest = abs(tried[:, None] - arrows.ravel()).argmin(axis=1) % len(tips)
        # Weights set by eye: clear and in the box first, then nearer its own arrow than any other.
        clearance = np.where(inside, room.min(axis=1).clip(max=0.9), 0)
        merit = clearance + np.where(nearest == arrow, 0.15, 0) - 0.3 * abs(steps)
        places[arrow] = tried[np.argmax(merit)]
        inked = np.r_[inked, places[arrow] + np.linspace(-0.12, 0.12, 5)]  # the name's own width
    return places


def _chain(volts: np.ndarray, row: int) -> dict[str, Any]:
    """The voltages head to tail, with the rod's own last, and turned to lie flat in the box."""
    terms = np.r_[np.where(np.arange(4) == row, 0, volts), volts[row]]
    terms *= -_LENGTH_A_VOLT[row] * np.exp(-1j * np.angle(terms[_LEVEL[row]]))
    corners = np.r_[0, terms.cumsum()]
    left, right = corners.real.min(), corners.real.max()
    bottom, top = corners.imag.min(), corners.imag.max()
    corners += _CHAIN_CENTRE - complex(left + right, bottom + top) / 2
    # The five links, and then the feed's arrow, from the chain's start to its end.
    tails, tips = np.r_[corners[:-1], corners[0]], np.r_[corners[1:], corners[-1]]
    if _LEVEL[row] == 4:  # its own is drawn a line's width lower, or it could hide a link
        tails[4], tips[4] = tails[4] - 0.012j, tips[4] - 0.012j
    lengths, places = abs(tips - tails), _beside(tails, tips)
    names = np.where(lengths > 1e-6, [*_NAMES, "its own", "feed, 1 V"], "")
    tips = np.where(lengths > 1e-6, tips, complex(np.nan, np.nan))  # NaN hides an arrow
    return {"terms": (tails, tips), "term names": (places, names)}


def _compute(director: float, row: int) -> Frame:
    result, x = _solved(director), _THESIS.positions[row]
    volts = result.impedance_matrix[row] * result.currents
    sizes = [f"{quote(1e3 * abs(current), 0)} mA" for current in result.currents]
    verdict = "add up to 1 V" if row == _THESIS.driven else "cancel"
    # The still shows the instant at which the driven current peaks.
    to_the_peak = np.exp(-1j * np.angle(result.currents[_THESIS.driven]))
    tip = -result.yagi.lengths[row] / 2
    box = (
        [x, x + 0.04, _RIGHT, _RIGHT, _LEFT, _LEFT, x - 0.04, x],
        [tip, _TOP, _TOP, _BOTTOM, _BOTTOM, _TOP, _TOP, tip],
    )
    return Frame(
        _view().data(result)
        | _sent(volts, row)
        | _chain(volts, row)
        | {
            "currents": current_data(result, _SWING_AN_AMPERE * to_the_peak),
            "names": (_NAMES_X, 0.385, _NAMES),
            "sizes": (_NAMES_X, 0.335, sizes),
            "box": box,
            "verdict": (0.4, _TOP, f"On this rod the four voltages {verdict}"),
        },
        readouts={"Director 1 carries": f"{quote(1e3 * abs(result.currents[2]))} mA"},
    )


def build() -> Explorer:
    sent = zip(_NAMES, _ROD_COLOURS, strict=True)
    rods = _view().panel(
        [
            *(Fill(f"from rod {name}", colour=colour, alpha=0.75) for name, colour in sent),
            Labels("names", colour=_ROD_COLOURS),
            Labels("sizes"),
            Labels("volts"),
            Line("box", colour=GREY, width=1.2),
            Labels("verdict", size=11, offset=(0, -12)),
            Arrows("terms", colour=_COLOURS, width=3.2),
            Labels("term names", colour=_COLOURS),
        ],
        [
            Handle("director", at=lambda director: (_THESIS.positions[2], director / 2)),
            Handle("row", at=lambda: (_THESIS.positions, 0), press=lambda _, index: index),
        ],
        xlim=(_LEFT - 0.02, _RIGHT + 0.02),
        ylim=(_BOTTOM - 0.01, 0.42),
        height=4.9,
    )
    return Explorer(
        caption="The thesis's antenna from above, with its currents drawn sideways. Each rod sends "
        "a voltage $Z_{mn}I_n$ to the chosen rod $m$: the wider the arrow, the more. The box lays "
        "them head to tail as phasors, turned together to fit. Computed with the "
        "cosine model, for 1 V at the feed.",
        alt="Broad arrows run from three rods to the fourth. In a box under it, their phasors and "
        "its own return to their start for a parasite, and end at 1 volt for the driven element.",
        controls=[
            Slider("director", "Director 1", 0.4, 0.5, step=0.001, default=0.455, unit="λ"),
            Choice("row", "Element m", _ROWS, default=2),
        ],
        panels=[rods],
        compute=_compute,
    )
