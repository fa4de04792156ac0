"""One half-wave dipole carried through the wave of another, from side by side to end to end."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._waves import moving_wave
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Markers, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver.arrays.coupling import staggered_blocks
from yagi_edu.solver.arrays.shapes import shapes_for

_STEP_DEG = 3
_ANGLES = np.arange(0, 91, _STEP_DEG)
# The drawing, in wavelengths. A meter's pivot is measured from the centre of its rod.
_EXTENT, _CELL = (-0.6, 2.15, -0.45, 1.9), 0.05
_TIPS, _GAP = np.array([-0.25j, 0.25j]), np.array([-0.03j, 0.03j])
_PIVOT, _DIAL = 0.35 - 0.02j, 0.21
_CLEAR = 0.64  # two rods that are nearer than this have no room for two meters
_STRONGEST = 80  # volts a wavelength, for 1 A
_FULL_SCALE = 31  # volts


def _centre(distance: float, angle: float) -> complex:
    return complex(distance * np.exp(1j * np.radians(angle)))


@cache
def _round_the_arc(distance: float) -> Floats:
    """The size of Z₁₂ at each of ``_ANGLES``."""
    centres, h = distance * np.exp(1j * np.radians(_ANGLES)), np.full(len(_ANGLES), 0.25)
    shapes = shapes_for("cosine", lopsided=False)
    return np.abs(staggered_blocks(shapes, h, h, centres.real, centres.imag)[:, 0, 0])


@cache
def _wave() -> Complexes:
    left, right, bottom, top = _EXTENT
    x, z = np.arange(left + _CELL / 2, right, _CELL), np.arange(bottom + _CELL / 2, top, _CELL)
    dipole = solve(Yagi.dipole(0.5), "cosine")
    return dipole.near_field(x, 0, z[:, None]) / dipole.currents[0] / _STRONGEST


def _meters(centres: Complexes, volts: Floats) -> dict[str, Any]:
    """A voltmeter across each rod's gap. Its needle swings from the left, through half a turn."""
    pivots, sweep = centres[:, None] + _PIVOT, np.linspace(0, np.pi, 25)
    case = pivots + np.r_[-_DIAL * np.exp(-1j * sweep), _DIAL - 0.17j, -_DIAL - 0.17j, -_DIAL]
    swept = pivots - 0.85 * _DIAL * np.exp(-1j * np.outer(volts / _FULL_SCALE, sweep))
    gaps = np.ravel(centres[:, None] + _GAP)
    return {
        "leads": gaps[:, None] + np.array([0, _PIVOT.real - _DIAL]),
        "faces": case,
        "cases": case,
        "swept": np.hstack([pivots, swept]),
        "needles": np.hstack([pivots, swept[:, -1:]]),
        "readings": (pivots.ravel() - 0.085j, [f"{quote(each)} V" for each in volts]),
    }


def _compute(distance: float, angle: int) -> Frame:
    centre, beside = _centre(distance, angle), _centre(distance, 0)
    ohms = _round_the_arc(distance)[[angle // _STEP_DEG, 0]]
    compared = abs(centre - beside) > _CLEAR
    count = 2 if compared else 1
    # Without its meter, the grey rod has its reading in its name.
    name_x = distance + 0.2 if compared else np.clip(distance, 0.9, 1.4)
    name = "side by side" if compared else f"side by side: {quote(ohms[1])} V"
    arms = np.column_stack([_GAP, _TIPS])
    return Frame(
        _meters(np.array([centre, beside])[:count], ohms[:count])
        | {
            "wave": lambda turn: (_wave() * turn).real,
            "arc": distance * np.exp(1j * np.radians(_ANGLES)),
            "start": beside + arms,
            "start's name": (name_x, -0.25, name),
            "driven": _TIPS,
            "feed": (0, 0),
            "name": (0, -0.25, "fed with 1 A"),
            "second rod": centre + arms,
            "meter's name": (np.array([centre + _PIVOT + 1j * _DIAL]), "picked up"),
        },
        readouts={
            "Size of Z₁₂": f"{quote(ohms[0])} Ω",
            "Spacing d": f"{quote(centre.real, 2)} λ",
            "Offset s": f"{quote(centre.imag, 2)} λ",
        },
    )


def build() -> Explorer:
    drawing = Panel(
        layers=[
            moving_wave("wave", alpha=0.7),
            Line("arc", colour=BLACK, width=1, style="dotted"),
            Line("leads", colour=BLACK, width=1.2),
            Rods("start", colour=GREY, width=6, alpha=0.5),
            Rods("driven", colour=ROLE_COLOURS["driven"], width=6),
            Markers("feed", colour=BLACK),
            Rods("second rod", colour=ROLE_COLOURS["director"], width=6),
            Fill("faces", colour="white", alpha=0.95),
            Fill("swept", colour=PURPLE, alpha=0.9),
            Rods("cases", colour=METAL, width=2.5),
            Line("needles", colour=BLACK, width=2),
            Labels("readings", size=11),
            Labels("name", size=11, offset=(0, -12)),
            Labels("start's name", size=11, offset=(0, -12)),
            Labels("meter's name", size=11, offset=(6, 9)),
        ],
        handles=[
            Handle(
                ("angle", "distance"), at=lambda distance, angle: _centre(distance, angle) + 0.19j
            )
        ],
        xlim=_EXTENT[:2],
        ylim=_EXTENT[2:],
        equal=True,
        bare=True,
        wide=True,
        height=4.6,
    )
    return Explorer(
        caption="Two half-wave dipoles. The colours show the fed rod's field along the rods. A "
        "meter reads the peak voltage across the open gap: the size of $Z_{12}$, times 1 A. "
        "Computed with the cosine model.",
        alt="Waves spread from a fed rod. A second rod with a voltmeter stands half-way up a "
        "quarter circle round it. It picks up half the voltage that it did side by side.",
        controls=[
            Slider("angle", "Angle from side by side", 0, 90, step=_STEP_DEG, default=45, unit="°"),
            Slider("distance", "Centres apart", 0.55, 1.5, step=0.05, default=1.0, unit="λ"),
        ],
        panels=[drawing],
        compute=_compute,
    )
