"""The current on one parasitic element, and what it does to the driven element's resistance."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.chapters._on_the_rods import current_data
from yagi_edu.explorers import AntennaView, Explorer, Fill, Frame, Handle, Labels, Line, Slider
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.painter.radiation import Pattern
from yagi_edu.palette import BLACK, GREY, METAL, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_DRIVEN_LENGTH = 0.47
_FULL_SCALE = 90  # ohms, at the right end of a meter
# Wavelengths on the drawing.
_ALONE_X = -0.62  # where the rod without a parasite stands
_SWING = 0.045  # of the driven current
_PIVOT, _METER_RADIUS = -0.08 - 0.58j, 0.21  # the pivot is measured from the feed
_LEAD = np.array([0, -0.05 - 0.01j, -0.072 - 0.035j, -0.08 - 0.08j, _PIVOT + 1j * _METER_RADIUS])


def _solved(length: float, spacing: float) -> Result:
    return solve(Yagi([_DRIVEN_LENGTH, length], [0, spacing], driven=0), "cosine", warn=False)


def _for_one_ampere(result: Result) -> Pattern:
    """The pattern for a fixed feed current, with which the power is in proportion to R_in."""
    level_db = 10 * np.log10(result.input_impedance.real)
    return lambda theta, phi: result.pattern_dbi(theta, phi) + level_db


@cache
def _view(name: str) -> AntennaView:
    results = [_solved(length, d) for length in (0.42, 0.48, 0.56) for d in (0.2, 0.4)]
    extremes = [(result.yagi, _for_one_ampere(result)) for result in results]
    return AntennaView(
        *extremes, show="beam currents", flat=True, radius="field", beam_length=0.33, name=name
    )


def _on_the_scale(ohms: Any) -> Any:
    """From a meter's pivot to a reading on its rim."""
    return -_METER_RADIUS * np.exp(-1j * np.pi * ohms / _FULL_SCALE)


def _metered(result: Result, name: str) -> dict[str, Any]:
    """An antenna with its currents and its lobes, and a meter of resistance wired to its feed."""
    feed, ohms = result.yagi.positions[0], result.input_impedance.real
    pivot, rim = feed + _PIVOT, _on_the_scale(np.linspace(0, _FULL_SCALE, 37))
    return _view(name).data(result.yagi, _for_one_ampere(result)) | {
        f"{name}currents": current_data(result, _SWING / result.currents[0]),
        f"{name}lead": feed + _LEAD,
        f"{name}swept": pivot + np.r_[0, _on_the_scale(np.linspace(0, ohms, 25))],
        f"{name}ticks": pivot + np.outer(rim[::4], [0.86, 1]),
        f"{name}case": pivot + np.r_[0, rim, 0],
        f"{name}needle": pivot + np.array([0, 0.93 * _on_the_scale(ohms)]),
        f"{name}reading": ([pivot], f"{quote(ohms, 0)} Ω"),
    }


def _meter_layers(name: str) -> list[Layer]:
    return [
        Line(f"{name}lead", colour=BLACK, width=1.8),
        Fill(f"{name}swept", colour=PURPLE, alpha=0.55),
        Line(f"{name}ticks", colour=GREY, width=1),
        Rods(f"{name}case", colour=METAL, width=3),
        Line(f"{name}needle", colour=BLACK, width=2.6),
        Labels(f"{name}reading", size=14, offset=(0, -13)),
    ]


@cache
def _alone() -> dict[str, Any]:
    return _metered(solve(Yagi([_DRIVEN_LENGTH], [_ALONE_X], driven=0), "cosine"), "alone ")


def _compute(length: float, spacing: float) -> Frame:
    result = _solved(length, spacing)
    ratio = result.currents[1] / result.currents[0]
    drawing = _metered(result, "")
    if ratio.imag > 0:  # a current that leads makes the parasite a reflector
        drawing |= {"reflector": drawing["director"], "director": None}
    names = {
        "headings": ([_ALONE_X, 0.1], 0.39, ["a fed rod alone", "with an unfed rod"]),
        "parasite name": (spacing, -length / 2, "parasite"),
        "meter name": (_ALONE_X / 2 + _PIVOT.real, -0.72, "the resistance that the generator sees"),
    }
    return Frame(
        drawing | _alone() | names,
        readouts={
            "Input impedance": f"{quote(result.input_impedance, 0)} Ω",
            "Current ratio": f"{quote(abs(ratio), 2)} ∠ {quote(np.angle(ratio, deg=True), 0)}°",
        },
    )


def build() -> Explorer:
    both = _view("").panel(
        [
            *_view("alone ").panel().layers,
            *_meter_layers("alone "),
            *_meter_layers(""),
            Labels("headings", size=12),
            Labels("parasite name", size=11, offset=(8, -11)),
            Labels("meter name", size=11),
        ],
        [
            Handle("length", at=lambda length, spacing: (spacing, length / 2)),
            Handle("spacing", at=lambda spacing: (spacing, -0.14)),
        ],
        xlim=(-0.94, 0.55),
        ylim=(-0.77, 0.44),
        height=4.6,
    )
    return Explorer(
        caption=r"A driven element of $0.47\,\lambda$, alone and with a parasite, from above. Both "
        "are fed with the same current. Currents are drawn sideways, and the lobes are the distant "
        "field. The ratio is the parasite's current over the driven current. Computed with the "
        "cosine model.",
        alt="Two fed rods, each wired to a meter. Beside the second is an unfed rod with a nearly "
        "opposite current, and that meter reads half as much resistance.",
        controls=[
            Slider("length", "Parasite's length", 0.4, 0.56, step=0.005, default=0.53, unit="λ"),
            Slider(
                "spacing", "Spacing", 0.05, 0.4, step=0.025, page_step=0.05, default=0.1, unit="λ"
            ),
        ],
        panels=[both],
        compute=_compute,
    )
