"""Chapter 3's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import designs, solve
from yagi_edu.explorers.showing import load
from yagi_edu.solver import mutual_impedance, self_impedance


def test_a_resonant_parasite_opposes_the_driven_current_and_leaves_a_third_of_the_resistance():
    before = reading("parasite_current", "Input impedance")
    assert before == pytest.approx(30, abs=2)
    after = reading("parasite_current", "Input impedance", length=0.47)
    assert after == pytest.approx(before / 3, abs=1)
    size, phase = frame("parasite_current", length=0.47).readouts["Current ratio"].split(" ∠ ")
    assert float(size) > 0.9 and abs(float(phase.strip("−°"))) > 170


def test_each_meters_needle_turns_in_proportion_to_its_resistance():
    layers = frame("parasite_current", length=0.47).layers
    alone, paired = (np.angle(-np.diff(layers[name])[0]) for name in ("alone needle", "needle"))
    own, mutual = self_impedance(0.47, model="cosine"), mutual_impedance(0.47, 0.47, 0.1, "cosine")
    assert paired / alone == pytest.approx((own - mutual**2 / own).real / own.real)


def test_the_drawn_field_shrinks_with_the_resistance_for_a_fixed_current():
    before, after = (frame("parasite_current", length=each).layers for each in (0.53, 0.47))
    assert abs(after["beam"]).max() < 0.65 * abs(before["beam"]).max()


@pytest.mark.parametrize("spacing", [0.325, 0.35, 0.4])
def test_at_a_wide_spacing_the_same_cut_changes_the_resistance_little(spacing):
    before, after = (
        reading("parasite_current", "Input impedance", length=length, spacing=spacing)
        for length in (0.53, 0.47)
    )
    assert after == pytest.approx(before, rel=0.1)


@pytest.mark.parametrize("ratio", [1, 0.985])  # as designed, and at the accurate model's peak
def test_the_directors_larger_current_survives_the_accurate_model(ratio):
    _, driven, director, _ = abs(solve(designs.THESIS_4.yagi.scaled(ratio)).currents)
    assert director > 1.05 * driven


@pytest.mark.parametrize("design", designs.NBS, ids=lambda design: design.yagi.elements)
def test_in_practical_yagis_the_driven_element_carries_most_and_tunes_only_the_feed(design):
    yagi = design.yagi
    assert abs(solve(yagi).currents).argmax() == yagi.driven
    is_driven = np.arange(yagi.elements) == yagi.driven
    long, short = (
        solve(yagi.replace(lengths=np.where(is_driven, share, 1) * yagi.lengths))
        for share in (1.05, 0.95)
    )
    assert long.directivity_dbi == pytest.approx(short.directivity_dbi, abs=0.1)
    change = long.input_impedance - short.input_impedance
    assert change.imag > 5 * abs(change.real)


def test_cutting_the_first_director_raises_its_current_and_its_neighbours():
    before, after = (frame("voltage_balance", director=length) for length in (0.455, 0.43))
    assert before.layers["sizes"][2][1:] == ["17 mA", "17 mA", "7 mA"]
    assert after.layers["sizes"][2][1:] == ["24 mA", "22 mA", "14 mA"]
    assert reading("voltage_balance", "Director 1 carries", director=0.41) < 17


@pytest.mark.parametrize("row", range(4))
def test_a_chain_closes_except_on_the_driven_element(row):
    tails, tips = frame("voltage_balance", director=0.43, row=row).layers["terms"]
    own, links = abs(tips - tails)[4], np.nansum((tips - tails)[:5])
    yagi = designs.THESIS_4.yagi
    result = solve(yagi.replace(lengths=[*yagi.lengths[:2], 0.43, yagi.lengths[3]]), "cosine")
    _, names = frame("voltage_balance", row=row).layers["term names"]
    assert np.count_nonzero(names) == (5 if row == 1 else 4)
    a_volt = own / abs(result.impedance_matrix[row, row] * result.currents[row])
    assert abs(links) / a_volt == pytest.approx(float(row == 1), abs=1e-9)


def test_the_returning_arrow_is_as_wide_as_the_reflected_power():
    layers = frame("trim_the_feed").layers
    for side, z in (("before", 8 + 58j), ("after", 7 + 3j)):
        arrows = (layers[f"{side} {name}"] for name in ("sent", "returned"))
        sent, returned = (abs(arrow.x[0] - arrow.x[-1]) for arrow in arrows)
        assert returned / sent == pytest.approx(abs((z - 50) / (z + 50)) ** 2, abs=0.015)


@pytest.mark.parametrize(("r", "x", "vswr"), [(50, 50, 2.62), (25, 0, 2), (100, 0, 2)])
def test_the_drawn_ripple_is_the_vswr(r, x, vswr):
    assert reading("standing_wave", "VSWR", resistance=r, reactance=x) == vswr
    size = abs(frame("standing_wave", resistance=r, reactance=x).layers["envelope"][1])
    assert size.max() / size.min() == pytest.approx(vswr, rel=0.01)


def test_the_arriving_wave_moves_towards_the_antenna_and_the_other_away():
    layers = frame("standing_wave").layers
    for name, shift in (("arriving", 16), ("returning", -16)):  # a quarter of the 64 steps
        now, later = (layers[name](turn)[1][:-1] for turn in (1, 1j))
        np.testing.assert_allclose(later, np.roll(now, shift), atol=1e-9)


def test_the_driven_element_changes_the_match_and_the_director_the_beam():
    whole, cut = (frame("trim_the_feed").layers[f"{s} beam"][1].max() for s in ("before", "after"))
    assert abs(10 * np.log10(cut / whole)) < 0.1
    lengths = load("trim_the_feed").controls[0].positions
    assert round(min(reading("trim_the_feed", "VSWR", driven=d) for d in lengths)) == 7
    assert reading("trim_the_feed", "Input impedance", director=0.42) > 30
    heading = frame("trim_the_feed", director=0.42).layers["after heading"][1]
    assert heading.endswith("less comes back, beam 2.5 dB weaker")
