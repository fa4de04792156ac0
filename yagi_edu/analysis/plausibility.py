"""What to tell the reader about a result: that it is no Yagi's, or is not to be believed."""

import contextlib
from collections.abc import Callable

from yagi_edu.analysis.beam import Beam
from yagi_edu.analysis.orientation import Layout
from yagi_edu.display import impedance_text
from yagi_edu.errors import InputError
from yagi_edu.solver import Result
from yagi_edu.units import decibels

__all__ = [
    "average_gain_warnings",
    "beam_warnings",
    "has_beam",
    "result_warnings",
    "tuning_warnings",
]

_ROUNDING_DB, _NOTICEABLE_DB = 0.01, 0.2
_LEAST_BEAM_DBI, _LEAST_FRONT_TO_BACK_DB = 3.5, 2.0
_USUAL_OHMS, _LEAST_EFFICIENCY = (2.0, 2000.0), 0.25
_ELLIPTICAL = 0.2
_UNEQUAL_FEEDS = 0.1
# Programs disagree on an element's resonance by about this much, through its tips and segments.
_DETUNING = 0.003
_LARGE_CHANGE_OHMS, _LARGE_CHANGE = 10.0, 0.2


def has_beam(result: Result | Beam) -> bool:
    """False for a pattern much like a dipole's: weak, and the same to front and back."""
    is_weak = result.directivity_dbi < _LEAST_BEAM_DBI and result.side_lobe_level_db < 2
    return not (is_weak and abs(result.front_to_back_db) < _LEAST_FRONT_TO_BACK_DB)


def result_warnings(result: Result | Beam, elements: int, mhz: float) -> list[str]:
    """For the result of either engine."""
    found = []
    if elements > 1 and not has_beam(result):
        found.append(
            f"At {mhz:g} MHz this is not a Yagi: no element acts as a reflector or a director, so "
            "there is no beam. It may be a sleeve or fan dipole, or a Yagi for another frequency."
        )
    elif result.front_to_back_db < -_ROUNDING_DB:
        found.append(
            f"At {mhz:g} MHz the antenna fires backwards, with "
            f"{result.directivity_dbi - result.front_to_back_db:.2f} dBi away from its directors."
        )
    elif result.side_lobe_level_db > _ROUNDING_DB:
        found.append(f"A side lobe is {result.side_lobe_level_db:z.1f} dB above the forward one.")
    is_odd = not _USUAL_OHMS[0] < abs(result.input_impedance) < _USUAL_OHMS[1]
    if is_odd or result.input_impedance.real < 1 or result.efficiency < _LEAST_EFFICIENCY:
        found.append(
            f"No usual Yagi has {impedance_text(result.input_impedance)} and an efficiency of "
            f"{100 * result.efficiency:.0f} %. Check the frequency, the units and the source."
        )
    return found


def tuning_warnings(impedance: complex, impedance_at: Callable[[float], complex]) -> list[str]:
    """Whether the figures hang on the last millimetre. ``impedance_at`` takes f/f₀."""
    change = 0.0
    with contextlib.suppress(InputError):  # an antenna at the solver's very limits
        change = max(abs(impedance_at(1 + way * _DETUNING) - impedance) for way in (1, -1))
    if change <= max(_LARGE_CHANGE_OHMS, _LARGE_CHANGE * abs(impedance)):
        return []
    return [
        f"The antenna is sharply tuned here: a change of {_DETUNING:.1%} in frequency or size "
        f"moves its impedance by {change:.0f} Ω. Another program, or a coarse division into "
        "segments, can differ as much, and in gain too."
    ]


def beam_warnings(beam: Beam, layout: Layout) -> list[str]:
    """For an antenna that is not a plain Yagi."""
    found, first = [], beam.input_impedance
    if not layout.has_parasites:
        found.append(
            "This is not a Yagi: every element is fed, as in a dipole, a log-periodic or a phased "
            "array, and none is parasitic."
        )
    elif 2 * layout.loops >= len(layout.centres) - len(set(layout.fed)):
        found.append("This is not a Yagi of rods: its parasitic elements are loops, as in a quad.")
    if (abs(beam.input_impedances - first) > _UNEQUAL_FEEDS * abs(first)).any():
        found.append("The sources see different impedances; the match given is the first one's.")
    if beam.ellipticity > _ELLIPTICAL:
        found.append(
            f"The polarisation is elliptical or circular, with an axial ratio of "
            f"{-decibels(beam.ellipticity**2):.1f} dB. The gain is that of both components."
        )
    excess = beam.peak_dbi - beam.directivity_dbi
    if excess > max(beam.side_lobe_level_db, 0) + _NOTICEABLE_DB:
        found.append(f"The pattern peaks off the forward direction, {excess:.1f} dB higher.")
    return found


def average_gain_warnings(
    average: float, gain_dbi: float, *, is_corrected: bool, has_steps: bool
) -> list[str]:
    """NEC2's own check: in free space, with the losses put back, the average gain is 1.

    Steps in diameter also mistune the elements, so the check cannot tell the true figures there.
    """
    if abs(error_db := float(decibels(average))) <= _NOTICEABLE_DB:
        return []
    finding = (
        f"NEC2's average gain is {average:.2f} and should be 1: it has misjudged the power at the "
        "source."
    )
    if is_corrected:
        finding += f" The gain has been corrected from {gain_dbi:z.1f} dBi."
    elif not has_steps:
        finding += f" The gain is likely nearer {gain_dbi - error_db:.1f} dBi."
    if has_steps:
        return [f"{finding} With steps in diameter, that is only part of its error."]
    return [f"{finding} The impedance may be {abs(average - 1):.0%} out or more."]
