"""Appendix D's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import fabrication as fab
from yagi_edu.chapters.lines_and_matching.explorers._power import ALL_THE_POWER
from yagi_edu.chapters.lines_and_matching.explorers._track import voltage
from yagi_edu.chapters.lines_and_matching.explorers.double_stub_reach import _best_cut
from yagi_edu.solver import vswr


@pytest.mark.parametrize("load", [50 + 35j, 50 - 35j, 25, 100])
def test_four_loads_with_a_vswr_of_two(load):
    ratio = reading("smith_map", "VSWR", resistance=load.real, reactance=load.imag)
    assert ratio == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize(("line", "stub"), [(0.32, 0.32), (0.44, 0.18)])
def test_a_matched_stub_leaves_a_standing_wave_only_beyond_it(line, stub):
    assert reading("single_stub_tuner", "VSWR", line=line, stub=stub) < 1.05
    band = frame("single_stub_tuner", line=line, stub=stub).layers["swing's edge"]
    back, envelope = np.linspace(0, 1.1, len(band)), band.imag
    assert np.ptp(envelope[back < line]) > 10 * np.ptp(envelope[back > line])


@pytest.mark.parametrize("load", [30 + 30j, 12 - 20j, 100, 200 + 90j, 35 - 5j])
def test_any_load_keeps_its_standing_wave_behind_a_match_and_takes_all_the_power(load):
    line, stub = (section.length for section in fab.single_stub(load)[0].sections)
    line, back = line + 0.5, np.linspace(0, 1.5, 1501)
    swing = abs(voltage(back, load / 50, {line: stub}))
    assert swing[back > line] == pytest.approx(1)
    assert swing.max() / swing.min() == pytest.approx(vswr(load), rel=0.01)
    assert swing[0] ** 2 * (50 / load).real == pytest.approx(1)


def test_the_baluns_slot_is_ten_degrees_behind_its_bridge():
    balun = fab.reference_board().balun
    behind = balun.slot_length_mm - balun.line_width_mm
    assert behind / balun.slot_angle_deg == pytest.approx(0.3, abs=0.01)


def test_line_or_closer_stubs_rescue_a_forbidden_load_and_wider_spacing_does_not():
    def matched(**setting):
        return reading("double_stub_reach", "VSWR", **setting) == 1

    for spacing, limit in (0.125, "limit 2.0"), (0.0625, "limit 6.8"):
        assert limit in frame("double_stub_reach", spacing=spacing).readouts["Conductance × Z₀"]
    assert matched(resistance=26) and not matched(resistance=24)
    assert matched(resistance=10, distance=0.25) and matched(resistance=10, spacing=0.0625)
    assert not matched(resistance=10, spacing=0.25)


@pytest.mark.parametrize(("slot", "stub"), [(9.5, 69), (14, 111)])
def test_the_balun_matches_with_a_very_short_slot(slot, stub):
    assert reading("balun_tuning", "VSWR", slot_deg=slot, stub_deg=stub) < 1.1


@pytest.mark.parametrize(("load", "spacing"), [(10, 0.125), (5 + 8j, 0.1875), (20 - 9j, 0.25)])
def test_no_cut_of_two_stubs_does_better_on_a_forbidden_load_than_the_one_drawn(load, spacing):
    def ratio(first, second):
        at_first = 1 / (1 / load + 1j * np.tan(2 * np.pi * first) / 50)
        at_second = fab.through_line(at_first, spacing, 50)
        return vswr(1 / (1 / at_second + 1j * np.tan(2 * np.pi * second) / 50))

    lengths, least = _best_cut(complex(load), spacing)
    trials = np.linspace(0.001, 0.499, 200)
    assert ratio(*lengths) == pytest.approx(least)
    assert 1 < least <= ratio(trials[:, None], trials).min()


def returning(layers):
    """The share of the power that the returning arrow's width stands for."""
    arrow = layers["returning"]
    return 0 if arrow is None else abs(arrow[0] - arrow[-1]) / ALL_THE_POWER


@pytest.mark.parametrize("load", [25 + 50j, 10 - 20j, 150])
def test_the_charts_curves_cross_at_the_echo_and_the_load_takes_what_does_not_return(load):
    layers = frame("smith_map", resistance=int(load.real), reactance=int(load.imag)).layers
    circle, arc, echo = (layers[name] for name in ("same resistance", "same reactance", "echo"))
    assert (50 * (1 + circle) / (1 - circle)).real == pytest.approx(load.real)
    assert (50 * (1 + arc) / (1 - arc)).imag == pytest.approx(load.imag)
    assert 50 * (1 + echo) / (1 - echo) == pytest.approx(load)
    assert 1 - returning(layers) == pytest.approx(200 * load.real / abs(load + 50) ** 2)


@pytest.mark.parametrize(
    ("line", "stub", "verdict"),
    [(0.28, 0.36, "partly cancels"), (0.1, 0.3, "adds to"), (0.2, 0, "as much")],
)
def test_the_antenna_behind_a_stub_takes_what_does_not_return(line, stub, verdict):
    layers, load = frame("single_stub_tuner", line=line, stub=stub).layers, (15 + 45j) / 50
    volts = voltage(np.array([0, 1.0]), load, {line: stub})[0]
    assert abs(volts) ** 2 * (1 / load).real == pytest.approx(1 - returning(layers))
    assert verdict in layers["heading"][1]


@pytest.mark.parametrize("spacing", [0.0625, 0.125, 0.1875, 0.25])
@pytest.mark.parametrize("resistance", [5, 10, 24, 26, 60, 150])
def test_two_stubs_fail_just_where_the_antenna_is_in_the_band(resistance, spacing):
    for distance in np.linspace(0, 0.25, 11):
        setting = {"resistance": resistance, "spacing": spacing, "distance": distance}
        layers = frame("double_stub_reach", **setting).layers
        band, percent = layers["forbidden"], layers["antenna"][1]
        fails = percent > 0
        assert (band is not None and band.real.min() <= resistance <= band.real.max()) == fails
        assert ("cannot" in layers["heading"][1]) == fails
        assert np.interp(resistance, *layers["least"]) == pytest.approx(percent, abs=0.02)


def test_as_the_slot_shrinks_less_returns_and_then_more():
    shares = [returning(frame("balun_tuning", slot_deg=s).layers) for s in (90, 20, 11, 6)]
    assert shares == pytest.approx([0.48, 0.16, 0, 0.43], abs=0.01)
    assert "and\ncancels" in frame("balun_tuning", slot_deg=11).layers["heading"][1]
