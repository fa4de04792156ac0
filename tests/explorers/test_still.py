import numpy as np

from yagi_edu.explorers import Labels, Panel
from yagi_edu.explorers.backdrop import panel_axes
from yagi_edu.explorers.still import draw_panel


def test_a_labels_further_lines_hang_under_the_first_as_in_the_painter():
    words = Labels("words")
    panel = Panel(layers=[words], xlim=(0, 1), ylim=(0, 1), bare=True)
    ax = panel_axes(panel)
    shape = words.whole_shape(([0.2, 0.8], 0.5, ["high", "high\nand\nhigh"]))
    draw_panel(ax, panel, {"words": shape})
    ax.figure.canvas.draw()
    one, three = (text.get_window_extent() for text in ax.texts)
    assert three.height > 2.5 * one.height
    assert np.isclose(three.y1, one.y1, atol=0.25 * one.height)
