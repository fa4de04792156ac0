"""Chapter 12's link budget, as the satellite climbs and the station is improved."""

from functools import cache
from typing import Any

import numpy as np
from scipy.constants import Boltzmann

from yagi_edu import designs
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters.receiver.explorers._posed import from_the_side, posed
from yagi_edu.chapters.receiver.explorers._sky import GROUND_K, antenna_temperatures
from yagi_edu.explorers import (
    Explorer,
    Fill,
    Frame,
    Handle,
    Labels,
    Line,
    Markers,
    Panel,
    Slider,
    Toggle,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.painter.solids import rig_layers
from yagi_edu.palette import BLACK, CREST, EARTH, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.solver import RodArray, solve_array, wavelength_mm

_EARTH_KM, _ORBIT_KM = 6371.0, 6871.0
_WATTS, _MHZ, _HERTZ, _RECEIVER_K, _CABLE = 0.5, 435, 20e3, 75.0, 0.5
_STACKING_DISTANCE = 1.65
# The drawing, in wavelengths from the top of the mast.
_MAST, _LEFT, _RIGHT, _BOTTOM = 2.9, -1.7, 4.5, -3.35
_CABLE_X, _FOOT, _AREA_PER_KELVIN = -0.13, -2.6, 0.0024
_ARM = -0.33 + 0.45j  # the end of the cross-arm, which holds the first Yagi clear of the mast
_NAMES_X, _HIGHEST_NAMES = 0.55, [-0.95, 0, -1.31]  # the names keep below the tilted boom
_CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 41))
_SQUARE = np.array([1 + 1j, 1j - 1, -1 - 1j, 1 - 1j])
_SOLAR_PANELS = np.array([[-0.34], [0.34]]) + 0.18 * _SQUARE.real + 0.09j * _SQUARE.imag


def _distance(elevation: float, earth: float = _EARTH_KM, orbit: float = _ORBIT_KM) -> float:
    angle = np.radians(elevation)
    return float(np.sqrt(orbit**2 - (earth * np.cos(angle)) ** 2) - earth * np.sin(angle))


def _satellite(elevation: float) -> complex:
    """In its true direction, on an orbit round a far smaller earth."""
    return complex(_ARM + _distance(elevation, 3.4, 5.3) * np.exp(1j * np.radians(elevation)))


@cache
def _antenna(stacked: bool) -> tuple[RodArray, float, Floats]:
    offsets = [(0, 0, n * _STACKING_DISTANCE) for n in range(1 + stacked)]
    array = RodArray.stack(designs.NBS[3].yagi, offsets)
    result = solve_array(array)
    return array, 10 ** (result.gain_dbi / 10), antenna_temperatures(result)


def _metal(array: RodArray, elevation: int, stacked: bool) -> dict[str, Any]:
    """The Yagis on their cross-arm, and the cable, which hangs from each feed to the mast."""
    parts: dict[str, Any] = from_the_side(posed(array, mast=_MAST, elevation_deg=elevation))
    if not stacked:
        parts |= {name: parts[name] + _ARM for name in (*ROLE_COLOURS, "boom", "clamps", "feed")}
    feeds, along = parts["feed"].mean(axis=1)[:, None], np.linspace(0, 1, 9)
    slack = feeds + (_CABLE_X - 0.3j - feeds) * along - 0.15j * np.sin(np.pi * along)
    cable = np.column_stack([slack, np.full(len(feeds), _CABLE_X + 1j * _FOOT)])
    return parts | {"arm": np.array([0, _ARM]), "cable": cable}


def _noise(kelvins: Floats, places: Complexes, at_top: bool) -> dict[str, object]:
    """A disc on each source of noise, with an area in proportion to its temperature."""
    cable, amplifier = f"{kelvins[1]:.0f} K", f"{_RECEIVER_K:.0f} K"
    if at_top:
        cable = "too weak\nto count after the amplifier"
    else:
        amplifier = f"{1 / _CABLE:g} × {amplifier},\nas the cable halves the signal"
    words = (
        f"sky and ground: {kelvins[0]:.0f} K",
        f"the cable: {cable}",
        f"the amplifier: {amplifier}",
    )
    names = _NAMES_X + 1j * np.clip(places.imag, _FOOT + 0.12, _HIGHEST_NAMES)
    return {
        "noise": places[:, None] + np.outer(np.sqrt(_AREA_PER_KELVIN * kelvins / np.pi), _CIRCLE),
        "leaders": np.column_stack([places, names]),
        "noise names": (names, [f"noise of {each}" for each in words]),
    }


