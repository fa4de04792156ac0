"""A wire antenna whose elements stand closer together, against the strips on their substrate."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from yagi_edu import designs, solve, sweep
from yagi_edu.array_types import Complexes, Floats
from yagi_edu.chapters._copper import boxes
from yagi_edu.explorers import AntennaView, Explorer, Fill, Frame, Handle, Labels, Line, Steps
from yagi_edu.fabrication import THESIS_SCALE, simulation
from yagi_edu.palette import BEAM, BLACK, COPPER, GREY, LAMINATE
from yagi_edu.plots import quote
from yagi_edu.solver import Result, wavelength_mm

_RATIOS = np.arange(0.96, 1.03, 0.0025)
_SPACINGS = [0.8, 0.82, THESIS_SCALE, 0.86, 0.88, 0.9, 0.92, 0.94, 0.96, 0.98, 1.0]
_STRIPS_MHZ = 2440  # the stored cut that is nearest to the strips' peak
_YAGI, _MILLIMETRES = designs.THESIS_8.yagi, wavelength_mm(2400)
_ANGLES_DEG = np.linspace(-180, 180, 361)
# In wavelengths: an isotropic source's power, the board's feed, its margin, half a strip's width.
_ISOTROPIC, _BOARD, _MARGIN, _HALF_WIDTH = 0.115, -0.98j, 0.08, 0.012
_WIRES_NAME, _STRIPS_NAME = -0.25 + 0.55j, -0.25 - 1.48j


@cache
def _at_its_peak(spacing: float) -> Result:
    closer = _YAGI.replace(positions=spacing * _YAGI.positions)
    best = _RATIOS[sweep(closer, _RATIOS, warn=False).directivity_dbi.argmax()]
    return solve(closer.scaled(best), warn=False)


@cache
def _view() -> AntennaView:
    return AntennaView(_YAGI, flat=True)


def _beam(angles_deg: Floats, levels_dbi: Floats) -> Complexes:
    return np.asarray(_ISOTROPIC * 10 ** (levels_dbi / 10) * np.exp(1j * np.radians(angles_deg)))


def _described(what: str, spacing: float, level_dbi: float) -> str:
    boom_mm = spacing * _YAGI.boom_length * _MILLIMETRES
    return f"{what}, {boom_mm:.0f} mm boom: {quote(level_dbi)} dBi"


@cache
def _printed() -> tuple[dict[str, Any], float]:
    """The board in its beam, and its directivity."""
    angles, levels, _ = simulation("end_1mm").cut("E", _STRIPS_MHZ)
    beam = _beam(angles, levels)
    x, half = THESIS_SCALE * _YAGI.positions, THESIS_SCALE * _YAGI.lengths / 2
    side = half.max() + _MARGIN
    return {
        "strips' beam": _BOARD + beam,
        "strips' beam's edge": _BOARD + np.append(beam, beam[0]),
        "laminate": _BOARD + boxes(-_MARGIN, x[-1] + _MARGIN, -side, side),
        "copper": _BOARD + boxes(x - _HALF_WIDTH, x + _HALF_WIDTH, -half, half),
        "strips' name": (_STRIPS_NAME, _described("printed strips", THESIS_SCALE, levels.max())),
        "strips' reach": beam.real.max() + np.array([_BOARD, 0.36j]),
    }, levels.max()


def _compute(spacing: float) -> Frame:
    wires, (printed, strips_dbi) = _at_its_peak(spacing), _printed()
    beam = _beam(_ANGLES_DEG, wires.e_plane_dbi(_ANGLES_DEG))
    rods_tips = spacing * _YAGI.positions - 0.5j * _YAGI.lengths
    strips_tips = _BOARD + THESIS_SCALE * (_YAGI.positions + 0.5j * _YAGI.lengths)
    return Frame(
        _view().data(_YAGI.replace(positions=spacing * _YAGI.positions))
        | printed
        | {
            "pairs": np.column_stack([rods_tips, strips_tips]),
            "wires' beam": beam,
            "wires' beam's edge": beam,
            "wires' name": (_WIRES_NAME, _described("wires", spacing, wires.directivity_dbi)),
        },
        readouts={"Wires above strips": f"{quote(wires.directivity_dbi - strips_dbi)} dB"},
    )


def build() -> Explorer:
    under = [
        *(Fill(f"{whose} beam", colour=BEAM, alpha=0.22) for whose in ("wires'", "strips'")),
        *(Line(f"{whose} beam's edge", colour=BEAM) for whose in ("wires'", "strips'")),
        Fill("laminate", colour=LAMINATE, alpha=0.7),
        Line("pairs", colour=GREY, width=1, style="dotted"),
        Line("strips' reach", colour=GREY, width=1.2, style="dashed"),
        Fill("copper", colour=COPPER, alpha=1),
    ]
    names = [
        Labels(f"{whose} name", colour=BLACK, size=12, align="left")
        for whose in ("wires'", "strips'")
    ]
    grip = Handle("spacing", at=lambda spacing: (spacing * _YAGI.boom_length, 0))
    scene = _view().panel(names, [grip], xlim=(-0.3, 2.58), ylim=(-1.6, 0.66), height=4.3)
    return Explorer(
        caption="The thesis's antenna as wires in free space, computed, and as printed strips, "
        "simulated with openEMS. Both are to one scale, and each is near its own best frequency. "
        "A beam's radius is its power.",
        alt="Eight rods on a boom, inside a long lobe. Below them, eight strips stand closer "
        "together on a board, inside a shorter lobe.",
        controls=[Steps("spacing", "Spacing factor", _SPACINGS, default=1.0)],
        panels=[replace(scene, layers=[*under, *scene.layers])],
        compute=_compute,
    )
