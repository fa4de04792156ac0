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

_DRIVEN_LENGTH, _BEAM_LENGTH = 0.47, 0.65
_LEFT, _RIGHT = -0.69, 0.72  # wavelengths


def _solved(length: float, spacing: float) -> Result:
    return solve(Yagi([_DRIVEN_LENGTH, length], [0, spacing], driven=0), "cosine")


@cache
def _view() -> AntennaView:
    extremes = [_solved(*each) for each in ((0.45, 0.1), (0.49, 0.1), (0.47, 0.25), (0.6, 0.4))]
    return AntennaView(*extremes, show="beam currents", flat=True, beam_length=_BEAM_LENGTH)


@cache
def _alone() -> Result:
    return solve(Yagi.dipole(_DRIVEN_LENGTH), "cosine")


@cache
def _lone_rod() -> np.ndarray:
    """The driven element's beam without the parasite."""
    degrees = np.arange(-180, 181, 4)
    power = 10 ** (_alone().e_plane_dbi(degrees) / 10)
    return _view().beam_scale * power * np.exp(1j * np.radians(degrees))


def _lone_rod_marks(result: Result, tails: np.ndarray, tips: np.ndarray) -> np.ndarray:
    """An arc across each sum, at the size of the lone rod's wave for the same power."""
    size = np.sqrt(result.input_impedance.real / _alone().input_impedance.real)
    directions = np.angle(tips - tails)[:, None] + np.linspace(-0.2, 0.2, 5)
    return tails[:, None] + size * np.exp(1j * directions)


def _sides(ax: Axes) -> None:
    ax.text(_LEFT, 0.35, "← behind", va="top")
    ax.text(_LEFT, -0.47, "shaded: power\ndotted: no parasite", va="bottom")
    ax.text(_RIGHT, 0.35, "ahead →", va="top", ha="right")


def _compute(length: float, spacing: float) -> Frame:
    result, view = _solved(length, spacing), _view()
    ratio = result.currents[1] / result.currents[0]
    ahead, behind = result.h_plane_dbi([0, 180])
    role = "director" if ahead > behind else "reflector"
    layers = view.data(result)
    # The parasite takes the colour of what it does, and not of where it stands.
    layers |= {"director": None, "reflector": None, role: layers["director"]}
    layers["parasite name"] = (spacing, -length / 2, f"parasite:\na {role}")
    layers["driven rod name"] = (0, -_DRIVEN_LENGTH / 2, "driven")
    layers["lone rod"] = _lone_rod()
    # A cosine current's field at right angles to its rod is proportional to the rod's length.
    sums = sums_data(ratio * length / _DRIVEN_LENGTH, spacing, (-1.6, 0.45))
    sums["lone wave"] = _lone_rod_marks(result, *sums["sums"])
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
        Labels("parasite name", size=11, align="left", offset=(0, -18)),
        Labels("driven rod name", size=11, align="right", offset=(-5, -11)),
    ]
    handles = [
        Handle("length", at=lambda length, spacing: (spacing, length / 2)),
        Handle("spacing", at=lambda spacing: (spacing, -0.1)),
    ]
    rods = _view().panel(
        names, handles, height=3.2, xlim=(_LEFT, _RIGHT), ylim=(-0.48, 0.36), background=_sides
    )
    sums = sums_panel("driven", "parasite")
    lone_wave = Line.of("reference", "lone wave", label="", width=1.4)
    sums = replace(
        sums, layers=[lone_wave, *sums.layers], xlim=(-1.8, 1.8), ylim=(-0.8, 1.15), height=2.1
    )
    return Explorer(
        caption="A driven element 0.47 λ long and one parasitic rod, seen from above, with their "
        "currents. The beam's radius is the power in that direction. Below are the phasors of "
        "their two waves, in units of the driven element's. Each dotted arc marks the size of a "
        "lone rod's wave, for the same power. Computed with the cosine model.",
        alt="Two rods and a lobe that points towards the shorter rod. Under each "
        "side, two arrows are added tip to tail.",
        controls=[
            size("length", "Parasite's length", 0.3, 0.6, step=0.005, page_step=0.01, default=0.43),
            size("spacing", "Spacing d", 0.05, 0.4, step=0.025, page_step=0.05, default=0.15),
        ],
        panels=[rods, sums],
        compute=_compute,
    )
