"""The answers of the start page and the opening chapter are what their explorers show."""

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.chapters.readings import frame, reading
from yagi_edu import Yagi, evaluate, solve
from yagi_edu.chapters._waves import wave_data
from yagi_edu.explorers.showing import load
from yagi_edu.solver import self_impedance


def readings(name, label, control, values, **others):
    explorer = load(name)
    frames = (explorer.compute(**explorer.defaults | others | {control: v}) for v in values)
    return [float(frame.readouts[label].split()[0].replace("−", "-")) for frame in frames]


def sizes_of_the_sums(**setting):
    """Behind, and ahead."""
    tails, tips = frame("two_sources", **setting).layers["sums"]
    return abs(tips - tails)


def test_the_drawn_wave_is_the_solvers_field():
    result = solve(Yagi([0.49, 0.47, 0.44], [-0.2, 0, 0.2]), "cosine")
    moving = wave_data("", result, 0.5)["field"]
    drawn = (moving(1) - 1j * moving(1j))[5, [0, -1]]
    ratios = drawn / result.near_field([-1.45, 2.95], 0, 0.05) / np.hypot([-1.45, 2.95], 0.2)
    assert ratios[0] == pytest.approx(ratios[1], rel=0.01)


def test_the_start_page_beam_grows_and_then_collapses():
    opening, best, long = readings("three_beams", "Yagi", "director", [0.41, 0.43, 0.5])
    assert long < 1 < opening < best
    assert (
        solve(
            Yagi([0.49, 0.47, *[0.5] * 4], [-0.2, 0, 0.25, 0.5, 0.75, 1]), "cosine"
        ).front_to_back_db
        < 0
    )


def test_more_directors_give_more_power_but_twice_as_many_well_under_twice():
    power = readings("yagi_playground", "Power ahead", "directors", range(7))
    assert list(power) == sorted(power)
    assert all(power[2 * count] < 1.7 * power[count] for count in (1, 2, 3))


def test_an_unfed_rod_carries_two_thirds_of_the_current_and_the_last_still_two_fifths():
    second, last = (frame("beam_forming", rods=n).layers["newest name"][2] for n in (2, 8))
    assert "67 %" in second and "41 %" in last


def test_the_arrows_of_power_are_as_wide_as_the_far_fields_squared():
    layers = frame("beam_forming").layers
    left, right = (abs(layers[f"{side} power"][0].imag) for side in ("left", "right"))
    behind, ahead = solve(Yagi([0.49, 0.47], [-0.2, 0], driven=1), "cosine").far_field(90, [180, 0])
    assert right / left == pytest.approx(abs(ahead / behind) ** 2)


@pytest.mark.parametrize(("length", "spacing"), [(0.43, 0.15), (0.5, 0.15), (0.46, 0.05)])
def test_a_sum_beside_its_dotted_arc_gives_the_power_beside_a_lone_rods(length, spacing):
    layers = frame("reflector_or_director", length=length, spacing=spacing).layers
    tails, tips = layers["sums"]
    drawn = 20 * np.log10(abs((tips - tails) / (layers["lone wave"][:, 0] - tails)))
    pair = solve(Yagi([0.47, length], [0, spacing], driven=0), "cosine")
    alone = solve(Yagi.dipole(0.47), "cosine")
    assert drawn == pytest.approx(pair.h_plane_dbi([180, 0]) - alone.directivity_dbi, abs=0.01)


def test_a_twentieth_of_the_power_goes_behind():
    ahead, behind = readings("reading_a_pattern", "Directivity", "direction", [0, 180])
    assert ahead / behind == pytest.approx(20, rel=0.25)


@pytest.mark.parametrize("spacing", [0.25, 0.125])
def test_two_sources_cancel_at_180_degrees_less_or_more_than_the_path(spacing):
    lags = [180 - 360 * spacing, 180 + 360 * spacing]
    lagging, leading = (sizes_of_the_sums(lag=lag, spacing=spacing) for lag in lags)
    assert lagging[0] == pytest.approx(0, abs=1e-9) and lagging[1] > 1
    assert leading == pytest.approx(lagging[::-1], abs=1e-9)


