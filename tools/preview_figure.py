"""Draw explorers and diagrams without building a page, and report an explorer's faults and costs.

An explorer's sheet has every control's ends as a desktop shows them, then as a dark phone does,
and then its still. A diagram's has each form that the book stores.
"""

import argparse
import base64
import shutil
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright
from threadpoolctl import threadpool_limits

from tools import colour_faults, explorer_faults, explorer_sheet
from yagi_edu.catalogs import entries, entry
from yagi_edu.explorers.definition import Explorer, evaluated
from yagi_edu.explorers.page.grid import page_controls, settings, tabulate
from yagi_edu.explorers.page.markup import BUDGET_BYTES
from yagi_edu.explorers.page.packing import data_script
from yagi_edu.explorers.probing import drag_ms
from yagi_edu.explorers.showing import load
from yagi_edu.explorers.stage import Stage
from yagi_edu.explorers.still import still_html
from yagi_edu.plots import diagram
from yagi_edu.plots.figures.captioned import PNG_PREFIX
from yagi_edu.plots.figures.panels import figure_of
from yagi_edu.plots.figures.pictures import pictures, png_bytes


def show_explorer(page: Page, explorer: Explorer, ends: bool) -> None:
    """Put the explorer's sheet on ``page``. Prints its readouts, and what is wrong with it."""
    tiles = explorer_sheet.paint(page, explorer, ends)
    for tile in tiles:
        print(f"  {tile.title}: {'; '.join(' '.join(row) for row in tile.frame['readouts'])}")
        for name in tile.leaving:
            print(f"    FAULT: {name!r} leaves its axes")
        if tile is not tiles[0] and tile.frame["shapes"] == tiles[0].frame["shapes"]:
            print("    FAULT: the drawing is the same as at the default")
    still = still_html(explorer, evaluated(explorer, explorer.defaults)[0])
    html = f'<div style="width: 880px; zoom: 0.39">{still}</div>'
    page.evaluate("html => document.body.insertAdjacentHTML('beforeend', html)", html)


def report_faults(page: Page, explorer: Explorer) -> None:
    """Print what the book's tests would find in an explorer whose sheet is on ``page``."""
    for fault in [*colour_faults.in_explorer(explorer), *explorer_sheet.clashes(page)]:
        print("    FAULT:", fault)
    phone = page.locator(".dark").first
    height = phone.evaluate(explorer_faults.PANELS_HEIGHT)
    height += phone.locator(".yagi-readouts").evaluate("list => list.offsetHeight + 12")
    height += explorer_faults.CONTROL_HEIGHT * len(page_controls(explorer))
    verdict = "  FAULT: " if height > explorer_faults.PHONE_ROOM else ""
    print(f"  {verdict}phone: about {height:.0f} px of {explorer_faults.PHONE_ROOM}")


def report_source(kind: str, name: str) -> None:
    for fault in colour_faults.in_source(Path(entry(kind, name).__file__ or "")):
        print("    FAULT:", fault)


def show_diagram(page: Page, name: str) -> None:
    for form in pictures(figure_of(diagram(name)), every_screen=True).values():
        source = PNG_PREFIX + base64.b64encode(png_bytes(form)).decode()
        html = f'<img src="{source}" width="{0.43 * form.width:.0f}">'
        page.evaluate("html => document.body.insertAdjacentHTML('beforeend', html)", html)


def report_grid(explorer: Explorer) -> None:
    """Print the size and cost of the page's data, and where a layer leaves its axes in it."""
    start = time.process_time()
    shapes, readouts = tabulate(explorer)
    size = len(data_script(explorer, shapes, readouts))
    seconds, every = time.process_time() - start, list(settings(explorer))
    print(f"  page: {len(every)} settings, {size:,} of {BUDGET_BYTES:,} bytes, {seconds:.1f} s CPU")
    for stage in map(Stage, explorer.panels):
        for layer in stage.panel.layers:
            variants = shapes[layer.name]
            outside = [stage.outside(layer, shape) for shape in variants.distinct]
            cases = [s for s, n in zip(every, variants.index, strict=True) if outside[n]]
            if cases:
                print(f"    {layer.name!r} leaves its axes in {len(cases)}, such as {cases[0]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    known = entries("explorer") + entries("diagram")
    parser.add_argument("names", nargs="+", choices=known, metavar="NAME")
    parser.add_argument("--out", type=Path, default=Path("_build/preview"), help="the folder")
    parser.add_argument("--opening", action="store_true", help="leave out the controls' ends")
    parser.add_argument("--costs", action="store_true", help="time a drag and the page's grid")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    explorers = [name for name in arguments.names if name in entries("explorer")]
    diagrams = [name for name in arguments.names if name not in explorers]
    sheets = [*explorers, "diagrams"] if diagrams else explorers
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for name in sheets:
            path = arguments.out.resolve() / f"{name}.png"
            print(f"{name}: {path}")
            page = browser.new_page(viewport=explorer_sheet.VIEWPORT, reduced_motion="reduce")
            page.on("pageerror", lambda error: print("    FAULT: script error:", error))
            explorer_sheet.open_blank(page)
            if name in explorers:
                show_explorer(page, explorer := load(name), not arguments.opening)
                report_faults(page, explorer)
                report_source("explorer", name)
                if arguments.costs:
                    print(f"  drag: {drag_ms(explorer):.1f} ms CPU (median)")
                    report_grid(explorer)
            else:
                for each in diagrams:
                    show_diagram(page, each)
                    report_source("diagram", each)
            page.screenshot(path=path, full_page=True)
            page.close()


if __name__ == "__main__":
    with threadpool_limits(1):
        main()
