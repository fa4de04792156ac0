"""How much of a Yagi's pattern looks at something warm, as its boom is raised."""

from functools import cache

import numpy as np

from yagi_edu import designs, solve
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters.receiver.explorers._posed import from_the_side, posed
from yagi_edu.chapters.receiver.explorers._sky import (
    GROUND_K,
    SKY_K,
    antenna_temperatures,
    brightness,
)
from yagi_edu.explorers import Choice, Explorer, Fill, Frame, Handle, Labels, Line, Panel, Slider
from yagi_edu.painter.solids import rig_layers, rig_of
from yagi_edu.palette import BEAM, BLACK, EARTH, GREY, PURPLE
from yagi_edu.plots import quote

_YAGIS = {f"{design.yagi.elements} elements": design.yagi for design in designs.NBS[::5]}
_DRAWN_SCALE = {"3 elements": 2.8, "15 elements": 0.75}
_ANGLES = np.arange(0, 361, 2)
_ARRIVALS = np.setdiff1d(np.arange(10, 360, 20), [270])  # the mast stands straight below
_FLOOR_DBI, _DB_PER_UNIT = -20, 19
# The drawing, from the top of the mast. Arrows start on the ground, or at the edge of the scene.
_LEFT, _RIGHT, _TOP, _MAST, _BOTTOM = -2.8, 4.3, 3.15, 1.95, -2.6
_EDGE, _ARROW = 2.75, 0.55
# The thermometer's place, and the sizes that stand for a kelvin on it and in an arrow.
_BULB, _RISE, _WIDTH = 3.25 - 1.5j, 0.019, 0.0013


def _towards(degrees: np.ndarray | float) -> np.ndarray:
    return np.exp(1j * np.radians(degrees))


@cache
def _solved(antenna: str, soil: bool) -> tuple[float, Floats, Floats]:
    result = solve(_YAGIS[antenna])
    radii = np.maximum(result.h_plane_dbi(_ANGLES[:-1]) - _FLOOR_DBI, 0) / _DB_PER_UNIT
    return result.gain_dbi, radii, antenna_temperatures(result, soil=soil)


def _arrows(kelvins: Floats) -> Complexes:
    """One arrow inwards from each of ``_ARRIVALS``, as wide as its temperature."""
    downwards = -np.sin(np.radians(_ARRIVALS))
    starts = _MAST / np.maximum(downwards, _MAST / _EDGE)
    arrows = [
        broad_arrow(start, start - _ARROW, _WIDTH * kelvin, barb=0.06)
        for start, kelvin in zip(starts, kelvins, strict=True)
    ]
    return np.array(arrows) * _towards(_ARRIVALS)[:, None]


def _grip(elevation: int, antenna: str) -> np.ndarray:
    """Just ahead of the boom."""
    yagi = _YAGIS[antenna]
    ahead = yagi.positions[-1] - rig_of(yagi).mast_top[0]
    return (_DRAWN_SCALE[antenna] * ahead + 0.35) * _towards(elevation)


def _compute(elevation: int, antenna: str, soil: bool) -> Frame:
    gain, radii, temperatures = _solved(antenna, soil)
    outline = radii[(_ANGLES - elevation) // 2 % len(radii)] * _towards(_ANGLES)
    seen = brightness(np.pi / 2, np.radians(_ARRIVALS), soil=soil)
    kelvin, hottest = temperatures[elevation // 2], brightness(np.pi / 2, -np.pi / 2, soil=soil)
    ground = f"warm soil: up to {hottest:.0f} K" if soil else f"warm ground: {GROUND_K:.0f} K"
    metal = posed(_YAGIS[antenna], mast=_MAST, elevation_deg=elevation, scale=_DRAWN_SCALE[antenna])
    level = _BULB + 1j * _RISE * kelvin
    layers = {
        "ground": ([_LEFT, _RIGHT, _RIGHT, _LEFT], [-_MAST, -_MAST, _BOTTOM, _BOTTOM]),
        "horizon": ([-_EDGE, _EDGE], 0),
        "horizon's name": (-_EDGE, 0, "horizon"),
        "noise": _arrows(seen),
        "lobes on the sky": outline[:91],
        "lobes on the ground": outline[90:],
        "lobes' edge": outline,
        "sources": (
            _LEFT + 0.1,
            [_TOP - 0.18, (_BOTTOM - _MAST) / 2],
            [f"noise from the cold sky: {SKY_K:.0f} K", f"from the {ground}"],
        ),
        "glass": _BULB + 1j * _RISE * np.array([0, 190]),
        "column": np.array([_BULB, level]),
        "bulb": _BULB + 0.25 * _towards(_ANGLES[::6]) - 0.15j,
        "level": (np.array([level]), f"{quote(kelvin, 0)} K"),
        "thermometer's name": (_BULB.real, 2.1, "noise\nreceived"),
    }
    return Frame(
        from_the_side(metal) | layers,
        readouts={"Gain": f"{quote(gain)} dBi", "Antenna temperature": f"{quote(kelvin, 0)} K"},
    )


def build() -> Explorer:
    landscape = Panel(
        layers=[
            Fill("ground", colour=EARTH, alpha=0.25),
            Line("horizon", colour=GREY, width=1, style="dashed"),
            Labels("horizon's name", colour=GREY, align="left", offset=(0, 6)),
            Fill("noise", colour=PURPLE, alpha=1),
            Fill("lobes on the sky", colour=BEAM, alpha=0.35),
            Fill("lobes on the ground", colour=PURPLE, alpha=0.35),
            Line("lobes' edge", colour=BEAM),
            *rig_layers(3.6),
            Labels("sources", size=11, align="left"),
            Line("glass", colour=GREY, width=12, alpha=0.3),
            Line("column", colour=PURPLE, width=8),
            Fill("bulb", colour=PURPLE, alpha=1),
            Labels("level", colour=BLACK, size=12, align="left", offset=(9, 0)),
            Labels("thermometer's name", size=11, offset=(0, 19)),
        ],
        handles=[Handle("elevation", at=_grip)],
        xlim=(_LEFT, _RIGHT),
        ylim=(_BOTTOM, _TOP),
        equal=True,
        bare=True,
        wide=True,
        height=4.4,
    )
    return Explorer(
        caption="An NBS Yagi, not to scale, in its H-plane pattern in decibels (from −20 dBi). An "
        "arrow is as wide as the temperature seen in its direction, which below the horizon is "
        "the ground's. "
        "The thermometer shows their average, weighted by the whole pattern.",
        alt="A Yagi on a mast points at the horizon. Thin arrows of noise come from the sky, "
        "and thick ones from the ground, at which half of its lobes point. A thermometer shows the "
        "result.",
        controls=[
            Slider("elevation", "Elevation", 0, 90, step=2, default=0, unit="°"),
            Choice("antenna", "Yagi", list(_YAGIS)),
            Choice("soil", "Ground", {"flat soil": True, "absorbs all": False}),
        ],
        panels=[landscape],
        compute=_compute,
    )
