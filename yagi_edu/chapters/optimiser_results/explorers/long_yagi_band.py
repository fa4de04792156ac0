"""The thesis's 31-element antenna, at its design frequency and at another."""

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from yagi_edu import designs, solve
from yagi_edu.array_types import Complexes
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters._waves import moving_wave
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label
from yagi_edu.solver import Result, near_field

_YAGI = designs.THESIS_31.yagi
_LOWEST, _HIGHEST = 0.9, 1.1
_RATIO = Slider(
    "ratio", "Frequency, f/f₀", _LOWEST, _HIGHEST, step=0.001, page_step=0.005, default=1.04
)
# Where the wave is shown, in wavelengths at the design frequency.
_LEFT, _RIGHT, _SIDE, _CELL = -1.625, 9.125, 1.0, 0.125
_BELOW = 0.2  # the rods, so that the strong field at their tips does not hide the wave
_STRONG = 10  # volts a wavelength, for 1 W radiated
_STOPPED_MA = 10  # less than the far rods carry anywhere below the cliff
# The rest are places in the drawing.
_BOOMS = {"designed ": 3.1, "": 0.0}
_ARROW_TIP, _FULL_WIDTH = 10.9, 0.8
_DIAL_Y, _DIAL_ENDS = -2.0, (0.5, 8.5)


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


def _far_ma(result: Result) -> float:
    """The mean current of the last ten rods, for 1 W radiated."""
    return float(1e3 * abs(result.currents[-10:]).mean() / np.sqrt(result.radiated_power))


def _verdict(ratio: float, result: Result) -> str:
    if _far_ma(result) < _STOPPED_MA:
        outcome = "the wave is stopped, and goes back"
    elif result.front_to_back_db < 3:
        outcome = "much of the wave goes back"
    else:
        outcome = "the wave runs to the end"
    percent = round(100 * (ratio - 1), 1)
    if percent == 0:
        return f"design frequency: {outcome}"
    return f"{abs(percent):g} % {'higher' if percent > 0 else 'lower'}: {outcome}"


def _layers(name: str) -> list[Layer]:
    """One of the two antennas, in its wave."""
    extent = (_LEFT, _RIGHT, _BOOMS[name] - _SIDE, _BOOMS[name] + _SIDE)
    return [
        moving_wave(f"{name}wave", extent, alpha=0.7),
        Rods(f"{name}boom", colour=METAL, width=3),
        *(Rods(f"{name}{role}", colour=hue, width=2.6) for role, hue in ROLE_COLOURS.items()),
        Fill(f"{name}beam", colour=BEAM, alpha=1),
        Labels(f"{name}power ahead", align="right", offset=(0, -22)),
        Labels(f"{name}verdict", size=11, offset=(0, 10)),
    ]


def _on_the_dial(ratio: float) -> tuple[float, float]:
    return float(np.interp(ratio, (_LOWEST, _HIGHEST), _DIAL_ENDS)), _DIAL_Y


def _dial(ax: Axes) -> None:
    ticks = np.linspace(*_DIAL_ENDS, 11)
    ax.plot(_DIAL_ENDS, [_DIAL_Y, _DIAL_Y], color=GREY, linewidth=1.5)
    ax.vlines(ticks, _DIAL_Y - 0.08, _DIAL_Y + 0.08, color=GREY, linewidth=1)
    for ratio, words in ((_LOWEST, "lower"), (1, "design frequency"), (_HIGHEST, "higher")):
        label(ax, _on_the_dial(ratio), words, "below", gap=12)


def build() -> Explorer:
    wave, designed = _wave(), solve(_YAGI, "cosine")

    def antenna(name: str, ratio: float, result: Result) -> dict[str, Any]:
        boom = 1j * _BOOMS[name]
        rods = boom + _YAGI.positions[:, None] + np.outer(_YAGI.lengths, [-0.5j, 0.5j])
        field = wave(ratio, result.currents / np.sqrt(result.radiated_power)) / _STRONG
        ahead = 10 ** ((result.directivity_dbi - designed.directivity_dbi) / 10)
        width = _FULL_WIDTH * ahead
        percent = quote(100 * ahead, 0) if ahead > 0.01 else "< 1"
        layers = {
            "wave": lambda turn: (field * turn).real,
            "boom": boom + _YAGI.positions[[0, -1]],
            "reflector": rods[0],
            "driven": rods[1],
            "director": rods[2:],
            "beam": boom + broad_arrow(_RIGHT + 0.1, _ARROW_TIP, width, barb=0.12),
            "power ahead": (_ARROW_TIP, boom.imag - width / 2, f"power\n{percent} %"),
            "verdict": ((_LEFT + _ARROW_TIP) / 2, boom.imag + _SIDE, _verdict(ratio, result)),
        }
        return {name + key: data for key, data in layers.items()}

    feed = _YAGI.positions[_YAGI.driven]
    fixed = antenna("designed ", 1, designed) | {
        "feed's pointer": (feed, [-0.3, -_SIDE]),
        "feed's name": (feed, -_SIDE, "fed here"),
    }

    def compute(ratio: float) -> Frame:
        result = solve(_YAGI.scaled(ratio), "cosine")
        return Frame(
            fixed | antenna("", ratio, result),
            readouts={
                "Directivity": f"{quote(result.directivity_dbi)} dBi",
                "Front-to-back": f"{quote(result.front_to_back_db)} dB",
                "Last ten rods": f"{quote(_far_ma(result), 0)} mA",
            },
        )

    drawing = Panel(
        layers=[
            *_layers("designed "),
            *_layers(""),
            Line("feed's pointer", colour=BLACK, width=0.8),
            Labels("feed's name", offset=(0, -8)),
        ],
        handles=[Handle("ratio", at=_on_the_dial)],
        xlim=(_LEFT, _ARROW_TIP + 0.1),
        ylim=(-2.75, 4.6),
        background=_dial,
        bare=True,
        wide=True,
        height=4.7,
    )
    return Explorer(
        caption="The 31-element antenna at two frequencies, over the crests and troughs of its "
        r"field $0.2\,\lambda_0$ below the rods. Each radiates 1 W. An arrow's width is the power "
        "density straight ahead. Computed with the cosine model; not to scale.",
        alt="At the design frequency a strong wave runs along 31 rods and leaves the far end. At a "
        "frequency 4 % higher it is stopped by the first few rods, and goes backwards.",
        controls=[_RATIO],
        panels=[drawing],
        compute=compute,
    )
