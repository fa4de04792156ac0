"""Every explorer of the book, live, with every control at both ends."""

import re

import numpy as np
import pytest

from tests.browsing import ROOT
from yagi_edu.explorers import Heatmap, Line, Markers
from yagi_edu.explorers.definition import evaluated
from yagi_edu.explorers.live import LiveExplorer
from yagi_edu.explorers.probing import end_settings
from yagi_edu.explorers.showing import load, names
from yagi_edu.palette import LOOKS

pytestmark = pytest.mark.slow


def check_sound(live, title):
    shapes, readouts = evaluated(live.explorer, live.setting)
    assert readouts, f"{title}: a screen reader is told nothing"
    assert readouts == live.readouts, f"{title}: compute is not repeatable"
    assert not re.search(r"\b(nan|inf)\b", " ".join(readouts.values())), title
    for stage in live.stages:
        for layer in stage.panel.layers:
            shape = shapes[layer.name]
            assert not stage.outside(layer, shape), f"{title}: {layer.name} leaves its axes"
            assert not np.isinf(shape.x).any(), f"{title}: {layer.name} is infinite"
            if isinstance(layer, Heatmap) and shape.y.size:
                assert np.isfinite(shape.y).any(), f"{title}: {layer.name} is blank"
    assert not re.search(r"\d{7}", " ".join(readouts.values())), f"{title}: too many digits"
    assert any(np.isfinite(shape.y).any() for shape in shapes.values()), title


def check_handles(live):
    """A grip dragged to where it lies at a control's end takes the control there."""
    controls = {control.name: control for control in live.explorer.controls}
    for name, (panel, handle) in live.explorer.handles.items():
        live.reset()
        if handle.press is not None:
            live.picture.pointer = {"name": name, "item": 0}
            assert not live.error and live.setting != live.explorer.defaults, name
            continue
        control, start = controls[handle.controls[0]], handle.shape(live.setting)
        end = next(value for value in control.positions[::-1] if value != control.default)
        goal = handle.shape(live.setting | {control.name: end})
        count = min(len(start.x), len(goal.x))
        if not count:  # hidden at this setting
            continue
        item = int(np.argmax(np.hypot(*(goal[n][:count] - start[n][:count] for n in (0, 1)))))
        u, v = (part[item] for part in live.stages[panel].across(goal.x, goal.y))
        assert -0.02 < u < 1.02 and -0.02 < v < 1.02, f"{name} leaves its axes"
        live.picture.pointer = {"name": name, "item": item, "u": u, "v": v, "aspect": 1}
        assert not live.error and live.setting != live.explorer.defaults, name


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", names())
def test_each_control_at_each_end_redraws_within_the_axes(name):
    live = LiveExplorer(load(name))
    opening = live.picture.frame["shapes"]
    for title, setting in end_settings(live.explorer):
        live.put(setting)
        assert not live.error, title
        assert live.setting == setting
        check_sound(live, title)
        unchanged = live.picture.frame["shapes"] == opening
        assert unchanged == (title == "default"), f"{title}: the drawing does not change"
        live.reset_button.click()
        assert live.picture.frame["shapes"] == opening, f"{title}: state is left over"
    check_handles(live)
    for layer in live.explorer.layers:
        if layer.label in LOOKS and isinstance(layer, Line | Markers):
            colour, style, _ = LOOKS[layer.label]
            assert (layer.colour, getattr(layer, "style", style)) == (colour, style), layer.label


def test_the_book_shows_every_explorer():
    text = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("book/*.ipynb"))
    assert set(re.findall(r'explore\(\\"(\w+)\\"', text)) == set(names())
