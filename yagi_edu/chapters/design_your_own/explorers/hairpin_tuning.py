"""Matching a three-element Yagi by hand, with its driven length and a hairpin."""

from functools import cache

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.parts import Hairpin
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient, vswr, wavelength_mm

_SPACING, _WIRE, _TUBE, _RESONANT = 20, 2, 6, 970  # mm
_BAR = Slider("hairpin", "Hairpin", 22, 130, step=3, default=31, unit="mm")
# Each arm is drawn with this much left out, at a break this far from the centre.
_LEFT_OUT, _BREAK = 295, 140
_ALL_POWER, _FOOT = 56, -122  # the width of the arrow that is sent, and the cable's end
_SIDES = np.array([-1, 1])
_MATCHED = 0.005  # the share of the power that rounds to 0 %


@cache
def _bare(driven: int) -> complex:
    sizes = [1030, driven, 910], [0, 400, 750]
    yagi = Yagi.from_millimetres(*sizes, diameter_mm=_TUBE, frequency_mhz=145)
    return solve(yagi).input_impedance


@cache
def _shunt(hairpin: int) -> complex:
    """The hairpin's admittance, which does not depend on the element that it bridges."""
    part = Hairpin(hairpin, _SPACING, _WIRE)
    return complex(part.circuit(0.5, 0.001, wavelength_mm(145), np.ones(1)).shunt[0])


def _impedance(driven: int, hairpin: int) -> complex:
    return 1 / (1 / _bare(driven) + _shunt(hairpin))


@cache
def _returned(driven: int, hairpin: int) -> float:
    return float(abs(reflection_coefficient(_impedance(driven, hairpin))) ** 2)


def _verdict(driven: int, hairpin: int) -> str:
    now, least = _returned(driven, hairpin), min(_returned(driven, mm) for mm in _BAR.positions)
    if now < _MATCHED:
        return "matched"
    return "the bar can do no better" if now - least < _MATCHED / 2 else ""


def _tips(driven: int) -> Complexes:
    return np.asarray(_SIDES * (driven / 2 - _LEFT_OUT), dtype=complex)


def _arrow(x: float, tail: float, tip: float, share: float) -> Complexes:
    """An upright arrow, as wide as its share of the power."""
    width = _ALL_POWER * share
    return broad_arrow(complex(x, tail), complex(x, tip), width, barb=min(width / 2, 5))


def _compute(driven: int, hairpin: int) -> Frame:
    impedance, back = _impedance(driven, hairpin), _returned(driven, hairpin)
    percent = round(100 * back)
    inner = np.outer(_SIDES, [_SPACING / 2, _BREAK - 8])
    return Frame(
        {
            "sent": _arrow(-48, _FOOT, -20, 1),
            "returned": _arrow(48, -20, _FOOT, back),
            "beam": np.array([_arrow(x, 14, 100, (1 - back) / 2) for x in 85 * _SIDES]),
            "cable": (0, [_FOOT, -26]),
            "leads": (_SPACING / 2 * np.array([-1, 0, 1]), [0, -26, 0]),
            "rails": (_SPACING / 2 * _SIDES[:, None], [0, 136]),
            "hairpin": (_SPACING / 2 * _SIDES[:, None], [0, hairpin]),
            "bar": (0.7 * _SPACING * _SIDES, hairpin),
            "driven": np.vstack([inner, np.column_stack([_SIDES * (_BREAK + 8), _tips(driven)])]),
            "breaks": _BREAK * _SIDES[:, None] + (3 + 10j) * _SIDES,
            "resonant": _tips(_RESONANT)[:, None] + 16j * _SIDES,
            "resonant's name": (_tips(_RESONANT)[1:] + 16j, "resonant"),
            "driven's name": (-215, -16, "driven element"),
            "hairpin's name": (0, 136, "hairpin and its sliding bar"),
            "beam's name": (-108, 60, f"the arms\nradiate {100 - percent} %"),
            "sent's name": (-78, -85, "power sent\nup the cable"),
            "returned's name": (78, -85, f"{percent} % returns"),
            "verdict": (0, _FOOT, _verdict(driven, hairpin)),
        },
        readouts={
            "Element alone": f"{quote(_bare(driven), 0)} Ω",
            "With the hairpin": f"{quote(impedance, 0)} Ω",
            "VSWR": quote(vswr(impedance), 2),
        },
    )


def build() -> Explorer:
    drawing = Panel(
        layers=[
            Fill("sent", colour=GREY, alpha=0.45),
            Fill("returned", colour=PURPLE, alpha=1),
            Fill("beam", colour=BEAM, alpha=0.6),
            Line("leads", colour=BLACK, width=2),
            Rods("cable", colour=BLACK, width=10),
            Rods("rails", colour=METAL, width=2, alpha=0.6),
            Rods("hairpin", colour=METAL, width=5),
            Rods("bar", colour=BLACK, width=6),
            Line("resonant", colour=GREY, width=1.2, style="dashed"),
            Rods("driven", colour=ROLE_COLOURS["driven"], width=9),
            Line("breaks", colour=GREY, width=1),
            Labels("resonant's name", colour=GREY, offset=(0, 8)),
            Labels("driven's name", colour=ROLE_COLOURS["driven"], align="left", offset=(0, -9)),
            Labels("hairpin's name", size=11, offset=(0, 17)),
            Labels("beam's name", size=11, align="right"),
            Labels("sent's name", size=12, align="right", offset=(-5, 0)),
            Labels("returned's name", size=12, align="left", offset=(5, 0)),
            Labels("verdict", size=12, offset=(0, -14)),
        ],
        handles=[
            Handle("driven", at=lambda driven: _tips(driven) + 14 * _SIDES),
            Handle("hairpin", at=lambda hairpin: (34, hairpin)),
        ],
        xlim=(-240, 240),
        ylim=(-148, 170),
        equal=True,
        bare=True,
        wide=True,
        height=4.4,
    )
    return Explorer(
        caption="The feed of a three-element Yagi for 145 MHz, on a 50 Ω cable. An arrow is as "
        f"wide as its power. The hairpin is of 2 mm wire, 20 mm wide, and {_LEFT_OUT} mm of each "
        "arm is not drawn. Converged model, with no leads and no loss.",
        alt="A split tube, bridged by two wires and a sliding bar. A wide arrow of power runs up "
        "its cable. Part leaves the tube, and the rest runs back down the cable.",
        controls=[
            Slider("driven", "Driven length", 910, 1010, step=5, default=_RESONANT, unit="mm"),
            _BAR,
        ],
        panels=[drawing],
        compute=_compute,
    )
