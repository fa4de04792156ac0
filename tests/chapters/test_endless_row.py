"""Appendix C's theory against solved rows, and what its answers tell the reader to see."""

import numpy as np
import pytest
from scipy.signal import argrelmax

from tests.chapters.readings import frame, reading
from yagi_edu import Yagi, designs, solve, sweep
from yagi_edu.chapters.endless_row.explorers import slow_wave
from yagi_edu.chapters.endless_row.explorers._row import phase_step


def row(length, spacing, count):
    yagi = Yagi.from_spacings([0.5, 0.47] + [length] * count, [0.2] + [spacing] * count)
    return solve(yagi, "cosine")


@pytest.mark.parametrize(("length", "spacing"), [(0.44, 0.15), (0.42, 0.25), (0.42, 0.35)])
def test_a_long_solved_row_has_the_endless_rows_phase_step(length, spacing):
    phases = np.unwrap(np.angle(row(length, spacing, 80).currents[2:]))
    solved = -np.polyfit(np.arange(80), phases, 1)[0]
    assert phase_step(length, spacing, 0.00333) == pytest.approx(solved, abs=np.radians(0.3))


@pytest.mark.parametrize(("length", "passes"), [(0.444, True), (0.450, False)])
def test_no_current_reaches_the_far_end_in_the_stop_band(length, passes):
    currents = np.abs(row(length, 0.35, 30).currents[2:])
    assert (phase_step(length, 0.35, 0.00333) is not None) == passes
    assert (currents[-10:].max() > 0.1 * currents.max()) == passes


@pytest.mark.parametrize(("spacing", "last"), [(0.35, 1.10), (0.15, 1.18)])
def test_the_wide_row_stops_first(spacing, last):
    def step(ratio):
        return phase_step(0.4 * ratio, spacing * ratio, 0.00333 * ratio)

    assert step(last - 0.01) is not None
    assert step(last + 0.01) is None


def test_half_a_cycle_of_lag_gives_most_directivity():
    dbi = {lag: reading("hansen_woodyard", "Directivity", lag=lag) for lag in (0, 90, 180, 270)}
    assert max(dbi, key=dbi.get) == 180
    assert 2.5 < dbi[180] - dbi[0] < 3
    assert reading("hansen_woodyard", "Fields in step", lag=180) == round(200 / np.pi)


@pytest.mark.parametrize("lag", [90, 180, 270])
def test_the_currents_times_their_share_in_step_make_the_beam(lag):
    def read(label, lag=lag):
        return reading("hansen_woodyard", label, lag=lag)

    field = read("Currents") * read("Fields in step") / 100
    gained = read("Directivity") - read("Directivity", 0)
    assert 20 * np.log10(field) == pytest.approx(gained, abs=0.2)


def test_the_graph_shows_the_stop_band_only_once_it_is_reached():
    opening, beyond = frame("slow_wave").layers, frame("slow_wave", ratio=1.2).layers
    assert opening["stop"] is None and opening["wave"][0].max() == pytest.approx(1.07)
    assert min(beyond["stop"][0]) == pytest.approx(1.1, abs=0.006)


def test_the_beam_that_is_drawn_has_the_directivity_that_is_read():
    def reach(lag):
        return np.ptp(frame("hansen_woodyard", lag=lag).layers["beam"].real)

    read = [reading("hansen_woodyard", "Directivity", lag=lag) for lag in (0, 130)]
    assert 10 * np.log10(reach(130) / reach(0)) == pytest.approx(read[1] - read[0], abs=0.1)


def test_the_longest_nbs_antenna_is_the_first_to_backfire():
    ratios = np.linspace(1, 1.14, 71)
    swept = (sweep(design.yagi, ratios) for design in designs.NBS)
    *others, longest = (100 * (ratios[np.argmax(s.front_to_back_db < 0)] - 1) for s in swept)
    assert longest < 5
    assert (round(min(others)), round(max(others))) == (6, 11)


