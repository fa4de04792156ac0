"""The physics that chapter 12's explorers work out for themselves."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from tests.system import require
from tools import nec2c
from yagi_edu import Yagi, designs, solve
from yagi_edu.chapters.receiver.explorers import power_flow
from yagi_edu.chapters.receiver.explorers._sky import GROUND_K, SKY_K, antenna_temperatures
from yagi_edu.solver import ground_reflection, receive


def test_the_magnetic_field_of_the_flow_lines_is_that_of_a_half_wave_dipole():
    """In the middle plane H is exactly j exp(−jkR)/(2πρ), with R the distance to a tip."""
    distances = power_flow._DISTANCES
    delay = 2 * np.pi * (np.hypot(distances, 0.25) - distances)
    expected = 1j * np.exp(-1j * delay) / (2 * np.pi * distances)
    assert power_flow._fields_of(0.5)[1] == pytest.approx(expected, rel=1e-6)


def test_power_flows_into_a_matched_dipole_from_every_side():
    currents = receive(Yagi.dipole(0.47), model="cosine").currents
    ring = 0.02 * np.exp(1j * np.linspace(0, 6, 7))
    assert np.all((power_flow._total(ring, currents)[1] / ring).real < 0)


def test_an_antenna_that_sees_as_much_absorbing_ground_as_sky_is_at_their_mean():
    assert antenna_temperatures(solve(Yagi.dipole()), soil=False) == pytest.approx(160)
    assert antenna_temperatures(solve(designs.NBS[3].yagi), soil=False)[0] == pytest.approx(160)


@pytest.mark.parametrize("radius", power_flow._RADII)
def test_a_matched_dipole_of_any_thickness_has_the_textbook_aperture(radius):
    aperture = reading("power_flow", "Effective aperture", radius=float(radius))
    assert aperture == pytest.approx(1.64 / (4 * np.pi), rel=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("design", [0, 2])
def test_the_soils_noise_is_the_share_of_power_that_nec2c_loses_in_it(design):
    """What does not reach the sky in transmitting comes from the ground in receiving."""
    require("nec2c")
    yagi = designs.NBS[design].yagi
    cards = ["CE"]
    for tag, (length, x, radius) in enumerate(
        zip(yagi.lengths, yagi.positions, yagi.radius, strict=True), 1
    ):
        cards.append(f"GW {tag} 11 {x:.4f} {-length / 2:.4f} 5 {x:.4f} {length / 2:.4f} 5 {radius}")
    cards += ["GE 0", "EK", "GN 0 0 0 0 13 0.005", "FR 0 1 0 0 299.8 0", "EX 0 2 6 0 1 0"]
    output = nec2c._output([*cards, "RP 0 180 18 1000 0.25 5 0.5 10", "EN"])
    theta, _, _, _, dbi = np.array(
        [r[:5] for r in nec2c._tables(output, "RADIATION PATTERNS")[0]]
    ).T
    patch = np.sin(np.radians(theta)) * np.radians(0.5) * np.radians(10)
    to_sky = 2 * np.sum(10 ** (dbi / 10) * patch) / (4 * np.pi)
    expected = to_sky * SKY_K + (1 - to_sky) * GROUND_K
    assert antenna_temperatures(solve(yagi))[0] == pytest.approx(expected, abs=4)


def test_at_the_horizon_over_soil_a_longer_yagi_is_a_little_quieter():
    results = sorted((solve(each.yagi) for each in designs.NBS), key=lambda each: each.gain_dbi)
    kelvins = [antenna_temperatures(result)[0] for result in results]
    assert np.all(np.diff(kelvins) < 0) and kelvins[-1] > 0.7 * kelvins[0]


@pytest.mark.parametrize("rods", range(1, 8))
def test_open_terminals_take_no_line_of_flow_and_only_parasitic_rods_still_scatter(rods):
    assert frame("power_flow", rods=rods, opened=True).layers["taken"] is None
    assert frame("power_flow", rods=rods).layers["taken"] is not None
    scattered = reading("power_flow", "Radiated again", rods=rods, opened=True)
    assert scattered > 0.1 if rods > 1 else scattered == 0


@pytest.mark.parametrize("elevation", [0, 10, 20, 50, 90])
def test_the_amplifier_at_the_top_gains_six_decibels_and_a_second_yagi_three(elevation):
    plain, at_top, stacked = (
        reading("satellite_pass", "SNR", elevation=elevation, **change)
        for change in ({}, {"at_top": True}, {"stacked": True})
    )
    assert at_top - plain == pytest.approx(6, abs=0.5)
    assert stacked - plain == pytest.approx(3, abs=0.2)


def test_the_discs_of_noise_have_the_areas_of_a_three_decibel_cable_and_its_amplifier():
    _, cable, amplifier = np.ptp(frame("satellite_pass").layers["noise"].real, axis=1) ** 2
    assert cable / amplifier == pytest.approx(290 / (2 * 75))


def test_the_arrows_of_noise_start_above_the_soil_and_follow_fresnels_reflection():
    layers = frame("sky_and_ground").layers
    arrows, surface = layers["noise"], max(layers["ground"][1])
    widths, tails = abs(arrows[:, -1] - arrows[:, 0]), (arrows[:, -1] + arrows[:, 0]) / 2
    assert tails.imag.min() == pytest.approx(surface) == min(layers["mast"].imag)
    below = tails.imag < 0
    dips = -np.angle(tails[below], deg=True)
    reflected = abs(ground_reflection(dips, frequency_mhz=435, conductivity=0)) ** 2
    kelvins = reflected * SKY_K + (1 - reflected) * GROUND_K
    assert widths[below] / widths[tails.imag.argmax()] == pytest.approx(kelvins / SKY_K)
