"""A measurement held against the bench's antenna: a sweep is diagnosed, and a pattern laid over."""

import math
from collections.abc import Callable

import numpy as np

from yagi_edu.errors import InputError
from yagi_edu.formats import read_design
from yagi_edu.formats.file_kinds import Kind, kind_of
from yagi_edu.formats.text.decoding import MAX_MEASUREMENT_BYTES, reading
from yagi_edu.measurement import (
    PatternComparison,
    compare_pattern,
    diagnose,
    read_pattern,
    read_s11,
)
from yagi_edu.measurement.readers.analyser_files import holds_a_sweep
from yagi_edu.measurement.summary import shown
from yagi_edu.workbench import panels
from yagi_edu.workbench.bench import Bench, Json
from yagi_edu.workbench.panels import fraction, graticule, scales, shape

__all__ = ["is_measurement", "measurement_card"]

_LOWEST_S11_DB, _PATTERN_DB = -40, (-40, 0)
_MOST_MARKERS = 360
_PLANES = ("E", "H")


def _reads_as_pattern_alone(bench: Bench, content: bytes) -> bool:
    """For a file with no headings to tell by."""
    try:
        read_design(content, frequency_mhz=bench.design.frequency_mhz)
    except InputError:
        try:
            return read_pattern(content).beamwidth_deg is not None
        except InputError:
            return False
    return False


def is_measurement(bench: Bench, name: str, content: bytes) -> bool:
    """Whether a file is a sweep or a pattern, and so not an antenna to open."""
    try:
        with reading(content, name, MAX_MEASUREMENT_BYTES) as lines:
            kind = kind_of(lines, name)
    except InputError:
        return False  # opening it will say why
    return _reads_as_pattern_alone(bench, content) if kind is None else kind is not Kind.ANTENNA


def _diagnosis_card(
    bench: Bench, name: str, content: bytes, progress: Callable[[float], object]
) -> Json:
    found = diagnose(
        read_s11(content, name=name),
        bench.design,
        inches=bench.sizes.unit == "in",
        progress=lambda done, steps: progress(done / steps),
    )
    mhz = found.measured.frequency_mhz
    curves = {"measured": found.measured, "designed": found.designed, "fitted": found.explained}
    deepest = min(curve.s11_db.min() for curve in curves.values())
    across, up = [mhz[0], mhz[-1]], [10 * math.floor(np.clip(deepest, _LOWEST_S11_DB, -1) / 10), 0]
    title = f"|S11| in {found.measured.z0:g} Ω (dB), against MHz"
    shapes = graticule("sweep", across, up, title) | {"band": panels.band(bench.band_mhz, across)}
    for key, curve in curves.items():
        shapes[key] = shape(fraction(mhz, across), np.clip(fraction(curve.s11_db, up), 0, 1))
    return {
        "heading": found.finding,
        "paragraphs": [found.advice, *found.details],
        "warnings": found.warnings,
        "scene": panels.sweep_scene(found.explained.name),
        "frame": {"shapes": shapes, "scales": {"sweep": scales(across, "MHz", up, "dB")}},
    }


def _pattern_words(found: PatternComparison) -> list[str]:
    measured, model = found.measured, found.computed
    figures = {
        "Beamwidth": (measured.beamwidth_deg, model.beamwidth_deg, "°"),
        "Front-to-back ratio": (measured.front_to_back_db, model.front_to_back_db, " dB"),
    }
    return [
        *(
            f"{name}: {shown(ours, unit)} measured, {shown(theirs, unit)} computed."
            for name, (ours, theirs, unit) in figures.items()
            if ours is not None
        ),
        f"Each is drawn with its peak at 0 dB, and the measurement is turned by "
        f"{shown(found.turned_deg, '°')} to line the beams up.",
    ]


def _pattern_card(bench: Bench, name: str, content: bytes, plane: str | None) -> Json:
    measured, result = read_pattern(content, name=name), bench.design.solve(warn=False)
    tried = [compare_pattern(measured, result, each) for each in ([plane] if plane else _PLANES)]
    found = min(tried, key=lambda one: one.rms_difference_db)
    shapes = panels.rings(_PATTERN_DB)
    for key, cut in (("measured", found.measured), ("computed", found.computed)):
        kept = slice(None, None, math.ceil(cut.angle_deg.size / _MOST_MARKERS))
        radii = np.clip(fraction(cut.level_db[kept], _PATTERN_DB), 0, 1)
        shapes[key] = shape(cut.angle_deg[kept] / 360, radii)
    words = _pattern_words(found)
    if plane is None:
        words.append(f"The {found.plane}-plane is shown because it fits better.")
    return {
        "heading": f"The pattern is within {found.rms_difference_db:z.1f} dB of the computed "
        f"{found.plane}-plane (r.m.s., over the top 20 dB).",
        "paragraphs": words,
        "warnings": found.warnings,
        "other_plane": "H" if found.plane == "E" else "E",
        "scene": panels.cut_scene(found.plane),
        "frame": {"shapes": shapes, "scales": {"cut": scales([0, 360], "°", _PATTERN_DB, "dB")}},
    }


def measurement_card(
    bench: Bench, name: str, content: bytes, plane: str | None, progress: Callable[[float], object]
) -> Json:
    """Its words, and a scene and a frame for the painter. ``progress`` gets the share done."""
    if holds_a_sweep(content, name):
        return _diagnosis_card(bench, name, content, progress)
    return _pattern_card(bench, name, content, plane)