@pytest.mark.parametrize("spacing", [0.15, 0.2, 0.25, 0.3, 0.35])
def test_more_directors_are_best_shorter_and_well_before_the_stop_band(spacing):
    trials = np.arange(0.37, 0.445, 0.006)
    few, many = (
        max(trials, key=lambda length: row(length, spacing, count).directivity_dbi)
        for count in (8, 32)
    )
    assert many < few
    assert phase_step(1.05 * many, spacing, 0.00333) is not None


def test_only_the_first_directors_are_worth_lengthening():
    def gained(**setting):
        return reading("tapered_row", "Over equal directors", **setting)

    assert gained() == 1.3
    assert 0 < gained(last=0.44) < gained() / 2
    assert gained(first=0.4, last=0.44) < 0
    assert gained(first=0.45) < gained(first=0.45, middle=0.39) == 1.8


def test_the_tapered_rows_beam_is_drawn_as_much_longer_as_is_read():
    tapered, equal = ({"first": first, "last": 0.4} for first in (0.45, 0.4))
    long, short = (np.ptp(frame("tapered_row", **s).layers["beam"].real) for s in (tapered, equal))
    read = reading("tapered_row", "Over equal directors", **tapered)
    assert 10 * np.log10(long / short) == pytest.approx(read, abs=0.1)


@pytest.mark.parametrize("lag", [90, 180, 360])
def test_the_wave_is_drawn_as_many_of_its_own_cycles_behind_light_as_it_lags(lag):
    layers = frame("hansen_woodyard", lag=lag).layers
    wave, ((light, current), _) = layers["current's wave"], layers["light's and current's fronts"]
    crests = wave.real[argrelmax(wave.imag)]
    assert (light - current) / np.diff(crests).mean() == pytest.approx(lag / 360)
    assert wave[-1].real >= layers["rods"].real.max(), "every rod carries current"


@pytest.mark.parametrize(("spacing", "edge"), [(0.35, 1.10), (0.25, 1.15), (0.15, 1.18)])
def test_the_field_that_is_drawn_dies_away_when_the_picture_says_so(spacing, edge):
    for ratio, dies in ((edge - 0.03, False), (edge + 0.02, True)):
        layers = frame("slow_wave", spacing=spacing, ratio=ratio).layers
        field = layers["lower field"]
        on_axis = np.hypot(field(1), field(1j))[6]
        x = np.linspace(-0.65, 4.75, len(on_axis))
        far_end = on_axis[(x > 3.7) & (x < 4.4)].max()
        assert ("dies" in layers["lower verdict"][2]) == dies
        assert (far_end < 0.2 * on_axis.max()) == dies


@pytest.mark.parametrize(("name", "spacing"), [("upper", 0.15), ("lower", 0.35)])
def test_a_waves_arrow_has_the_speed_of_the_currents_on_a_long_row(name, spacing):
    layers = frame("slow_wave", ratio=1.07).layers
    (start, _, end, _), (_, _, finish, _) = layers[f"{name} run"], layers["light's run"]
    currents = solve(row(0.4, spacing, 80).yagi.scaled(1.07), "cosine").currents[2:]
    step = -np.polyfit(np.arange(80), np.unwrap(np.angle(currents)), 1)[0]
    speed = 2 * np.pi * 1.07 * spacing / step
    assert (end - start) / (finish - start) == pytest.approx(speed, abs=0.005)


def test_the_field_that_is_drawn_is_the_solvers_own():
    result = solve(row(0.4, 0.25, 17).yagi.scaled(1.1), "cosine")
    x, z = np.linspace(-0.65, 4.75, 55), np.linspace(-0.55, 0.55, 12)[:, None]
    own = result.near_field(1.1 * x, 1.1 * slow_wave._ABOVE, 1.1 * z)
    field = frame("slow_wave", spacing=0.25, ratio=1.1).layers["lower field"]
    drawn = field(1) * slow_wave._STRONGEST
    assert drawn == pytest.approx(own.real / np.sqrt(result.radiated_power), abs=1e-4)
