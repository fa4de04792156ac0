"""`yagi-edu lecture` on an edited copy of a real lecture, in Chromium, with no network."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from playwright.sync_api import expect

from tests.browsing import watched_page
from tests.publishing import pages
from tests.workbench.page import drag_and_compare_with_the_solver, settle
from tools import slide_faults
from yagi_edu.cli import main

PATIENCE = {"timeout": 120_000}
SHOWN = ".yagi-slide:not([inert])"
FITS = """() => {
  const body = document.querySelector(".yagi-slide:not([inert]) .yagi-body");
  return body.scrollHeight <= body.clientHeight + 1 && body.scrollWidth <= body.clientWidth + 1;
}"""
OWN_SLIDER = """
import ipywidgets
from my_module import UNIT

@ipywidgets.interact(rods=(1, 9))
def boom(rods=3):
    print(f"{2 * rods} {UNIT}")
"""


@contextmanager
def lecture(name, folder):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "yagi_edu", "lecture", name, f"--port={port}"]
    log = folder / "log"
    with log.open("w") as output:
        server = subprocess.Popen(
            [*command, "--no-browser"], cwd=folder, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + 120
        while not (found := re.search(rb"http://127\S+token=\w+", log.read_bytes())):
            assert server.poll() is None and time.monotonic() < deadline, log.read_bytes()
            time.sleep(0.2)
        yield found[0].decode()
    finally:
        server.terminate()
        server.wait(60)


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """Lecture 3, with a new title and two more slides. It imports a module that lies beside it."""
    path = tmp_path_factory.mktemp("mine") / "03_currents.ipynb"
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("MPLBACKEND", raising=False)
        assert main(["lecture", "3", "--copy", str(path)]) == 0
    notebook = nbformat.read(path, as_version=4)
    notebook.cells[1].source = "# Week three"
    notebook.cells += [
        new_markdown_cell("## A slip"),
        new_code_cell("1 / 0"),
        new_markdown_cell("## My own slider"),
        new_code_cell(OWN_SLIDER),
    ]
    nbformat.write(notebook, path)
    path.with_name("my_module.py").write_text("UNIT = 'tips'")
    return path


@pytest.fixture(scope="module")
def address(copy, tmp_path_factory):
    with lecture(str(copy), tmp_path_factory.mktemp("elsewhere")) as address:
        yield address


@pytest.fixture(scope="module")
def page(browser, address):
    with watched_page(browser, reduced_motion="reduce") as page:
        page.goto(address, **PATIENCE)
        expect(page.locator(".yagi-large dl").last).to_be_attached(**PATIENCE)
        expect(page.locator("mjx-container[display]").first).to_be_attached(**PATIENCE)
        yield page
        assert not page.faults


def test_without_the_token_there_is_no_lecture(browser, address):
    with watched_page(browser) as page:
        page.goto(address.partition("?")[0])
        assert "/login" in page.url


@pytest.mark.parametrize(("width", "height"), slide_faults.SCREENS)
def test_keys_alone_page_through_slides_that_fit_the_screen(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    faults = []
    for _ in slide_faults.page_through(page):
        page.wait_for_function(FITS, timeout=30_000)
        faults += slide_faults.on_the_screen(page)
    assert faults == []


def test_the_lecturers_own_words_and_slider_are_shown_and_a_slip_says_why(page):
    slide = page.locator(SHOWN)
    page.keyboard.press("Home")
    expect(slide.locator("h1")).to_have_text("Week three")
    page.keyboard.press("End")
    expect(slide).to_contain_text("6 tips", **PATIENCE)
    slide.locator(".noUi-handle").press("ArrowRight")
    expect(slide).to_contain_text("8 tips", **PATIENCE)
    page.keyboard.press("PageUp")
    expect(slide).to_contain_text("ZeroDivisionError")


def wait_until_still(grip):
    """After one drag, the kernel's late answers go on moving the other controls."""
    before, now = None, grip.bounding_box()
    while now != before:
        grip.page.wait_for_timeout(2000)
        before, now = now, grip.bounding_box()


def test_a_lecturer_drags_a_rod_and_a_slider_and_goes_on(page):
    slide = page.locator(SHOWN)
    number = next(n for n in slide_faults.page_through(page) if slide.locator("dl").count())
    readouts = slide.locator("dl")
    for grip, move in ((".yagi-grip", (0, 25)), (".noUi-handle", (-80, 0))):
        wait_until_still(slide.locator(grip).first)
        before = readouts.text_content()
        pages.drag(slide.locator(grip).first, *move)
        expect(readouts).not_to_have_text(before, **PATIENCE)
    handle = page.locator(".yagi-slide").nth(number - 1).locator(".noUi-handle").first
    value = handle.get_attribute("aria-valuenow")
    page.keyboard.press("PageDown")
    expect(slide.locator(".yagi-asked")).to_be_visible()
    assert handle.get_attribute("aria-valuenow") == value


def test_a_reload_shows_the_file_as_it_now_is(page, copy):
    nbformat.write(nbformat.v4.new_notebook(cells=[new_markdown_cell("# Rewritten")]), copy)
    page.reload(**PATIENCE)
    expect(page.locator(SHOWN)).to_have_text("Rewritten")
    copy.write_text("half saved")
    page.reload(**PATIENCE)
    expect(page.locator(SHOWN)).to_contain_text("is not a Jupyter notebook")


def test_the_workbench_is_one_slide_that_the_kernel_answers(browser, tmp_path):
    with (
        lecture("workbench", tmp_path) as address,
        watched_page(browser, reduced_motion="reduce") as page,
    ):
        page.goto(address, **PATIENCE)
        settle(page)
        for width, height in [(1024, 768), (1280, 720), (1920, 1080)]:
            page.set_viewport_size({"width": width, "height": height})
            page.wait_for_function(FITS, timeout=30_000)
        drag_and_compare_with_the_solver(page)
        assert page.locator(".yagi-slide").count() == 1 and not page.faults
