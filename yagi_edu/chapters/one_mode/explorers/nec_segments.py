"""NEC2 with few segments misses the tips as one mode does, and gives much the same beam."""

from functools import cache
from typing import Any

import numpy as np
from scipy.interpolate import make_interp_spline

from yagi_edu import solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters.one_mode._beams import (
    XLIM,
    acts_shorter_percent,
    beam_data,
    beam_layers,
    beam_outline,
)
from yagi_edu.explorers import Choice, Explorer, Fill, Frame, Handle, Labels, Line, Panel, Steps
from yagi_edu.palette import LOOKS, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.reference import Nec2Solution, nec2_solution
from yagi_edu.solver import Result

_ANTENNAS = {"8 elements": "thesis-8", "4 elements": "thesis-4"}
_FEWEST_SEGMENTS, _USUAL_SEGMENTS = 3, 21
# The enlarged rod: its ends, its thickness, half the gap at a joint, and its charge's scale.
_LEFT, _RIGHT, _THICKNESS, _HALF_GAP, _CHARGE_SCALE = -0.9 + 0.86j, 1.9 + 0.86j, 0.09, 0.014, 0.16
_YLIM, _TITLE_AT = (-0.8, 1.8), 0.5 + 1.64j
_stored = cache(nec2_solution)


def _charge(nec: Nec2Solution) -> Floats:
    """At the start, middle and end of each segment of the first director: the current's slope.

    NEC2 prints each segment's current at its middle. Its pieces are nearly parabolas, smoothly
    joined, so we pass such a curve through those values and through zero at the tips.
    """
    director = nec.yagi.driven + 1
    currents = nec.segment_currents[director] / nec.currents[director]
    joints = np.linspace(-1, 1, len(currents) + 1)
    middles = (joints[:-1] + joints[1:]) / 2
    knots = np.r_[-1, -1, joints, 1, 1]
    current = make_interp_spline(np.r_[-1, middles, 1], np.r_[0, currents, 0], k=2, t=knots)
    places = np.column_stack([joints[:-1], middles, joints[1:]])
    return np.asarray(np.abs(current(places, nu=1)))


def _blocks(heights: Floats) -> Complexes:
    """A block on each segment of the enlarged rod, given a row of heights along each."""
    joints = np.linspace(_LEFT, _RIGHT, len(heights) + 1)
    starts, ends = joints[:-1] + _HALF_GAP, joints[1:] - _HALF_GAP
    tops = np.linspace(starts, ends, heights.shape[1], axis=1) + 1j * heights
    return np.column_stack([starts, tops, ends])


def _cause_and_effect(nec: Nec2Solution, usual: Nec2Solution) -> tuple[str, str]:
    if _charge(nec).max() > 0.9 * _charge(usual).max():
        return "charge piles up at a rod's tips,", "so every rod acts longer,"
    short = acts_shorter_percent(usual.yagi, nec) - acts_shorter_percent(usual.yagi, usual)
    return "too little charge at a rod's tips,", f"so every rod acts {quote(short)} % shorter,"


@cache
def _picture(name: str, antenna: str, segments: int) -> dict[str, Any]:
    nec = _stored(antenna, segments=segments)
    cause, effect = _cause_and_effect(nec, _stored(antenna, segments=_USUAL_SEGMENTS))
    return beam_data(name, nec.yagi, nec) | {
        f"{name} title": (_TITLE_AT, f"each rod simulated as {segments} segments"),
        f"{name} charge": _blocks(_CHARGE_SCALE * _charge(nec)),
        f"{name} charge's name": ((_LEFT + _RIGHT) / 2 + 0.45j, cause),
        f"{name} rod": _blocks(np.full((segments, 2), -_THICKNESS)),
        f"{name} rod's effect": ((_LEFT + _RIGHT) / 2 - 0.27j, effect),
    }


@cache
def _cosine(antenna: str) -> Result:
    return solve(_stored(antenna).yagi, "cosine")


def _compute(segments: int, antenna: str) -> Frame:
    nec = _stored(antenna, segments=segments)
    layers = _picture("trial", antenna, segments) | _picture("usual", antenna, _USUAL_SEGMENTS)
    layers["cosine"] = None
    if segments == _FEWEST_SEGMENTS:
        layers["cosine"] = beam_outline(_cosine(antenna))
        layers |= beam_data("trial", nec.yagi, nec, "and it {} (dashed: cosine model)")
    return Frame(
        layers,
        readouts={
            "NEC2": f"{quote(nec.directivity_dbi)} dBi",
            "Cosine model": f"{quote(_cosine(antenna).directivity_dbi)} dBi",
            "Front-to-back": f"{quote(nec.front_to_back_db)} dB",
        },
    )


def _middle_joint(segments: int) -> Complexes:
    """The right-hand end of the middle segment."""
    joints = np.linspace(_LEFT, _RIGHT, segments + 1)
    return np.array([joints[segments // 2 + 1] - 0.5j * _THICKNESS])


def _panel(name: str, *handles: Handle, ghosts: tuple[Line, ...] = ()) -> Panel:
    charge, director = LOOKS["charge"].colour, ROLE_COLOURS["director"]
    layers = [
        *beam_layers(name, *ghosts),
        Labels(f"{name} title", size=12),
        Fill(f"{name} charge", colour=charge, alpha=0.85),
        Labels(f"{name} charge's name", colour=charge, size=11),
        Fill(f"{name} rod", colour=director, alpha=1),
        Labels(f"{name} rod's effect", colour=director, size=11),
    ]
    return Panel(
        layers=layers, handles=handles, xlim=XLIM, ylim=_YLIM, equal=True, bare=True, height=3.35
    )


def build() -> Explorer:
    grip, cosine = Handle("segments", at=_middle_joint), Line.of("cosine", label="")
    return Explorer(
        caption="One Yagi in two stored runs of the simulator NEC2: with your segments, and "
        f"with {_USUAL_SEGMENTS}. A beam's radius is the field. Above it is the size of the charge "
        "along the first director, estimated from NEC2's currents. "
        "The percentage is the cut in every rod that best explains the change of beam.",
        alt="The same Yagi twice. With five segments, little charge gathers at a rod's tips and "
        "the beam points forward. With 21, the charge has peaks and the beam points backward.",
        controls=[
            Steps("segments", "Segments", [3, 5, 7, 9, 11, 15, 21, 27], default=5),
            Choice("antenna", "Antenna", _ANTENNAS),
        ],
        panels=[_panel("trial", grip, ghosts=(cosine,)), _panel("usual")],
        compute=_compute,
    )
