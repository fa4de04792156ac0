"""Chapter 8 and the laboratory tell the reader what they will see. These tests see it too."""

import nbformat
import numpy as np
import pytest

from tests.browsing import ROOT
from tests.chapters.readings import frame, reading
from yagi_edu import Yagi, designs, solve, sweep
from yagi_edu import measurement as lab
from yagi_edu.chapters.measurement import stand_in
from yagi_edu.chapters.measurement._range import echo_errors_db, recorded_db
from yagi_edu.fabrication import THESIS_SUBSTRATE, simulation, to_printed
from yagi_edu.formats import Design, write_design
from yagi_edu.reference import TWO_METRE, WIFI
from yagi_edu.solver import wavelength_mm

UNLIKE_YAGIS = [
    designs.THESIS_8.yagi.scaled(0.92),
    WIFI.yagi,
    TWO_METRE.yagi,
    designs.NBS[1].yagi,
    designs.NBS[3].yagi,
]


def run_cells(page, *cells, **names):
    """The names that a notebook's cells leave. A cell given as (id, text) stops at that text."""
    sources = {c.id: c.source for c in nbformat.read(ROOT / "book" / page, as_version=4).cells}
    for cell in cells:
        name, stop = cell if isinstance(cell, tuple) else (cell, "\0")
        exec(sources[name].partition(stop)[0], names)
    return names


def test_closer_wires_lose_most_of_their_lead():
    before, after = (reading("shortened_boom", "Wires above strips", spacing=s) for s in (1, 0.844))
    assert before == 1.3 and 0 <= after <= 0.4


def test_the_drawn_strips_stand_where_the_simulated_ones_do():
    printed = to_printed(designs.THESIS_8.yagi, 2400, substrate=THESIS_SUBSTRATE, scale=0.844)
    drawn = frame("shortened_boom").layers["copper"].real.mean(axis=1)
    assert drawn * wavelength_mm(2400) == pytest.approx(printed.positions_mm, abs=1e-9)


@pytest.mark.parametrize("yagi", UNLIKE_YAGIS[1:])
def test_other_yagis_lose_less_on_a_shorter_boom(yagi):
    ratios = np.arange(0.95, 1.08, 0.005)
    whole, short = (
        sweep(yagi.replace(positions=share * yagi.positions), ratios, warn=False).directivity_dbi
        for share in (1, 0.844)
    )
    assert 0.4 < whole.max() - short.max() < 0.7


def test_the_back_the_match_and_the_beam_are_best_at_three_frequencies():
    def best(label, sign):
        stored = simulation("board").cut_frequencies_mhz
        return max(stored, key=lambda mhz: sign * reading("board_across_band", label, mhz=mhz))

    assert [best("Front-to-back", 1), best("S₁₁", -1), best("Directivity", 1)] == [2360, 2400, 2460]


@pytest.fixture(scope="module")
def aiga():
    cells = "aiga-prediction", "aiga-readings", "aiga-cable", ("aiga-70cm", "suspects =")
    return run_cells("08_measurement.ipynb", *cells, np=np)


def test_the_chapters_fit_finds_a_known_cable(aiga):
    design, mhz = Design(aiga["aiga"], 145), aiga["mhz"]
    seen = lab.simulate_s11(design, frequency_mhz=mhz, cable_delay_ns=7.5, cable_loss_db=0.8)
    found = aiga["fit_cable"](aiga["predicted"], seen.s11, mhz)
    assert found == pytest.approx((0, 7.5, 0.8), abs=0.005)


@pytest.mark.parametrize(("suffix", "design_mhz"), [("", 145), ("_70", 435)])
def test_neither_real_antenna_is_cut(aiga, suffix, design_mhz):
    measured = lab.MeasuredS11(aiga[f"mhz{suffix}"], aiga[f"measured{suffix}"])
    found = lab.diagnose(measured, Design(aiga[f"aiga{suffix}"], design_mhz))
    assert found.cause == "unclear" and found.advice.startswith("Cut nothing")


