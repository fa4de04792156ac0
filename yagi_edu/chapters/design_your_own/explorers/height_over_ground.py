"""The lobes that the ground adds to a horizontal Yagi's elevation pattern."""

from functools import cache
from typing import Any

import numpy as np

from yagi_edu.array_types import Floats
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
    Slider,
)
from yagi_edu.painter.solids import rig_of
from yagi_edu.painter.space import Space
from yagi_edu.palette import BEAM, BLACK, GREY, ROLE_COLOURS
from yagi_edu.plots import quote
from yagi_edu.reference import TWO_METRE_FORGIVING
from yagi_edu.solver import gain_over_ground_dbi, wavelength_mm

_ELEVATION = 90 * np.linspace(0, 1, 241) ** 1.5  # finest where the lobes are narrowest
_LOW_DEG, _HIGHEST_M = 2, 7
# Relative permittivity, and conductivity in S/m.
_GROUNDS = {"average soil": (13, 0.005), "dry sand": (4, 0.001), "sea water": (80, 5)}
_YAGI, _MHZ = TWO_METRE_FORGIVING.yagi, TWO_METRE_FORGIVING.frequency_mhz
_WAVELENGTH_M = wavelength_mm(_MHZ) / 1e3
# In wavelengths: the mast's place, the radius of an isotropic source's field, and the ground's end.
_MAST_X, _ISOTROPIC, _FAR = float(rig_of(_YAGI).mast_top[0]), 0.8, 6.6
_ENLARGED = 2.5  # the antenna, but not its height
_solved = cache(TWO_METRE_FORGIVING.solve)


@cache
def _view() -> AntennaView:
    corners = [(x, 0.0, z) for x in (-0.9, _FAR) for z in (-0.9, 0.9)]
    corners.append((-0.9, _HIGHEST_M / _WAVELENGTH_M + 0.3, -0.6))
    highest = _YAGI, None, _HIGHEST_M / _WAVELENGTH_M
    return AntennaView(highest, show="ground", angles=(16, 17), room=corners)


def _from_the_foot(distance: Any, elevation_deg: Any) -> Any:
    angle = np.radians(elevation_deg)
    return _view().at(_MAST_X + distance * np.cos(angle), distance * np.sin(angle), 0)


def _reach(gain_dbi: Any) -> Floats:
    return _ISOTROPIC * 10 ** (np.asarray(gain_dbi) / 20)


def _antenna(height: float) -> dict[str, Any]:
    """The ground, the mast, and the antenna enlarged about the top of the mast."""
    parts = _view().data(_YAGI, None, height)
    for name in (*ROLE_COLOURS, "boom", "clamps", "feed"):
        x, y, z = parts[name]
        parts[name] = Space(_MAST_X + _ENLARGED * (x - _MAST_X), y, _ENLARGED * z)
    return parts | {"cable": None}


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
    peak, low = gain.argmax(), np.interp(_LOW_DEG, _ELEVATION, gain)
    lobes = _from_the_foot(_reach(gain), _ELEVATION)
    return Frame(
        _antenna(height / _WAVELENGTH_M)
        | {
            "lobes": lobes,
            "lobes' edge": lobes,
            "pole": _view().at(_MAST_X, np.array([height, _HIGHEST_M]) / _WAVELENGTH_M, 0),
            "height": (_view().at(_MAST_X, height / _WAVELENGTH_M, 0), f"{height:g} m up"),
            "scale": (_view().at(_FAR, 2.6, 0), f"antenna drawn {_ENLARGED} times too large"),
            "ray": tuple(_from_the_foot(end, _LOW_DEG) for end in (0, _FAR - _MAST_X)),
            "signal": _from_the_foot(np.array([0, _reach(low)]), _LOW_DEG),
            "signal's end": _from_the_foot(_reach(low), _LOW_DEG),
            "level": (_from_the_foot(_reach(low), _LOW_DEG), f"{quote(low)} dBi to the station"),
        },
        readouts={
            "Strongest lobe": f"{quote(gain[peak])} dBi at {quote(_ELEVATION[peak])}°",
            f"At {_LOW_DEG}°": f"{quote(low)} dBi",
        },
    )


def build() -> Explorer:
    marks = [
        Fill("lobes", colour=BEAM, alpha=0.35),
        Line("lobes' edge", colour=BEAM, width=1.2),
        Line("pole", colour=GREY, width=1, style="dotted"),
        Arrows("ray", colour=BLACK, width=0.8),
        Line("signal", colour=BLACK, width=3),
        Markers("signal's end", colour=BLACK, size=7),
        Labels("scale", colour=GREY, align="right", offset=(0, -12)),
        Labels("height", size=11, align="left", offset=(5, 20)),
        Labels("level", size=12, align="left", offset=(-45, -18)),
    ]
    grip = Handle("height", at=lambda height: _view().at(-0.85, height / _WAVELENGTH_M, 0))
    return Explorer(
        caption="The 2 m antenna on its mast. The lobes give the strength of the far field at each "
        "elevation. The thick line is the field towards a distant station, 2° above the horizon. "
        "Converged model, flat ground.",
        alt="A Yagi on a mast above flat ground, with a fan of lobes and a low ray to a station.",
        controls=[
            Slider("height", "Height", 1, _HIGHEST_M, step=0.25, default=3, unit="m"),
            Choice("ground", "Ground", list(_GROUNDS)),
        ],
        panels=[_view().panel(marks, [grip], height=4.2)],
        compute=_compute,
    )
