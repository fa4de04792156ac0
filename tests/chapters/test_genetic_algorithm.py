"""Chapter 5's answers tell the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame, reading
from yagi_edu import evaluate
from yagi_edu.explorers.showing import load
from yagi_edu.optimize import GeneticSettings, SearchSpace, evolve

pytestmark = pytest.mark.slow


def test_no_single_flip_improves_on_23_though_24_is_better():
    def level(gene):
        return reading("chromosome_bits", "Directivity", gene=gene)

    press = load("chromosome_bits").panels[0].handles[0].press
    flipped = [press(23, bit) for bit in range(6)]
    assert flipped == [22, 21, 19, 31, 7, 55]
    assert max(map(level, flipped)) < level(23) < level(24)
    assert level(24) == max(map(level, range(64)))


@pytest.mark.parametrize(("gene", "flips"), [(0, 1), (15, 5), (23, 4), (31, 6), (63, 1)])
def test_the_bits_shaded_are_those_that_differ_from_the_next_length(gene, flips):
    layers = frame("chromosome_bits", gene=gene).layers
    assert len(layers["flipped"]) == 2 * flips
    assert f"{flips} bit" in layers["verdict"][1]


@pytest.mark.parametrize(
    ("scaling", "shares"), [("none", [71, 11]), ("sigma truncation at 2σ", [25, 14])]
)
def test_the_best_antennas_share_of_the_wheel(scaling, shares):
    settings = ({"generation": generation, "scaling": scaling} for generation in (0, 60))
    first, last = (reading("roulette_wheel", "Chance for A", **each) for each in settings)
    assert first == shares[0]
    assert last == pytest.approx(shares[1], abs=2)  # another machine's rounding can divert a run


def test_the_pointer_picks_the_slice_that_it_lies_in():
    for spin in load("roulette_wheel").controls[-1].positions[1:]:
        shown = frame("roulette_wheel", generation=3, spin=spin)
        arc = shown.layers["slices"]["ABCDEFGHIJ".index(shown.readouts["This spin picks"]), 1:]
        (tip,) = shown.layers["pointer"]
        assert abs(np.angle(arc / tip)).min() <= abs(np.angle(arc[1] / arc[0]))


def test_a_cut_between_lengths_and_spacings_gives_the_best_and_the_worst_of_the_family():
    titles = frame("crossover_cut", cut=32).layers["titles"][1]
    assert [title.split()[2] for title in titles] == ["10.8", "10.5", "12.4", "9.8"]


def test_no_cut_improves_on_two_unlike_optima():
    frames = (frame("crossover_cut", cut=n, parents="both good, but unlike") for n in range(1, 64))
    leads = [text for each in frames for text in each.readouts.values()]
    assert all(text == "0.0 dB" or text.startswith("−") for text in leads)
    assert "−1.3 dB" in leads


def test_the_three_seeds_end_at_different_antennas():
    # Another processor's rounding can divert a run, so nothing here depends on where one ends.
    booms = {frame("genetic_run", seed=seed).layers["boom"].x.max() for seed in range(3)}
    assert len(booms) == 3
    assert (np.diff(frame("genetic_run").layers["best"][1]) < 0).any()


def best_of_runs(space, flips, generations=40):
    settings = GeneticSettings(generations=generations, mutation=flips / space.chromosome_length)
    runs = (evolve(space, settings, model="cosine", seed=seed) for seed in range(3))
    return np.mean([run.directivity_dbi.max() for run in runs])


@pytest.mark.parametrize("elements", [4, 6, 12])
def test_breeding_beats_as_many_guesses(elements):
    space = SearchSpace(elements)
    guesses = np.random.default_rng(0).integers(0, 2, (4100, space.chromosome_length))
    blind = evaluate(*space.geometry(space.decode(guesses)), model="cosine").directivity_dbi
    assert best_of_runs(space, flips=1) > blind.max()


def test_without_mutation_a_run_ends_a_decibel_short():
    twelve = SearchSpace(12)
    assert best_of_runs(twelve, 1, generations=100) > best_of_runs(twelve, 0, generations=100) + 1


def test_the_opening_cut_is_none_of_the_three_choices():
    a, b, *children = (
        float(each.split()[2]) for each in frame("crossover_cut").layers["titles"][1]
    )
    assert max(children) <= max(a, b) and min(children) < min(a, b)