def test_three_faults_put_the_dip_in_one_place():
    assert reading("make_a_fault", "Dip at", error=0) == 147
    for part, error in (-1, 3), (3, 2), (2, -3):
        assert round(reading("make_a_fault", "Dip at", part=part, error=error)) == 143


@pytest.mark.parametrize(
    ("part", "words"), [(3, "both dips are at 143.3 MHz"), (5, "dips at 143.3 and 142.6 MHz")]
)
def test_the_analyser_calls_two_dips_one_only_if_they_read_alike(part, words):
    assert frame("make_a_fault", part=part).layers["reading"][2] == f"analyser: {words}"


@pytest.mark.parametrize("error", [-0.5, -1.5, -3])
def test_a_short_driven_element_leaves_the_dip_where_it_was(error):
    assert round(reading("make_a_fault", "Dip at", part=1, error=error)) == 147


@pytest.mark.parametrize(("part", "error"), [(2, -3), (3, 2), (5, 0.5)])
def test_the_interpolated_dip_is_that_of_a_fine_sweep(part, error):
    fault, mhz = lab.Fault("one_element", error, (part,)), np.linspace(137, 153, 161)
    found = lab.simulate_s11(TWO_METRE, fault, frequency_mhz=mhz).best_match_mhz
    shown = reading("make_a_fault", "Dip at", part=part, error=error)
    assert shown == pytest.approx(found, abs=0.1)


@pytest.mark.parametrize("yagi", UNLIKE_YAGIS)
def test_a_short_range_harms_weak_directions_more_than_the_beam(yagi):
    result, angles_deg = solve(yagi, warn=False), np.arange(0, 181, 2.0)
    true = result.h_plane_dbi(angles_deg) - result.directivity_dbi
    middle = (yagi.positions.min() + yagi.positions.max()) / 2
    errors = abs(recorded_db(result, 2, middle, np.radians(angles_deg)) - true)
    assert errors[0] < 1.1 and errors.max() > 5 and true[errors.argmax()] < -10


def test_turning_about_one_end_flatters_the_beam():
    assert reading("range_distance", "Forward error", distance=2) == 0.1
    assert round(reading("range_distance", "Forward error", distance=2, pivot=0.0)) == 5
    assert reading("range_distance", "Forward error") == 0
    assert round(reading("range_distance", "Forward error", pivot=0.0)) == 3


@pytest.mark.parametrize(("pivot", "nearer"), [(0.5, 0.83), (0.0, 0)])
def test_the_ranges_ratio_of_fields_is_a_real_dipoles(pivot, nearer):
    source = solve(Yagi([0.47], [0], driven=0))
    back, front = abs(source.near_field(3 + nearer - np.array([0, 1.65]), 0, 0))
    words = frame("range_distance", pivot=pivot).layers["cause"][2]
    assert float(words.split("gets ")[1].split()[0]) == pytest.approx(front / back, abs=0.07)


@pytest.mark.parametrize("mhz", [2260, 2400, 2440])
def test_the_arrows_widths_are_the_powers_that_the_boards_impedance_implies(mhz):
    run, layers = simulation("board"), frame("board_across_band", mhz=mhz).layers
    z = run.input_impedance[run.index(mhz)]
    sent, returned = (
        abs(layers[name][0] - layers[name][-1]) for name in ("tuned sent", "tuned returned")
    )
    assert returned / sent == pytest.approx(abs((z - 50) / (z + 50)) ** 2)


def test_the_echo_that_a_yagi_hears_is_the_size_of_its_ripple():
    layers = frame("floor_echo", distance=4).layers  # a crest, where the two waves are in phase
    heard = float(layers["echo's name"][2].split("hears ")[1].split()[0]) / 100
    assert np.interp(4, *layers["friis"]) == pytest.approx(10 * np.log10(1 + heard), abs=0.03)


