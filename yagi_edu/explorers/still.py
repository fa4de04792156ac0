"""One setting of an explorer as an ordinary figure: for print, and for a saved notebook."""

from collections.abc import Mapping
from itertools import cycle
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patheffects import withStroke

from yagi_edu.explorers.backdrop import draw_background, panel_axes
from yagi_edu.explorers.definition import Explorer, Panel
from yagi_edu.explorers.still_solids import draw_heatmap, draw_lobes, draw_rods
from yagi_edu.painter.layers import (
    Arrows,
    Heatmap,
    Labels,
    Layer,
    Line,
    Lobes,
    Markers,
    Rods,
    Shape,
    Surface,
)
from yagi_edu.painter.space import Camera, in_space
from yagi_edu.plots import sketch
from yagi_edu.plots.figures.captioned import figure_html
from yagi_edu.plots.figures.panels import figure_of
from yagi_edu.plots.figures.pictures import COLOUR_MAPPED
from yagi_edu.plots.style import SMALLEST_POINTS, STYLE

_LINE_SPACING = 1.2  # of the lettering's size


def _write(ax: Axes, point: Any, text: str, offset: tuple[float, float], **look: Any) -> None:
    look |= {"va": "center", "parse_math": False, "annotation_clip": False, "in_layout": False}
    look["path_effects"] = [withStroke(linewidth=2.2, foreground="white")]
    # As in the painter, the first line is at the point, and any others hang under it.
    drop = text.count("\n") * _LINE_SPACING * max(look["size"], SMALLEST_POINTS) / 2
    ax.annotate(text, point, (offset[0], offset[1] - drop), textcoords="offset points", **look)


def _surface(ax: Axes, layer: Surface, shape: Shape) -> None:
    mesh = shape.y.reshape(4, *shape.x.astype(int))
    corners = np.stack([mesh[:, :-1, :-1], mesh[:, 1:, :-1], mesh[:, 1:, 1:], mesh[:, :-1, 1:]], -1)
    *points, levels = corners.reshape(4, -1, 4)
    turn, tilt = np.radians(layer.view)
    x, y, z = np.array(points) - 0.5
    towards = x * np.cos(turn) + y * np.sin(turn)
    across, up = y * np.cos(turn) - x * np.sin(turn), z * np.cos(tilt) - towards * np.sin(tilt)
    order = np.argsort((towards * np.cos(tilt) + z * np.sin(tilt)).mean(axis=1))
    faces = PolyCollection(
        list(np.stack([across, up], axis=-1)[order] + 0.5),
        facecolors=layer.colour_scale(levels.mean(axis=1)[order]),
        edgecolors=(0, 0, 0, 0.25),
        linewidths=0.25,
    )
    ax.add_collection(faces, autolim=False).set(transform=ax.transAxes, gid=COLOUR_MAPPED)


def _pieces(points: np.ndarray) -> list[np.ndarray]:
    split = np.split(points, np.flatnonzero(np.isnan(points[:, 0])))
    return [piece for each in split if len(piece := each[~np.isnan(each[:, 0])])]


def _draw(ax: Axes, layer: Layer, shape: Shape, camera: Camera | None) -> None:
    if isinstance(layer, Surface):
        return _surface(ax, layer, shape)
    if isinstance(layer, Heatmap):
        return draw_heatmap(ax, layer, shape, camera)
    if isinstance(layer, Lobes) and camera:
        return draw_lobes(ax, layer, shape, camera)
    x, y, texts = shape
    x, y, enlarged = camera.seen(in_space(x, y)) if camera else (x, y, np.ones_like(x))
    if isinstance(layer, Rods):
        return draw_rods(ax, layer, _pieces(np.column_stack([x, y, enlarged])))
    if ax.name == "polar":
        x, y = np.radians(x), np.maximum(y, ax.get_ylim()[0])
    return _draw_flat(ax, layer, Shape(x, y, texts))


def _draw_flat(ax: Axes, layer: Layer, shape: Shape) -> None:
    x, y, texts = shape
    look: dict[str, Any] = {"alpha": layer.alpha, "zorder": 3}
    points, colours = np.column_stack([x, y]), cycle(layer.colours)
    if isinstance(layer, Line):
        ax.plot(x, y, color=layer.colours[0], lw=layer.width, ls=layer.style, **look)
        if layer.label_at is not None:
            place = points[round(layer.label_at * (len(x) - 1))]
            lettering = {"color": layer.colours[0], "size": SMALLEST_POINTS, "ha": "center"}
            _write(ax, place, layer.label, layer.label_offset, **lettering)
    elif isinstance(layer, Markers):
        edges = [next(colours) for _ in x]
        look |= {"facecolors": "white" if layer.hollow else edges, "linewidths": 1.4}
        look |= {} if layer.marker in "x+" else {"edgecolors": edges}
        ax.scatter(x, y, layer.size**2, marker=layer.marker, **look)
    elif isinstance(layer, Arrows):
        for (tail, tip), colour in zip(points.reshape(-1, 2, 2), colours, strict=False):
            sketch.arrow(ax, tail, tip, colour=colour, width=layer.width)
            ax.texts[-1].set_in_layout(False)
    elif isinstance(layer, Labels):
        for point, text, colour in zip(points, texts, colours, strict=False):
            _write(ax, point, text, layer.offset, color=colour, size=layer.size, ha=layer.align)
    else:
        polygons = PolyCollection(_pieces(points), facecolors=layer.colours, lw=0, **look)
        ax.add_collection(polygons, autolim=False)


def _draw_layers(ax: Axes, panel: Panel, shapes: Mapping[str, Shape]) -> None:
    layers = list(panel.layers)
    if panel.camera and panel.camera.elevation < 0:
        solids = [layer for layer in layers if layer.kind in ("rods", "fill")]
        layers = [solids.pop() if layer.kind in ("rods", "fill") else layer for layer in layers]
    for layer in layers:
        if shapes[layer.name].y.size:
            _draw(ax, layer, layer.at_rest(shapes[layer.name]), panel.camera)
    for artist in [*ax.collections, *ax.lines] if panel.camera else []:
        artist.set(clip_on=False, in_layout=False)


def draw_panel(ax: Axes, panel: Panel, shapes: Mapping[str, Shape]) -> None:
    """Draw a panel and its layers on axes that already exist."""
    draw_background(ax, panel)
    _draw_layers(ax, panel, shapes)


def still_html(explorer: Explorer, shapes: Mapping[str, Shape], extra: str = "") -> str:
    """The markup of a captioned figure of ``shapes``, with ``extra`` markup at its end."""
    wholes = []
    with mpl.rc_context(STYLE):
        for panel in explorer.panels:
            ax = panel_axes(panel)
            _draw_layers(ax, panel, shapes)
            wholes.append(figure_of(ax))
        return figure_html(wholes, explorer.caption, explorer.alt, extra)
