"""The wave that runs along a row of directors, until the frequency reaches its stop band."""

from functools import cache

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.chapters.endless_row.explorers._row import phase_step, yagi_data, yagi_layers
from yagi_edu.dimension_checks import DEFAULT_RADIUS
from yagi_edu.explorers import (
    Explorer,
    Fill,
    Frame,
    Handle,
    Heatmap,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
    Steps,
)
from yagi_edu.plots import BLACK, GREY, PURPLE, quote
from yagi_edu.solver import Result
from yagi_edu.solver.fields import near_field

_LENGTH, _DIRECTORS = 0.40, 12
_SPACINGS = (0.15, 0.25, 0.35)
_RATIO = Slider(
    "ratio", "Frequency", 0.9, 1.22, step=0.005, page_step=0.01, default=1.03, unit="f₀"
)
_LEFT, _RIGHT, _REACH, _CELL = -0.9, 5.1, 1.2, 0.1  # wavelengths at f₀
_ABOVE = 0.12  # the field is taken this far above the rods, clear of the peaks at their tips
_STRONGEST = 18  # volts a wavelength, for 1 W


@cache
def _step_deg(spacing: float, ratio: float) -> float | None:
    step = phase_step(_LENGTH * ratio, spacing * ratio, DEFAULT_RADIUS * ratio)
    return None if step is None else float(np.degrees(step))


def _point(spacing: float, ratio: float) -> tuple[float, float]:
    return ratio, _step_deg(spacing, ratio) or 180.0


def _yagi(spacing: float) -> Yagi:
    return Yagi.from_spacings([0.5, 0.47] + [_LENGTH] * _DIRECTORS, [0.2] + [spacing] * _DIRECTORS)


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


def _compute(ratio: float, spacing: float) -> Frame:
    yagi, step = _yagi(spacing), _step_deg(spacing, ratio)
    result = solve(yagi.scaled(ratio), "cosine")
    field = _field(result, ratio)
    ratios, steps = np.transpose([_point(spacing, each) for each in _RATIO.positions])
    last = np.argmax(steps == 180)
    edge, top = ratios[last], _RATIO.high
    verdict = "the wave runs along the row" if step else "frequency too high: the wave dies away"
    return Frame(
        {
            **yagi_data(yagi.positions + 0.5j * yagi.lengths),
            "field": lambda turn: (field * turn).real,
            "verdict": (2.1, _REACH + 0.17, verdict),
            "names": ([0.1, yagi.positions[-1] / 2 + 0.4], -0.5, ["feed", "directors"]),
            "stop": ([edge, edge, top, top], [30, 195, 195, 30]),
            "stop's name": ((edge + top) / 2, 118, "no\nwave"),
            "light": (ratios, 360 * spacing * ratios),
            "wave": (ratios[: last + 1], steps[: last + 1]),
            "now": _point(spacing, ratio),
            "wave's name": (ratios[0], steps[0] + 42, "the row's wave"),
        },
        readouts={
            "Phase step": f"{step:.0f}°" if step else "no wave",
            "Speed": f"{360 * spacing * ratio / step:.2f} c" if step else "–",
            "Directivity": f"{quote(result.directivity_dbi)} dBi",
        },
    )


def build() -> Explorer:
    extent = (_LEFT, _RIGHT, -_REACH, _REACH)
    wave = Heatmap(
        "field", limits=(-1, 1), colormap="wave", smooth=True, cycles=True, alpha=0.8, extent=extent
    )
    row = Panel(
        layers=[wave, *yagi_layers(4), Labels("verdict", size=12), Labels("names", size=11)],
        handles=[Handle("spacing", at=lambda spacing: (0.2 + _DIRECTORS * spacing, 0))],
        xlim=(_LEFT, _RIGHT),
        ylim=(-_REACH, _REACH + 0.35),
        equal=True,
        bare=True,
        wide=True,
        height=3.0,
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
        caption="The electric field just above a Yagi with twelve equal directors, for 1 W "
        "radiated. The graph is for an endless row of the same directors. Computed with the "
        "cosine model.",
        alt="Crests and troughs run along a long Yagi. In a graph of phase step against "
        "frequency, the row's curve rises above the straight line of light, and ends.",
        controls=[
            _RATIO,
            Steps("spacing", "Spacing at f₀", _SPACINGS, default=0.35, unit="λ"),
        ],
        panels=[row, diagram],
        compute=_compute,
    )