def test_the_echo_that_a_dipole_hears_is_drawn_only_when_asked_for():
    assert frame("floor_echo").layers["comparison"] is None
    words = frame("floor_echo", distance=4, dipole=True).layers["echo's name"][2]
    antenna, down = solve(designs.THESIS_8.yagi.scaled(0.98)), np.arctan2(1.6, 4)
    sent = 10 ** ((antenna.h_plane_dbi(np.degrees(down)) - antenna.directivity_dbi) / 20)
    assert words.endswith(f"the dipole hears {40 * sent * np.cos(down):.0f} %")


def test_on_the_raised_range_the_opening_distance_puts_the_echo_near_a_null():
    antenna = solve(designs.THESIS_8.yagi.scaled(0.98))
    distances = np.array([2.25, 3.25, 5])
    nearer, opening, further = antenna.h_plane_dbi(np.degrees(np.arctan2(2 * 1.5, distances)))
    assert opening < min(nearer, further) - 6


def test_height_cures_friis_but_not_comparison():
    def worst(height, method):
        distances, errors = frame("floor_echo", height=height, dipole=True).layers[method]
        return abs(errors[distances <= 4]).max()

    assert worst(0.8, "friis") > 0.5 and worst(1.5, "friis") < 0.15
    assert worst(0.8, "comparison") > 0.5 and worst(1.5, "comparison") > 0.5


@pytest.mark.parametrize("yagi", UNLIKE_YAGIS)
def test_height_helps_friis_more_with_any_yagi(yagi):
    result, distances = solve(yagi, warn=False), np.linspace(16, 32, 200)
    low, high = (np.abs(echo_errors_db(result, distances, h, 0.4)).max(axis=1) for h in (6.4, 12))
    friis, comparison = high / low
    assert friis < 0.5 < comparison


def laboratory(**files):
    names = run_cells("laboratory.ipynb", ("bench", "\nfigure("), "your-files") | files
    cells = "design", "match", "pattern", "gain", "budget", "comparison"
    return run_cells("laboratory.ipynb", *cells, **names | {"table": lambda *_: None})


def test_the_laboratory_finds_what_was_put_into_its_stand_ins_and_labels_them():
    found = laboratory()
    assert found["found"].cause == "driven_length"
    assert found["found"].size_percent == pytest.approx(3, abs=0.2)
    # The echo moves a half-power point by up to 0.4 dB, where the beam falls 0.22 dB a degree.
    assert found["shape"].turned_deg == pytest.approx(4, abs=1.8)
    miss = found["gains_dbi"].mean() - found["model"].realised_gain_dbi()
    assert abs(miss) < found["uncertainty_db"] < 1
    assert {row[-1] for row in found["rows"]} == {"simulated stand-in"}


def test_a_students_files_replace_the_stand_ins_one_by_one(tmp_path):
    write_design(TWO_METRE, tmp_path / "ours.json")
    gain_files = {}
    for metres, content in stand_in.gain_files(TWO_METRE, 12).items():
        gain_files[metres] = tmp_path / f"{metres}.s2p"
        gain_files[metres].write_bytes(content)
    angles = np.repeat(np.arange(0, 360, 10), 3)
    levels = zip(angles, TWO_METRE.solve().h_plane_dbi(angles) - 60, strict=True)
    log = tmp_path / "log.csv"
    log.write_text("angle,RSSI (dBm)\n" + "".join(f"{a},{dbm:.0f}\n" for a, dbm in levels))
    design = tmp_path / "ours.json"
    found = laboratory(DESIGN_FILE=design, GAIN_FILES=gain_files, PATTERN_FILE=log, PLANE="H")
    assert found["shape"].rms_difference_db < 0.5
    assert found["mhz"] == 145 and found["distances_m"].min() == 12.6
    assert [row[-1] for row in found["rows"]] == ["simulated stand-in", *["measured"] * 3]


def test_one_distance_gets_a_warning_and_an_assumed_echo(capsys):
    found = laboratory(GAIN_FILES={4.0: b"# MHz S DB R 50\n435 -20 0 -17.3 0 -17.3 0 -20 0"})
    assert found["gains_dbi"] == pytest.approx([10], abs=0.03)  # the chapter's example
    assert found["uncertainty_db"] > 1 and "five distances" in capsys.readouterr().out
