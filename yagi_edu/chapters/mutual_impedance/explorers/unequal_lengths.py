"""What the two lengths do to a mutual impedance: much to its size, little to its phase."""

from typing import Any

import numpy as np

from yagi_edu.chapters.mutual_impedance.explorers._fed_rod import (
    GAP,
    box_corners,
    in_words,
    mutual_readouts,
    pair_data,
    pair_layers,
)
from yagi_edu.explorers import Explorer, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Layer
from yagi_edu.palette import BLACK, GREY, PURPLE
from yagi_edu.plots import quote
from yagi_edu.solver import mutual_impedance

_SHORTEST, _RESONANT = 0.3, 0.469  # wavelengths; resonance is for a radius of 0.00333 λ
_CYCLES = np.linspace(-0.75, 0.75, 61)  # from the peak of rod 1's current
# Wavelengths on the drawing. Each pair of rods has a row, with its screen on the right.
_LEFT, _MIDDLE, _RIGHT, _REACH = -0.3, 0.6, 1.5, 0.325
_ROWS = {"short ": 0.78, "": 0.0}
_ZERO, _PERIOD, _VOLT = 1.05, 0.56, 0.0029  # a screen's middle, and its two scales


def _scene(name: str) -> tuple[float, float, float, float]:
    return _LEFT, _MIDDLE, _ROWS[name] - _REACH, _ROWS[name] + _REACH


def _row(
    name: str, length_1: float, length_2: float, spacing: float, mutual: complex
) -> dict[str, Any]:
    height, (_, _, bottom, top) = _ROWS[name], _scene(name)
    volts = (mutual * np.exp(2j * np.pi * _CYCLES)).real
    side = "past" if length_2 > _RESONANT else "short of"
    return pair_data(length_1, length_2, spacing, _scene(name), name) | {
        f"{name}leads": ([spacing, _MIDDLE], height + np.array([[GAP], [-GAP]]) / 2),
        f"{name}case": box_corners((_MIDDLE, _RIGHT, bottom, top)),
        f"{name}axis": ([_MIDDLE, _RIGHT], height),
        f"{name}voltage": _ZERO + _PERIOD * _CYCLES + 1j * (height + _VOLT * volts),
        f"{name}title": (_LEFT, top, f"open rod 2: {quote(length_2, 2)} λ, {side} resonance"),
        f"{name}volts": (
            _RIGHT,
            height + (0.26 if name else -0.26),
            in_words(abs(mutual), np.angle(mutual)),
        ),
    }


def _verdict(length: float, ratio: complex) -> str:
    if length == _SHORTEST:
        return "equal rods pick up equal voltages"
    longer, more = (quote(100 * (each - 1), 0) for each in (length / _SHORTEST, abs(ratio)))
    shift = abs(np.angle(ratio, deg=True))
    timing = "but its timing moves by only" if shift < 15 else "and its timing moves by"
    return f"{longer} % longer, it picks up {more} % more volts,\n{timing} {quote(shift, 0)}°"


def _compute(length_1: float, length_2: float, spacing: float) -> Frame:
    mutual, short = mutual_impedance(length_1, [length_2, _SHORTEST], spacing, "cosine")
    crest = _ZERO - _PERIOD * np.angle(short) / (2 * np.pi)
    layers: dict[str, Any] = {
        "crest": (crest, [0, _ROWS["short "] + _VOLT * abs(short)]),
        "verdict": (_MIDDLE, -_REACH, _verdict(length_2, mutual / short)),
    }
    layers |= _row("short ", length_1, _SHORTEST, spacing, short)
    layers |= _row("", length_1, length_2, spacing, mutual)
    return Frame(layers, readouts=mutual_readouts(mutual))


def _row_layers(name: str) -> list[Layer]:
    return [
        Line(f"{name}leads", colour=BLACK, width=1.1),
        Line(f"{name}case", colour=GREY, width=3),
        *pair_layers(_scene(name), name),
        Line(f"{name}axis", colour=GREY, width=0.8),
        Line(f"{name}voltage", colour=PURPLE, width=2.8),
        Labels(f"{name}title", size=11, align="left", offset=(0, 9)),
        Labels(f"{name}volts", size=11, align="right", offset=(-6, 0)),
    ]


def build() -> Explorer:
    rods = Panel(
        layers=[
            *_row_layers("short "),
            *_row_layers(""),
            Line("crest", colour=BLACK, width=1, style="dashed"),
            Labels("verdict", size=12, offset=(0, -21)),
        ],
        handles=[
            Handle("length_1", at=lambda length_1: (0, -length_1 / 2)),
            Handle("length_2", at=lambda length_2, spacing: (spacing, -length_2 / 2)),
            Handle("spacing", at=lambda spacing: (spacing, 0.1)),
        ],
        xlim=(_LEFT, _RIGHT + 0.02),
        ylim=(-0.59, 1.22),
        equal=True,
        bare=True,
        wide=True,
        height=5.3,
    )
    return Explorer(
        caption="A short open rod and a longer one, each beside a rod that carries 1 A. Each "
        "oscilloscope shows the voltage across the open gap against time, and how late it is on "
        "that current. The dashed line drops from the upper crest. Computed with the cosine model.",
        alt="Two pairs of rods, one above the other, each wired to a screen. The lower open rod "
        "is longer. Its sine wave is taller, and its crest is under the crest of the upper one.",
        controls=[
            Slider("length_1", "Length L₁", 0.3, 0.6, step=0.02, default=0.48, unit="λ"),
            Slider("length_2", "Length L₂", 0.3, 0.6, step=0.02, default=0.44, unit="λ"),
            Slider(
                "spacing",
                "Spacing d",
                0.1,
                0.5,
                step=0.025,
                page_step=0.05,
                default=0.15,
                unit="λ",
            ),
        ],
        panels=[rods],
        compute=_compute,
    )
