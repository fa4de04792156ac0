"""The two rays from a horizontal Yagi over ground, and the lobes that they make."""

from functools import cache
from typing import Any

import numpy as np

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
    Markers,
    Panel,
    Slider,
)
from yagi_edu.painter.layers import Rods
from yagi_edu.painter.solids import rig_of
from yagi_edu.painter.space import Space
from yagi_edu.palette import BEAM, BLACK, CREST, EARTH, GREY, METAL, PURPLE, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.reference import TWO_METRE_FORGIVING
from yagi_edu.solver import gain_over_ground_dbi, wavelength_mm

_ELEVATION = 90 * np.linspace(0, 1, 241) ** 1.5  # finest where the lobes are narrowest
_LOW_DEG, _HIGHEST_M = 2, 7
# Relative permittivity, and conductivity in S/m.
_GROUNDS = {"average soil": (13, 0.005), "dry sand": (4, 0.001), "sea water": (80, 5)}
_YAGI, _MHZ = TWO_METRE_FORGIVING.yagi, TWO_METRE_FORGIVING.frequency_mhz
_WAVELENGTH_M = wavelength_mm(_MHZ) / 1e3
# The scene, in wavelengths. The station is drawn far too near, and the antenna too large.
_MAST_X, _STATION_X, _STATION_Y = float(rig_of(_YAGI).mast_top[0]), 4.3, 3.5
_BACK, _FRONT, _SIDE, _ENLARGED = -0.7, 4.9, 0.8, 2.5
_METER_X, _METER_Y, _FULL_SCALE_DBI = np.array([2.6, 4.6]), 4.0, 14.5
_RAY = 7.6  # in the far view, where an isotropic source's field has a radius of 1
_solved = cache(TWO_METRE_FORGIVING.solve)


@cache
def _view() -> AntennaView:
    room = [(x, 0.0, z) for x in (_BACK, _FRONT) for z in (-_SIDE, _SIDE)]
    room += [(_BACK, _METER_Y, 0), (_FRONT, _METER_Y + 0.3, 0)]
    return AntennaView((_YAGI, None, 1.0), show="ground", angles=(14, 24), room=room)


def _antenna(height: float) -> dict[str, Any]:
    """The ground, the mast, and the antenna enlarged about the top of the mast."""
    parts = _view().data(_YAGI, None, height)
    for name in (*ROLE_COLOURS, "boom", "clamps", "feed"):
        x, y, z = parts[name]
        parts[name] = Space(_MAST_X + _ENLARGED * (x - _MAST_X), y, _ENLARGED * z)
    for name in ("ground", "ground_grid"):  # or its near corner would leave the frame
        parts[name] = parts[name]._replace(x=0.93 * parts[name].x)
    note = Space(_BACK, _METER_Y, 0), "not to scale"
    return parts | {"cable": None, "scale": note}


def _link(height: float, dbi: float) -> dict[str, Any]:
    """The station, the two rays that reach it, and a bar as long as the power that they bring."""
    bounce = _MAST_X + (_STATION_X - _MAST_X) * height / (height + _STATION_Y)
    share = 10 ** ((dbi - _FULL_SCALE_DBI) / 10)
    station = Space(_STATION_X, _STATION_Y, 0)
    return {
        "station's mast": Space(_STATION_X, [0, _STATION_Y], 0),
        "station's dipole": Space(_STATION_X, _STATION_Y, [-0.5, 0.5]),
        "falling ray": Space([_MAST_X, bounce], [height, 0], 0),
        "rays": (Space([_MAST_X, bounce], [height, 0], 0), station),
        "direct": (Space((_MAST_X + _STATION_X) / 2, (height + _STATION_Y) / 2, 0), "direct"),
        "reflected": (Space(bounce, 0, 0), "reflected"),
        "meter": Space(_METER_X, _METER_Y, 0),
        "received": Space(_METER_X[0] + np.array([0, share]) * np.ptp(_METER_X), _METER_Y, 0),
        "meter's name": (Space(_METER_X[1], _METER_Y, 0), "signal at a distant station"),
    }


