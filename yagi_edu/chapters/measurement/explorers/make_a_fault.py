"""Two wrongly cut copies of a 2 m Yagi, whose dips an analyser may find at the same frequency."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from scipy.interpolate import CubicSpline

from yagi_edu.array_types import Complexes, Floats
from yagi_edu.explorers import (
    AntennaView,
    Choice,
    Explorer,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
)
from yagi_edu.measurement import Fault, simulate_s11
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BLACK, GREY, METAL, PURPLE
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label
from yagi_edu.reference import TWO_METRE
from yagi_edu.solver import Result

_YAGI = TWO_METRE.yagi
_SOLVED_MHZ, _MHZ = np.linspace(137, 153, 33), np.linspace(137, 153, 161)
_FLOOR_DB, _ENLARGED = -35, 10
_EVERY = -1
_PARTS = {"every element": _EVERY, "reflector": 0, "driven element": 1}
_PARTS |= {f"director {n}": n + 1 for n in (1, 2, 3, 4)}
_FIRST_FAULT = _EVERY, 3
# Each antenna's colour, and where its reflector stands. Sizes are in wavelengths.
_ANTENNAS = {"first": (BLACK, 0.1), "second": (PURPLE, 1.28)}
_WIDTH, _CASE_TOP, _CASE_BOTTOM = 2.34, -0.52, -1.54
_SCREEN = 0.36 - 1.36j, 2.24 - 0.7j  # its lower left and upper right corners
# From the feed, under the boom, and down between two directors to the analyser.
_CABLE = np.array([0.11, 0.13 - 0.025j, 0.47 - 0.025j, 0.5 - 0.055j, 0.5 + 1j * _CASE_TOP])


@cache
def _built(part: int, error: float) -> tuple[Result, Floats]:
    """The antenna at its design frequency, and its reflection in dB at each of ``_MHZ``."""
    fault = Fault("all_lengths", error) if part == _EVERY else Fault("one_element", error, (part,))
    s11 = simulate_s11(TWO_METRE, fault, frequency_mhz=_SOLVED_MHZ).s11
    smooth = CubicSpline(_SOLVED_MHZ, s11)(_MHZ)  # the complex curve is smooth even in a dip
    return fault.applied_to(TWO_METRE).solve(warn=False), 20 * np.log10(np.abs(smooth))


def _dip_mhz(part: int, error: float) -> float:
    return float(_MHZ[_built(part, error)[1].argmin()])


@cache
def _view(name: str) -> AntennaView:
    return AntennaView(_YAGI, flat=True, name=f"{name} ")


def _on_screen(mhz: float | Floats, level_db: float | Floats) -> Complexes:
    low, high = _SCREEN
    x = np.interp(mhz, _MHZ[[0, -1]], [low.real, high.real])
    y = np.interp(level_db, [_FLOOR_DB, 0], [low.imag + 0.03, high.imag - 0.03])
    return np.asarray(x + 1j * y)


def _wrong(part: int) -> slice:
    return slice(None) if part == _EVERY else slice(part, part + 1)


def _tips(part: int, error: float) -> Complexes:
    """The upper tips of the wrong elements, as they are drawn."""
    tips = _YAGI.positions + 0.5j * _YAGI.lengths * (1 + _ENLARGED * error / 100)
    return np.asarray(tips[_wrong(part)], complex)


def _in_words(error: float) -> str:
    if error == 0:
        return "as designed"
    return f"{abs(error):g} % too {'long' if error > 0 else 'short'}"


@cache
def _picture(name: str, part: int, error: float) -> dict[str, Any]:
    """One antenna with its extra or missing metal, its cable, and its curve on the screen."""
    left, level_db = _ANTENNAS[name][1], _built(part, error)[1]
    lengths = _YAGI.lengths.copy()
    lengths[_wrong(part)] *= 1 + _ENLARGED * min(error, 0) / 100
    metal = _view(name).data(_YAGI.replace(lengths=lengths, positions=left + _YAGI.positions))
    ends = left + np.column_stack([_tips(part, 0), _tips(part, error)])
    ends = np.vstack([ends, ends.conj()])
    outlines = ends[:, [0, 0, 1, 1, 0]] + 0.014 * np.array([-1, 1, 1, -1, -1])
    title, curve = left + _YAGI.boom_length / 2 + 0.5j, _on_screen(_MHZ, level_db)
    return metal | {
        f"{name} lead": left + _CABLE,
        f"{name} plug": left + _CABLE[-1] + np.array([0, 0.04j]),
        f"{name} extra": ends if error > 0 else None,
        f"{name} missing": outlines if error < 0 else None,
        f"{name} part": (title, next(words for words in _PARTS if _PARTS[words] == part)),
        f"{name} error": (title, _in_words(error)),
        f"{name} curve": curve,
        f"{name} dip": curve[[level_db.argmin()]],
    }


def _compute(part: int, error: float) -> Frame:
    result = _built(part, error)[0]
    first, second = _dip_mhz(*_FIRST_FAULT), _dip_mhz(part, error)
    reading = f"dips at {first:.1f} and {second:.1f} MHz"
    if first == second:
        reading = f"both dips are at {first:.1f} MHz"
    return Frame(
        _picture("first", *_FIRST_FAULT)
        | _picture("second", part, error)
        | {"reading": (_WIDTH / 2, _CASE_TOP - 0.09, f"analyser: {reading}")},
        readouts={
            "Dip at": f"{quote(second)} MHz",
            "Realised gain": f"{quote(result.realised_gain_dbi())} dBi",
            "Front-to-back": f"{quote(result.front_to_back_db, 0)} dB",
        },
    )


def _analyser(ax: Axes) -> None:
    """Its case and its screen, with a mark at the design's dip."""
    low, high = _SCREEN
    ax.fill_between([0, _WIDTH], _CASE_BOTTOM, _CASE_TOP, color=METAL, alpha=0.4, linewidth=0)
    ax.fill_between([low.real, high.real], low.imag, high.imag, facecolor="white", edgecolor=GREY)
    designed = float(_on_screen(_dip_mhz(_EVERY, 0), 0).real)
    ax.plot([designed, designed], [low.imag, high.imag], color=GREY, linestyle=":", linewidth=1)
    label(ax, (designed, low.imag + 0.07), "designed dip", "right", colour=GREY)
    label(ax, (low.real, low.imag + 0.07), "reflection", "right", colour=GREY)
    for mhz, text in (139, "139"), (143, "143"), (147, "147"), (151, "151 MHz"):
        label(ax, (float(_on_screen(mhz, 0).real), low.imag), text, "below", gap=3)
    for level in (0, -15, -30):
        height = float(_on_screen(_MHZ[0], level).imag)
        label(ax, (low.real, height), f"{quote(level, 0)} dB", "left", gap=2)
    label(ax, (_WIDTH / 2, _CASE_TOP), "errors drawn ×10", colour=GREY)


