"""Whether anything says that a board will work: the slab model, or a full-wave run of it."""

import json
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from yagi_edu.fabrication.boards.openems.model import board_structure
from yagi_edu.fabrication.boards.openems.records import Simulation
from yagi_edu.fabrication.boards.openems.run import simulate
from yagi_edu.fabrication.boards.scaled.board import Board
from yagi_edu.fabrication.boards.scaled.whole_board import reference_board
from yagi_edu.fabrication.boards.slab.board_file import board_text
from yagi_edu.fabrication.boards.slab.strip_board import StripBoard, WorstCase

__all__ = ["PERIODS", "UNTUNED", "objections", "simulated_record", "worst_in_band"]

UNTUNED = "untuned trial"
PERIODS = 75  # a board that is matched over a band stops ringing sooner than the thesis's
RUNG_DOWN_DB = -45.0
_MATCHED_DB, _LARGEST_GAIN_ERROR_DB = -10.0, 1.0


def simulated_record(board: StripBoard, *, periods: float = PERIODS, **options: Any) -> Any:
    """The record of an openEMS run of the board's artwork; the options are ``simulate``'s."""
    with tempfile.TemporaryDirectory(prefix="yagi-edu-") as scratch:
        work = options.pop("work", Path(scratch))
        description = f"{board.name}, on a {board.substrate}"
        record = simulate(board_structure(board), description, work, periods=periods, **options)
    return {**record, "board": json.loads(board_text(board))}


def worst_in_band(board: StripBoard, run: Simulation) -> WorstCase:
    """The run's worst figures over the board's band."""
    curves = run.realised_gain_dbi(), run.s11_db(), run.front_to_back_db
    return WorstCase.of(*(np.interp(board.band_mhz(), run.frequencies_mhz, y) for y in curves))


def objections(board: Board | StripBoard, run: Simulation | None = None) -> tuple[str, ...]:
    """Why this is an untuned trial; nothing if it is supported. A run overrules the model."""
    if isinstance(board, Board):
        reason = (
            "It was scaled from a wire design, and neither the slab model nor a simulation has "
            "checked it, so it may be several per cent off frequency and badly matched. "
            "`yagi-edu board` and design_strips design on the substrate itself."
        )
        return () if board == reference_board() else (reason,)
    if run is None:
        return board.doubts
    found, model, reasons = worst_in_band(board, run), board.worst(over_tolerance=False), []
    if found.s11_db > max(_MATCHED_DB, 0.7 * model.s11_db):
        reasons.append(
            f"In openEMS its S11 reaches {found.s11_db:.1f} dB in the band, where the model gives "
            f"{model.s11_db:.1f} dB."
        )
    if found.realised_gain_dbi < model.realised_gain_dbi - _LARGEST_GAIN_ERROR_DB:
        reasons.append(
            f"In openEMS its realised gain falls to {found.realised_gain_dbi:z.1f} dBi in the "
            f"band, where the model gives {model.realised_gain_dbi:z.1f} dBi."
        )
    return tuple(reasons)
