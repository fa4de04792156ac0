"""Matching by hand: an open stub makes a second echo, which can cancel the antenna's."""

from collections.abc import Callable
from typing import Any

import numpy as np

from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    TARGET_LAYERS,
    Z0,
    chart_panel,
    echo_data,
    echo_layers,
    spotlight,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import SOURCE_X, TRACK_LAYERS, Track
from yagi_edu.explorers import Arrows, Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.fabrication import Match, Section
from yagi_edu.palette import GREEN, PURPLE, VERMILION
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient

_LOAD = 30 + 30j
_TRACK = Track(length=1, y=2.3, above=0.55, below=1.2, volt=0.2)
_COLOURS = {"antenna": VERMILION, "stub": GREEN, "sum": PURPLE}
_LANES = _TRACK.y - np.array([0.27, 0.61, 0.95])  # the height at which each echo is drawn
_ECHO_VOLT = 0.26  # the height of an echo of 1 V


def _tip(line: float, stub: float) -> complex:
    return complex(_TRACK.at(line, stub))


def _wave(echo: complex, line: float, start: float, lane: float) -> Callable[[complex], Any]:
    """A wave that runs from ``start`` to the source, and whose phasor at the stub is ``echo``."""
    back = np.linspace(start, _TRACK.length, 33)
    phasors = _ECHO_VOLT * echo * np.exp(-2j * np.pi * (back - line))
    return lambda turn: (_TRACK.at(back).real, lane + (phasors * turn).real)


def _compute(line: float, stub: float) -> Frame:
    match = Match(_LOAD, Z0, (Section("line", Z0, line), Section("open stub", Z0, stub)))
    impedance = complex(match.input_impedance())
    alone = complex(reflection_coefficient(_LOAD) * np.exp(-4j * np.pi * line))
    # The stub is credited with all that it changes, its bounces off the antenna included.
    both = complex(reflection_coefficient(impedance))
    returns = f"= sum:\n{100 * abs(both) ** 2:.0f} % back"
    echoes = {"antenna": (0j, alone), "stub": (alone, both), "sum": (0j, both)}
    return Frame(
        _TRACK.data(_LOAD / Z0, {line: stub})
        | echo_data(echoes, aim=-0.5)
        | {
            "antenna wave": _wave(alone, line, 0, _LANES[0]),
            "stub wave": _wave(both - alone, line, line, _LANES[1]),
            "sum wave": _wave(both, line, line, _LANES[2]),
            "lanes": (_TRACK.at([0, line, line]).real, _LANES, SOURCE_X, _LANES),
            "waves' names": (-1.36, _LANES, ["antenna's\necho", "+ stub's\necho", returns]),
            "voltage's name": (-1.1, _TRACK.y + 0.3, "voltage"),
            "stub's name": (_tip(line, stub), "stub"),
            "spotlight": spotlight(_tip(line, 0).real + 1j * _LANES[2]),
        },
        readouts={"Admittance × Z₀": quote(Z0 / impedance, 2), "VSWR": vswr_text(impedance)},
    )


def build() -> Explorer:
    colours = list(_COLOURS.values())
    layers = [
        *TRACK_LAYERS,
        Arrows("lanes", colour=colours, width=0.9, alpha=0.7),
        *(Line(f"{n} wave", colour=each, width=2.4, cycles=True) for n, each in _COLOURS.items()),
        Labels("waves' names", colour=colours),
        Labels("voltage's name", align="right"),
        Labels("stub's name", colour=GREEN, align="left", offset=(9, -15)),
        *TARGET_LAYERS,
        *echo_layers(_COLOURS),
    ]
    # The stub steps over a quarter wave, where it is a dead short.
    return Explorer(
        caption="An antenna of 30 + j30 Ω on an ideal 50 Ω line with an open stub, computed. The "
        "antenna's echo is what would return with no stub, and the stub's is all that it adds. The "
        "chart shows their phasors at the junction. The percentage is of the power.",
        alt="Two waves run back to a source, one from an antenna and one from a side branch of its "
        "track, above their sum. On a Smith chart their two arrows add, head to tail.",
        controls=[
            Slider("line", "Load to stub", 0, 0.49, step=0.01, default=0.24, unit="λg"),
            Slider("stub", "Stub length", 0, 0.44, step=0.02, default=0.4, unit="λg"),
        ],
        panels=[chart_panel(layers, [Handle(("line", "stub"), at=_tip)], top=2.93)],
        compute=_compute,
    )
