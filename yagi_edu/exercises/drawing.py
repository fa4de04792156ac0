"""A student's antenna beside its beam, as SVG: a page can show it without fetching matplotlib."""

import base64
from collections.abc import Iterator
from html import escape

import numpy as np

from yagi_edu.array_types import Floats
from yagi_edu.palette import BLACK, GREY, LOOKS, ROLE_COLOURS
from yagi_edu.solver import ArrayResult, Result

__all__ = ["antenna_and_beam"]

# In pixels, on a phone. The antenna has the left of the picture, and the beam the right.
_WIDTH, _HEIGHT, _MIDDLE = 360, 236, 108
_ANTENNA_CENTRE, _ANTENNA_SIZE = 86, 150
_BEAM_CENTRE, _BEAM_RADIUS = 266, 84
_RANGE_DB, _RING_DB = 30, 10
_ANGLES = np.arange(-180, 181, 2)


def _text(x: float, y: float, words: str, colour: str = BLACK) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" fill="{colour}">{escape(words)}</text>'


def _line(x: Floats, y: Floats, colour: str, width: float, dashes: str = "none") -> str:
    points = " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y, strict=True))
    return (
        f'<polyline points="{points}" stroke="{colour}" stroke-width="{width}" '
        f'stroke-dasharray="{dashes}"/>'
    )


def _rods(result: Result | ArrayResult) -> tuple[Floats, Floats, list[int]]:
    """The rods' centres (x, y, z), their lengths, and which are fed."""
    if isinstance(result, ArrayResult):
        return result.array.centres, result.array.lengths, list(result.array.feeds)
    yagi = result.yagi
    return np.outer(yagi.positions, [1, 0, 0]), yagi.lengths, [yagi.driven]


def _antenna(result: Result | ArrayResult) -> Iterator[str]:
    centres, lengths, fed = _rods(result)
    end_on = bool(np.ptp(centres[:, 1]) > 0)  # seen from above, such rods would hide each other
    x = centres[:, 0]
    ends = centres[:, [1, 1]] if end_on else centres[:, [2]] + np.outer(lengths, [-0.5, 0.5])
    scale = _ANTENNA_SIZE / max(np.ptp(x), np.ptp(ends))
    across = _ANTENNA_CENTRE + scale * (x - (x.min() + x.max()) / 2)
    down = _MIDDLE - scale * (ends - (ends.min() + ends.max()) / 2)
    if isinstance(result, Result):
        yield _line(across, down.mean(axis=1), GREY, 1.5)
    for rod, place in enumerate(across):
        parasite = "reflector" if x[rod] < x[fed].min() else "director"
        colour = ROLE_COLOURS["driven" if rod in fed else parasite]
        yield _line(np.full(2, place), down[rod], colour, 7 if end_on else 3.5)
    for rod in fed:
        centre = f'cx="{across[rod]:.1f}" cy="{down[rod].mean():.1f}"'
        yield f'<circle {centre} r="3.5" fill="white" stroke="{BLACK}"/>'
    yield _text(_ANTENNA_CENTRE, 14, "Your rods, end-on" if end_on else "Your antenna, to scale")
    yield _text(_ANTENNA_CENTRE, 210, f"{np.ptp(x):.2f} λ along the boom")


def _beam(result: Result | ArrayResult) -> Iterator[str]:
    cuts = {"E-plane": result.e_plane_dbi(_ANGLES), "H-plane": result.h_plane_dbi(_ANGLES)}
    top = 5 * np.ceil(max(levels.max() for levels in cuts.values()) / 5)
    turn = np.exp(-1j * np.radians(_ANGLES))

    def curve(levels: Floats | float) -> tuple[Floats, Floats]:
        points = _BEAM_RADIUS * np.clip(1 + (levels - top) / _RANGE_DB, 0, 1) * turn
        return _BEAM_CENTRE + points.real, _MIDDLE + points.imag

    for below in range(0, _RANGE_DB, _RING_DB):
        yield _line(*curve(top - below), "#CCCCCC", 1)
    for plane, dashes, shift in (("E-plane", "none", -42), ("H-plane", "5 4", 42)):
        yield _line(*curve(cuts[plane]), LOOKS[plane].colour, 1.8, dashes)
        key = _BEAM_CENTRE + shift + np.array([-38, -20])
        yield _line(key, np.full(2, 206), LOOKS[plane].colour, 1.8, dashes)
        yield _text(_BEAM_CENTRE + shift + 8, 210, plane)
    yield _text(_BEAM_CENTRE, 14, f"Its beam: {result.directivity_dbi:z.1f} dBi ahead →")
    rings = f"Rings: {top:.0f} dBi, then {_RING_DB} dB apart."
    yield _text(_WIDTH / 2, 229, f"{rings} Computed, {result.model} model.", "#555555")


def antenna_and_beam(result: Result | ArrayResult) -> str:
    """An HTML image that holds its own data, and reads the same on a light page and a dark one."""
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" fill="none" '
        'stroke-linecap="round" font-family="sans-serif" font-size="12" text-anchor="middle">'
        f'<rect width="{_WIDTH}" height="{_HEIGHT}" rx="4" fill="white"/>'
        f"{''.join([*_antenna(result), *_beam(result)])}</svg>"
    )
    alt = (
        f"Your antenna beside its pattern, which has {result.directivity_dbi:z.1f} dBi ahead and "
        f"a front-to-back ratio of {result.front_to_back_db:z.1f} dB."
    )
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return (
        f'<img class="yagi-design" width="480" style="max-width:100%" alt="{alt}" src="{source}">'
    )
