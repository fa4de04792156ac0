"""An analysis as text to read, and as the JSON object of ``analyze --json``."""

import json
import math
import textwrap
from typing import Any

from yagi_edu.analysis.answer import NEC2, Analysis
from yagi_edu.analysis.beam import Beam
from yagi_edu.analysis.plausibility import has_beam
from yagi_edu.display import impedance_text
from yagi_edu.fabrication.workshop.ruler import MM_PER_INCH
from yagi_edu.formats import Design
from yagi_edu.formats.wires.model import WireModel
from yagi_edu.parts.design import stocks
from yagi_edu.parts.stock import Stock, Strip
from yagi_edu.solver import wavelength_mm

__all__ = ["conditions", "figure_lines", "figures_of", "json_text", "report_text", "warning_lines"]

_REPORT_VERSION = 1
_WIDTH = 79
_MOST_SOURCES_SHOWN = 8


def figures_of(analysis: Analysis, z0: float) -> dict[str, Any]:
    result = analysis.result
    beam = result if isinstance(result, Beam) else None
    impedances = beam.input_impedances.tolist() if beam else [result.input_impedance]
    return {
        "version": _REPORT_VERSION,
        "name": analysis.antenna.name,
        "engine": analysis.engine,
        "model": analysis.model,
        "frequency_mhz": analysis.antenna.frequency_mhz,
        "elements": analysis.elements,
        "boom_length_m": analysis.boom_length_m,
        "directivity_dbi": result.directivity_dbi,
        "gain_dbi": result.gain_dbi,
        "realised_gain_dbi": result.realised_gain_dbi(z0),
        "efficiency": result.efficiency,
        "front_to_back_db": result.front_to_back_db,
        "front_to_rear_db": result.front_to_rear_db,
        "e_plane_beamwidth_deg": result.e_plane_beamwidth_deg,
        "h_plane_beamwidth_deg": result.h_plane_beamwidth_deg,
        "side_lobe_level_db": result.side_lobe_level_db,
        "elevation_deg": beam.elevation_deg if beam else None,
        "resistance_ohm": result.input_impedance.real,
        "reactance_ohm": result.input_impedance.imag,
        "sources_ohm": [[z.real, z.imag] for z in impedances],
        "z0_ohm": z0,
        "vswr": result.vswr(z0),
        "warnings": analysis.warnings,
    }


def json_text(figures: dict[str, Any]) -> str:
    infinite = [k for k, v in figures.items() if isinstance(v, float) and not math.isfinite(v)]
    return json.dumps(figures | dict.fromkeys(infinite), indent=2, allow_nan=False)


def _counted(count: int, thing: str) -> str:
    return f"1 {thing}" if count == 1 else f"{count} {thing}s"


def _across(stock: Stock, per_unit: float) -> str:
    if isinstance(stock, Strip):
        return f"strip {stock.width_mm / per_unit:.4g}"
    return "/".join(f"{diameter / per_unit:.4g}" for diameter in stock.diameters_mm)


def _element_lines(design: Design, is_yagi: bool, inches: bool) -> list[str]:
    yagi, mm = design.yagi, wavelength_mm(design.frequency_mhz)
    roles = [role if is_yagi or role == "driven" else "parasitic" for role in yagi.roles]
    unit, per_unit, digits = ("in", MM_PER_INCH, 3) if inches else ("mm", 1.0, 1)
    parts = {"on": design.boom, "fed by": design.feed}
    rows = zip(roles, yagi.positions * mm, design.lengths_mm, stocks(design), strict=True)
    return [
        f"  index  role       position ({unit})  length ({unit})  diameter ({unit})",
        *(
            f"  {index:5}  {role:<9}  {x / per_unit:13.{digits}f}  {length / per_unit:11.{digits}f}"
            f"  {_across(stock, per_unit):>13}"
            for index, (role, x, length, stock) in enumerate(rows)
        ),
        *(f"  {how} a {part}" for how, part in parts.items() if part),
    ]


def _wire_lines(wires: WireModel, beam: Beam) -> list[str]:
    counts = {
        "wire": wires.wires,
        "source": wires.sources,
        "load": wires.loads,
        "line": wires.links,
    }
    x, y, z = (f"{round(part, 2) + 0:g}" for part in beam.forward.tolist())
    return [
        "  " + ", ".join(_counted(len(parts), name) for name, parts in counts.items() if parts),
        f"  forward is ({x}, {y}, {z}) in the file's x, y and z",
    ]


def figure_lines(analysis: Analysis, z0: float) -> list[str]:
    result, side_lobe = analysis.result, analysis.result.side_lobe_level_db
    gain = f"{result.gain_dbi:z.2f} dBi (efficiency {100 * result.efficiency:.1f} %)"
    if result.efficiency > 1 - 1e-9:
        gain = "the same, with perfect metal (see --metal)"
    figures = {
        "directivity": f"{result.directivity_dbi:z.2f} dBi ({result.directivity_dbd:z.2f} dBd)",
        "gain": gain,
        "front-to-back": f"{result.front_to_back_db:z.1f} dB",
        "front-to-rear": f"{result.front_to_rear_db:z.1f} dB",
        "E-plane beamwidth": f"{result.e_plane_beamwidth_deg:.0f}°",
        "H-plane beamwidth": f"{result.h_plane_beamwidth_deg:.0f}°",
        "highest other lobe": f"{side_lobe:z.1f} dB" if math.isfinite(side_lobe) else "none",
        "input impedance": impedance_text(result.input_impedance),
        f"VSWR in {z0:g} Ω": f"{result.vswr(z0):.2f}",
        "gain after mismatch": f"{result.realised_gain_dbi(z0):z.2f} dBi",
    }
    if isinstance(result, Beam):
        others = enumerate(result.input_impedances[1:_MOST_SOURCES_SHOWN], 2)
        figures |= {f"at source {index}": impedance_text(z) for index, z in others}
        if result.elevation_deg is not None:
            figures = {"elevation": f"{result.elevation_deg:.1f}°"} | figures
    return [f"  {name:<21}{value}" for name, value in figures.items()]


def conditions(analysis: Analysis) -> str:
    """The frequency, the surroundings and the engine, in one line."""
    is_free = getattr(analysis.result, "elevation_deg", None) is None
    engine = "NEC2 (PyNEC)" if analysis.engine == NEC2 else f"yagi_edu's {analysis.model} model"
    where = "free space" if is_free else "over the file's ground"
    return f"{analysis.antenna.frequency_mhz:g} MHz, {where}, solved by {engine}"


def warning_lines(warnings: list[str]) -> list[str]:
    return [
        "\n" + textwrap.fill(f"Warning: {text}", _WIDTH, subsequent_indent="  ")
        for text in warnings
    ]


def report_text(analysis: Analysis, z0: float, inches: bool = False) -> str:
    antenna, result, boom_m = analysis.antenna, analysis.result, analysis.boom_length_m
    if isinstance(antenna, Design):
        shape = _element_lines(antenna, has_beam(result), inches)
    else:
        assert isinstance(result, Beam)
        shape = _wire_lines(antenna, result)
    lines = [
        *filter(None, [antenna.name]),
        f"{_counted(analysis.elements, 'element')} on a boom of {boom_m:.3f} m "
        f"({1e3 * boom_m / wavelength_mm(antenna.frequency_mhz):.2f} wavelengths)",
        conditions(analysis),
        "",
        *shape,
        "",
        *figure_lines(analysis, z0),
        *warning_lines(analysis.warnings),
    ]
    return "\n".join(lines)
