"""Appendix B's answer tells the reader what they will see. These tests see it too."""

import numpy as np
import pytest

from tests.chapters.readings import frame


@pytest.mark.parametrize(
    ("theta", "length", "moment"), [(90, 0.5, 1), (0, 0.5, np.pi / 4), (0, 1.0, 1 / 3)]
)
def test_the_chain_curls_towards_the_axis_but_does_not_close(theta, length, moment):
    layers = frame("far_field_integral", theta=theta, length=length).layers
    tail, (tip,) = layers["total"]
    assert (tip - tail) / np.ptp(layers["broadside"].real) == pytest.approx(moment, abs=1e-3)


@pytest.mark.parametrize("theta", [0, 14, 50])
def test_the_rays_stay_apart_and_keep_their_path_differences(theta):
    starts, ends = frame("far_field_integral", theta=theta).layers["rays"]
    assert abs(np.diff(ends)).min() > 0.015
    assert np.diff(abs(ends - starts)) == pytest.approx(-0.5 / 12 * np.cos(np.radians(theta)))