def _from_afar(gain_dbi: Any, elevation_deg: Any) -> Any:
    """Points in the far view, as far out as the field is strong."""
    return 10 ** (gain_dbi / 20) * np.exp(1j * np.radians(elevation_deg))


def _compute(height: float, ground: str) -> Frame:
    permittivity, conductivity = _GROUNDS[ground]
    gain = gain_over_ground_dbi(
        _solved(),
        _ELEVATION,
        height=height / _WAVELENGTH_M,
        frequency_mhz=_MHZ,
        permittivity=permittivity,
        conductivity=conductivity,
        coupled=True,
    )
    peak, low = gain.argmax(), float(np.interp(_LOW_DEG, _ELEVATION, gain))
    lobes, signal = _from_afar(gain, _ELEVATION), _from_afar(low, _LOW_DEG)
    far_view = {
        "far ground": ([-0.3, _RAY, _RAY, -0.3], [0, 0, -0.9, -0.9]),
        "lobes": lobes,
        "lobes' edge": lobes,
        "ray": _RAY * signal / abs(signal),
        "signal": np.array([0, signal]),
        "signal's end": signal,
        "level": (0, -0.45, f"{quote(low)} dBi towards the station, {_LOW_DEG}° up"),
        "heading": (0, 3.7, "the two rays' sum, at each elevation"),
    }
    return Frame(
        _antenna(height / _WAVELENGTH_M) | _link(height / _WAVELENGTH_M, low) | far_view,
        readouts={
            "Strongest lobe": f"{quote(gain[peak])} dBi at {quote(_ELEVATION[peak])}°",
            f"At {_LOW_DEG}°": f"{quote(low)} dBi",
        },
    )


def build() -> Explorer:
    link = [
        Rods("station's mast", colour=METAL, width=3),
        Rods("station's dipole", colour=GREY, width=3),
        Line("falling ray", colour=CREST, width=1.6),
        Arrows("rays", colour=CREST, width=1.6),
        Line("meter", colour=GREY, width=9, alpha=0.25),
        Line("received", colour=PURPLE, width=9),
        Labels("scale", colour=GREY, align="left", offset=(-8, 22)),
        Labels("direct", size=11, align="right", offset=(0, 11)),
        Labels("reflected", size=11, offset=(8, -9)),
        Labels("meter's name", size=11, align="right", offset=(0, 15)),
    ]
    far_view = Panel(
        layers=[
            Fill("far ground", colour=EARTH, alpha=0.22),
            Fill("lobes", colour=BEAM, alpha=0.35),
            Line("lobes' edge", colour=BEAM, width=1.2),
            Arrows("ray", colour=BLACK, width=0.8),
            Line("signal", colour=PURPLE, width=4),
            Markers("signal's end", colour=PURPLE, size=8),
            Labels("level", size=11, align="left"),
            Labels("heading", size=11, align="left"),
        ],
        xlim=(-0.3, _RAY),
        ylim=(-0.9, 4),
        equal=True,
        bare=True,
        height=2.6,
    )
    grip = Handle("height", at=lambda height: Space(_MAST_X, height / _WAVELENGTH_M + 0.3, 0))
    return Explorer(
        caption="The 2 m antenna sends two rays to a station, which is really far off and only 2° "
        "above the horizon. The bar is the power there. In the second view the mast has shrunk to "
        "a point, and a lobe's radius is the field. Converged model, flat ground.",
        alt="A Yagi on a mast sends a direct and a reflected ray to a station. Their sum is a fan "
        "of lobes, and the station's direction lies below the lowest.",
        controls=[
            Slider("height", "Height", 1, _HIGHEST_M, step=0.25, default=3, unit="m"),
            Choice("ground", "Ground", list(_GROUNDS)),
        ],
        panels=[_view().panel(link, [grip], wide=False, height=3.6), far_view],
        compute=_compute,
    )
