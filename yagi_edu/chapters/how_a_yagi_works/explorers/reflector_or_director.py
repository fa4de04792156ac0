"""A driven element and one parasitic rod, whose length decides which way the beam points."""

from dataclasses import replace
from functools import cache, partial

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import Yagi, solve
from yagi_edu.chapters.how_a_yagi_works.explorers._two_waves import (
    phase_text,
    sums_data,
    sums_panel,
)
from yagi_edu.explorers import AntennaView, Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_DRIVEN_LENGTH, _BEAM_LENGTH = 0.47, 0.8


def _solved(length: float, spacing: float) -> Result:
    return solve(Yagi([_DRIVEN_LENGTH, length], [0, spacing], driven=0), "cosine")


@cache
def _view() -> AntennaView:
    extremes = [_solved(*each) for each in ((0.45, 0.1), (0.49, 0.1), (0.47, 0.25), (0.6, 0.4))]
    return AntennaView(*extremes, show="beam currents", flat=True, beam_length=_BEAM_LENGTH)


@cache
def _lone_rod() -> np.ndarray:
    """The driven element's beam without the parasite."""
    degrees = np.arange(-180, 181, 4)
    power = 10 ** (solve(Yagi.dipole(_DRIVEN_LENGTH), "cosine").e_plane_dbi(degrees) / 10)
    return _view().beam_scale * power * np.exp(1j * np.radians(degrees))


def _sides(ax: Axes) -> None:
    ax.text(-0.84, 0.35, "← behind", va="top")
    ax.text(-0.84, -0.37, "dotted:\nno parasite", va="bottom")
    ax.text(0.96, 0.35, "ahead →", va="top", ha="right")


def _compute(length: float, spacing: float) -> Frame:
    result, view = _solved(length, spacing), _view()
    ratio = result.currents[1] / result.currents[0]
    ahead, behind = result.h_plane_dbi([0, 180])
    role = "director" if ahead > behind else "reflector"
    layers = view.data(result)
    # The parasite takes the colour of what it does, and not of where it stands.
    layers |= {"director": None, "reflector": None, role: layers["director"]}
    layers["parasite name"] = (spacing, -length / 2, f"parasite: a {role}")
    layers["driven rod name"] = (0, -_DRIVEN_LENGTH / 2, "driven")
    layers["lone rod"] = _lone_rod()
    # A cosine current's field at right angles to its rod is proportional to the rod's length.
    sums = sums_data(ratio * length / _DRIVEN_LENGTH, spacing, (-1.6, 0.45))
    return Frame(
        layers | sums,
        readouts={
            "Behind": f"{quote(behind)} dBi",
            "Parasite's phase": phase_text(ratio),
            "Ahead": f"{quote(ahead)} dBi",
        },
    )


def build() -> Explorer:
    size = partial(Slider, unit="λ")
    names = [
        Line.of("reference", "lone rod", label="", width=1.1),
        Labels("parasite name", size=11, align="left", offset=(-6, -11)),
        Labels("driven rod name", size=11, align="right", offset=(0, -11)),
    ]
    handles = [
        Handle("length", at=lambda length, spacing: (spacing, length / 2)),
        Handle("spacing", at=lambda spacing: (spacing + 0.07, 0)),
    ]
    rods = _view().panel(
        names, handles, height=2.6, xlim=(-0.84, 0.96), ylim=(-0.38, 0.36), background=_sides
    )
    sums = replace(
        sums_panel("driven", "parasite"), xlim=(-1.8, 1.8), ylim=(-0.8, 1.15), height=2.1
    )
    return Explorer(
        caption="A driven element 0.47 λ long and one parasitic rod, seen from above, with their "
        "currents. The beam's radius is the power in that direction. Below are the phasors of "
        "their two waves. Computed with the cosine model.",
        alt="Two rods and a lobe that points towards the shorter rod. Under each "
        "side, two arrows are added tip to tail.",
        controls=[
            size("length", "Parasite's length", 0.3, 0.6, step=0.005, page_step=0.01, default=0.43),
            size("spacing", "Spacing d", 0.05, 0.4, step=0.025, page_step=0.05, default=0.15),
        ],
        panels=[rods, sums],
        compute=_compute,
    )