def _compute(elevation: int, stacked: bool, at_top: bool) -> Frame:
    array, gain, antenna_k = _antenna(stacked)
    passed, distance = 1.0 if at_top else _CABLE, _distance(elevation)
    kelvins = np.array(
        [antenna_k[elevation // 2], (1 - passed) * GROUND_K / passed, _RECEIVER_K / passed]
    )
    signal = _WATTS * gain / 2 * (wavelength_mm(_MHZ) / 1e6 / (4 * np.pi * distance)) ** 2
    snr_db = 10 * np.log10(signal / (Boltzmann * kelvins.sum() * _HERTZ))
    satellite = _satellite(elevation)
    amplifier = _CABLE_X + 1j * (-0.55 if at_top else _FOOT)
    return Frame(
        _metal(array, elevation, stacked)
        | _noise(kelvins, np.array([_ARM, _CABLE_X - 1.8j, amplifier]), at_top)
        | {
            "ground": ([_LEFT, _RIGHT, _RIGHT, _LEFT], np.repeat([-_MAST, _BOTTOM], 2)),
            "orbit": np.array([_satellite(each) for each in range(0, 91, 6)]),
            "signal": np.array([_ARM, satellite]),
            "solar panels": satellite + _SOLAR_PANELS,
            "satellite": satellite + 0.13 * _SQUARE,
            "distance": (np.array([satellite]), f"{distance:.0f} km"),
            "verdict": (_RIGHT, 2.6, f"signal {quote(snr_db)} dB\nabove the noise"),
            "receiver": (_CABLE_X, _FOOT),
            "amplifier": amplifier,
        },
        readouts={
            "System temperature": f"{kelvins.sum():.0f} K",
            "G/T": f"{quote(10 * np.log10(gain / kelvins.sum()))} dB/K",
            "SNR": f"{quote(snr_db)} dB",
        },
    )


def build() -> Explorer:
    station = Panel(
        layers=[
            Fill("ground", colour=EARTH, alpha=0.25),
            Fill("noise", colour=PURPLE, alpha=0.55),
            Line("leaders", colour=PURPLE, width=1),
            Line("orbit", colour=GREY, width=1.3, style="dotted"),
            Line("signal", colour=CREST, width=1.2, style="dashed"),
            Rods("arm", colour=METAL, width=4.6),
            *rig_layers(3.2),
            Fill("solar panels", colour=GREY, alpha=1),
            Fill("satellite", colour=METAL, alpha=1),
            Markers("receiver", colour=GREY, marker="s", size=13),
            Markers("amplifier", colour=BLACK, marker="s", size=13),
            Labels("distance", size=11, offset=(8, 17)),
            Labels("noise names", size=11, align="left", offset=(4, 0)),
            Labels("verdict", size=12, align="right"),
        ],
        handles=[Handle("elevation", at=lambda elevation: _satellite(elevation) - 0.36j)],
        xlim=(_LEFT, _RIGHT),
        ylim=(_BOTTOM, 2.95),
        equal=True,
        bare=True,
        wide=True,
        height=5.0,
    )
    return Explorer(
        caption="A station follows the satellite, whose distance is not to scale. The areas of the "
        "discs are the three computed parts of the system temperature, referred to the antenna.",
        alt="A long Yagi on a mast points at a satellite. A cable runs down to an amplifier. The "
        "antenna, the cable and the amplifier each have a disc of noise, the cable's the largest.",
        controls=[
            Slider("elevation", "Elevation", 0, 90, step=2, default=20, unit="°"),
            Toggle("stacked", "A second Yagi"),
            Toggle("at_top", "Amplifier at the top"),
        ],
        panels=[station],
        compute=_compute,
    )
