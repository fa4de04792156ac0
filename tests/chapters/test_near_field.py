"""Appendix A's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest
from scipy.signal import find_peaks

from tests.chapters.readings import frame
from yagi_edu.solver import near_field


def shares(**setting):
    _, words = frame("near_field_terms", **setting).layers["shares"]
    return [int(each.split()[0]) for each in words]


def test_the_radiation_term_is_one_of_three_equals_at_a_neighbour_and_nothing_on_the_axis():
    assert shares()[0] == 84
    assert shares(distance=0.2)[0] == pytest.approx(40, abs=2)
    assert shares(distance=0.16) == pytest.approx([100 / 3] * 3, abs=1)
    assert shares(angle=0)[0] == 0


@pytest.mark.parametrize("angle", [0, 40, 90])
def test_the_three_drawn_terms_add_up_to_the_field_of_a_very_short_rod(angle):
    layers = frame("near_field_terms", angle=angle).layers
    waves = [layers[term] for term in ("radiation", "induction", "static")]
    top_row = sum(wave(1) - 1j * wave(1j) for wave in waves)[-1]
    # The row's cells, with the rod's axis along the real axis.
    points = (np.linspace(-0.29, 1.09, 70) + 0.21j) * np.exp(-1j * np.radians(angle))
    ratios = top_row / near_field(0.002, abs(points.imag), points.real, "cosine")
    assert ratios == pytest.approx(ratios[0], rel=0.01)


def peaks(**setting):
    """The places of the sinusoid's strongest fields along the line."""
    curve = frame("near_field_line", **setting).layers["field"]
    return curve.real[find_peaks(curve.imag, prominence=0.01)[0]]


@pytest.mark.parametrize(
    ("length", "places"), [(0.333, [-1, 0, 1]), (0.5, [-1, 1]), (0.8, [-1, 0, 1])]
)
def test_the_centre_spot_vanishes_at_half_a_wavelength(length, places):
    expected = np.multiply(places, length / 2)
    assert peaks(length=length, distance=0.03) == pytest.approx(expected, abs=0.015)


@pytest.mark.parametrize("length", [0.2, 0.333, 0.5, 0.667, 0.8])
def test_no_spot_is_seen_a_quarter_of_a_wavelength_away(length):
    assert len(peaks(length=length, distance=0.25)) <= 1


def test_a_half_wave_rods_two_fields_are_the_same():
    cosine, sinusoidal = (
        frame("near_field_line", length=0.5, distance=0.03, model=model).layers["field"]
        for model in ("cosine", "sinusoidal")
    )
    assert cosine == pytest.approx(sinusoidal, abs=1e-4)


@pytest.mark.parametrize("model", ["cosine", "sinusoidal"])
@pytest.mark.parametrize("length", [0.25, 0.5, 0.75])
def test_ripples_are_as_thick_as_the_jump_in_the_drawn_currents_slope(length, model):
    layers = frame("near_field_line", length=length, model=model).layers
    z, current = layers["current"]
    slope = np.gradient(current[:21], z[:21], edge_order=2)
    tip, centre = abs(layers["ripples"][[0, 3], 0] - layers["ripples"][[0, 3], -1])
    assert centre / tip == pytest.approx(abs(2 * slope[-1] / slope[0]), abs=0.02)