@pytest.mark.parametrize("spacing", [0.05, 0.15, 0.25, 0.35, 0.45])
@pytest.mark.parametrize("lag", [10, 90, 170, 190, 270, 350])
def test_the_beam_goes_towards_the_rod_that_lags(spacing, lag):
    behind, ahead = sizes_of_the_sums(lag=lag, spacing=spacing)
    phase = frame("two_sources", lag=lag, spacing=spacing).readouts["Phase of I₂"]
    assert (ahead > behind) == ("lags" in phase)


@pytest.mark.parametrize(("length", "role"), [(0.43, "director"), (0.5, "reflector")])
def test_the_parasite_is_drawn_as_what_it_does(length, role):
    shown = frame("reflector_or_director", length=length)
    assert [each for each in ("director", "reflector") if shown.layers[each] is not None] == [role]
    ahead = reading("reflector_or_director", "Ahead", length=length)
    assert (ahead > 2.15) == (role == "director")


@pytest.mark.parametrize("radius", [0.001, 0.00333, 0.008])
def test_which_lengths_direct_and_which_reflect(radius):
    def directs(length, spacing):
        pair = Yagi([0.47, length], [0, spacing], radius, driven=0)
        return solve(pair, "cosine", warn=False).front_to_back_db > 0

    for spacing in (0.05, 0.1, 0.15, 0.2, 0.25):
        assert directs(0.42, spacing) and not directs(0.5, spacing)
    resonant = brentq(lambda length: self_impedance(length, radius, "cosine").imag, 0.4, 0.5)
    assert directs(resonant, 0.05) and not directs(resonant, 0.2)


@pytest.mark.parametrize("spacing", [0.15, 0.2, 0.25, 0.3, 0.35])
def test_a_longer_row_needs_shorter_directors(spacing):
    trials = np.arange(0.36, 0.47, 0.005)

    def best(directors):
        lengths = [[0.5, 0.47] + [trial] * directors for trial in trials]
        positions = [[-0.2, *(spacing * np.arange(directors + 1))]] * len(trials)
        return trials[evaluate(lengths, positions, model="cosine").directivity_dbi.argmax()]

    assert trials[0] < best(24) < best(6) < trials[-1]


def test_longer_directors_slow_the_wave_and_the_best_have_not_the_most_current():
    lengths = [0.34, 0.38, 0.42, 0.46]
    speeds = readings("travelling_wave", "Wave's speed", "length", lengths)
    assert speeds[0] == pytest.approx(1, abs=0.01) and (np.diff(speeds) < 0).all()
    lengths = np.arange(0.34, 0.465, 0.01)
    best, strongest = (
        lengths[np.argmax(readings("travelling_wave", label, "length", lengths))]
        for label in ("Directivity", "Mean current")
    )
    assert best == pytest.approx(0.42) and strongest > best + 0.005


def test_the_waves_arrow_falls_short_as_its_crests_crowd_together():
    layers = frame("travelling_wave", length=0.42).layers
    light, wave = (tip.x - tail.x for tail, tip in (layers["light"], layers["current's run"]))
    line = layers["wave of current"](1)
    nodes = line.x[np.flatnonzero(np.diff(np.sign(line.y)))]
    # At one frequency, speed goes as wavelength.
    assert wave / light == pytest.approx(2 * np.diff(nodes).mean(), abs=0.03)
    assert frame("travelling_wave", length=0.48).layers["current's run"] is None


def test_the_rear_lobe_looks_over_half_as_long_but_fills_a_twentieth_of_the_bar():
    ahead, behind = (frame("reading_a_pattern", direction=each).layers for each in (0, 180))
    assert 0.5 < abs(behind["here"] / ahead["here"]) < 0.7
    filled = np.ptp(behind["power"][0]) / np.ptp(ahead["power"][0])
    assert filled == pytest.approx(1 / 20, rel=0.1)
