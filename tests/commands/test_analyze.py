import json
import os
import subprocess
import sys

import pytest

from tests.formats.three_elements import SAMPLES, YAGI
from yagi_edu import Yagi, solve
from yagi_edu.cli import main
from yagi_edu.formats import Design, write_design

DECK = str(SAMPLES / "three.nec")


def report(capsys, *arguments):
    assert main(["analyze", *map(str, arguments), "--json"]) == 0
    output = capsys.readouterr()
    assert not output.err
    return json.loads(output.out, parse_constant=pytest.fail)


def test_json_has_the_solvers_figures(capsys):
    found = report(capsys, DECK, "--mhz", 146, "--metal", "Stainless-Steel", "--z0", 28)
    result = solve(YAGI.scaled(146 / 144.3), metal="stainless steel", frequency_mhz=146)
    expected = {
        "frequency_mhz": 146,
        "elements": 3,
        "boom_length_m": 1.02,
        "directivity_dbi": result.directivity_dbi,
        "gain_dbi": result.gain_dbi,
        "front_to_back_db": result.front_to_back_db,
        "resistance_ohm": result.input_impedance.real,
        "reactance_ohm": result.input_impedance.imag,
        "vswr": result.vswr(28),
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected)
    assert found["gain_dbi"] < found["directivity_dbi"] and found["warnings"] == []


def test_the_files_metal_is_used_unless_replaced_and_the_solver_warns(capsys, tmp_path):
    path = write_design(Design(Yagi.dipole(0.45, 0.03), 300, conductivity=1e4), tmp_path / "a.nec")
    found = report(capsys, path)
    assert found["efficiency"] < 0.999
    assert ["too thick" in text for text in found["warnings"]] == [True]
    assert report(capsys, path, "--metal", "perfect")["efficiency"] == 1


def test_a_dipoles_ratios_are_zero_with_no_minus_sign(capsys, tmp_path):
    path = write_design(Design(Yagi.dipole(0.47), 144), tmp_path / "dipole.json")
    assert main(["analyze", str(path)]) == 0
    ratios = [line for line in capsys.readouterr().out.splitlines() if "front-to-" in line]
    assert [line.split()[1] for line in ratios] == ["0.0", "0.0"]


def test_firing_backwards_and_a_one_mode_model_are_told(capsys):
    first, second = report(capsys, DECK, "--mhz", 168, "--model", "cosine")["warnings"]
    assert "fires backwards" in first and "converged" in second


def test_the_readable_report(capsys):
    assert main(["analyze", DECK, "--metal", "2.5e7"]) == 0
    text = capsys.readouterr().out
    assert f"{solve(YAGI, metal=2.5e7, frequency_mhz=144.3).gain_dbi:.2f} dBi (eff" in text
    assert "efficiency 99." in text and "910.0" in text


def test_a_plot_is_written_and_never_replaced_unasked(tmp_path):
    design = write_design(Design(YAGI, 144.3, r"$\oops$ <b>"), tmp_path / "a.json")
    picture = tmp_path / "a.svg"
    picture.write_text("mine")
    arguments = ["analyze", str(design), "--plot", str(picture)]
    assert main(arguments) == 2 and picture.read_text() == "mine"
    assert main([*arguments, "--force"]) == 0 and "<svg" in picture.read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["absent.nec"], "cannot open"),
        ([DECK, "--mhz", "0"], "positive"),
        ([DECK, "--metal", "cheese"], "copper"),
        ([DECK, "--metal", "5.8"], "no metal"),
        ([DECK, "--z0", "-50"], "--z0"),
        ([DECK, "--z0", "1e308"], "--z0"),
        ([DECK, "--js"], "unrecognized"),
        (["~no-such-user.nec"], "cannot open"),
        ([""], "path"),
        ([DECK, "--plot", "a.doc"], ".png"),
    ],
)
def test_an_error_is_one_line_and_status_2(capsys, arguments, cause):
    assert main(["analyze", *arguments]) == 2
    output = capsys.readouterr()
    assert not output.out and output.err.count("\n") == 1 and cause in output.err


def test_matplotlib_is_loaded_only_for_a_plot():
    code = "import sys, yagi_edu.cli as c; sys.exit(c.main() or 'matplotlib' in sys.modules)"
    subprocess.run([sys.executable, "-c", code, "analyze", DECK], check=True, capture_output=True)


@pytest.mark.skipif(os.name != "posix", reason="needs a pipe that breaks")
def test_a_reader_that_stops_early_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        command = [sys.executable, "-m", "yagi_edu", "analyze", DECK]
        done = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE, check=False)
    assert (done.returncode, done.stderr) == (141, b"")
