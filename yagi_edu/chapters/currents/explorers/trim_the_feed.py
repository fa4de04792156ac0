"""The driven element sets the reactance; a parasitic element sets the resistance and the beam."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

from yagi_edu import designs, solve
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.explorers import (
    AntennaView,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Panel,
    Slider,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import GREY, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import Result

_THESIS = designs.THESIS_4.yagi
_UNCUT = (0.5, 0.455)  # the driven element and director 1
_FEED_X, _DIRECTOR_X = _THESIS.positions[1:3]
_CABLE_X, _TOP, _FOOT, _ALL_THE_POWER = 0.352, -0.27, -0.6, 0.16  # wavelengths on the drawing
_HEADING, _SAW_CUT = (0.55, 0.45, 0), 0.04


@cache
def _solved(driven: float, director: float) -> Result:
    lengths = [_THESIS.lengths[0], driven, director, _THESIS.lengths[3]]
    return solve(_THESIS.replace(lengths=lengths), "cosine", warn=False)


@cache
def _view(side: str) -> AntennaView:
    extremes = [_solved(_UNCUT[0], director) for director in (0.4, _UNCUT[1], 0.465)]
    room = [(_CABLE_X, _FOOT, 0), _HEADING]
    return AntennaView(
        *extremes, show="beam", beam_length=0.9, angles=(12, 38), room=room, name=f"{side} "
    )


def _along_the_cable(side: int, start: float, end: float, share: float) -> Any:
    """An arrow to one ``side`` of the cable, as wide as its ``share`` of the power."""
    width = share * _ALL_THE_POWER
    x = _CABLE_X + side * (0.04 + width / 2)
    corners = broad_arrow(complex(x, start), complex(x, end), width, barb=0.018)
    return _view("before").at(corners.real, corners.imag, 0)


def _antenna(side: str, result: Result, heading: str) -> dict[str, Any]:
    at = _view(side).at
    returned = ((result.vswr() - 1) / (result.vswr() + 1)) ** 2
    return _view(side).data(result) | {
        f"{side} heading": (at(*_HEADING), heading),
        f"{side} sent": _along_the_cable(-1, _FOOT, _TOP, 1),
        f"{side} returned": _along_the_cable(1, _TOP, _FOOT, returned),
        f"{side} sent name": (at(0.12, -0.48, 0), "power\nsent"),
        f"{side} returned name": (
            at(0.43 + returned * _ALL_THE_POWER, -0.46, 0),
            f"{quote(100 * returned, 0)} % comes back",
        ),
    }


def _heading(lengths: tuple[float, float], before: Result, after: Result) -> str:
    """What was cut, and what that did to the match and to the beam."""
    cuts = [
        f"{name} {abs(new / old - 1) * 100:.0f} % {'shorter' if new < old else 'longer'}"
        for name, new, old in zip(("driven rod", "director"), lengths, _UNCUT, strict=True)
        if not np.isclose(new, old)
    ]
    if not cuts:
        return "Nothing is cut"
    lost = before.directivity_dbi - after.directivity_dbi
    beam = "the same beam" if abs(lost) < 0.1 else f"beam {quote(lost)} dB weaker"
    echo = "less" if after.vswr() < before.vswr() else "more"
    return f"{', '.join(cuts).capitalize()}:\n{echo} comes back, {beam}"


def _offcuts(x: float, new: float, old: float) -> np.ndarray | None:
    """The two pieces cut from a rod, drawn a little way off its tips."""
    piece = np.array([new, old]) / 2 + _SAW_CUT
    return x + 1j * np.array([piece, -piece]) if new < old - 1e-9 else None


def _compute(driven: float, director: float) -> Frame:
    before, after = _solved(*_UNCUT), _solved(driven, director)
    heading = _heading((driven, director), before, after)
    offcuts = {
        "driven offcuts": _offcuts(_FEED_X, driven, _UNCUT[0]),
        "director offcuts": _offcuts(_DIRECTOR_X, director, _UNCUT[1]),
    }
    return Frame(
        _antenna(
            "before", before, f"Before any cut:\na beam of {quote(before.directivity_dbi)} dBi"
        )
        | _antenna("after", after, heading)
        | offcuts,
        readouts={
            "Input impedance": f"{quote(after.input_impedance, 0)} Ω",
            "VSWR": quote(after.vswr()),
            "Directivity": f"{quote(after.directivity_dbi, 2)} dBi",
        },
    )


def _panel(side: str, extra: Sequence[Rods] = (), handles: Sequence[Handle] = ()) -> Panel:
    layers = [
        Labels(f"{side} heading", size=10.5, offset=(0, -6)),
        Fill(f"{side} sent", colour=GREY, alpha=0.7),
        Fill(f"{side} returned", colour=PURPLE, alpha=1),
        Labels(f"{side} sent name", size=10.5, align="right"),
        Labels(f"{side} returned name", size=10.5, align="left"),
    ]
    return _view(side).panel([*layers, *extra], handles, wide=False, height=3.3)


def build() -> Explorer:
    offcuts = [
        Rods(f"{role} offcuts", colour=ROLE_COLOURS[role]) for role in ("driven", "director")
    ]
    tips = [
        Handle("driven", at=lambda driven: (_FEED_X, -driven / 2)),
        Handle("director", at=lambda director: (_DIRECTOR_X, -director / 2)),
    ]
    return Explorer(
        caption="Cutting the driven element changes how much power comes back down the cable, and "
        "leaves the beam alone. Each arrow is as wide as its power, and the bubble reaches "
        "furthest where most of the radiated power goes. The thesis's antenna on a 50 Ω cable, "
        "computed with the cosine model.",
        alt="Two four-element Yagis in equal beams. A broad arrow runs up each cable. The arrow "
        "that comes back is thinner for the antenna whose driven element has been cut.",
        controls=[
            Slider("driven", "Driven element", 0.44, 0.51, step=0.005, default=0.46, unit="λ"),
            Slider("director", "Director 1", 0.4, 0.465, step=0.005, default=_UNCUT[1], unit="λ"),
        ],
        panels=[
            _panel("before"),
            _panel("after", offcuts, tips),
        ],
        compute=_compute,
    )
