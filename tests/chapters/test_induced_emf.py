"""Chapter 1's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu.chapters.induced_emf.explorers.induced_emf import ARROW_SCALE
from yagi_edu.solver import mutual_impedance


@pytest.mark.parametrize("length", [0.2, 0.7])
def test_a_fed_rod_is_nearer_the_sinusoid_and_a_parasitic_one_the_cosine(length):
    layers = frame("current_guesses", length=length).layers

    def error(role, model):
        return abs(layers[f"{role}_{model}"][1] - layers[f"{role}_current"][1]).sum()

    assert error("fed", "sinusoidal") < error("fed", "cosine") / 2
    assert error("parasitic", "cosine") < error("parasitic", "sinusoidal") / 2


def test_only_the_short_fed_rod_carries_nearly_a_triangle():
    layers = frame("current_guesses", length=0.2).layers
    halfway = [np.interp(0.05, *layers[f"{role}_current"]) for role in ("fed", "parasitic")]
    assert halfway[0] == pytest.approx(0.5, abs=0.07) and halfway[1] > 0.7


def test_the_mutual_resistance_goes_negative_and_comes_back():
    near, middle, far = (
        reading("induced_emf", "Resistance R₁₂", spacing=d) for d in (0.25, 0.65, 1.0)
    )
    assert round(near) == 41
    assert middle < 0 < far


@pytest.mark.parametrize(("part", "turn"), [("resistance", 1), ("reactance", -1j)])
@pytest.mark.parametrize("spacing", [0.25, 0.4, 0.65])
def test_the_drawn_pushes_add_up_to_the_meters_reading(spacing, part, turn):
    layers = frame("induced_emf", spacing=spacing, length=0.6, part=part).layers
    tails, tips = layers["pushes"]
    field, z = (tips - tails).imag / ARROW_SCALE, (tips + tails).imag / 2
    volts = (mutual_impedance(0.6, 0.5, spacing, "cosine") * turn).real
    # Four arrows are a midpoint rule of four slices, which overcounts a cosine by 2.6 %.
    assert -np.mean(field * np.cos(np.pi * z / 0.6)) * 0.6 == pytest.approx(
        volts, rel=0.03, abs=0.3
    )
    assert float(layers["reading"][2].split()[0].replace("−", "-")) == round(volts)
    assert layers["signs"][2] == ["+", "−"]  # the reading alone carries the sign
    pivot, point = layers["needle"]
    assert np.sign((point - pivot).real) == np.sign(volts)


def test_the_miscounted_area_is_what_a_wide_step_adds_to_the_spike():
    def area(outline):
        return abs(np.sum(outline.conj() * np.roll(outline, 1)).imag) / 2

    wide, narrow = (frame("self_term_slices", slices=n, radius=0.002).layers for n in (25, 800))
    # The spike and its dips cancel, so all of the one tall step is an error.
    step = 0.5 / 25 * wide["field"].imag.max()
    assert area(wide["miscounted"]) == pytest.approx(step, rel=0.01)
    assert area(narrow["miscounted"]) < 0.001 * step


def test_a_hundred_slices_spoil_the_reactance_and_not_the_resistance():
    assert frame("self_term_slices", slices=500).readouts["Error in X₁₁"] == "under 0.1 Ω"
    layers, readouts = (opening := frame("self_term_slices")).layers, opening.readouts
    assert layers["verdict"][2].endswith("−71465 Ω, not 41")
    assert layers["fine verdict"][2].endswith("41 Ω: right")
    assert (readouts["Error in R₁₁"], readouts["Error in X₁₁"]) == ("under 0.1 Ω", "71507 Ω")


def test_the_slices_that_suit_one_rod_are_700_ohms_out_on_a_thinner():
    assert round(reading("self_term_slices", "Error in X₁₁", slices=450, radius=0.002), -2) == 700
    assert "too wide" in frame("self_term_slices", radius=0.002).layers["fine verdict"][2]


@pytest.mark.parametrize(("radius", "too_few", "enough"), [(0.00333, 400, 450), (0.002, 600, 800)])
def test_the_thesis_form_needs_slices_of_a_third_of_the_radius(radius, too_few, enough):
    def at(label, slices):
        return reading("self_term_slices", label, slices=slices, radius=radius)

    assert at("Error in X₁₁", too_few) > 1 > at("Error in X₁₁", enough)
    words = frame("self_term_slices", slices=enough, radius=radius).layers["width name"][2]
    assert float(words.split()[-3]) == pytest.approx(1 / 3, abs=0.03)
