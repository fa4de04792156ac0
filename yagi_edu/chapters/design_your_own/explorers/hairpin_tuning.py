"""The feed of a three-element Yagi, without a hairpin and with one."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.layers import Layer, Rods
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.parts import Hairpin
from yagi_edu.plots import quote
from yagi_edu.solver import reflection_coefficient, vswr, wavelength_mm

_SPACING, _WIRE, _TUBE, _RESONANT = 20, 2, 6, 970  # mm
# The drawing: how much of each arm is left out, and how far the hairpin's wires are from the axis.
_LEFT_OUT, _WIRE_X = 335, 16
_ALL_POWER, _FOOT = 56, -86  # the width of the arrow that is sent, and the cable's end
_TITLES = {"without": "a driven element alone", "with": "the same, with a hairpin"}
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


def _returned(impedance: complex) -> float:
    return float(abs(reflection_coefficient(impedance)) ** 2)


def _what_the_element_is(driven: int) -> str:
    if driven == _RESONANT:
        return f"resonant, but its {_bare(driven).real:.0f} Ω\nis too low for the 50 Ω cable"
    size, part = ("shorter", "capacitor") if driven < _RESONANT else ("longer", "coil")
    return f"{size} than resonant,\nthe element acts as a {part}"


def _what_the_hairpin_does(driven: int, hairpin: int) -> str:
    total = 1 / _bare(driven) + _shunt(hairpin)
    if driven >= _RESONANT:
        return "with no capacitor to cancel,\nthe hairpin only makes it worse"
    if _returned(1 / total) < _MATCHED:
        effect = "cancels the capacitor: a match"
    elif abs(total.imag) < 0.1 * total.real:
        effect = f"cancels it, but leaves {1 / total.real:.0f} Ω, not 50"
    else:
        effect = f"cancels too {'little' if total.imag > 0 else 'much'}"
    return f"the hairpin acts as a coil,\nand {effect}"


def _tips(driven: int) -> Complexes:
    return np.asarray(_SIDES * (driven / 2 - _LEFT_OUT), dtype=complex)


def _arrow(x: float, tail: float, tip: float, share: float) -> Complexes:
    """An upright arrow, as wide as its share of the power."""
    width = _ALL_POWER * share
    return broad_arrow(complex(x, tail), complex(x, tip), width, barb=min(width / 2, 5))


def _feed(name: str, driven: int, impedance: complex, why: str) -> dict[str, Any]:
    back = _returned(impedance)
    percent = round(100 * back)
    parts = {
        "sent": _arrow(-52, _FOOT, -18, 1),
        "returned": _arrow(46, -18, _FOOT, back),
        "beam": np.array([_arrow(x, 14, 86, (1 - back) / 2) for x in 92 * _SIDES]),
        "cable": (0, [_FOOT, -26]),
        "leads": (_WIRE_X * np.array([-1, 0, 1]), [0, -26, 0]),
        "driven": np.column_stack([_WIRE_X * _SIDES, _tips(driven)]),
        "title": (0, 166, _TITLES[name]),
        "beam's name": (-100, 100, f"{100 - percent} % radiated"),
        "sent's name": (-90, -56, "power\nsent"),
        "returned's name": (78, -56, f"{percent} %\ncomes back"),
        "why": (0, -112, why),
    }
    return {f"{name}: {part}": data for part, data in parts.items()}


def _compute(driven: int, hairpin: int) -> Frame:
    bare, wires = _bare(driven), _WIRE_X * _SIDES[:, None]
    impedance = 1 / (1 / bare + _shunt(hairpin))
    return Frame(
        _feed("without", driven, bare, _what_the_element_is(driven))
        | _feed("with", driven, impedance, _what_the_hairpin_does(driven, hairpin))
        | {
            "rails": (wires, [0, 136]),
            "hairpin": (wires, [0, hairpin]),
            "bar": (1.3 * _WIRE_X * _SIDES, hairpin),
        },
        readouts={
            "Element alone": f"{quote(bare, 0)} Ω",
            "With the hairpin": f"{quote(impedance, 0)} Ω",
            "VSWR": quote(vswr(impedance), 2),
        },
    )


def _panel(name: str, extra: list[Layer], grip: Handle) -> Panel:
    return Panel(
        layers=[
            Fill(f"{name}: sent", colour=GREY, alpha=0.45),
            Fill(f"{name}: returned", colour=PURPLE, alpha=1),
            Fill(f"{name}: beam", colour=BEAM, alpha=0.6),
            Line(f"{name}: leads", colour=BLACK, width=2),
            Rods(f"{name}: cable", colour=BLACK, width=10),
            *extra,
            Rods(f"{name}: driven", colour=ROLE_COLOURS["driven"], width=9),
            Labels(f"{name}: title", size=13),
            Labels(f"{name}: beam's name", size=11),
            Labels(f"{name}: sent's name", size=11, align="right"),
            Labels(f"{name}: returned's name", size=12, align="left"),
            Labels(f"{name}: why", size=11),
        ],
        handles=[grip],
        xlim=(-208, 208),
        ylim=(-138, 180),
        equal=True,
        bare=True,
        height=3.3,
    )


def build() -> Explorer:
    hairpin: list[Layer] = [
        Rods("rails", colour=METAL, width=2, alpha=0.6),
        Rods("hairpin", colour=METAL, width=6),
        Rods("bar", colour=BLACK, width=7),
    ]
    tips = Handle("driven", at=lambda driven: _tips(driven) + 18 * _SIDES)
    bar = Handle("hairpin", at=lambda hairpin: (42, hairpin))
    return Explorer(
        caption="The same driven element of a three-element Yagi, without a hairpin and with one, "
        "not to scale. An arrow is as wide as its power. The hairpin is of 2 mm wire, 20 mm wide. "
        "Converged model at 145 MHz, with no leads and no loss.",
        alt="A split tube on a cable, twice. Alone, it sends a fifth of the power back down the "
        "cable. Bridged by two wires and a sliding bar, it sends none back.",
        controls=[
            Slider("driven", "Driven length", 910, 1010, step=5, default=940, unit="mm"),
            Slider("hairpin", "Hairpin", 22, 130, step=3, default=40, unit="mm"),
        ],
        panels=[_panel("without", [], tips), _panel("with", hairpin, bar)],
        compute=_compute,
    )