def _layers(name: str) -> list[Layer]:
    colour = _ANTENNAS[name][0]
    return [
        Rods(f"{name} lead", colour=colour, width=3),
        Rods(f"{name} plug", colour=colour, width=7),
        *_view(name).panel().layers,
        Rods(f"{name} extra", colour=colour, width=6),
        Line(f"{name} missing", colour=colour, width=1.5),
        Labels(f"{name} part", colour=colour, size=12, offset=(0, 15)),
        Labels(f"{name} error", colour=colour, size=12),
        Line(f"{name} curve", colour=colour, width=2.2),
        Markers(f"{name} dip", colour=colour, size=7),
    ]


def _beside_the_tip(part: int, error: float) -> Complexes:
    return _ANTENNAS["second"][1] + _tips(part, error)[-1:] + 0.07


def build() -> Explorer:
    bench = Panel(
        layers=[*_layers("first"), *_layers("second"), Labels("reading", size=11)],
        handles=[Handle("error", at=_beside_the_tip)],
        xlim=(0, _WIDTH),
        ylim=(_CASE_BOTTOM, 0.7),
        background=_analyser,
        equal=True,
        bare=True,
        wide=True,
        height=4.6,
    )
    return Explorer(
        caption="Two copies of a six-element Yagi, each with one fault, and the $S_{11}$ of each "
        "at its feed. You choose the second fault; the readouts are that antenna's, with its gain "
        "and front-to-back ratio at 145 MHz. Computed with the converged model.",
        alt="Two Yagis, one with extra metal on every rod and one on a single rod. Their cables "
        "lead to an analyser, whose two curves differ in shape but dip at the same frequency.",
        controls=[
            Choice("part", "Wrong part", _PARTS, default=_PARTS["director 2"]),
            Slider("error", "Length error", -3, 3, step=0.5, default=2, unit="%"),
        ],
        panels=[bench],
        compute=_compute,
    )
