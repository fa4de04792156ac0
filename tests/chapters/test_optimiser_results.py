"""Chapter 6's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import designs, solve, sweep

pytestmark = pytest.mark.slow


def test_over_the_cliff_the_far_directors_carry_a_tenth():
    def both(label):
        return [reading("long_yagi_band", label, ratio=ratio) for ratio in (1.0, 1.04)]

    assert both("Last ten rods") == [60, 6]
    assert np.diff(both("Directivity")) < -20


@pytest.mark.parametrize(("ratio", "least", "most"), [(0.96, 0.5, 1), (1.04, 0, 0.01)])
def test_the_arrow_keeps_over_half_its_width_below_the_design_frequency(ratio, least, most):
    layers = frame("long_yagi_band", ratio=ratio).layers
    now, designed = (abs(layers[name][0] - layers[name][-1]) for name in ("beam", "designed beam"))
    levels = [solve(designs.THESIS_31.yagi.scaled(r), "cosine").directivity_dbi for r in (1, ratio)]
    assert now / designed == pytest.approx(10 ** (np.diff(levels)[0] / 10))
    assert least < now / designed < most


@pytest.mark.parametrize("ratio", [0.95, 1.0, 1.04])
def test_the_wave_that_is_drawn_is_the_solvers_own(ratio):
    wave = frame("long_yagi_band", ratio=ratio).layers["wave"]
    drawn = 10 * (wave(1) - 1j * wave(1j))
    x, z = np.arange(-1.5625, 9.125, 0.125), np.arange(-0.9375, 1, 0.125)[:, None]
    result = solve(designs.THESIS_31.yagi.scaled(ratio), "cosine")
    exact = result.near_field(ratio * x[::5], ratio * 0.2, ratio * z[::3])
    exact /= np.sqrt(result.radiated_power)
    assert abs(drawn[::3, ::5] - exact).max() < 0.02 * abs(exact).max()


def test_the_wave_is_called_stopped_only_where_the_antenna_fires_backwards():
    for ratio in np.linspace(0.9, 1.1, 41):
        stopped = "stopped" in frame("long_yagi_band", ratio=ratio).layers["verdict"][2]
        assert stopped == (ratio > 1.032)
        assert not stopped or reading("long_yagi_band", "Front-to-back", ratio=ratio) < 0


def test_what_is_won_behind_less_what_is_paid_ahead_is_the_rise_in_front_to_back():
    layers, free = (frame("pareto_walk", level=db).layers for db in (20, 6))
    won, paid = (float(layers[name][2].split()[1]) for name in ("won name", "paid name"))
    assert won - paid == pytest.approx(layers["here"][1] - free["here"][1], abs=0.55)


def test_the_cliffs_first_stage_loses_directivity_while_the_wave_still_passes():
    def both(label):
        return [reading("long_yagi_band", label, ratio=ratio) for ratio in (0.98, 1.02)]

    assert np.diff(both("Last ten rods")) > 0
    assert np.diff(both("Directivity")) < -2.5


@pytest.mark.parametrize("design", [*designs.NBS, designs.THESIS_31])
def test_directivity_falls_faster_above_its_peak_than_below(design):
    ratios = np.linspace(0.9, 1.1, 41)
    levels = sweep(design.yagi, ratios).directivity_dbi
    peak = levels.argmax()
    assert levels[peak + 10] < levels[peak - 10]


def test_three_elements_gain_only_three_decibels_of_front_to_rear_from_a_deep_null():
    ratios = [reading("pareto_walk", "Front-to-rear", level=db) for db in (20, 40)]
    assert ratios == pytest.approx([20.0, 23.3], abs=0.15)


def test_the_enlarged_rear_marks_the_two_ratios():
    shown = frame("pareto_walk", level=40)
    lobe, behind = (float(name.split("\n")[1].split()[0]) for name in shown.layers["rear names"][2])
    assert lobe == round(reading("pareto_walk", "Front-to-rear", level=40))
    assert behind == round(shown.layers["here"][1])


def test_a_deeper_null_leaves_the_rear_lobes_higher():
    ratios = [reading("pareto_walk", "Front-to-rear", level=db, elements=6) for db in (20, 40)]
    assert ratios == pytest.approx([18.6, 17.6], abs=0.15)
    assert frame("pareto_walk", level=40).layers["here"][1] >= 40


def test_close_rods_keep_their_directivity_and_lose_their_gain():
    assert reading("superdirective_trap", "Directivity") == 8.7
    assert reading("superdirective_trap", "Gain") == pytest.approx(8.7 - 2, abs=0.15)
    assert reading("superdirective_trap", "Directivity", spacing=0.06) == 8.0
    assert reading("superdirective_trap", "Gain", spacing=0.06, metal="copper") < 1


def test_close_rods_carry_opposed_currents_in_the_proportions_1_2_1():
    def swings(spacing):
        arrows = frame("superdirective_trap", spacing=spacing).layers["current"](1)
        tails, tips = arrows[:, 0].imag, arrows[:, 3].imag
        return (tips - tails) * np.ptp(arrows.real, axis=1)

    close = swings(0.06)
    np.testing.assert_allclose(2 * close / close[1], [-1, 2, -1], atol=0.12)
    assert close[1] / swings(0.1)[1] == pytest.approx(3, abs=0.3)


def test_the_heat_that_is_written_is_that_of_the_skin_effect():
    layers = frame("superdirective_trap", metal="copper").layers
    amperes = float(layers["current name"][2].split()[-2])
    areas = np.prod([np.ptp(part(layers["current"](1)), axis=1) for part in (np.real, np.imag)], 0)
    # Half of a half-wave rod's length counts, as the current is a cosine.
    surface_ohms = np.sqrt(np.pi * 2.4e9 * 4e-7 * np.pi / 5.8e7)
    ohms = surface_ohms * (125 / 4) / (np.pi * 0.83)
    watts = ohms / 2 * np.sum((amperes * areas / areas.max()) ** 2)
    percent = float(layers["heat name"][2].split()[1])
    assert percent == pytest.approx(100 * watts / (1 + watts), abs=2)
