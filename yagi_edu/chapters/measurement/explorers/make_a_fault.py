"""One wrongly cut part of a 2 m Yagi, and what the analyser on its cable then shows."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.array_types import Complexes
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
from yagi_edu.measurement import Fault, MeasuredS11, simulate_s11
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BLACK, GREY, METAL, PURPLE
from yagi_edu.plots import quote
from yagi_edu.plots.sketch import label
from yagi_edu.reference import TWO_METRE
from yagi_edu.solver import Result

_YAGI, _MHZ = TWO_METRE.yagi, np.linspace(135, 155, 41)
_FLOOR_DB, _MOST_PERCENT, _ENLARGED = -35, 3, 10
_SOUGHT_MHZ = 143  # where the question finds the dip
_EVERY = -1
_PARTS = {"every element": _EVERY, "reflector": 0, "driven element": 1}
_PARTS |= {f"director {n}": n + 1 for n in (1, 2, 4)}
_MIDDLE = _YAGI.boom_length / 2
_CABLE = np.array([_YAGI.positions[1], 0.13 - 0.02j, _MIDDLE - 0.03 - 0.02j, _MIDDLE - 0.05j])


@cache
def _built(part: int, error: float) -> tuple[Result, MeasuredS11]:
    fault = Fault("all_lengths", error) if part == _EVERY else Fault("one_element", error, (part,))
    result = fault.applied_to(TWO_METRE).solve(warn=False)
    return result, simulate_s11(TWO_METRE, fault, frequency_mhz=_MHZ)


@cache
def _view() -> AntennaView:
    return AntennaView(_YAGI, flat=True)


def _wrong(part: int) -> slice:
    return slice(None) if part == _EVERY else slice(part, part + 1)


def _tips(part: int, error: float) -> Complexes:
    """The upper tips of the wrong elements, as they are drawn."""
    tips = _YAGI.positions + 0.5j * _YAGI.lengths * (1 + _ENLARGED * error / 100)
    return np.asarray(tips[_wrong(part)], complex)


def _fault_in_words(part: int, error: float) -> str:
    name = next(name for name, index in _PARTS.items() if index == part)
    if error == 0:
        return f"{name} is cut as designed"
    return f"{name} is cut {abs(error):g} % too {'long' if error > 0 else 'short'}"


def _compute(part: int, error: float) -> Frame:
    result, built = _built(part, error)
    lengths = _YAGI.lengths.copy()
    lengths[_wrong(part)] *= 1 + _ENLARGED * min(error, 0) / 100
    ends = np.column_stack([_tips(part, 0), _tips(part, error)])
    ends = np.vstack([ends, ends.conj()])
    missing = ends[:, [0, 0, 1, 1, 0]] + 0.009 * np.array([-1, 1, 1, -1, -1])
    level = np.maximum(built.s11_db, _FLOOR_DB)
    dip = level.argmin()
    return Frame(
        _view().data(_YAGI.replace(lengths=lengths))
        | {
            "lead": np.append(_CABLE, _MIDDLE - 0.4j),
            "extra": ends if error > 0 else None,
            "missing": missing if error < 0 else None,
            "fault": (_MIDDLE, 0.37, _fault_in_words(part, error)),
            "scale": (_MIDDLE + 0.02, -0.345, f"error drawn {_ENLARGED} times larger"),
            "built": (_MHZ, level),
            "dip": (_MHZ[dip], level[dip]),
            "reading": (145, 6, f"the analyser finds the dip at {built.best_match_mhz:.0f} MHz"),
        },
        readouts={
            "Dip at": f"{quote(built.best_match_mhz, 0)} MHz",
            "Realised gain": f"{quote(result.realised_gain_dbi())} dBi",
            "Front-to-back": f"{quote(result.front_to_back_db, 0)} dB",
        },
    )


def _analyser(ax: Axes) -> None:
    """Its case, its socket and its screen, with the design's curve."""
    ax.fill_between([132, 155.6], -45, 11, color=METAL, alpha=0.4, linewidth=0)
    ax.fill_between(_MHZ[[0, -1]], _FLOOR_DB - 2, 1.5, facecolor="white", edgecolor=GREY)
    ax.plot([143.8, 143.8], [12, 15], color=BLACK, linewidth=7)
    ax.plot(_MHZ, _built(_EVERY, 0)[1].s11_db, color=GREY, linestyle="--", linewidth=1.2)
    ax.plot([_SOUGHT_MHZ] * 2, [_FLOOR_DB - 2, 1.5], color=GREY, linestyle=":", linewidth=1)
    label(ax, (155, -32), "dashed: as designed", "left", colour=GREY)
    label(ax, (135, -32), "reflection", "right")
    for mhz in (135, 139, _SOUGHT_MHZ, 147, 151):
        label(ax, (mhz, _FLOOR_DB - 2), str(mhz), "below", gap=3)
    label(ax, (154, _FLOOR_DB - 2), "MHz", "below", gap=3)
    for level in (0, -15, -30):
        label(ax, (135, level), f"{quote(level, 0)} dB", "left", gap=2)


def build() -> Explorer:
    marks = [
        Rods("lead", colour=BLACK, width=3, clipped=True),
        Rods("extra", colour=PURPLE, width=7),
        Line("missing", colour=PURPLE, width=1.5),
        Labels("fault", colour=PURPLE, size=12),
        Labels("scale", colour=GREY, align="left"),
    ]
    grip = Handle("error", at=lambda part, error: _tips(part, error)[-1:] + 0.055)
    across = (_MIDDLE - 0.58, _MIDDLE + 0.58)
    analyser = Panel(
        layers=[
            Line("built", colour=PURPLE, width=2.6),
            Markers("dip", colour=BLACK, size=6),
            Labels("reading", size=11),
        ],
        xlim=(132, 155.6),
        ylim=(-45, 14),
        background=_analyser,
        bare=True,
        wide=True,
        height=2.2,
    )
    return Explorer(
        caption="A six-element Yagi with one fault, and the $S_{11}$ that an analyser would show, "
        "calibrated at the feed. Computed with the converged model; the gain is at 145 MHz.",
        alt="Six rods on a boom, with extra metal marked at their tips. A cable leads to an "
        "analyser, whose curve of reflection lies to the left of the design's.",
        controls=[
            Choice("part", "Wrong part", _PARTS),
            Slider(
                "error",
                "Too long by",
                -_MOST_PERCENT,
                _MOST_PERCENT,
                step=0.5,
                default=2,
                unit="%",
            ),
        ],
        panels=[_view().panel(marks, [grip], xlim=across, ylim=(-0.38, 0.4), height=3.2), analyser],
        compute=_compute,
    )
