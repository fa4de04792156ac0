"""Where two fixed stubs can match a load, and the dips of its voltage in which they cannot."""

from typing import Any

import numpy as np

from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters._copper import boxes
from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    Z0,
    chart_panel,
    conductance_circle,
    spotlight,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import TRACK_LAYERS, Track, voltage
from yagi_edu.explorers import Arrows, Explorer, Fill, Frame, Handle, Labels, Line, Slider, Steps
from yagi_edu.fabrication import ForbiddenRegionError, double_stub, through_line
from yagi_edu.palette import BLACK, BLUE, GREEN, GREY, PURPLE, VERMILION
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient

_RESISTANCES = [5, 10, 15, 20, 24, 26, 30, 40, 60, 80, 100, 150]
_SPACINGS = [0.0625, 0.125, 0.1875, 0.25]
_TRACK = Track(length=0.625, y=2.0, above=1.0, below=0.92, volt=0.42, stub_scale=0.5)
_REACH = np.linspace(0, 0.375, 376)  # this much line holds one dip of the voltage
_FULL_POWER = 0.24  # the width of an arrow


def _best_cut(load: complex, spacing: float) -> tuple[np.ndarray, float]:
    """The stubs' lengths that return least power from a load at stub 1, and the VSWR left."""
    try:
        match = double_stub(load, Z0, spacing=spacing, distance=0)[0]
    except ForbiddenRegionError:
        # Stub 1 brings as much conductance as it can to stub 2, which cancels the susceptance.
        y, angle = Z0 / load, 2 * np.pi * spacing
        susceptances = 1 / np.tan(angle) - np.array([y.imag, 0])
        return np.arctan(susceptances.round(9)) / (2 * np.pi) % 0.5, y.real * np.sin(angle) ** 2
    return np.array([match.sections[i].length for i in (1, 3)]), 1.0


def _forbidden_stretch(resistance: int, limit: float) -> dict[str, Any]:
    """A band over the places for stub 1 at which the conductance is above the limit."""
    places = _REACH[(Z0 / through_line(resistance, _REACH, Z0)).real > limit]
    if not places.size:
        return {"stretch": None, "stretch's name": None}
    right, left = _TRACK.at(places[[0, -1]]).real
    top = _TRACK.y + _TRACK.above
    return {
        "stretch": boxes(left, right, _TRACK.y, top),
        "stretch's name": ((left + right) / 2, top - 0.1, "forbidden"),
    }


def _power(returned: float, second_x: float) -> dict[str, Any]:
    """Two arrows, clear of stub 2, as wide as the power sent and the power returned."""
    right = min(-0.2, second_x - 0.45) + 1j * (_TRACK.y - 0.3)
    left, drop = right - 0.8, 0.33j
    back = broad_arrow(right - drop, left - drop, returned * _FULL_POWER, 0.05)
    words = ["power sent", f"{100 * returned:.2g} % returns" if returned else "none returns"]
    middles = (left + right) / 2 - np.array([0, drop + 0.19j if returned else drop])
    return {
        "sent": broad_arrow(left, right, _FULL_POWER, 0.05),
        "returning": back if returned else None,
        "power's names": (middles, words),
    }


def _compute(resistance: int, spacing: float, distance: float) -> Frame:
    at_first = complex(through_line(resistance, distance, Z0))
    conductance, limit = (Z0 / at_first).real, np.sin(2 * np.pi * spacing) ** -2
    lengths, ratio = _best_cut(at_first, spacing)
    places = np.array([distance, distance + spacing])
    stubs = dict(zip(places, lengths, strict=True))
    # All the power of 1 V passes stub 1 if V² G = 1 there, so the limit on G is a least voltage.
    needed = limit**-0.5
    volts = abs(voltage(np.array([distance, _TRACK.length]), resistance / Z0, stubs)[0])
    amount = "enough" if conductance <= limit else "too little"
    verdict = f"stub 1 has {quote(volts, 2)} V: {amount} for a match"
    names = [
        f"stub {n}" if length else f"stub {n},\ncut off" for n, length in enumerate(lengths, 1)
    ]
    under_tips = _TRACK.at(places, np.maximum(lengths, 0.15)) - 0.11j
    gamma = complex(reflection_coefficient(at_first))
    return Frame(
        _TRACK.data(resistance / Z0, stubs)
        | _power(((ratio - 1) / (ratio + 1)) ** 2, under_tips[1].real)
        | _forbidden_stretch(resistance, limit)
        | {
            "needed": _TRACK.over([0, _TRACK.length], needed),
            "needed's name": (
                _TRACK.over(_TRACK.length, 1.15),
                f"stub 1\nneeds\n{quote(needed, 2)} V",
            ),
            "at stub 1": _TRACK.over(distance, [0, volts]),
            "verdict": (0, _TRACK.y + _TRACK.above + 0.1, verdict),
            "stubs' names": (under_tips + np.array([0.07, -0.2]), names),
            "spotlight": spotlight(_TRACK.at(distance)),
            "forbidden": conductance_circle(limit),
            "forbidden's name": (-1.33, 0.15, "forbidden:\nvoltage\ntoo low"),
            "echo": gamma,
            "echo's name": (-0.2j if gamma.imag >= 0 else 0.3j, "antenna's echo\nat stub 1"),
        },
        readouts={
            "Conductance × Z₀": f"{quote(conductance)}, limit {quote(limit)}",
            "VSWR": vswr_text(ratio * Z0),
        },
    )


def build() -> Explorer:
    layers = [
        Fill("stretch", colour=BLUE, alpha=0.25),
        *TRACK_LAYERS,
        Line("at stub 1", colour=BLACK, width=5),
        Line("needed", colour=BLUE, style="dashed", width=1.4),
        Labels("needed's name", colour=BLUE, align="right", offset=(-4, 0)),
        Labels("stretch's name", colour=BLUE),
        Labels("verdict", colour=BLACK, size=11),
        Labels("stubs' names", colour=GREEN),
        Fill("sent", colour=GREY, alpha=0.4),
        Fill("returning", colour=PURPLE, alpha=1),
        Labels("power's names"),
        Fill("forbidden", colour=BLUE, alpha=0.25),
        Labels("forbidden's name", colour=BLUE),
        Arrows("echo", colour=VERMILION, width=3),
        Labels("echo's name", colour=VERMILION, align="left", offset=(-20, 0)),
    ]
    grips = [
        Handle("distance", at=lambda distance: _TRACK.at(distance)),
        Handle("spacing", at=lambda distance, spacing: _TRACK.at(distance + spacing)),
    ]
    return Explorer(
        caption="Two open stubs, drawn at half their length, and always cut so that the least "
        "power returns. No cut matches the antenna while stub 1 stands in the shaded dip of the "
        "voltage, which is the disc on the chart. Computed for ideal lines and a wave of 1 V.",
        alt="A track with two side branches joins a source to an antenna. The first stands where "
        "the voltage dips under a dashed level, and power returns. On a Smith chart the echo's "
        "arrow ends in a shaded disc.",
        controls=[
            Steps("resistance", "Load", _RESISTANCES, default=10, unit="Ω"),
            Steps("spacing", "Between stubs", _SPACINGS, default=0.125, unit="λg"),
            Slider("distance", "Load to stub 1", 0, 0.25, step=0.025, default=0, unit="λg"),
        ],
        panels=[chart_panel(layers, grips, top=3.2)],
        compute=_compute,
    )
