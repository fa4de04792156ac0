"""The current on one parasitic element, and what it does to the driven element's impedance."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.chapters._on_the_rods import current_data
from yagi_edu.chapters._outlines import OUTLINE, outline
from yagi_edu.explorers import AntennaView, Explorer, Frame, Handle, Labels, Slider
from yagi_edu.painter.radiation import Pattern
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_DRIVEN_LENGTH = 0.47
_SWING = 0.05  # wavelengths on the drawing, for the driven current


def _solved(length: float, spacing: float) -> Result:
    return solve(Yagi([_DRIVEN_LENGTH, length], [0, spacing], driven=0), "cosine", warn=False)


def _for_one_ampere(result: Result) -> Pattern:
    """The pattern for a fixed feed current, with which the power is in proportion to R_in."""
    level_db = 10 * np.log10(result.input_impedance.real)
    return lambda theta, phi: result.pattern_dbi(theta, phi) + level_db


@cache
def _view() -> AntennaView:
    results = [_solved(length, d) for length in (0.42, 0.48, 0.56) for d in (0.2, 0.4)]
    extremes = [(result.yagi, _for_one_ampere(result)) for result in results]
    return AntennaView(*extremes, show="beam currents", flat=True, radius="field", beam_length=0.62)


@cache
def _alone() -> Any:
    dipole = solve(Yagi.dipole(_DRIVEN_LENGTH), "cosine")
    return outline(_view(), _for_one_ampere(dipole), 0)[0]


def _compute(length: float, spacing: float) -> Frame:
    result, view = _solved(length, spacing), _view()
    ratio = result.currents[1] / result.currents[0]
    drawing = view.data(result.yagi, _for_one_ampere(result))
    reflects = ratio.imag > 0
    if reflects:
        drawing |= {"reflector": drawing["director"], "director": None}
    return Frame(
        drawing
        | {
            "currents": current_data(result, _SWING / result.currents[0]),
            "outline": _alone(),
            "outline name": (-0.33, 0.17, "driven element alone"),
            "driven label": (0, -_DRIVEN_LENGTH / 2, "driven"),
            "parasite label": (spacing, -length / 2, "parasite"),
        },
        readouts={
            "Input impedance": f"{quote(result.input_impedance, 0)} Ω",
            "Current ratio": f"{quote(abs(ratio), 2)} ∠ {quote(np.angle(ratio, deg=True), 0)}°",
        },
    )


def build() -> Explorer:
    labels = [
        Labels("driven label", size=11, align="right", offset=(0, -10)),
        Labels("parasite label", size=11, align="left", offset=(0, -10)),
        Labels("outline name", offset=(0, 9)),
    ]
    handles = [
        Handle("length", at=lambda length, spacing: (spacing, length / 2)),
        Handle("spacing", at=lambda spacing: (spacing + 0.07, 0)),
    ]
    return Explorer(
        caption=r"A driven element of $0.47\,\lambda$ and a parasite, from above, with their "
        "currents drawn sideways. The shaded lobes show the distant field in each direction, when "
        "the driven current is held fixed. The ratio is the parasite's current over the "
        "driven current. Computed with the cosine model.",
        alt="Two rods on a boom, with currents that swing in nearly opposite directions, inside "
        "lobes that change in size and direction as the parasite is cut.",
        controls=[
            Slider("length", "Parasite's length", 0.4, 0.56, step=0.005, default=0.53, unit="λ"),
            Slider(
                "spacing", "Spacing", 0.05, 0.4, step=0.025, page_step=0.05, default=0.1, unit="λ"
            ),
        ],
        panels=[
            _view().panel(
                [OUTLINE, *labels], handles, xlim=(-0.67, 0.6), ylim=(-0.35, 0.35), height=3.8
            )
        ],
        compute=_compute,
    )
