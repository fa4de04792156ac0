"""Chapter 10's answers tell the reader what they will see. These tests see it too."""

import re
from dataclasses import replace

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from tests.system import require
from tools.nec2c import run_nec2c
from yagi_edu import solve
from yagi_edu.chapters.design_your_own.explorers import workshop_errors
from yagi_edu.explorers.showing import load
from yagi_edu.measurement import Fault
from yagi_edu.optimize import Specification, design
from yagi_edu.parts import Tubes
from yagi_edu.reference import TWO_METRE_FORGIVING
from yagi_edu.solver import gain_over_ground_dbi, vswr


def specification(elements, mhz, **limits):
    return Specification.from_millimetres(
        elements, frequency_mhz=mhz, metal="aluminium alloy", margin_percent=1.5, **limits
    )


OURS = specification(6, (144, 146), diameter_mm=6, max_boom_mm=1900, min_front_to_back_db=20)
OTHERS = [
    specification(3, (144, 146), diameter_mm=6),
    specification(5, (144, 146), diameter_mm=6, feed="hairpin"),
    specification(7, (430, 440), diameter_mm=4),
    specification(6, (863, 870), diameter_mm=3, feed="folded"),
]


def worst_gain(antenna, percent=0):
    ratios = np.linspace(*antenna.band_mhz, 5) / antenna.frequency_mhz
    return Fault("all_lengths", percent).applied_to(antenna).sweep(ratios).realised_gain_dbi().min()


def test_a_small_margin_fails_on_the_long_side_and_a_wide_one_on_neither():
    small, wide = (
        np.array([reading("workshop_errors", name, excess=e) for e in (-1.5, 0, 1.5)])
        for name in ("Small margin", "Wide margin")
    )
    assert small[1] - small[0] < 0.5 and small[1] - small[2] > 6
    assert small[1] - wide[1] == pytest.approx(0.2, abs=0.05)
    assert np.ptp(wide) < 0.4
    thin, thick = (reading("workshop_errors", "Small margin", diameter=mm) for mm in (3, 12))
    assert thin > small[1] - 0.5 and thick < small[1] - 6


@pytest.mark.parametrize(("margin", "name"), [(0.25, "Small margin"), (1.5, "Wide margin")])
def test_the_explorer_draws_what_the_chapters_specification_gives(margin, name):
    found = design(replace(OURS, margin_percent=margin), searches=1).yagi
    drawn = workshop_errors._DESIGNS[name]
    assert drawn.positions == pytest.approx(found.positions, abs=0.001)
    assert drawn.lengths == pytest.approx(found.lengths, abs=0.001)


def test_a_miscut_beam_is_drawn_as_long_as_the_share_of_the_signal_that_is_left():
    layers = frame("workshop_errors", excess=1.5).layers
    built, planned = (reading("workshop_errors", "Small margin", excess=e) for e in (1.5, 0))
    share = 10 ** ((built - planned) / 10)
    feed = layers["feed"][0].mean().real
    reach, full = (layers[name][0].real.max() - feed for name in ("beam", "planned"))
    assert reach / full == pytest.approx(share, abs=0.01)
    assert float(layers["shares"][1][0].split()[0]) == pytest.approx(100 * share, abs=1)


@pytest.mark.slow
def test_the_price_of_the_margin_in_four_other_designs():
    prices, savings = [], []
    for wanted in OTHERS:
        small, wide = (
            design(replace(wanted, margin_percent=m), searches=1).design for m in (0.25, 1.5)
        )
        prices.append(worst_gain(small) - worst_gain(wide))
        savings.append(worst_gain(wide, 1.5) - worst_gain(small, 1.5))
        short, long = (Fault("driven_length", p).applied_to(wide).yagi for p in (-3, 3))
        assert solve(short).directivity_dbi == pytest.approx(solve(long).directivity_dbi, abs=0.05)
    assert [min(prices), max(prices)] == pytest.approx([0.3, 0.9], abs=0.05)
    assert np.argmax(prices) == np.argmin(savings) == 0


def test_the_stepped_beam_meets_its_specification():
    tubes = Tubes(diameters_mm=[32, 25, 19, 13], lengths_mm=[1200, 1400, 1300])
    assert design(specification(3, (14, 14.35), stock=tubes), searches=1).met


