"""A printed board, and the path of a matching network across the Smith chart."""

import numpy as np
from matplotlib.axes import Axes

from yagi_edu.fabrication import Board, Match, StripBoard
from yagi_edu.fabrication.boards.scaled.board import checked_board
from yagi_edu.palette import BLACK, COLOURS, COPPER, FAR_COPPER, GREY, LAMINATE
from yagi_edu.plots.charts.smith import smith_axes
from yagi_edu.plots.figures.panels import legend_below, panels


def plot_board(
    board: Board | StripBoard, *, ax: Axes | None = None, balun_only: bool = False
) -> Axes:
    """Both sides' copper to scale, in millimetres, as if the substrate were glass.

    ``balun_only`` shows only the rear of the board, as far as the driven element.
    """
    if isinstance(board, StripBoard):
        feed = (board.port.x_min + board.port.x_max) / 2, 0.0
        driven_front = board.positions_mm[1] + board.width_mm / 2
    else:
        feed = checked_board(board).outline.x_min, board.balun.line_offset_mm
        driven_front = board.feed_side[0].x_max
    outline = board.outline
    ax = ax or (panels() if balun_only else panels(wide=True, height=2.8))
    ax.fill(*np.transpose(outline.corners), facecolor=(LAMINATE, 0.4), edgecolor=GREY, lw=0.8)
    # The feed line is clear, or it would hide the slot that it crosses.
    for label, shapes, colour in (
        ("element side", board.element_side, COPPER),
        ("feed side", board.feed_side, (FAR_COPPER, 0.75)),
    ):
        for index, shape in enumerate(shapes):
            name = None if index else label
            ax.fill(*np.transpose(shape.corners), facecolor=colour, linewidth=0, label=name)
    name = "connector" if board.feed_side else "cable's pads"
    ax.plot(*feed, "o", color=BLACK, markerfacecolor="white", label=name)

    margin = 0.05 * outline.z_max
    front = driven_front + 4 * margin if balun_only else outline.x_max + margin
    ax.set(xlim=(outline.x_min - 2 * margin, front), aspect="equal")
    ax.set(ylim=(outline.z_min - margin, outline.z_max + margin))
    ax.set(xlabel="position on the boom, $x$ (mm)", ylabel="$z$ (mm)")
    ax.grid(False)
    legend_below(ax)
    return ax


def plot_match(match: Match, *, ax: Axes | None = None) -> Axes:
    """The way from the load to the centre of the Smith chart, one curve for each section."""
    ax = smith_axes(ax)
    paths = match.paths(120)
    for section, path, colour in zip(match.sections, paths, COLOURS, strict=False):
        if section.length:
            label = f"{section.kind}, {section.impedance:.0f} Ω, {section.length:.3f} λg"
            style = "-" if section.kind == "line" else "--"
            ax.plot(path.real, path.imag, style, color=colour, label=label)
    ax.plot(paths[0, 0].real, paths[0, 0].imag, "o", color=BLACK, label="load")
    legend_below(ax)
    return ax
