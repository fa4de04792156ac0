"""The same error in every element, in a design with a small margin and in one with a wide one."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.array_types import Complexes
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider, Steps
from yagi_edu.painter.layers import Rods
from yagi_edu.palette import BEAM, BLACK, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.reference import TWO_METRE_FORGIVING
from yagi_edu.solver import Result, wavelength_mm

# What `design` gives for the forgiving antenna's specification at a margin of 0.25 %, rounded.
_TIGHT = Yagi.from_millimetres(
    [1048, 1012, 960, 934, 923, 907],
    [0, 175, 279, 696, 1363, 1900],
    diameter_mm=6,
    frequency_mhz=145,
)
_DESIGNS = {"Small margin": _TIGHT, "Wide margin": TWO_METRE_FORGIVING.yagi}
_AIMS = "small margin: designed for most gain", "wide margin: designed to forgive"
_PLACES = {"Small margin": 0.49j, "Wide margin": -0.49j}
_TUBES = {3: 2.4, 4: 3.0, 6: 4.2, 8: 5.4, 12: 7.5}  # millimetres, and the points drawn
_BAND_MHZ, _ENLARGED = (144, 146), 10
_ISOTROPIC = 0.135  # the radius of an isotropic source's beam
_AROUND, _SIDES = np.linspace(-180, 180, 181), np.array([-1, 1])


@cache
def _at_its_worse_edge(name: str, excess: float = 0, diameter: float = 6) -> Result:
    yagi, radius = _DESIGNS[name], diameter / 2 / wavelength_mm(145)
    built = yagi.replace(lengths=yagi.lengths * (1 + excess / 100), radius=radius)
    edges = [
        solve(built.scaled(mhz / 145), metal="aluminium alloy", frequency_mhz=mhz)
        for mhz in _BAND_MHZ
    ]
    return min(edges, key=lambda result: result.realised_gain_dbi())


def _tips(name: str, excess: float = 0) -> Complexes:
    yagi = _DESIGNS[name]
    halves = yagi.lengths * (1 + _ENLARGED * excess / 100) / 2
    return _PLACES[name] + yagi.positions[:, None] + 1j * np.outer(halves, _SIDES)


def _beam(name: str, result: Result) -> Complexes:
    dbi = result.e_plane_dbi(_AROUND) - result.directivity_dbi + result.realised_gain_dbi()
    feed = _tips(name)[result.yagi.driven].mean()
    return feed + _ISOTROPIC * 10 ** (dbi / 10) * np.exp(1j * np.radians(_AROUND))


def _error_in_words(excess: float, diameter: float) -> str:
    fault = "long" if excess > 0 else "short"
    cut = f"{abs(excess):g} % too {fault} (drawn {_ENLARGED} times larger)"
    words = f"every rod {cut if excess else 'cut exactly'}"
    if diameter == 6:
        return words
    tube, effect = ("thick", "longer") if diameter > 6 else ("thin", "shorter")
    return f"{words};\nthe tube is too {tube}, so the rods act {effect}"


def _drawing(name: str, excess: float, diameter: float) -> dict[str, Any]:
    result = _at_its_worse_edge(name, excess, diameter)
    errors = np.column_stack([_tips(name).ravel(), _tips(name, excess).ravel()])
    centres, beam = _tips(name).mean(axis=1), _beam(name, result)
    rods, roles = _tips(name, min(excess, 0)), np.array(result.yagi.roles)
    return {
        "beam": beam,
        "beam's edge": beam,
        "planned": _beam(name, _at_its_worse_edge(name)),
        "boom": centres[[0, -1]] + 0.03 * _SIDES,
        "extra": errors if excess > 0 else None,
        "missing": errors if excess < 0 else None,
        "feed": centres[result.yagi.driven] + 0.015j * _SIDES,
    } | {
        f"{role}, {mm} mm": rods[roles == role] if mm == diameter else None
        for role in ROLE_COLOURS
        for mm in _TUBES
    }


def _compute(excess: float, diameter: float) -> Frame:
    upper, lower = (_drawing(name, excess, diameter) for name in _DESIGNS)
    layers: dict[str, Any] = {
        part: None if data is None else np.vstack([data, lower[part]])
        for part, data in upper.items()
    }
    places, shares, readouts = np.array(list(_PLACES.values())), [], {}
    for name in _DESIGNS:
        result = _at_its_worse_edge(name, excess, diameter)
        gain, planned = result.realised_gain_dbi(), _at_its_worse_edge(name).realised_gain_dbi()
        shares.append(f"{100 * 10 ** ((gain - planned) / 10):.0f} % of planned\nsignal ahead")
        readouts[name] = f"{quote(gain)} dBi · VSWR {quote(result.vswr())}"
    words = {
        "aims": (places - 0.1 + 0.46j, _AIMS),
        "shares": (places + 1.38, shares),
        "error": (0.93, -1.01, _error_in_words(excess, diameter)),
    }
    return Frame(layers | words, readouts=readouts)


def _grips(excess: float) -> Complexes:
    return np.array([_tips(name, excess)[0, 0] - 0.05j for name in _DESIGNS])


def build() -> Explorer:
    drawing = Panel(
        layers=[
            Fill("beam", colour=BEAM, alpha=0.3),
            Line("beam's edge", colour=BEAM),
            Line("planned", colour=GREY, width=1.2, style="dashed"),
            Rods("boom", colour=METAL, width=6),
            Line("missing", colour=PURPLE, width=4, alpha=0.45),
            *(
                Rods(f"{role}, {mm} mm", colour=colour, width=width)
                for role, colour in ROLE_COLOURS.items()
                for mm, width in _TUBES.items()
            ),
            Line("extra", colour=PURPLE, width=6),
            Rods("feed", colour=BLACK, width=9),
            Labels("aims", size=11, align="left"),
            Labels("shares", size=11),
            Labels("error", colour=PURPLE, size=11),
        ],
        handles=[Handle("excess", at=_grips)],
        xlim=(-0.16, 2.04),
        ylim=(-1.13, 1.02),
        equal=True,
        bare=True,
        wide=True,
        height=5.1,
    )
    return Explorer(
        caption="Two 2 m antennas for 6 mm tube, from above, built with the same error. Each beam "
        "shows the power sent out for one watt in the cable, at the worse edge of the band. The "
        "dashed beams are as planned. Converged model.",
        alt="Two six-element Yagis, with the excess marked on every rod's tips. One's beam has "
        "shrunk to a quarter of its dashed outline. The other's still fills it.",
        controls=[
            Slider(
                "excess", "Length error", -2, 2, step=0.25, page_step=0.5, default=1.5, unit="%"
            ),
            Steps("diameter", "Tube", list(_TUBES), default=6, unit="mm"),
        ],
        panels=[drawing],
        compute=_compute,
    )
