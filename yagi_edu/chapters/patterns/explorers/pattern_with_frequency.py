"""The thesis's four-element antenna across the band, and its first director against resonance."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from scipy.optimize import brentq

from yagi_edu import designs, solve
from yagi_edu.chapters._outlines import OUTLINE, outline
from yagi_edu.explorers import AntennaView, Explorer, Frame, Handle, Labels, Line, Slider
from yagi_edu.palette import BLACK, GREY, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label
from yagi_edu.solver import Result, self_impedance

_THESIS = designs.THESIS_4.yagi
_LOWEST, _HIGHEST = 0.92, 1.06
_TIP = _THESIS.positions[2] + 0.5j * _THESIS.lengths[2]  # of director 1
_MAGNIFIED = 6
# Wavelengths on the drawing.
_LENS, _LENS_RADIUS, _SEEN_TIP = _TIP.real + 0.53j, 0.17, _TIP.real + 0.485j
_DIAL_ENDS, _DIAL_Y = (-0.05, 1.05), -0.45


def _solved(ratio: float) -> Result:
    return solve(_THESIS.scaled(ratio), "cosine", warn=False)


@cache
def _resonant_length() -> float:
    return brentq(lambda length: self_impedance(length, model="cosine").imag, 0.4, 0.5)


@cache
def _view() -> AntennaView:
    extremes = [(_THESIS, _solved(ratio)) for ratio in (_LOWEST, 1, _HIGHEST)]
    return AntennaView(*extremes, show="beam", flat=True, radius="field", beam_length=0.85)


@cache
def _as_designed() -> Any:
    e_plane, _ = outline(_view(), _solved(1).pattern_dbi, _THESIS.positions[_THESIS.driven])
    return e_plane


def _on_the_dial(ratio: Any) -> Any:
    return np.interp(ratio, (_LOWEST, _HIGHEST), _DIAL_ENDS) + 1j * _DIAL_Y


def _verdict(result: Result, shortfall: float) -> str:
    if shortfall <= 0:
        return "longer, so\nit reflects"
    lags = (result.currents[2] / result.currents[_THESIS.driven]).imag < 0
    return "shorter, so\nit directs" if lags else "almost as long:\nthe beam fades"


def _compute(ratio: float) -> Frame:
    result = _solved(ratio)
    shortfall = _resonant_length() / ratio / 2 - _TIP.imag  # at each tip of director 1
    resonant_tip = _SEEN_TIP + 1j * _MAGNIFIED * shortfall
    return Frame(
        _view().data(_THESIS, result)
        | {
            "outline": _as_designed(),
            "outline name": (1.05, 0.26, "as designed"),
            "resonance": resonant_tip + np.array([-0.2, 0.1]),
            "resonance name": ([resonant_tip - 0.21], "resonant length\nat this frequency"),
            "verdict": ([_LENS + _LENS_RADIUS], f"director 1 is\n{_verdict(result, shortfall)}"),
            "needle": _on_the_dial(ratio) + np.array([0, 0.1j]),
        },
        readouts={
            "Directivity": f"{quote(result.directivity_dbi)} dBi",
            "Front-to-back": f"{quote(result.front_to_back_db)} dB",
            "Front-to-rear": f"{quote(result.front_to_rear_db)} dB",
        },
    )


def _lens_and_dial(ax: Axes) -> None:
    circle = _LENS_RADIUS * np.exp(1j * np.linspace(0, 2 * np.pi, 61))
    stem = np.array([_TIP + 1j * _LENS_RADIUS / _MAGNIFIED, _LENS - 1j * _LENS_RADIUS])
    for line in (_LENS + circle, _TIP + circle / _MAGNIFIED, stem):
        ax.plot(line.real, line.imag, color=GREY, linewidth=1.2)
    sides = _LENS.real + _MAGNIFIED * _THESIS.radius[2] * np.array([-1, 1])
    ax.fill_between(sides, stem[1].imag, _SEEN_TIP.imag, color=ROLE_COLOURS["director"], lw=0)
    label(ax, (_LENS.real + 0.09, _LENS.imag - 0.04), f"×{_MAGNIFIED}", "centre", colour=GREY)
    ax.plot(_DIAL_ENDS, [_DIAL_Y] * 2, color=BLACK, linewidth=1.2)
    ticks = _on_the_dial(np.linspace(_LOWEST, _HIGHEST, 15)).real
    ax.vlines(ticks, _DIAL_Y, _DIAL_Y + 0.03, color=BLACK, linewidth=1)
    for ratio, name in ((0.96, "−4 %"), (1, "design\nfrequency"), (1.04, "+4 %")):
        label(ax, (_on_the_dial(ratio).real, _DIAL_Y), name, "below", gap=12)


def build() -> Explorer:
    rods = _view().panel(
        [
            OUTLINE,
            Labels("outline name"),
            Line("resonance", colour=PURPLE, width=2, style="dashed"),
            Labels("resonance name", size=11, align="right"),
            Labels("verdict", size=11, align="left", offset=(7, 0)),
            Line("needle", colour=PURPLE, width=3),
        ],
        [Handle("ratio", at=lambda ratio: [_on_the_dial(ratio)])],
        xlim=(-0.25, 1.23),
        ylim=(-0.65, 0.73),
        height=5,
        background=_lens_and_dial,
    )
    return Explorer(
        caption="The thesis's antenna from above, inside its E-plane far field on a linear scale, "
        "at the frequency on the dial, and dotted at $f_0$. The lens holds director 1's tip "
        "against that of a rod that would resonate. Computed with the cosine model.",
        alt="Four rods inside their beam, over a tuning dial. In a magnifying lens, a dashed line "
        "comes down towards the first director's tip as the frequency rises.",
        controls=[Slider("ratio", "Frequency, f/f₀", _LOWEST, _HIGHEST, step=0.001, default=0.96)],
        panels=[rods],
        compute=_compute,
    )
