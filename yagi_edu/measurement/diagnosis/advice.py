"""A verdict in a builder's words and units."""

from typing import NamedTuple

import numpy as np

from yagi_edu.array_types import Floats
from yagi_edu.fabrication import StripBoard
from yagi_edu.fabrication.workshop.ruler import Ruler
from yagi_edu.measurement.diagnosis.builds import WINDOW, Build
from yagi_edu.measurement.diagnosis.faults import Buildable, Fault, driven_mm
from yagi_edu.measurement.diagnosis.verdict import Finding, Verdict, cured, figures
from yagi_edu.parts import FoldedDipole, Hairpin, Tubes
from yagi_edu.parts.design import Design, stocks
from yagi_edu.units import SPEED_OF_LIGHT

__all__ = ["Words", "described", "excess_mm", "words"]

_VELOCITY_FACTOR = 0.66  # of RG-58 and RG-213
_LEAST_CABLE_NS = 0.25  # an adapter
_MARKS_PER_ELEMENT = 2000  # a tip is measured to about this share of the driven element
_GOOD_VSWR = 1.5
_WORTHWHILE_DB = 0.1  # the least gain that is worth a price
_SAME_MM = 1e-9
_AGAIN = "half of it first, and measure again"
_NO_CUT = "Cut nothing."
_NEXT = (
    "Calibrate at the antenna's end of the cable, put a choke at the feed, point the antenna at "
    "the sky, well clear of everything, and sweep again."
)
_TAPE = "Measure every length and spacing against the cut list."


class Words(NamedTuple):
    """What is wrong, what to do, and sentences on its effect and on the cable."""

    finding: str
    advice: str
    details: tuple[str, ...]


def _element_name(design: Design, index: int) -> str:
    """Such as "director 2", counted from the driven element."""
    yagi = design.yagi
    role = yagi.roles[index]
    distances = np.abs(yagi.positions - yagi.positions[yagi.driven])
    alike = [i for i in np.argsort(distances) if yagi.roles[i] == role]
    return f"the {role}" if len(alike) == 1 else f"{role} {alike.index(index) + 1}"


def _part(antenna: Buildable, fault: Fault) -> str:
    if fault.cause == "one_element" and isinstance(antenna, Design):
        return _element_name(antenna, fault.elements[0])
    return {"all_lengths": "every element", "hairpin": "the hairpin"}.get(
        fault.cause, "the driven element"
    )


def _leads_mm(antenna: Buildable, fault: Fault) -> float:
    return fault.size_percent / 100 * driven_mm(antenna)


def described(antenna: Buildable, fault: Fault, ruler: Ruler) -> str:
    """A fault as a clause, such as "director 2 is 1.5 % too long"."""
    if fault.cause == "none":
        return "nothing is wrong"
    if fault.cause == "leads":
        return f"the feed acts as if it had leads {ruler.size(_leads_mm(antenna, fault), 2)} long"
    if isinstance(antenna, StripBoard):
        found = fault.applied_to(antenna).substrate.permittivity
        designed = antenna.substrate.permittivity
        return f"the laminate acts as if its permittivity were {found:.2f}, not {designed:g}"
    if fault.cause == "swapped":
        first, second = (_element_name(antenna, index) for index in fault.elements)
        return f"{first} and {second} are swapped"
    way = "long" if fault.size_percent > 0 else "short"
    return f"{_part(antenna, fault)} is {abs(fault.size_percent):.1f} % too {way}"


def excess_mm(antenna: Buildable, fault: Fault) -> Floats:
    """By how much each element is too long, from tip to tip."""
    return np.subtract(fault.applied_to(antenna).lengths_mm, antenna.lengths_mm)


