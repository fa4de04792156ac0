"""Chapter 11's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import Yagi, designs, solve
from yagi_edu.chapters.beyond_one_boom.exercises import EXERCISES
from yagi_edu.reference import surface_search
from yagi_edu.solver import RodArray, mutual_impedance, solve_array

NBS = [design.yagi for design in designs.NBS]


def test_a_stack_levels_off_at_three_decibels():
    close, *apart = (
        reading("stacking_distance", "Over one Yagi", distance=d) for d in (0.6, 1.2, 1.7, 2.2)
    )
    assert close < 2.5
    assert apart == pytest.approx([3] * 3, abs=0.3)


@pytest.mark.slow
def test_the_sheet_halves_the_beam_and_gains_two_decibels_only_while_its_rows_are_close():
    close, away = (
        reading("row_or_sheet", "Over the single row", offset=offset, shown=True)
        for offset in (0.55, 0.65)
    )
    assert close == pytest.approx(2, abs=0.2) and away <= 0
    sheet, row = (
        solve_array(surface_search()[name]).beamwidth_deg("E") for name in ("three rows", "one row")
    )
    assert sheet / row == pytest.approx(0.5, abs=0.1)


def test_collinear_rods_couple_weakly_unless_their_tips_almost_touch():
    def share(distance):
        beside, in_line = (
            reading("staggered_pair", "Size of Z₁₂", distance=distance, angle=a) for a in (0, 90)
        )
        return in_line / beside

    assert share(1.0) == pytest.approx(0.25, abs=0.03)
    assert share(0.55) > 0.6


def test_the_meters_read_what_an_open_rod_picks_up_half_way_round_and_side_by_side():
    def volts(centre):
        pair = RodArray([0.5, 0.5], [(0, 0, 0), centre], feeds={0: 1})
        return abs(solve_array(pair, "cosine").impedance_matrix[0, 1])

    expected = np.array([volts((0.5**0.5, 0, 0.5**0.5)), volts((1, 0, 0))])
    layers = frame("staggered_pair").layers
    assert [float(each[:-2]) for each in layers["readings"][1]] == pytest.approx(expected, abs=0.05)
    swings = np.pi - np.angle(np.diff(layers["needles"]).ravel())
    assert swings[0] / swings[1] == pytest.approx(expected[0] / expected[1], abs=0.001)
    assert expected[0] / expected[1] == pytest.approx(0.5, abs=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("offset", [0.55, 0.65])
def test_the_sheets_beam_is_drawn_to_the_scale_of_the_single_rows(offset):
    shown = frame("row_or_sheet", offset=offset)
    feed = shown.layers["feed"].real.mean()
    sheet, row = (shown.layers[name].real.max() - feed for name in ("beam", "one row"))
    more = reading("row_or_sheet", "Over the single row", offset=offset)
    assert 10 * np.log10(sheet / row) == pytest.approx(more, abs=0.06)


def test_the_e_plane_stack_is_drawn_upright_with_the_null_of_its_array_factor():
    layers = frame("stacking_distance", distance=2.0, plane="E").layers
    assert np.ptp(layers["driven"].z) == 0
    x, y, _ = layers["beam's cut"]
    ahead = x - layers["driven"].x[0]
    angles, radii = np.degrees(np.arctan2(y, ahead)), np.hypot(y, ahead)
    near = (angles > 0) & (angles < 20)
    null = angles[near][radii[near].argmin()]
    assert null == pytest.approx(np.degrees(np.arcsin(1 / 4)), abs=1)


def with_two_more_reflectors(yagi):
    back = yagi.positions[0]
    centres = [*((x, 0, 0) for x in yagi.positions), (back, 0.5, 0), (back, -0.5, 0)]
    lengths = [*yagi.lengths, yagi.lengths[0], yagi.lengths[0]]
    return solve_array(RodArray(lengths, centres, yagi.radius[0], feeds={yagi.driven: 1}))


@pytest.mark.parametrize(
    ("lengths", "positions"),
    [
        ([0.49, 0.46], [0, 0.2]),
        ([0.5, 0.47, 0.4], [0, 0.2, 0.35]),
        ([0.5, 0.47, 0.41, 0.4], [0, 0.2, 0.3, 0.55]),
    ],
)
def test_two_more_reflectors_can_add_1_or_2_db_to_a_yagi_of_low_gain(lengths, positions):
    yagi = Yagi(lengths, positions, radius=0.003, driven=1)
    one, more = solve(yagi).directivity_dbi, with_two_more_reflectors(yagi).directivity_dbi
    assert one < 10 and 1 < more - one < 2.5


@pytest.mark.parametrize("yagi", NBS, ids=lambda yagi: str(yagi.elements))
def test_two_more_reflectors_add_little_gain_and_1_to_11_db_of_front_to_back(yagi):
    one, more = solve(yagi), with_two_more_reflectors(yagi)
    assert abs(more.directivity_dbi - one.directivity_dbi) < 0.3
    assert 1 <= round(more.front_to_back_db - one.front_to_back_db) <= 11


@pytest.mark.slow
@pytest.mark.parametrize("yagi", NBS, ids=lambda yagi: str(yagi.elements))
def test_a_yagi_half_a_wavelength_up_hardly_feels_its_image(yagi):
    for height in (0.5, 0.6, 0.75):
        both = solve_array(RodArray.stack(yagi, [(0, height, 0), (0, -height, 0)], [1, -1]))
        assert both.input_impedances[0].real == pytest.approx(
            solve(yagi).input_impedance.real, abs=2.5
        )


def test_unequal_cables_tilt_the_beam_up_and_by_less_than_the_array_factor():
    lag, psi = np.radians(63), np.linspace(-20, 20, 401)
    stack = RodArray.stack(NBS[1], [(0, 0, 0), (0, 1, 0)], [1, np.exp(-1j * lag)])
    peak = psi[np.argmax(solve_array(stack).h_plane_dbi(psi))]
    assert 3 < peak < np.degrees(np.arcsin(lag / (2 * np.pi))) - 1


def test_every_student_is_given_the_real_mutual_impedance_of_their_dipoles():
    (exercise,) = (each for each in EXERCISES if each.name == "two-dipoles-stacked")
    written = exercise.given["apart"], exercise.given["z_12"]
    for apart, z_12 in [written, *exercise.vary["apart", "z_12"]]:
        assert z_12 == pytest.approx(mutual_impedance(0.5, 0.5, apart, "cosine"), abs=0.75)