@pytest.mark.parametrize("percent", [-1.5, 0, 1.5])
def test_nec2_confirms_that_the_chapters_antenna_forgives(percent):
    require("nec2c")
    built = Fault("all_lengths", percent).applied_to(TWO_METRE_FORGIVING)
    for mhz in (144, 146):
        run = run_nec2c(built.at_frequency(mhz))
        assert vswr(run.input_impedance) < 1.5 and run.directivity_dbi > 10.8


def test_a_hairpin_matches_only_a_shortened_element():
    explorer = load("hairpin_tuning")

    def best(driven):
        frames = (explorer.compute(driven, mm) for mm in explorer.controls[1].positions)
        return min(float(frame.readouts["VSWR"]) for frame in frames)

    assert min(map(best, range(970, 1011, 10))) > 1.8
    assert reading("hairpin_tuning", "VSWR", driven=940, hairpin=40) == best(940) < 1.05


@pytest.mark.parametrize(
    ("driven", "hairpin", "verdict"),
    [
        (940, 22, "too much"),
        (940, 40, "a match"),
        (940, 130, "too little"),
        (955, 70, "not 50"),
        (970, 130, "worse"),
    ],
)
def test_the_arrows_at_the_hairpin_share_the_power_as_the_impedances_say(driven, hairpin, verdict):
    shown = frame("hairpin_tuning", driven=driven, hairpin=hairpin)
    for side, readout in (("without", "Element alone"), ("with", "With the hairpin")):
        arrows = (shown.layers[f"{side}: {name}"] for name in ("sent", "returned", "beam"))
        sent, back, out = (np.sum(abs(each[..., -1] - each[..., 0])) for each in arrows)
        resistance, reactance = map(float, re.findall(r"\d+", shown.readouts[readout]))
        z = complex(resistance, reactance)
        assert back / sent == pytest.approx(abs((z - 50) / (z + 50)) ** 2, abs=0.01)
        assert back + out == pytest.approx(sent)
    assert shown.layers["with: why"][-1].endswith(verdict)


@pytest.mark.parametrize("driven", [970, 990, 1010])
def test_a_hairpin_only_harms_an_element_that_is_not_short(driven):
    for hairpin in load("hairpin_tuning").controls[1].positions:
        layers = frame("hairpin_tuning", driven=driven, hairpin=hairpin).layers
        alone, bridged = (np.ptp(layers[f"{side}: returned"].real) for side in ("without", "with"))
        assert bridged > alone


@pytest.mark.parametrize("ground", ["average soil", "dry sand", "sea water"])
def test_twice_the_mast_is_worth_nearly_six_decibels_low_down_and_little_at_the_peak(ground):
    def rise(label):
        low, high = (reading("height_over_ground", label, height=h, ground=ground) for h in (3, 6))
        return high - low

    assert 5.4 < rise("At 2°") < 6
    assert 0.2 <= round(rise("Strongest lobe"), 1) <= 0.6  # the readouts have one decimal


def test_the_stations_bar_grows_as_the_power_of_two_rays_over_a_mirror():
    heights = np.array([3, 6])
    low, high = (
        np.ptp(frame("height_over_ground", height=h).layers["received"].x) for h in heights
    )
    fields = np.sin(2 * np.pi * heights / 2.0675 * np.sin(np.radians(2)))
    assert high / low == pytest.approx((fields[1] / fields[0]) ** 2, rel=0.03)


def test_more_height_loses_signal_once_the_lobe_has_passed_the_station():
    result, best = TWO_METRE_FORGIVING.solve(), 1 / (4 * np.sin(np.radians(2)))
    lower, at_best, higher = (
        gain_over_ground_dbi(result, [2], height=share * best, frequency_mhz=145)[0]
        for share in (0.8, 1, 1.2)
    )
    assert lower < at_best > higher


def test_nec2_confirms_the_chapters_folded_dipole():
    require("nec2c")
    found = design(replace(OURS, feed="folded"), searches=1)
    runs = [run_nec2c(found.design.at_frequency(mhz)) for mhz in (144, 145, 146)]
    worst = max(vswr(run.input_impedance, 200) for run in runs)
    assert worst == pytest.approx(found.worst_vswr, abs=0.05)
