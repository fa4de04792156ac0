"""No label of an explorer lies on another or under a grip, on a desktop or on a phone."""

import pytest

from tests.browsing import watched_page
from tools import explorer_sheet
from yagi_edu.explorers import Explorer, Frame, Handle, Labels, Panel, Slider
from yagi_edu.explorers.showing import load, names

pytestmark = pytest.mark.slow


def clashes_of(browser, explorer):
    with watched_page(browser, viewport=explorer_sheet.VIEWPORT, reduced_motion="reduce") as page:
        explorer_sheet.open_blank(page)
        explorer_sheet.paint(page, explorer)
        assert not page.faults
        return explorer_sheet.clashes(page)


@pytest.mark.parametrize("name", names())
def test_lettering_is_clear_at_the_ends_of_every_control(browser, name):
    assert not clashes_of(browser, load(name))


@pytest.mark.parametrize(
    ("end", "touched"), [(2, '"fixed"'), (4, '"drawn"'), (6, "a grip"), (8, None)]
)
def test_a_label_that_runs_into_something_is_found(browser, end, touched):
    panel = Panel(
        layers=[Labels("words")],
        handles=[Handle("height", at=lambda height: (0.5, 6 + height / 1000))],
        background=lambda ax: ax.text(0.5, 4, "drawn", ha="center", va="center"),
        xlim=(0, 1),
        ylim=(0, 9),
        bare=True,
    )
    explorer = Explorer(
        caption="A word that rises.",
        alt="Three words and a grip.",
        controls=[Slider("height", "Height", 1, end, step=1, default=1)],
        panels=[panel],
        compute=lambda height: Frame({"words": (0.5, [height, 2], ["moving", "fixed"])}),
    )
    found = [clash.partition(": ")[2] for clash in clashes_of(browser, explorer)]
    assert found == ([f'"moving" touches {touched}'] * 2 if touched else [])