def _length_remedy(design: Design, fault: Fault, ruler: Ruler) -> str:
    excess = excess_mm(design, fault)
    wrong = np.flatnonzero(np.abs(excess) > _SAME_MM)
    least, most = (ruler.length(mm / 2) for mm in np.sort(np.abs(excess[wrong]))[[0, -1]])
    part, each = _part(design, fault), most
    if least != most:
        part += " (least for the shortest, most for the longest)"
        each = f"{least} to {most}"
    is_long = fault.size_percent > 0
    is_loop = isinstance(design.feed, FoldedDipole) and design.yagi.driven in wrong
    made_of = [stocks(design)[index] for index in wrong]
    if is_loop and wrong.size == 1:
        return f"move each end of the folded dipole {'in' if is_long else 'out'} by {each}"
    if all(isinstance(stock, Tubes) and stock.lengths_mm for stock in made_of):
        return f"slide each tip of {part} {'in' if is_long else 'out'} by {each}"
    loop = ", counting the folded dipole's ends as tips" if is_loop else ""
    if is_long:
        return f"take {each} off each tip of {part}{loop}"
    return f"add {each} to each tip of {part}{loop}"


def _remedy(antenna: Buildable, fault: Fault, ruler: Ruler) -> str:
    """What undoes a fault, as a clause in the imperative."""
    if fault.cause == "leads":
        length = ruler.size(_leads_mm(antenna, fault), 2)
        return f"shorten the leads from the cable to the feed by up to {length}"
    if isinstance(antenna, StripBoard):
        found = fault.applied_to(antenna).substrate.permittivity
        return f"design the board again for a permittivity of {found:.2f}, on the same laminate"
    if fault.cause == "swapped":
        rear, front = (ruler.length(antenna.lengths_mm[index]) for index in fault.elements)
        return f"swap them back, so that the one of {rear} is behind the one of {front}"
    if fault.cause == "hairpin" and isinstance(antenna.feed, Hairpin):
        distance = ruler.length(abs(fault.size_percent) / 100 * antenna.feed.length_mm)
        way = "toward" if fault.size_percent > 0 else "away from"
        return f"slide the hairpin's short {distance} {way} the element"
    return _length_remedy(antenna, fault, ruler)


def _sentence(clause: str) -> str:
    return f"{clause[0].upper()}{clause[1:]}."


def _cure(antenna: Buildable, fault: Fault, ruler: Ruler) -> str:
    remedy = _remedy(antenna, fault, ruler)
    if fault.cause not in ("all_lengths", "driven_length", "one_element"):
        return f"{_sentence(remedy + ', and measure again')} Cut no element."
    if fault.size_percent < 0:
        return f"{_sentence(remedy)} Replace an element that cannot be lengthened. {_NO_CUT}"
    rest = "" if fault.cause == "all_lengths" else " Leave the other elements alone."
    return _sentence(f"{remedy}, {_AGAIN}") + rest


def _trade(verdict: Verdict, ruler: Ruler) -> str:
    """For a cure that has a price: what it wins, what it may lose, and how to go about it."""
    build = verdict.fits[0].build
    fault, remedy = build.fault, _remedy(build.antenna, build.fault, ruler)
    now, then = figures(build), figures(cured(build, fault))
    won_db = then.realised_gain_dbi - now.realised_gain_dbi
    losses = " and ".join(
        f"the {name} by as much as {lost:.1f} dB" for name, lost in verdict.at_risk_db.items()
    )
    is_worth_it = won_db >= _WORTHWHILE_DB and "gain" not in verdict.at_risk_db
    price = f"Undoing the fault may lower {losses}."
    if is_worth_it:
        price = (
            f"Undoing the fault should add {won_db:z.1f} dB of gain and take the VSWR from "
            f"{now.vswr:.2f} to {then.vswr:.2f}, but may lower {losses}."
        )
    if fault.cause == "hairpin":  # the sheet has the builder slide it away from its designed place
        return f"{_NO_CUT} {price} Leave the hairpin's short where the VSWR is lowest."
    if fault.cause == "swapped":
        return (
            f"{_NO_CUT} To return to the design, {remedy}, and measure again. {price} "
            "If you prefer the antenna as it was, swap them again."
        )
    is_cut = np.any(excess_mm(build.antenna, fault) > _SAME_MM)
    steps = f"{remedy}, {_AGAIN if is_cut else 'and measure again'}"
    if not is_worth_it:
        return (
            f"{_NO_CUT} {price} So this sweep alone justifies no change. {_TAPE} "
            f"Only if that confirms the fault, and you want the antenna as designed, {steps}."
        )
    if not is_cut:
        return f"{_NO_CUT} {price} If you accept that price, {steps}."
    return (
        f"Cut nothing yet, because the cure has a price. {price} If that ratio matters more to "
        "you, leave the antenna as it is. Otherwise measure every length and spacing against the "
        f"cut list. If nothing else is wrong, {steps}."
    )


