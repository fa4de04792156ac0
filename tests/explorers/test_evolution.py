import re
import time

import pytest
from IPython.core.formatters import DisplayFormatter
from playwright.sync_api import expect

from tests.explorers.test_in_jupyterlab import PATIENCE, address, page  # noqa: F401 (fixtures)
from yagi_edu.explorers import EvolutionPanel, evolution
from yagi_edu.explorers.run_picture import run_frame, run_view
from yagi_edu.explorers.stage import Stage
from yagi_edu.optimize import GeneticSettings, SearchSpace, evolve

pytestmark = pytest.mark.slow


def started(panel=None, **settings):
    panel = panel or EvolutionPanel()
    for name, value in ({"elements": 3, "population": 10, "generations": 10} | settings).items():
        panel._form[name].value = value
    panel._start_button.click()
    return panel


def ended(panel):
    panel._worker.join(60)
    assert not panel._start_button.disabled and panel._stop_button.disabled
    return panel._status.value


def test_the_panel_makes_the_run_that_evolve_would():
    panel = started(seed=7, mutation=0.02)
    assert ended(panel) == "Finished at generation 10."
    settings = GeneticSettings(population=10, generations=10, mutation=0.02)
    same = evolve(SearchSpace(3), settings, model="cosine", seed=7)
    assert (panel.run.chromosomes == same.chromosomes).all()


def test_stop_keeps_the_run_so_far_and_run_starts_afresh():
    panel = started(generations=1000)
    while panel._worker.is_alive() and (panel.run is None or panel.run.generations < 2):
        time.sleep(0.01)
    panel._stop_button.click()
    assert ended(panel) == f"Stopped at generation {panel.run.generations}."
    assert 2 <= panel.run.generations < 1000
    assert ended(started(panel, elements=2)).startswith("Finished")
    assert panel.run.best.elements == 2


@pytest.mark.parametrize("objective", list(evolution._OBJECTIVES))
def test_every_objective_runs(objective):
    assert ended(started(objective=objective, model="converged")).startswith("Finished")


@pytest.mark.parametrize("elements", [2, 5, 12])
def test_the_view_has_room_for_the_beam_that_a_run_ends_with(elements):
    run = evolve(SearchSpace(elements), GeneticSettings(generations=40), model="cosine", seed=0)
    view = run_view(run.space)
    panel, data = view.panel(), run_frame(view, run, 40).layers
    stage = Stage(panel)
    assert not [
        layer.name
        for layer in panel.layers
        if stage.outside(layer, layer.whole_shape(data[layer.name]))
    ]


def test_a_failure_is_shown(monkeypatch):
    monkeypatch.setitem(evolution._OBJECTIVES, "directivity squared", lambda found: None)
    assert "The run failed" in ended(started())


def test_stop_works_in_jupyterlab_while_the_run_goes_on(page):  # noqa: F811
    page.evaluate(
        """async (source) => {
            const notebook = jupyterapp.shell.currentWidget.content;
            notebook.model.sharedModel.insertCell(0, {cell_type: "code", source});
            notebook.activeCellIndex = 0;
            await jupyterapp.commands.execute("notebook:run-cell");
        }""",
        "from yagi_edu.explorers import EvolutionPanel\npanel = EvolutionPanel()\n"
        "panel._form['generations'].value = 1000\npanel",
    )
    cell = page.locator(".jp-CodeCell", has_text="EvolutionPanel")
    cell.get_by_role("button", name="Run", exact=True).click()
    generation = cell.locator(".yagi-live .widget-readout")
    expect(generation).to_have_text(re.compile(r"^\d\d+$"), **PATIENCE)
    cell.get_by_role("button", name="Stop", exact=True).click()
    expect(cell).to_contain_text(re.compile(r"Stopped at generation \d+"), **PATIENCE)
    expect(cell).to_contain_text(f"Stopped at generation {generation.inner_text()}.")


def test_as_a_cells_last_line_the_panel_shows_its_widget(monkeypatch):
    shown = []
    monkeypatch.setattr(evolution, "display", shown.append)
    panel = EvolutionPanel()
    DisplayFormatter().format(panel)
    assert shown == [panel._widget]
