"""A horizontal antenna over perfect ground, solved together with its image."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from yagi_edu import Yagi, designs, solve
from yagi_edu.explorers import (
    AntennaView,
    Arrows,
    Choice,
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Slider,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.painter.space import Space
from yagi_edu.palette import BEAM, CURRENT, GREY, METAL
from yagi_edu.plots import quote
from yagi_edu.solver import ArrayResult, RodArray, solve_array

_ANTENNAS = {"dipole": Yagi.dipole(0.465), "five-element Yagi": designs.NBS[1].yagi}
_HEIGHT = Slider("height", "Height", 0.025, 0.75, step=0.025, default=0.75, unit="λ")
_ELEVATIONS = np.arange(0, 181, 2)
_LOBE_SCALE = 0.0088  # wavelengths of radius for a volt of far field
_ROOM = [
    (-1.0, 0, 0.45),
    (1.35, 0, -0.45),
    (1.45, 0.5, 0),
    (0.2, 1.2, 0),
    (-1.1, 0.5, 0),
    (0, -1.05, 0.25),
    (1, -0.75, 0.25),
]


@cache
def _with_image(antenna: str, height: float) -> ArrayResult:
    return solve_array(
        RodArray.stack(_ANTENNAS[antenna], [(0, height, 0), (0, -height, 0)], [1, -1])
    )


@cache
def _free_resistance(antenna: str) -> float:
    return solve(_ANTENNAS[antenna]).input_impedance.real


def _drawing(antenna: str, height: float, mast_x: Any) -> dict[str, object]:
    """The image, the two currents, and the lobes for one ampere at the feed."""
    yagi, result = _ANTENNAS[antenna], _with_image(antenna, height)
    feed, both = yagi.positions[yagi.driven], np.array([1, -1])
    field = np.abs(result.far_field(90, _ELEVATIONS) * result.input_impedances[0])
    outline = feed + _LOBE_SCALE * field * np.exp(1j * np.radians(_ELEVATIONS))
    lobes, beside = Space(outline.real, outline.imag, 0), both * (height + 0.09)
    return {
        "lobes": lobes,
        "lobes' edge": lobes,
        "image": Space(yagi.positions[:, None], -height, np.outer(yagi.lengths / 2, both)),
        "image's mast": Space(mast_x, [0, -height], 0),
        "image's boom": Space(yagi.positions[[0, -1]], -height, 0),
        "currents": (Space(feed, beside, 0.2 * both), Space(feed, beside, -0.2 * both)),
        "current's name": (Space(feed, height + 0.09, 0), "current"),
        "image's name": (
            Space(feed, -height - 0.09, -0.22),
            "image below ground: opposite current",
        ),
    }


def _verdict(ohms: float, free_ohms: float) -> str:
    power = f"driving 1 A takes {quote(ohms / 2)} W; with no ground, {quote(free_ohms / 2)} W"
    return f"{power}\nthe image cancels most of the radiation" if ohms < free_ohms / 2 else power


def _smaller(ground: Space) -> Space:
    """The ground, drawn in towards the mast so that its corners stay in the frame."""
    return Space(np.multiply(0.75, ground.x), 0, np.multiply(0.75, ground.z))


def _grip(height: float, antenna: str) -> Space:
    """Just beyond the far tip of the driven rod."""
    yagi = _ANTENNAS[antenna]
    return Space(yagi.positions[yagi.driven], height, -0.34)


def build() -> Explorer:
    highest = [(yagi, None, 0.75) for yagi in _ANTENNAS.values()]
    view = AntennaView(*highest, show="ground", angles=(50, 14), room=_ROOM)

    def compute(height: float, antenna: str) -> Frame:
        impedance = _with_image(antenna, height).input_impedances[0]
        metal = view.data(_ANTENNAS[antenna], None, height)
        metal |= {name: _smaller(metal[name]) for name in ("ground", "ground_grid")}
        verdict = Space(0.05, 1.15, 0), _verdict(impedance.real, _free_resistance(antenna))
        return Frame(
            metal | _drawing(antenna, height, metal["mast"].x) | {"verdict": verdict},
            readouts={
                "Input resistance": f"{quote(impedance.real)} Ω",
                "In free space": f"{quote(_free_resistance(antenna))} Ω",
            },
        )

    image = [
        Rods("image's mast", colour=METAL, width=7, alpha=0.25),
        Rods("image's boom", colour=METAL, width=6, alpha=0.25),
        Rods("image", colour=GREY, width=4.6, alpha=0.4),
    ]
    marks = [
        Fill("lobes", colour=BEAM, alpha=0.25),
        Line("lobes' edge", colour=BEAM),
        Arrows("currents", colour=CURRENT, width=2.6),
        Labels("current's name", size=11, offset=(0, 14)),
        Labels("image's name", size=11, offset=(-8, -35)),
        Labels("verdict", size=11),
    ]
    panel = view.panel(marks, [Handle("height", at=_grip)], height=4.4)
    ground, *above = panel.layers
    return Explorer(
        caption="A horizontal antenna over perfect ground, and its image. The lobes show the far "
        "field of the pair, so they start midway between the two. The feed current is 1 A (peak) "
        "at every height. Computed with the converged model.",
        alt="An antenna on a mast, and its image under the ground, with opposite arrows for their "
        "currents. Lobes rise from the ground, and shrink as the antenna is lowered.",
        controls=[_HEIGHT, Choice("antenna", "Antenna", list(_ANTENNAS))],
        panels=[replace(panel, layers=[*image, replace(ground, alpha=0.35), *above])],
        compute=compute,
    )
