"""A Yagi built up rod by rod, in its own wave."""

from dataclasses import replace
from typing import Any

import numpy as np

from yagi_edu import Yagi, solve
from yagi_edu.chapters._broad_arrows import broad_arrow
from yagi_edu.chapters._waves import wave_data, wave_panel
from yagi_edu.explorers import Explorer, Fill, Frame, Handle, Labels, Line, Slider
from yagi_edu.palette import BLACK, GREY
from yagi_edu.plots import quote

# In the order in which they are added: the fed rod, the reflector, the directors.
_LENGTHS = np.array([0.47, 0.49, 0.44, 0.43, 0.43, 0.42, 0.42, 0.42])
_POSITIONS = np.array([0, -0.2, 0.2, 0.45, 0.7, 0.95, 1.2, 1.45])
_NEXT_PLACES = [*_POSITIONS[1:], 1.6]
# Wavelengths on the drawing.
_LEFT, _RIGHT, _REACH = -1.0, 2.2, 0.9
_LONE_ROD_WIDTH = 0.035  # of an arrow of power


def _power(side: str, tail: float, tip: float, power: float) -> dict[str, Any]:
    """An arrow as wide as the power that goes its way, with the number under its tip."""
    width, digits = _LONE_ROD_WIDTH * power, 2 if power < 0.95 else 1
    return {
        f"{side} power": broad_arrow(tail, tip, width, 0.04),
        f"{side} name": (tip, -0.04 - width / 2, f"power:\n{quote(power, digits)} ×\none rod"),
    }


def _starting_between(wave: dict[str, Any], first: complex, second: complex) -> dict[str, Any]:
    """The wave, begun midway between two currents' peaks, so that a still shows both."""
    if (second / first).real < 0:  # a peak in the other direction will do as well
        second = -second
    start = np.exp(-1j * (np.angle(first) + np.angle(second / first) / 2))
    return wave | {
        "field": lambda turn: wave["field"](turn * start),
        "currents": lambda turn: wave["currents"](turn * start),
    }


def _compute(rods: int) -> Frame:
    order = np.argsort(_POSITIONS[:rods])
    yagi = Yagi(_LENGTHS[order], _POSITIONS[order], driven=int(order.argmin()))
    result, alone = solve(yagi, "cosine"), solve(Yagi.dipole(_LENGTHS[0]), "cosine")
    left, right = 10 ** ((result.h_plane_dbi([180, 0]) - alone.directivity_dbi) / 10)
    fed, last = result.currents[yagi.driven], result.currents[order.argmax()]
    share = abs(last / fed)
    newest, place = _POSITIONS[rods - 1], _NEXT_PLACES[rods - 1]
    words = f"connected to nothing, yet with\n{quote(100 * share, 0)} % of the fed rod's current"
    has_unfed, has_next = rods > 1, rods < len(_LENGTHS)
    marks = {
        "fed name": (0, 0.25, "fed"),
        "leader": (newest, [0.28, 0.52]) if has_unfed else None,
        "newest name": (np.clip(newest, 0, 1.2), 0.52, words) if has_unfed else None,
        "next rod": (place, [-0.21, 0.21]) if has_next else None,
        "next name": (place, -0.3, "add a rod") if has_next else None,
    }
    wave = _starting_between(wave_data("", result, _REACH), fed, last)
    arrows = _power("left", -0.45, -0.95, left) | _power("right", 1.7, 2.17, right)
    readouts = {"Power to the right": f"{quote(right)} × one rod"}
    if has_unfed:
        readouts["Newest rod's current"] = f"{quote(100 * share, 0)} % of the fed rod's"
    return Frame(wave | arrows | marks, readouts)


def build() -> Explorer:
    ring = Handle("rods", at=lambda rods: (_NEXT_PLACES[rods - 1], -0.3))
    wave = wave_panel("", _REACH, handles=[ring])
    marks = [
        Fill("left power", colour=BLACK, alpha=0.7),
        Fill("right power", colour=BLACK, alpha=0.7),
        Line("next rod", colour=GREY, width=2.4, style="dashed"),
        Line("leader", colour=BLACK, width=1),
        Labels("fed name", size=11, offset=(0, 9)),
        Labels("newest name", size=11, offset=(0, 17)),
        Labels("next name", size=11, offset=(6, -21)),
        Labels("left name", size=11, align="left", offset=(0, -22)),
        Labels("right name", size=11, align="right", offset=(0, -22)),
    ]
    return Explorer(
        caption="Rods seen from above, radiating one watt. The bands are the electric field's "
        "crests and troughs, with their fading over distance taken out. The bulge on a rod is its "
        "current. Each arrow is as wide as the power sent that way, which is compared with a lone "
        "rod's. Computed with the cosine model.",
        alt="A fed rod, and an unfed rod to its left that also carries a current. The waves are "
        "strong to the right and weak to the left. As rods are added they gather into a beam.",
        controls=[Slider("rods", "Rods", 1, len(_LENGTHS), step=1, default=2)],
        panels=[replace(wave, layers=[*wave.layers, *marks], xlim=(_LEFT, _RIGHT))],
        compute=_compute,
    )
