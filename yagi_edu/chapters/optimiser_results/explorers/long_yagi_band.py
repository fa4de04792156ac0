"""The thesis's 31-element antenna across the band: the wave that runs along it, or is stopped."""

from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import designs, solve, sweep
from yagi_edu.array_types import Complexes
from yagi_edu.explorers import (
    AntennaView,
    Explorer,
    Frame,
    Handle,
    Heatmap,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
)
from yagi_edu.palette import BLACK
from yagi_edu.plots import look, quote
from yagi_edu.plots.sketch import label
from yagi_edu.solver import Result, near_field

_YAGI = designs.THESIS_31.yagi
_LOWEST, _HIGHEST = 0.9, 1.1
# Where the wave is shown, in wavelengths at the design frequency.
_LEFT, _RIGHT, _SIDE, _CELL = -1.875, 9.625, 2.0, 0.125
_BELOW = 0.2  # the rods, so that the strong field at their tips does not hide the wave
_STRONG = 10  # volts a wavelength, for 1 W radiated
_STOPPED_MA = 10  # less than the far rods carry anywhere below the cliff


def _wave() -> Callable[[float, Complexes], Complexes]:
    """The field under the rods, as a function of the frequency ratio and of their currents."""
    along = np.arange(_LEFT + _CELL / 2, _RIGHT, _CELL) - _YAGI.positions[:, None, None]
    aside, z = np.hypot(along, _BELOW), np.arange(_CELL / 2, _SIDE, _CELL)[:, None]
    lengths, delay = _YAGI.lengths[:, None, None], -2j * np.pi * np.hypot(aside, z)
    # Apart from its delay a rod's field changes little with frequency, so we interpolate it.
    low, high = (
        near_field(ratio * lengths, ratio * aside, ratio * z, "cosine") / np.exp(ratio * delay)
        for ratio in (_LOWEST, _HIGHEST)
    )

    def field(ratio: float, currents: Complexes) -> Complexes:
        one_ampere = low + (high - low) * (ratio - _LOWEST) / (_HIGHEST - _LOWEST)
        half = np.einsum("n,nzx->zx", currents, one_ampere * np.exp(ratio * delay))
        return np.vstack([half[::-1], half])

    return field


def _verdict(ratio: float, result: Result, far_ma: float) -> str:
    if far_ma < _STOPPED_MA:
        outcome = "the wave is stopped, and goes back"
    elif result.front_to_back_db < 3:
        outcome = "much of the wave goes back"
    else:
        outcome = "the wave runs along the rods"
    percent = round(100 * (ratio - 1), 1)
    if percent == 0:
        return f"design frequency: {outcome}"
    return f"{abs(percent):g} % {'higher' if percent > 0 else 'lower'}: {outcome}"


def build() -> Explorer:
    ratios = np.linspace(_LOWEST, _HIGHEST, 201)
    curve = sweep(_YAGI, ratios, "cosine").directivity_dbi
    view, wave = AntennaView(_YAGI, flat=True), _wave()
    metal, feed, last_ten = view.data(_YAGI), _YAGI.positions[1], _YAGI.positions[[-10, -1]]
    bracket = np.repeat(last_ten, 2) - 1j * np.array([0.4, _SIDE, _SIDE, 0.4])
    pointers = np.r_[feed - 0.4j, feed - 1j * _SIDE, np.nan, bracket]

    def compute(ratio: float) -> Frame:
        result = solve(_YAGI.scaled(ratio), "cosine")
        currents = result.currents / np.sqrt(result.radiated_power)
        field, far_ma = wave(ratio, currents) / _STRONG, 1e3 * abs(currents[-10:]).mean()
        layers = {
            "wave": lambda turn: (field * turn).real,
            "verdict": ((_LEFT + _RIGHT) / 2, _SIDE + 0.4, _verdict(ratio, result, far_ma)),
            "pointers": pointers,
            "feed name": (feed, -_SIDE, "fed here"),
            "far end": (last_ten.mean(), -_SIDE, f"last ten rods: {quote(far_ma, 0)} mA"),
            "here": (ratio, result.directivity_dbi),
        }
        return Frame(
            metal | layers,
            readouts={
                "Directivity": f"{quote(result.directivity_dbi)} dBi",
                "Front-to-back": f"{quote(result.front_to_back_db)} dB",
                "Last ten rods": f"{quote(far_ma, 0)} mA",
            },
        )

    def band(ax: Axes) -> None:
        ax.plot(ratios, curve, **look("directivity", label=None))
        label(ax, (1.034, 9), "the cliff", "right")

    extent = (_LEFT, _RIGHT, -_SIDE, _SIDE)
    marks = [
        Heatmap(
            "wave",
            limits=(-1, 1),
            colormap="wave",
            smooth=True,
            cycles=True,
            alpha=0.7,
            extent=extent,
        ),
        Labels("verdict", size=11),
        Line("pointers", colour=BLACK, width=0.8),
        Labels("feed name", offset=(0, -9)),
        Labels("far end", offset=(0, -9)),
    ]
    antenna = view.panel(marks, height=3.8, xlim=(_LEFT, _RIGHT), ylim=(-_SIDE - 0.8, _SIDE + 0.8))
    graph = Panel(
        layers=[Markers("here", colour=BLACK)],
        handles=[Handle("ratio", at=lambda ratio: (ratio, np.interp(ratio, ratios, curve)))],
        xlabel="frequency, $f/f_0$",
        ylabel="ahead (dBi)",
        xlim=(0.885, 1.115),
        ylim=(-18, 27),
        background=band,
        wide=True,
        height=1.6,
    )
    return Explorer(
        caption="The 31-element antenna from above, over the crests and troughs of its field "
        r"$0.2\,\lambda_0$ below the rods, for 1 W radiated. Computed with the cosine model.",
        alt="A strong wave runs along a row of 31 rods and leaves its far end. Below is a curve of "
        "directivity with a cliff just above the design frequency.",
        controls=[
            Slider(
                "ratio",
                "Frequency, f/f₀",
                _LOWEST,
                _HIGHEST,
                step=0.001,
                page_step=0.005,
                default=1.0,
            )
        ],
        panels=[antenna, graph],
        compute=compute,
    )
