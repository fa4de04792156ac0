"""Chapter 4's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import designs, solve, sweep


def test_the_arrows_do_not_line_up_in_the_beam():
    tails, tips = frame("phasor_sum", direction=0).layers["chosen terms"]
    arrows = (tips - tails) / (tips - tails)[1]
    assert abs(arrows).sum() == pytest.approx(2.7, abs=0.05)
    assert abs(arrows.sum()) == pytest.approx(1, abs=0.05)


def test_the_other_terms_take_field_from_the_side_and_the_back_and_add_none_in_front():
    front, side, back = (
        [reading("phasor_sum", "Length of the sum", direction=psi, count=n) for n in (1, 2, 3, 4)]
        for psi in (0, 90, 180)
    )
    assert front[0] == side[0] == back[0] == 1
    assert front[3] <= 1 and max(side[3], back[3]) < 0.5


@pytest.mark.parametrize("direction", [0, 40, 110, 180])
def test_both_chains_and_the_pattern_are_the_solvers_far_field(direction):
    layers = frame("phasor_sum", direction=direction).layers
    result = solve(designs.THESIS_4.yagi, "cosine")
    for box, angle in (("chosen", direction), ("dip", 56)):
        tails, tips = layers[f"{box} terms"]
        level = abs(result.far_field(90, angle) / result.far_field(90, 0))
        total = (tips[-1] - tails[0]) / (tips - tails)[1]
        assert abs(total) == pytest.approx(0.97 * level, rel=0.01)
        assert layers[f"{box} radius"][0] == pytest.approx(layers["pattern"][angle // 2])
    assert abs(layers["pattern"][:36]).argmin() == 56 // 2


def test_half_the_rods_send_about_half_the_power_ahead_in_a_wider_beam():
    assert [round(reading("whole_pattern", "Power ahead", elements=n)) for n in (12, 6)] == [15, 8]
    twelve, six = (radii(elements=n)[:, 0] for n in (12, 6))
    assert np.sum(six > six[0] / 2) > 1.3 * np.sum(twelve > twelve[0] / 2)


def radii(**setting):
    """Of the bubble: a row for each ring round the boom, from ahead to behind."""
    return frame("whole_pattern", **setting).layers["beam"][1]


@pytest.mark.parametrize(("radius", "per_decade"), [("power", 10), ("field", 20)])
@pytest.mark.parametrize("elements", [3, 7, 12])
def test_gain_is_seen_as_size(elements, radius, per_decade):
    growth = radii(elements=elements, radius=radius).max() / radii(elements=1, radius=radius).max()
    dbi = reading("whole_pattern", "Directivity", elements=elements)
    assert per_decade * np.log10(growth) == pytest.approx(dbi - 2.15, abs=0.06)


def test_the_first_side_lobe_is_a_collar_that_is_thinner_towards_the_tips():
    field = radii(elements=12, radius="field")
    h_plane = field[:, 0]
    null = np.argmax(np.diff(h_plane) > 0)
    lobe = null + np.argmax(np.diff(h_plane[null:]) < 0)
    assert (field[lobe] > 1.4 * field[null]).all()
    assert (np.diff(field[lobe]) < 0).all()


@pytest.mark.parametrize("design", designs.NBS, ids=lambda design: design.yagi.elements)
def test_practical_yagis_obey_the_beamwidth_rule_and_have_a_cliff_above_their_peak(design):
    result = solve(design.yagi, "cosine")
    estimate = 41253 / result.e_plane_beamwidth_deg / result.h_plane_beamwidth_deg
    assert 10 * np.log10(estimate) == pytest.approx(result.directivity_dbi, abs=1)
    levels = sweep(design.yagi, np.arange(0.9, 1.2, 0.01), "cosine").directivity_dbi
    steps, peak = np.diff(levels), levels.argmax()
    assert -steps[peak:].min() > 2 * steps[peak - 6 : peak].max()


def test_the_cliff_is_above_the_peak_where_the_first_director_resonates():
    name = "pattern_with_frequency"
    below, peak, above = (reading(name, "Directivity", ratio=f) for f in (0.96, 1, 1.04))
    assert (round(peak - below), round(peak - above)) == (2, 7)
    assert reading(name, "Front-to-back", ratio=1.04) < 0
    assert reading(name, "Front-to-back", ratio=0.973) > 25
    assert reading(name, "Front-to-rear", ratio=0.973) < 18
    yagi = designs.THESIS_4.yagi
    assert abs(solve(yagi.scaled(1.03), "cosine").impedance_matrix[2, 2].imag) < 1


@pytest.mark.parametrize("ratio", [0.92, 0.96, 1.029, 1.031, 1.06])
def test_the_lens_calls_the_director_longer_just_when_it_is_inductive(ratio):
    reactance = solve(designs.THESIS_4.yagi.scaled(ratio), "cosine").impedance_matrix[2, 2].imag
    _, verdict = frame("pattern_with_frequency", ratio=ratio).layers["verdict"]
    assert ("longer" in verdict) == (reactance > 0)


@pytest.mark.parametrize("ratio", [0.92, 0.96, 0.99, 1.01, 1.02])
def test_the_lens_says_that_it_directs_only_below_the_cliff(ratio):
    now, higher = (
        solve(designs.THESIS_4.yagi.scaled(each), "cosine").directivity_dbi
        for each in (ratio, ratio + 0.002)
    )
    _, verdict = frame("pattern_with_frequency", ratio=ratio).layers["verdict"]
    assert ("directs" in verdict) == (higher > now)


def test_four_elements_send_more_backwards_than_a_dipole():
    def field(**setting):
        return reading("radiating_field", "Peak field at the probe", **setting)

    dipole = field(antenna="half-wave dipole")
    assert dipole == pytest.approx(np.sqrt(60 * 1.64) / 2.25, abs=0.1)
    assert field(direction=0, antenna="4 elements") / dipole == pytest.approx(3, abs=0.1)
    assert 1 < field(direction=180, antenna="4 elements") / dipole < 1.3
    assert field(direction=180, antenna="12 elements") / dipole == pytest.approx(0.5, abs=0.07)
    result = solve(designs.THESIS_4.yagi, "cosine")
    assert [round(result.directivity_dbi, 1), round(result.front_to_back_db, 1)] == [11.4, 7.9]
