"""The waves on two rows of directors race light, until the frequency reaches a stop band."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.chapters._waves import moving_wave
from yagi_edu.chapters.endless_row.explorers._row import phase_step, yagi_data, yagi_layers
from yagi_edu.dimension_checks import DEFAULT_RADIUS
from yagi_edu.explorers import (
    Arrows,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
    Steps,
)
from yagi_edu.painter.layers import Layer
from yagi_edu.plots import BLACK, GREY, PURPLE, quote
from yagi_edu.solver import Result
from yagi_edu.solver.fields import near_field

_LENGTH, _FEED, _ROW = 0.40, 0.2, 4.2  # a director, the driven element's place, the row's length
_SPACINGS = (0.15, 0.25, 0.35)
_RATIO = Slider(
    "ratio", "Frequency", 0.9, 1.22, step=0.005, page_step=0.01, default=1.07, unit="f₀"
)
_LEFT, _RIGHT, _REACH, _CELL = -0.7, 4.8, 0.6, 0.1  # wavelengths at f₀
_ABOVE = 0.12  # the field is taken this far above the rods, clear of the peaks at their tips
_STRONGEST = 18  # volts a wavelength, for 1 W
# Heights in the drawing, of each row's boom and of its arrow.
_HEIGHTS = {"upper ": (1.1, 0.27), "lower ": (-1.1, -0.27)}


@cache
def _step_deg(spacing: float, ratio: float) -> float | None:
    step = phase_step(_LENGTH * ratio, spacing * ratio, DEFAULT_RADIUS * ratio)
    return None if step is None else float(np.degrees(step))


def _point(spacing: float, ratio: float) -> tuple[float, float]:
    return ratio, _step_deg(spacing, ratio) or 180.0


def _yagi(spacing: float) -> Yagi:
    count = round(_ROW / spacing)
    return Yagi.from_spacings([0.5, 0.47] + [_LENGTH] * count, [_FEED] + [spacing] * count)


def _field(result: Result, ratio: float) -> np.ndarray:
    x, z = np.arange(_LEFT + _CELL / 2, _RIGHT, _CELL), np.arange(_CELL / 2, _REACH, _CELL)
    yagi, half = result.yagi, np.zeros((len(z), len(x)), complex)
    for length in np.unique(yagi.lengths):
        # Equal rods have one field, and share most of their distances to the points.
        rods = yagi.lengths == length
        gaps = abs(ratio * x[:, None] - yagi.positions[rods]).round(9)
        distinct, which = np.unique(gaps, return_inverse=True)
        one = near_field(length, np.hypot(distinct, ratio * _ABOVE), ratio * z[:, None], "cosine")
        half += one[:, which.reshape(gaps.shape)] @ result.currents[rods]
    return np.vstack([half[::-1], half]) / np.sqrt(result.radiated_power) / _STRONGEST


@cache
def _row(name: str, spacing: float, ratio: float) -> tuple[dict[str, Any], Result]:
    """A Yagi in its field, and how far its wave runs while light passes the whole row."""
    yagi, step = _yagi(spacing), _step_deg(spacing, ratio)
    result = solve(yagi.scaled(ratio), "cosine")
    field, (boom, lane) = _field(result, ratio), _HEIGHTS[name]
    speed = 360 * spacing * ratio / step if step else 0
    percent = f"{100 * speed:.0f}" if speed < 0.995 else "over 99"
    verdict = f"{percent} % of light's speed" if step else "the wave dies away"
    layers = yagi_data(yagi.positions + 0.5j * yagi.lengths, boom) | {
        "field": lambda turn: (field * turn).real,
        "run": (_FEED, lane, _FEED + speed * _ROW, lane) if step else None,
        "runner": (_FEED, lane, "wave" if step else "no wave"),
        "verdict": (
            (_LEFT + _RIGHT) / 2,
            boom + np.sign(boom) * (_REACH + 0.14),
            f"rods {spacing} λ apart: {verdict}",
        ),
    }
    return {name + key: data for key, data in layers.items()}, result


def _row_layers(name: str) -> list[Layer]:
    boom, _ = _HEIGHTS[name]
    return [
        moving_wave(f"{name}field", (_LEFT, _RIGHT, boom - _REACH, boom + _REACH)),
        *yagi_layers(3.4, name),
        Arrows(f"{name}run", colour=PURPLE, width=3.5),
        Labels(f"{name}runner", align="right", offset=(-4, 0)),
        Labels(f"{name}verdict", size=11),
    ]


def _compute(ratio: float, spacing: float) -> Frame:
    (upper, _), (lower, result) = (
        _row("upper ", _SPACINGS[0], ratio),
        _row("lower ", spacing, ratio),
    )
    step = _step_deg(spacing, ratio)
    # The graph is drawn only as far as the reader has gone, so that it foretells nothing.
    every = np.array(_RATIO.positions)
    ratios, steps = np.transpose([_point(spacing, each) for each in [*every[every < ratio], ratio]])
    edge, top = ratios[np.argmax(steps == 180)], _RATIO.high
    stop = {
        "stop": ([edge, edge, top, top], [30, 195, 195, 30]),
        "stop's name": ((edge + top) / 2, 118, "no\nwave"),
    }
    return Frame(
        {
            **upper,
            **lower,
            "light's run": (_FEED, 0, _FEED + _ROW, 0),
            "light's name": (_FEED, 0, "light"),
            "finish": (_FEED + _ROW, [-0.45, 0.45]),
            **(dict.fromkeys(stop) if step else stop),
            "light": (every, 360 * spacing * every),
            "wave": (ratios, steps),
            "now": _point(spacing, ratio),
            "wave's name": (ratios[0], steps[0] + 30, "lower row"),
        },
        readouts={
            "Lower row's step": f"{step:.0f}°" if step else "no wave",
            "Its directivity": f"{quote(result.directivity_dbi)} dBi",
        },
    )


def build() -> Explorer:
    # Solving both rows takes too long during a drag, so the upper is solved now.
    for ratio in _RATIO.positions:
        _row("upper ", _SPACINGS[0], ratio)
    rows = Panel(
        layers=[
            *_row_layers("upper "),
            *_row_layers("lower "),
            Line("finish", colour=BLACK, width=1, style="dotted"),
            Arrows("light's run", colour=GREY, width=3.5),
            Labels("light's name", align="right", offset=(-4, 0)),
        ],
        handles=[
            Handle("spacing", at=lambda spacing: (_FEED + 4 * spacing, _HEIGHTS["lower "][0]))
        ],
        xlim=(_LEFT, _RIGHT),
        ylim=(-2, 2),
        bare=True,
        wide=True,
        height=3.8,
    )
    diagram = Panel(
        layers=[
            Fill("stop", colour=GREY),
            Labels("stop's name"),
            Line.of("reference", "light", label="light", label_at=0.55, label_offset=(0, -9)),
            Line("wave", colour=PURPLE, width=2.4),
            Labels("wave's name", colour=PURPLE, align="left", offset=(4, 0)),
            Markers("now", colour=BLACK),
        ],
        handles=[Handle("ratio", at=_point)],
        xlabel="frequency, $f/f_0$",
        ylabel="phase step (°)",
        wide=True,
        height=1.9,
        xlim=(0.89, 1.23),
        ylim=(30, 195),
        background=lambda ax: ax.set_yticks([60, 120, 180]),
    )
    return Explorer(
        caption="Two Yagis at one frequency, in the electric field just above them. The arrows "
        "show how far light and each row's wave travel in the same time. The speeds and the graph "
        "are those of endless rows. Computed with the cosine model; not to scale.",
        alt="Crests and troughs run along a close row and a wide row of rods, both more slowly "
        "than light. In a graph of phase step against frequency, the wide row's curve rises above "
        "the straight line of light.",
        controls=[
            _RATIO,
            Steps("spacing", "Lower row's spacing", _SPACINGS, default=0.35, unit="λ"),
        ],
        panels=[rows, diagram],
        compute=_compute,
    )
