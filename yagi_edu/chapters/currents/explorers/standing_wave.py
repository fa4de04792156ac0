"""A load on a 50 Ω line: its reflection coefficient and the standing wave that it makes."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.explorers import (
    Arrows,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Panel,
    Slider,
    phasor_panel,
)
from yagi_edu.palette import METAL, ROLE_COLOURS
from yagi_edu.plots import BLACK, BLUE, GREY, PURPLE, look, quote
from yagi_edu.plots.sketch import element, label
from yagi_edu.solver import mismatch_factor, reflection_coefficient, vswr

_X = np.linspace(-1, 0, 65)
_ARRIVING = np.exp(-2j * np.pi * _X)


def _gamma(resistance: int, reactance: int) -> list[complex]:
    return [complex(reflection_coefficient(complex(resistance, reactance)))]


def _compute(resistance: int, reactance: int) -> Frame:
    load, (gamma,) = complex(resistance, reactance), _gamma(resistance, reactance)
    returning = gamma / _ARRIVING
    size = abs(_ARRIVING + returning)
    return Frame(
        {
            "returns": (-0.02, -2.5, f"← {quote(100 * abs(gamma) ** 2, 0)} % returns"),
            "accepted": (0.03, -0.4, f"{quote(100 * float(mismatch_factor(load)), 0)} %"),
            "envelope": (np.r_[_X, _X[::-1]], np.r_[size, -size[::-1]]),
            "arriving": lambda turn: (_X, (_ARRIVING * turn).real),
            "returning": lambda turn: (_X, (returning * turn).real),
            "sum": lambda turn: (_X, ((_ARRIVING + returning) * turn).real),
            "gamma": [gamma],
            "name": ([gamma], "Γ"),
        },
        readouts={
            "S₁₁": f"{quote(20 * np.log10(abs(gamma)) if gamma else -np.inf)} dB",
            "VSWR": quote(float(vswr(load)), 2),
        },
    )


def _cable(ax: Axes) -> None:
    driven = ROLE_COLOURS["driven"]
    for side in (-1, 1):
        ax.plot([-1, 0], [0.1 * side] * 2, color=METAL, linewidth=2.5)
        element(ax, 0, 1.9, centre=1.05 * side, colour=driven, width=4)
    label(ax, (-1, 2.5), "power arrives on a 50 Ω cable →", "right", colour=BLUE, gap=0)
    label(ax, (0.01, 0.9), "antenna\naccepts", "right", colour=driven)


def _circles(ax: Axes) -> None:
    turn = np.exp(1j * np.linspace(0, 2 * np.pi, 121))
    for size, name, height in ((1 / 3, "VSWR 2", -0.45), (1, "total reflection", -0.77)):
        ax.plot(size * turn.real, size * turn.imag, **look("limit", label=None, linewidth=1))
        label(ax, (0, height), name, "centre", backgroundcolor="white")


def build() -> Explorer:
    cable = Panel(
        layers=[
            Fill("envelope", colour=GREY, alpha=0.18),
            Line("arriving", colour=BLUE, width=1.1, cycles=True),
            Line(
                "returning",
                colour=PURPLE,
                width=1.1,
                style="dashed",
                cycles=True,
            ),
            Line("sum", colour=BLACK, width=2.4, cycles=True),
            Labels("returns", colour=PURPLE, align="right", size=11),
            Labels("accepted", colour=ROLE_COLOURS["driven"], align="left", size=11),
        ],
        xlim=(-1.01, 0.24),
        ylim=(-2.9, 2.9),
        bare=True,
        height=2.5,
        background=_cable,
    )
    plane = phasor_panel(
        [Arrows("gamma", colour=PURPLE, width=2.4), Labels("name", size=14, offset=(0, 23))],
        1.05,
        background=_circles,
        handles=[Handle(("resistance", "reactance"), at=_gamma)],
    )
    return Explorer(
        caption="The computed voltage along one wavelength of lossless cable: the arriving wave "
        "(thin), the returning wave (dashed) and their sum (thick), which swings within the shaded "
        r"band. The round chart is $\Gamma$ in the complex plane.",
        alt="Two waves travel in opposite directions. Their sum swings inside a rippled band that "
        "is even for a 50 ohm load, when an arrow inside a unit circle shrinks to nothing.",
        controls=[
            Slider("resistance", "Resistance", 5, 150, step=5, default=15, unit="Ω"),
            Slider("reactance", "Reactance", -100, 100, step=10, default=20, unit="Ω"),
        ],
        panels=[cable, replace(plane, bare=True, height=2.5)],
        compute=_compute,
    )
