"""Chapter 9's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import designs, solve, sweep
from yagi_edu.chapters.one_mode.explorers.nec_segments import _charge
from yagi_edu.chapters.one_mode.problem import PROBLEM
from yagi_edu.reference import TWO_METRE, WIFI, nec2_solution, nec2_sweep

UNLIKE = {
    "four": designs.THESIS_4.yagi,
    "eight": designs.THESIS_8.yagi,
    "four, thin": designs.THESIS_4.yagi.replace(radius=0.0005),
    "2 m": TWO_METRE.yagi,
    "Wi-Fi": WIFI.yagi,
    "NBS, five": designs.NBS[1].yagi,
}


def cliff(curve):
    level, ratio = curve.directivity_dbi, curve.frequency_ratios
    target = level.max() - 2
    past = np.flatnonzero((level < target) & (ratio > ratio[level.argmax()]))[0]
    return np.interp(target, level[[past, past - 1]], ratio[[past, past - 1]])


def test_two_square_root_shapes_beat_twelve_cosines_and_one_does_not():
    def level(model, terms):
        return reading("series_convergence", "Directivity", model=model, terms=terms)

    assert [level("cosine", n) for n in (1, 12)] == pytest.approx([13.4, 5.6], abs=0.05)
    assert level("converged", 1) > level("cosine", 12) > level("converged", 2) > 2.3


@pytest.mark.parametrize("name", UNLIKE)
def test_one_shift_nearly_lines_up_the_peak_the_pattern_and_the_currents(name):
    yagi, ratios, angles = UNLIKE[name], np.linspace(0.94, 1.12, 91), np.linspace(0, 180, 61)
    converged, cosine = sweep(yagi, ratios), sweep(yagi, ratios, "cosine")
    stretch = cliff(cosine) / cliff(converged)
    assert 1.005 < stretch < 1.025
    assert cosine.directivity_dbi.max() == pytest.approx(converged.directivity_dbi.max(), abs=0.15)
    # The 2 m antenna is 15 % out on its cliff; the others stay within 7 %.
    allowed = 0.15 if name == "2 m" else 0.07
    for ratio in cliff(converged) + np.array([-0.03, 0, 0.015]):
        results = solve(yagi.scaled(ratio)), solve(yagi.scaled(ratio * stretch), "cosine")
        true, one = (10 ** (result.h_plane_dbi(angles) / 20) for result in results)
        assert abs(true - one).max() < allowed * true.max()
        true, one = (result.currents / result.currents[yagi.driven] for result in results)
        assert abs(true - one).max() < 0.14


@pytest.mark.parametrize("antenna", ["thesis-4", "thesis-8"])
@pytest.mark.parametrize("ratio", [0.95, 0.99, 1.02])
def test_the_answers_shift_serves_both_antennas(antenna, ratio):
    setting = {"antenna": antenna, "ratio": ratio, "shift": 1.75}
    one, true = (reading("model_cliff", label, **setting) for label in ("Cosine", "Converged"))
    # Compared as fields, as they are drawn. The peak's is about 4.
    assert 10 ** (one / 20) == pytest.approx(10 ** (true / 20), abs=0.2)


def test_the_shift_makes_the_two_pictures_alike():
    def mismatch(shift):
        layers = frame("model_cliff", shift=shift).layers
        beams = layers["cosine beam"] - layers["converged beam"]
        currents = layers["cosine currents"] - layers["converged currents"]
        # At the rods' middles. Near the tips the two shapes differ at any shift.
        return np.array([abs(beams).max(), abs(currents[:, currents.shape[1] // 4]).max()])

    assert (mismatch(1.75) < 0.4 * mismatch(0)).all()


@pytest.mark.parametrize(("ratio", "error_db"), [(0.96, -1), (1, 10)])
def test_unshifted_the_error_is_small_on_the_gentle_side_only(ratio, error_db):
    one, true = (reading("model_cliff", label, ratio=ratio) for label in ("Cosine", "Converged"))
    assert one - true == pytest.approx(error_db, abs=0.3)


@pytest.mark.parametrize("antenna", ["thesis-4", "thesis-8"])
def test_fewer_segments_move_nec2_towards_the_cosine_model(antenna):
    five, usual, most = (
        reading("nec_segments", "Front-to-back", antenna=antenna, segments=n) for n in (5, 21, 27)
    )
    assert max(usual, 0) + 1 < five < solve(nec2_solution(antenna).yagi, "cosine").front_to_back_db
    assert most == pytest.approx(usual, abs=0.4)


def test_three_segments_come_near_the_cosine_model():
    nec, cosine = (reading("nec_segments", name, segments=3) for name in ("NEC2", "Cosine model"))
    assert 0 < cosine - nec < 1.3


def test_the_charge_estimated_from_nec2_is_the_converged_models_away_from_the_tips():
    drawn = _charge(nec2_solution("thesis-8"))[:, 1]
    result = solve(designs.THESIS_8.yagi)
    joints = np.linspace(-0.5, 0.5, 22) * result.yagi.lengths[1]
    slopes = abs(np.diff(result.current_along(1, joints) / result.currents[1])) * 21 / 2
    assert drawn[2:-2] == pytest.approx(slopes[2:-2], abs=0.05)
    assert drawn[0] == pytest.approx(slopes[0], rel=0.15)


@pytest.mark.parametrize(
    ("model", "terms", "words"),
    [("cosine", 12, "too little"), ("converged", 1, "too much"), ("converged", 2, "piles up")],
)
def test_the_words_at_the_tip_are_those_of_the_answer(model, terms, words):
    layers = frame("series_convergence", model=model, terms=terms).layers
    assert words in layers["trial charge's name"][1]


@pytest.mark.parametrize("terms", [1, 2, 12])
def test_rods_cut_by_the_stated_amount_give_the_cosines_beam(terms):
    yagi, angles = designs.THESIS_8.yagi, np.linspace(0, 180, 61)
    words = frame("series_convergence", terms=terms).layers["trial rod's effect"][1]
    cut = yagi.replace(lengths=yagi.lengths * (1 - float(words.split()[4]) / 100))
    results = solve(cut), solve(yagi, "cosine", terms=terms)
    true, rough = (10 ** (result.h_plane_dbi(angles) / 20) for result in results)
    assert abs(true - rough).max() < 0.05 * true.max()


@pytest.mark.parametrize("antenna", ["thesis-4", "thesis-8"])
@pytest.mark.parametrize("segments", [3, 5, 11])
def test_rods_act_shorter_by_about_the_shift_in_nec2s_own_sweeps(antenna, segments):
    layers = frame("nec_segments", antenna=antenna, segments=segments).layers
    shift = cliff(nec2_sweep(antenna, segments=segments)) / cliff(nec2_sweep(antenna)) - 1
    stated = float(layers["trial rod's effect"][1].split()[4])
    assert stated == pytest.approx(100 * shift, abs=0.2)


def test_the_doubtful_director_decides_which_model_is_closest_on_its_antenna():
    nbs, models = designs.NBS[0], ("cosine", "sinusoidal", "converged")

    def errors(director):
        yagi = nbs.yagi.replace(lengths=[*nbs.yagi.lengths[:2], director])
        gains = np.array([solve(yagi, model).directivity_dbd for model in models])
        return abs(gains - nbs.reported["measured_gain_dbd"])

    assert errors(0.424).argmin() == errors(0.442).argmax() == 2
    assert errors(0.442).max() < nbs.reported["measured_accuracy_db"]


@pytest.mark.parametrize("radius", [0.001, 0.002, 0.003])
def test_the_problems_cosines_are_still_falling_when_the_square_roots_have_settled(radius):
    names = {}
    exec(PROBLEM.parts[1].solution, names)
    one, eleven, twelve = (names["turning_length"](radius, "cosine", n) for n in (1, 11, 12))
    six, settled = (names["turning_length"](radius, "converged", n) for n in (6, 12))
    assert one > eleven > twelve > settled + 5 * (eleven - twelve)
    assert abs(six - settled) < 0.05 * (one - settled)