def _effect(build: Build) -> str:
    now, then = figures(build), figures(cured(build, build.fault))
    return (
        f"At {build.antenna.frequency_mhz:g} MHz the model gives it a gain of "
        f"{now.realised_gain_dbi:z.1f} dBi after mismatch, a front-to-back ratio of "
        f"{now.front_to_back_db:z.1f} dB and a VSWR of {now.vswr:.2f}. Without the fault they are "
        f"{then.realised_gain_dbi:z.1f} dBi, {then.front_to_back_db:z.1f} dB and {then.vswr:.2f}."
    )


def _bridge_notes(build: Build) -> list[str]:
    vswr = figures(cured(build, build.fault)).vswr
    if not build.bridged or vswr < _GOOD_VSWR:
        return []
    return [
        "The cable's leads seem to stretch across the hairpin's width. The design leaves them "
        f"out, and with them its VSWR is {vswr:.1f}. Slide the short for the best match."
    ]


def _cable_notes(verdict: Verdict, ruler: Ruler) -> list[str]:
    cable = verdict.fits[0].cable
    if cable.delay_ns < _LEAST_CABLE_NS:
        return []
    mm = cable.delay_ns * SPEED_OF_LIGHT * _VELOCITY_FACTOR / 1e6
    sizes = f"{cable.delay_ns:.1f} ns and {cable.loss_db:z.1f} dB, about {ruler.span(mm)} of RG-58"
    if verdict.finding is Finding.UNEXPLAINED:
        return [f"The nearest fit has a cable of {sizes}."]
    return [f"A cable was not calibrated out, and is allowed for: {sizes}."]


def _unclear(verdict: Verdict, ruler: Ruler) -> tuple[str, str]:
    best = verdict.fits[0]
    antenna = best.build.antenna
    clauses = [described(antenna, fit.build.fault, ruler) for fit in verdict.fits[: verdict.tied]]
    if verdict.finding is Finding.NARROW:
        low, high = antenna.frequency_mhz * (1 - WINDOW), antenna.frequency_mhz * (1 + WINDOW)
        return (
            "The sweep is too narrow to tell one fault from another.",
            f"{_NO_CUT} Sweep from {low:.4g} to {high:.4g} MHz.",
        )
    if verdict.finding is Finding.RIVALS:
        return (
            f"The sweep cannot tell these apart: {'; or '.join(clauses)}.",
            f"{_NO_CUT} Check those parts with a ruler. {_NEXT}",
        )
    nearest = f"The nearest is that {clauses[0]}"
    if best.build.fault.cause == "none":
        nearest = "None comes much nearer than the design itself"
    if verdict.finding is Finding.SEVERAL:
        return (
            f"No one fault explains the curve, so several things may be wrong. {nearest}.",
            f"{_NO_CUT} {_TAPE} {_NEXT}",
        )
    return (
        f"No fault that is looked for explains the curve. {nearest}, which leaves an error of "
        f"{best.residual:.2f} in S11.",
        f"{_NO_CUT} Look for a bad joint or a short at the feed. {_TAPE} {_NEXT}",
    )


def words(verdict: Verdict, inches: bool) -> Words:
    """All that there is to say of a verdict."""
    best = verdict.fits[0]
    build, antenna = best.build, best.build.antenna
    ruler = Ruler(inches, driven_mm(antenna) / _MARKS_PER_ELEMENT)
    cable = _cable_notes(verdict, ruler)
    if not verdict.is_clear:
        return Words(*_unclear(verdict, ruler), tuple(cable))
    notes = (*_bridge_notes(build), *cable)
    if verdict.finding is Finding.SOUND:
        return Words("The sweep shows no fault: the antenna is as designed.", _NO_CUT, notes)
    is_safe = verdict.finding is Finding.CURABLE
    advice = _cure(antenna, build.fault, ruler) if is_safe else _trade(verdict, ruler)
    finding = _sentence(described(antenna, build.fault, ruler))
    return Words(finding, advice, (_effect(build), *notes))
