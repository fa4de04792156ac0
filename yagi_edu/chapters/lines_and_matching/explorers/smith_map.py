"""A load's echo as a phasor: along the line, and on the Smith chart, which is a dial for it."""

from typing import Any

import numpy as np

from yagi_edu.chapters.lines_and_matching.explorers._smith import (
    TURN,
    Z0,
    chart_panel,
    spotlight,
    vswr_text,
)
from yagi_edu.chapters.lines_and_matching.explorers._track import TRACK_LAYERS, Track
from yagi_edu.explorers import Arrows, Explorer, Frame, Handle, Labels, Line, Markers, Steps
from yagi_edu.palette import BLACK, BLUE, GREY, PURPLE, VERMILION
from yagi_edu.plots import quote

_RESISTANCES = [2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 250]
_REACTANCES = [10, 20, 25, 30, 35, 40, 50, 75, 100, 150, 250]
_RULED = np.array([10, 25, 50, 100, 250])  # ohms: the chart's grid
_ENDLESS = np.tan(np.linspace(-1.565, 1.565, 121))  # evenly spread round a circle of the chart

_TRACK = Track(length=0.5, y=2.0, above=0.85, below=0.1, volt=0.22)
_BACK = np.linspace(0, 0.5, 5)  # where the small dials stand
_DIALS, _DIAL_RADIUS = _TRACK.at(_BACK) - 0.42j, 0.24


def _on_chart(resistance: Any, reactance: Any) -> Any:
    z = (resistance + 1j * reactance) / Z0
    return (z - 1) / (z + 1)


def _by_the_rim(reactance: Any) -> Any:
    rim = _on_chart(0, reactance)
    return 1.26 * rim.real + 1.1j * rim.imag


def _on_the_line(gamma: complex) -> dict[str, Any]:
    """The echo at each small dial, and the highest and lowest voltage that it makes."""
    echoes = gamma * np.exp(-4j * np.pi * _BACK)
    in_step = np.angle(gamma) / (4 * np.pi)
    places = (in_step + np.array([0, 0.25])) % 0.5
    volts = 1 + abs(gamma) * np.array([1, -1])
    words = [f"echo adds:\n{quote(volts[0], 2)} V", f"echo opposes:\n{quote(volts[1], 2)} V"]
    names = _TRACK.at(places.clip(0.05, 0.45)) + 0.7j
    leaders = np.c_[_TRACK.over(places, volts), names - 0.14j]
    return {
        "dials": _DIALS[:, None] + _DIAL_RADIUS * TURN,
        "stalks": np.c_[_TRACK.at(_BACK), _DIALS + 1j * _DIAL_RADIUS],
        "sent": (_DIALS, _DIALS + _DIAL_RADIUS),
        "echoes": (_DIALS, _DIALS + _DIAL_RADIUS * echoes) if gamma else None,
        "dials' key": (-1.34, _DIALS[0].imag + np.array([0.08, -0.08]), ["echo", "sent"]),
        "extremes": (names, words) if gamma else (_TRACK.over(0.25, 1.5), "no echo: 1 V"),
        "leaders": leaders if gamma else None,
        "voltage's name": (-1.1, _TRACK.y + 0.33, "voltage"),
    }


def _on_the_chart(resistance: int, reactance: int) -> dict[str, Any]:
    """The two curves of the grid that cross at the echo's tip, and the scales that they lead to."""
    gamma, ruled = _on_chart(resistance, reactance), np.r_[-_RULED, 0, _RULED]
    ruled = ruled[abs(_by_the_rim(ruled) - _by_the_rim(reactance)) > 0.5]  # room for its name
    foot = _on_chart(resistance, 0)
    radius, side = (1 - foot.real) / 2, -1j if reactance >= 0 else 1j
    axis = _RULED[abs(_on_chart(_RULED, 0) - gamma) > 0.22]  # room for the grip
    rim = _on_chart(0, reactance)
    aside = 0.1 if radius < 0.7 else -0.12  # a large circle has its name inside
    gap = "\n" if abs(rim.real) > 0.7 else " "  # there is little room at the sides
    return {
        "same resistance": _on_chart(resistance, (Z0 + resistance) * _ENDLESS),
        "same reactance": _on_chart((Z0 + abs(reactance)) * _ENDLESS[60:], reactance),
        "same VSWR": abs(gamma) * TURN,
        "feet": np.array([foot, rim]),
        "axis": (_on_chart(axis, 0), [str(ohms) for ohms in axis]),
        "rim": (
            _by_the_rim(ruled),
            [f"j{x}" if x > 0 else f"−j{-x}" if x else "short" for x in ruled],
        ),
        "open": (1.24, 0, "open"),
        "resistance's name": (1 - radius + side * (radius + aside), f"R = {resistance} Ω"),
        "reactance's name": (1.4 * rim.real + 1.16j * rim.imag, f"X ={gap}{quote(reactance, 0)} Ω"),
        "echo": gamma if gamma else None,
    }


def _compute(resistance: int, reactance: int) -> Frame:
    load, gamma = complex(resistance, reactance), _on_chart(resistance, reactance)
    return Frame(
        _TRACK.data(load / Z0, {})
        | _on_the_line(gamma)
        | _on_the_chart(resistance, reactance)
        | {
            "spotlight": spotlight(_DIALS[0]),
            "its name": (1.38, 1.16, "the echo\nhere,\nenlarged"),
        },
        readouts={
            "Γ": f"{quote(abs(gamma), 2)} ∠ {quote(np.angle(gamma, deg=True), 0)}°",
            "VSWR": vswr_text(load),
        },
    )


def build() -> Explorer:
    reactances = [*(-x for x in reversed(_REACTANCES)), 0, *_REACTANCES]
    layers = [
        Line("stalks", colour=GREY, width=1),
        *TRACK_LAYERS,
        Line("dials", colour=GREY, width=1),
        Arrows("sent", colour=GREY, width=1.3),
        Arrows("echoes", colour=PURPLE, width=2.4),
        Labels("dials' key", colour=[PURPLE, GREY], align="right"),
        Line("leaders", colour=BLACK, width=0.8),
        Labels("extremes"),
        Labels("voltage's name", align="right"),
        Labels("its name", colour=PURPLE),
        Line("same VSWR", colour=PURPLE, style="dotted", width=1.3),
        Line("same resistance", colour=BLUE),
        Line("same reactance", colour=VERMILION),
        Markers("feet", colour=[BLUE, VERMILION], size=5),
        Arrows("echo", colour=PURPLE, width=3.5),
        Labels("axis", colour=BLACK, offset=(0, -8)),
        Labels("rim", colour=GREY),
        Labels("open", colour=GREY),
        Labels("resistance's name", colour=BLUE),
        Labels("reactance's name", colour=VERMILION),
    ]
    tip = Handle(("resistance", "reactance"), at=_on_chart)
    return Explorer(
        caption="A wave of 1 V on half a wavelength of ideal 50 Ω line, computed. Each dial shows "
        r"the echo's phasor, $\Gamma$, against the wave sent. The large one is ruled in ohms; on "
        "its dotted circle the VSWR is the same.",
        alt="Under a track from a source to an antenna, the echo's arrow turns from dial to dial. "
        "The antenna's dial is enlarged into a Smith chart, where a circle of resistance and an "
        "arc of reactance cross at the arrow's tip.",
        controls=[
            Steps("resistance", "Resistance", _RESISTANCES, default=25, unit="Ω"),
            Steps("reactance", "Reactance", reactances, default=50, unit="Ω"),
        ],
        panels=[chart_panel(layers, [tip], top=2.88, name="Smith chart")],
        compute=_compute,
    )
