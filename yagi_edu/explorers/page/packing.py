"""An explorer's table of shapes as a small script. ``yagi-explorer-data.js`` reads it back.

It is a script, and not JSON, because a page opened from a file may load nothing else.
"""

import base64
import json
import zlib
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from yagi_edu.errors import InputError
from yagi_edu.explorers.definition import Explorer
from yagi_edu.explorers.handles import Handle
from yagi_edu.explorers.page.grid import Variants, page_controls
from yagi_edu.explorers.stage import Stage
from yagi_edu.painter.layers import HEAT_LEVELS, ColourMapped, Layer, Lobes, Shape

GAP = -(2**24)
# Steps across the axes; on polar axes, round the circle and along the radius. Each step is
# about a quarter of a pixel or less.
_STEPS, _POLAR_STEPS = (2048, 2048), (5760, 1024)
_GRID_STEPS = {"heatmap": HEAT_LEVELS - 1, "surface": 512}
# Even, so that zero is a level, and finer than the palette, or a faint wave would be mottled.
_CYCLING_LEVELS = 2 * HEAT_LEVELS


def _deflated(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data)).decode()


def pack_integers(values: ArrayLike) -> str:
    """Integers as their differences, sign in the lowest bit, byte plane by byte plane, deflated.

    Along a smooth curve the differences are small, so all planes but the first are nearly empty.
    """
    steps = np.diff(np.asarray(values, dtype="<i4"), prepend=np.int32(0))
    folded = ((steps << 1) ^ (steps >> 31)).astype("<i4")
    return _deflated(folded.view(np.uint8).reshape(-1, 4).T.tobytes())


def _pack_fractions(values: np.ndarray, steps: int) -> str:
    return pack_integers(np.where(np.isfinite(values), np.rint(values * steps), GAP))


def _pack_json(value: object) -> str:
    return _deflated(json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode())


def _shapes(stage: Stage, layer: Layer, variants: Variants) -> dict[str, Any]:
    shapes: list[Shape] = variants.distinct
    whole = Shape(np.concatenate([s.x for s in shapes]), np.concatenate([s.y for s in shapes]))
    u, v = stage.placed(layer, whole)
    steps = _POLAR_STEPS if stage.panel.polar else _STEPS
    if isinstance(layer, ColourMapped):
        steps = 1, _CYCLING_LEVELS if layer.cycles else _GRID_STEPS[layer.kind]
    elif isinstance(layer, Lobes):
        steps = 1, 2 * _STEPS[1]
    return {
        "steps": steps,
        "index": pack_integers(variants.index),
        "uEnds": pack_integers(np.cumsum([shape.x.size for shape in shapes])),
        "vEnds": pack_integers(np.cumsum([shape.y.size for shape in shapes])),
        "u": _pack_fractions(u, steps[0]),
        "v": _pack_fractions(v, steps[1]),
        "texts": _pack_json([shape.texts for shape in shapes]),
    }


def _presses(explorer: Explorer, handle: Handle, variants: Variants) -> list[list[int]] | None:
    """For each of a control's positions, the one that pressing each point leads to."""
    if handle.press is None:
        return None
    (control,) = (each for each in explorer.controls if each.name in handle.controls)
    places = {value: n for n, value in enumerate(control.page_positions)}
    items = range(max(shape.x.size for shape in variants.distinct))
    try:
        return [[places[handle.press(value, item)] for item in items] for value in places]
    except KeyError as error:
        raise InputError(f"A press sets {control.name!r} to {error}, which a page lacks.") from None


def data_script(explorer: Explorer, shapes: dict[str, Variants], readouts: Variants) -> bytes:
    """The script that hands one explorer's data to the page."""
    stages = [Stage(panel) for panel in explorer.panels]
    drawn = [(stage, layer) for stage in stages for layer in stage.panel.layers]
    offered, handles = {control.name for control in page_controls(explorer)}, []
    for name, (panel, handle) in explorer.handles.items():
        if controls := [each for each in handle.controls if each in offered]:
            press = _presses(explorer, handle, shapes[name])
            handles.append({"name": name, "panel": panel, "controls": controls, "press": press})
            drawn.append((stages[panel], Layer(name)))
    scene = {"alt": explorer.alt, "panels": [s.described() for s in stages], "handles": handles}
    data = {
        "gap": GAP,
        "scene": _pack_json(scene),
        "readouts": {"index": pack_integers(readouts.index), "rows": _pack_json(readouts.distinct)},
        "shapes": {each.name: _shapes(stage, each, shapes[each.name]) for stage, each in drawn},
    }
    text = json.dumps(data, separators=(",", ":"))
    return f"document.currentScript.explorerData = {text};\n".encode()
