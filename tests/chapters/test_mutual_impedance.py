"""Chapter 2's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import Yagi, solve
from yagi_edu.solver import mutual_impedance, self_impedance


def phasor(name, **setting):
    """The voltage at rod 2's gap, in the drawing's units: an arrow, or one cycle of a trace."""
    drawn = frame(name, **setting).layers["voltage"]
    if name == "mutual_spiral":
        tail, (head,) = drawn
        return head - tail
    return np.fft.fft(np.roll(drawn.imag[10:50], 20))[1]


def test_where_the_mutual_resistance_is_zero_half_the_voltage_is_left():
    close, there = (phasor("mutual_spiral", spacing=d) for d in (0.1, 0.43))
    assert round(reading("mutual_spiral", "Z₂₁", spacing=0.1)) == 67
    assert there / abs(close) == pytest.approx(-0.5j, abs=0.04)


def test_far_out_a_wavelength_is_one_turn_and_twice_the_spacing_halves_the_voltage():
    one, two = (phasor("mutual_spiral", spacing=d) for d in (1.0, 2.0))
    assert two / one == pytest.approx(0.5, abs=0.06)


def test_the_meter_counts_its_delay_past_a_whole_turn():
    assert frame("mutual_spiral", spacing=1.3).layers["volts"][2].endswith("388° late")
    assert frame("mutual_spiral", spacing=1.3).readouts["Phase"] == "−388°, same as −28°"


def test_the_trace_has_the_phase_of_carters_mutual_impedance():
    drawn = phasor("unequal_lengths", length_1=0.5, length_2=0.5, spacing=0.5)
    assert np.angle(drawn) == pytest.approx(np.angle(-12.5 - 29.9j), abs=0.01)


def test_a_length_sets_the_size_and_hardly_the_phase():
    turn = reading("unequal_lengths", "Phase", length_2=0.5) - reading("unequal_lengths", "Phase")
    assert turn == 2
    growth = phasor("unequal_lengths", length_2=0.5) / phasor("unequal_lengths")
    assert abs(growth) == pytest.approx(0.5 / 0.44, rel=0.03)


def test_the_upper_trace_is_the_shortest_rods_and_the_line_drops_from_its_crest():
    layers, shortest = (frame("unequal_lengths", length_2=each).layers for each in (0.5, 0.3))
    upper = layers["short voltage"]
    assert np.diff(upper) == pytest.approx(np.diff(shortest["voltage"]))
    assert layers["crest"][0] == pytest.approx(upper[upper.imag.argmax()].real, abs=0.01)


@pytest.mark.parametrize("length", [0.46, 0.48])
def test_a_rod_is_called_past_resonance_when_it_is_inductive(length):
    title = frame("unequal_lengths", length_2=length).layers["title"][2]
    assert ("past" in title) == (self_impedance(length, 0.00333, "cosine").imag > 0)


def test_exchanging_the_lengths_changes_nothing():
    one_way = phasor("unequal_lengths", length_1=0.3, length_2=0.6)
    assert phasor("unequal_lengths", length_1=0.6, length_2=0.3) == pytest.approx(one_way)


def test_a_thicker_rod_resonates_shorter():
    assert reading("self_resonance", "Resonant at", radius=0.00333) == pytest.approx(
        0.47, abs=0.002
    )
    assert frame("self_resonance").layers["cut names"][2] == ["cut 3 %", "cut 7 %"]


def test_at_half_a_wavelength_the_rods_reactance_meets_the_wires():
    layers = frame("self_resonance", length=0.5).layers
    assert round(np.interp(0.5, *layers["thin wire"])) == 42
    assert round(layers["reactance"][1][-1]) == 40


@pytest.mark.parametrize("model", ["cosine", "converged"])
def test_half_a_wave_is_inductive_by_40_to_50_ohms_at_any_radius(model):
    reactances = self_impedance(0.5, np.geomspace(1e-5, 0.01, 7), model).imag
    assert set(np.round(reactances, -1)) <= {40, 50}


def test_length_hardly_turns_the_phase_from_a_tenth_of_a_wavelength_outwards():
    spacings = np.array([0.05, 0.1, 0.15, 0.25, 0.4, 1])
    short, long = (mutual_impedance(0.47, each, spacings, "cosine") for each in (0.44, 0.5))
    closest, *others = abs(np.angle(long / short, deg=True))
    assert round(closest) == 8 and max(others) < 4


def pair(length, spacing):
    return solve(Yagi([0.47, length], [0, spacing], driven=0), "cosine", warn=False)


@pytest.mark.parametrize("spacing", [0.05, 0.1, 0.2, 0.3, 0.45])
def test_a_parasite_that_lags_directs_and_one_that_leads_reflects(spacing):
    for result in (pair(length, spacing) for length in np.linspace(0.3, 0.6, 11)):
        lags = np.angle(result.currents[1] / result.currents[0]) < 0
        assert lags == (result.front_to_back_db > 0)


def test_a_resonant_rod_directs_close_in_and_reflects_further_out():
    close, tenth, further = (pair(0.469, each).front_to_back_db for each in (0.05, 0.1, 0.2))
    assert close > 5 and abs(tenth) < 2.5 and further < -3
