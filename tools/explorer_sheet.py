"""An explorer painted at several settings on one blank page, without building the book."""

import base64
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from playwright.sync_api import Page

from yagi_edu.explorers.definition import Explorer, evaluated
from yagi_edu.explorers.picture import Picture, packed_shapes, packed_tracks, scene_of
from yagi_edu.explorers.probing import end_settings
from yagi_edu.explorers.stage import Stage
from yagi_edu.painter import PAINTER_STYLE

DESKTOP, PHONE = 716, 358  # pixels of the page's column
VIEWPORT = {"width": 2 * DESKTOP + 24, "height": 200}
_STYLE = """<style>body {display: flex; flex-wrap: wrap; align-items: start; gap: 8px; margin: 4px;
  font: 16px sans-serif; background: #999} body > * {background: white}
.dark {background: #14181e; color: #ced6dd} .yagi-tools {display: none}</style>"""
_SHOW = """(text) => {
  const [title, width, dark, frame] = JSON.parse(text);
  const [panels, readouts, tools] = ["panels", "readouts", "tools"].map((name) =>
    yagiElement(name === "readouts" ? "dl" : "div", {className: `yagi-${name}`}));
  const className = dark ? "tile dark" : "tile";
  const tile = yagiElement("div", {className, title}, title, panels, readouts, tools);
  document.body.appendChild(tile).style.width = `${width}px`;
  const tracks = Object.values(frame.tracks).flat();
  for (const shape of [...Object.values(frame.shapes), ...tracks]) for (const key of "uv") {
    shape[key] = Uint8Array.from(atob(shape[key]), (byte) => byte.charCodeAt(0));
  }
  yagiPicture({panels, readouts, tools}, scene, {}).show(unpacked(frame));
}"""
_PAINTED = """async () => {
  do await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  while (document.querySelector(".yagi-panels:not([data-painted=true])"));
}"""
_CLASHES = """() => Array.from(document.querySelectorAll(".tile")).flatMap((tile) => {
  const where = `${tile.title}, ${tile.clientWidth} px`;
  return Array.from(tile.querySelectorAll(".yagi-panel"))
    .flatMap((root, n) => letteringClashes(root, scene.panels[n].layouts, tile.title === "default"))
    .map((clash) => `${where}: ${clash}`);
})"""


class Tile(NamedTuple):
    """One setting of an explorer, and the frame that the painter is given for it."""

    title: str
    frame: dict[str, Any]
    leaving: list[str]  # the layers that leave their axes


def open_blank(page: Page) -> None:
    """Give ``page`` the painter, and nothing to show."""
    page.set_content(f"<style>{PAINTER_STYLE.read_text(encoding='utf-8')}</style>{_STYLE}")
    page.add_script_tag(path=Path(__file__).with_name("lettering.js"))
    page.add_script_tag(content=Picture._esm.rpartition("export")[0])


def _tiles(explorer: Explorer, stages: list[Stage]) -> Iterator[Tile]:
    for title, setting in end_settings(explorer):
        shapes, readouts = evaluated(explorer, setting)
        frame = {
            "shapes": packed_shapes(explorer, stages, shapes),
            "tracks": packed_tracks(explorer, stages, setting),
            "readouts": list(readouts.items()),
        }
        leaving = [
            layer.name
            for stage in stages
            for layer in stage.panel.layers
            if stage.outside(layer, shapes[layer.name])
        ]
        yield Tile(title, frame, leaving)


def _as_text(data: bytes) -> str:
    return base64.b64encode(data).decode()


def paint(page: Page, explorer: Explorer, ends: bool = True) -> list[Tile]:
    """Paint the opening setting and the ``ends``: on a light desktop, then on a dark phone."""
    stages = [Stage(panel) for panel in explorer.panels]
    scene, tiles = scene_of(explorer, stages), list(_tiles(explorer, stages))
    page.evaluate("text => { window.scene = JSON.parse(text) }", json.dumps(scene))
    for width in (DESKTOP, PHONE):
        for tile in tiles if ends else tiles[:1]:
            shown = [tile.title, width, width == PHONE, tile.frame]
            page.evaluate(_SHOW, json.dumps(shown, default=_as_text))
    page.evaluate(_PAINTED)
    return tiles


def clashes(page: Page) -> list[str]:
    """Each label of the painted sheet that touches another, or a grip."""
    return page.evaluate(_CLASHES)
