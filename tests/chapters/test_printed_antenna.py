"""Chapter 7's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import Yagi, designs, sweep
from yagi_edu import fabrication as fab
from yagi_edu.chapters.printed_antenna.explorers._flux import flux_lines
from yagi_edu.chapters.printed_antenna.explorers.more_directors import _family


def test_the_full_size_board_fires_backwards_and_is_best_fifteen_per_cent_smaller():
    assert reading("align_gain_curves", "Behind") > reading("align_gain_curves", "Ahead") + 10
    scales = np.linspace(0.63, 1, 38)
    ahead = [reading("align_gain_curves", "Ahead", scale=scale) for scale in scales]
    assert scales[np.argmax(ahead)] == pytest.approx(0.85, abs=0.011)
    for scale, weak in ((0.85, False), (0.76, True), (0.63, True)):
        assert ("weakly" in frame("align_gain_curves", scale=scale).layers["verdict"][2]) == weak


@pytest.mark.parametrize("scale", [0.63, 0.76, 0.85, 0.88, 1])
def test_the_curve_through_a_few_frequencies_is_the_models_own(scale):
    mhz, level = frame("align_gain_curves", scale=scale).layers["slab model"]
    rules = {"substrate": fab.THESIS_SUBSTRATE, "scale": scale, "end_correction_mm": 1}
    printed = fab.to_printed(designs.THESIS_8.yagi, 2400, **rules)
    exact = printed.sweep(mhz, warn=False).directivity_dbi
    assert abs(level - exact).max() < 0.5


def test_the_models_error_and_the_end_correction_nearly_cancel_in_the_factor():
    ratios = np.linspace(0.84, 1.14, 121)

    def factor(model, name):
        run, level = fab.simulation(name), sweep(designs.THESIS_8.yagi, ratios, model)
        curves = 2400 * ratios, level.directivity_dbi, run.frequencies_mhz, run.directivity_dbi
        return fab.fit_scale(*curves).scale

    alone = factor("converged", "end_0mm")
    assert factor("cosine", "end_0mm") / alone == pytest.approx(0.98, abs=0.005)
    assert factor("cosine", "end_1mm") / alone == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(
    ("yagi", "diameters"),
    [
        (designs.THESIS_8.yagi, 1),
        (designs.THESIS_4.yagi, 1),
        (Yagi([0.482, 0.45, 0.428, 0.424, 0.428], 0.2 * np.arange(5), radius=0.00425), 1),
        (Yagi([0.495, 0.47, 0.455, 0.45, 0.45], [0, 0.2, 0.4, 0.7, 1], radius=0.001), 2),
    ],
)
def test_the_end_correction_is_one_diameter_only_for_thick_wires(yagi, diameters):
    ratios = np.linspace(0.84, 1.14, 61)
    cosine, converged = (sweep(yagi, ratios, m).directivity_dbi for m in ("cosine", "converged"))
    error = 1 - fab.fit_scale(ratios, cosine, ratios, converged).frequency_ratio
    too_long = error * yagi.lengths[yagi.driven + 1]
    assert too_long / (2 * np.mean(yagi.radius)) == pytest.approx(diameters, rel=0.15)


def shortening(**setting):
    return 1 - reading("strips_on_a_slab", "Scale factor", **setting)


def test_fifteen_per_cent_becomes_eleven_on_half_the_thickness():
    assert (shortening(), shortening(thickness=0.8)) == pytest.approx((0.15, 0.11), abs=0.005)


@pytest.mark.parametrize(
    ("permittivity", "thickness"), [(2.5, 1.6), (4.4, 1.6), (2.2, 0.8), (3.5, 1.2), (4.4, 2)]
)
def test_the_top_of_any_sheet_does_most_and_a_wide_strip_shrinks_less(permittivity, thickness):
    sheet = {"permittivity": permittivity, "thickness": thickness}
    whole = shortening(**sheet)
    assert 0.6 < shortening(**sheet | {"thickness": thickness / 2}) / whole < 0.85
    assert shortening(**sheet, width=3) < shortening(**sheet, width=1)
    assert whole < 1 - np.sqrt(2 / (1 + permittivity))


@pytest.mark.parametrize("setting", [(2.5, 1.6, 2), (4.5, 0.4, 3), (4.5, 2, 1)])
def test_the_strip_that_is_drawn_resonates(setting):
    permittivity, thickness, width = setting
    shown = frame("strips_on_a_slab", permittivity=permittivity, thickness=thickness, width=width)
    strip = fab.solve_strips(
        [shown.layers["copper strips"][1].real.max()],
        [0],
        width_mm=width,
        substrate=fab.Substrate(permittivity, thickness),
        frequency_mhz=2400,
        driven=0,
        metal=None,
        margin_mm=np.inf,
        warn=False,
    )
    assert abs(strip.input_impedance.imag) < 1


def test_in_air_the_flux_leaves_a_strip_along_hyperbolas():
    points = flux_lines(1, 1.6, 2)
    points = points[(points.real > 0) & (abs(points.imag) > 0.5) & (abs(points) < 3)]
    steps = np.arcsin(points).real / (np.pi / 24)  # twelve lines share half a turn
    assert len(points) > 50 and abs(steps - 2 * np.floor(steps / 2) - 1).max() < 0.15


def long_boards(label, counts, **setting):
    return np.array([reading("more_directors", label, directors=n, **setting) for n in counts])


@pytest.mark.slow
@pytest.mark.parametrize("tapered", [True, False])
@pytest.mark.parametrize(("laminate", "least", "most"), [("FR-4", 0.7, 2), ("PTFE", 0.1, 0.4)])
def test_six_times_the_directors_make_less_than_twice_the_heat(laminate, least, most, tapered):
    short, long = long_boards("Lost as heat", (8, 48), laminate=laminate, tapered=tapered)
    assert long < 2 * short and least <= min(short, long) and max(short, long) <= most
    plumes = frame("more_directors", directors=48, laminate=laminate, tapered=tapered)
    heights = np.ptp(plumes.layers["lower heat"].imag, axis=1)
    assert heights[:10].sum() > 0.6 * heights.sum()


@pytest.mark.slow
def test_the_two_boards_show_the_questions_heat_and_beams_in_the_ratio_of_their_gains():
    for short, long, percents in ((4, 8, ["21", "25"]), (8, 48, ["25", "35"])):
        layers = frame("more_directors", directors=long).layers
        assert [layers[f"{row} name"][2].split()[2] for row in ("upper", "lower")] == percents
        reaches = [np.ptp(layers[f"{row} beam"].real) for row in ("upper", "lower")]
        gained = np.diff(long_boards("Gain", (short, long)))
        assert np.diff(10 * np.log10(reaches)) == pytest.approx(gained, abs=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("laminate", ["FR-4", "PTFE"])
def test_a_boards_heat_goes_as_the_squares_of_its_currents(laminate):
    """So the plumes may share it out that way: one resistance a strip fits every board."""
    ohms = [
        (1 - result.efficiency) * (1 / result.input_impedance).real / sum(abs(result.currents) ** 2)
        for tapered in (True, False)
        for _, result in _family(laminate, tapered).values()
    ]
    assert max(ohms) < 1.15 * min(ohms)


@pytest.mark.slow
def test_tapered_directors_go_on_gaining_where_equal_ones_stop():
    for laminate in ("FR-4", "PTFE"):
        for counts in ((4, 8, 16, 32), (24, 48)):
            assert np.diff(long_boards("Gain", counts, laminate=laminate)).min() > 1.4
    assert np.diff(long_boards("Gain", (32, 48), tapered=False)) < 0.15


def capacitance(strip, ground, permittivity, thickness):
    """Over ε₀, between strips on a slab's two faces, each given by its edges. By images."""
    edges = [
        np.interp(-np.cos(np.linspace(0, np.pi, 61)), [-1, 1], each) for each in (strip, ground)
    ]
    left, right = (np.concatenate([e[part] for e in edges]) for part in (np.s_[:-1], np.s_[1:]))
    on_top = np.arange(120) < 60
    same, k = on_top[:, None] == on_top, (permittivity - 1) / (permittivity + 1)

    def images(depth):
        """The mean of −ln R over each piece, from the middle of each."""
        u = np.array([left, right])[:, None] - (left + right)[:, None] / 2
        integral = u * np.log(np.hypot(u, depth)) - u + depth * np.arctan2(u, depth)
        return (integral[0] - integral[1]) / (right - left)

    potentials = 0
    for n in range(12):
        own, across, echo = (images((2 * n + step) * thickness) for step in range(3))
        potentials += k ** (2 * n) * np.where(same, own + k * echo, (1 + k) * across)
    ones = np.ones((120, 1))  # the charges add up to nothing
    system = np.block([[potentials / (np.pi * (1 + permittivity)), ones], [ones.T, 0]])
    return np.linalg.solve(system, np.r_[on_top, 0])[:60].sum()


def test_the_baluns_line_is_seven_per_cent_higher_over_its_prong():
    balun = fab.reference_board().balun

    def ohms(ground_mm):
        edges = np.outer([balun.line_width_mm, ground_mm], [-0.5, 0.5])
        return 376.73 / np.sqrt(capacitance(*edges, 2.5, 1.6) * capacitance(*edges, 1, 1.6))

    assert ohms(80) == pytest.approx(balun.line.impedance, rel=0.01)
    assert ohms(balun.prong_width_mm) / 50 == pytest.approx(1.07, abs=0.01)
