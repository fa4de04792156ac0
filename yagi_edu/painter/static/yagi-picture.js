// Panels and readouts that show frames, wherever those come from. Nothing is computed here.
//
// parts:   { panels, readouts, tools }, the elements to fill.
// scene:   { alt, large, handles: [{ name, panel, press }], panels: [Stage.described()] }.
//          A panel needs only `layouts` ([{ width, height, box }], and a second for a narrow
//          screen if it is wide) and `layers`.
// actions: { drag, press, release }. The first two get { name, item, u, v, aspect, turn }: which
//          grip, where it is wanted in fractions of the box round the axes, and how the panel is turned.
// A frame is { shapes: { name: { u, v, texts } }, readouts: [[label, text]] }. It may also have
// `tracks` (see yagi-grips.js), and `scales` and `cameras`, by a panel's `name`, where those change.
"use strict";

function yagiPicture(parts, scene, actions) {
  const LEAST_SCALE = 0.853; // at less, a wide panel's lettering would be under 11 pixels
  const PHONE = 700; // pixels of height
  const GAP = 4; // between panels, as in the style sheet
  const PERIOD_MS = 1800;
  const state = { frame: null, pinned: null, phase: 0, dark: false };
  let [request, announcement, visible] = [0, 0, true];
  let moving = !matchMedia("(prefers-reduced-motion: reduce)").matches;

  const stale = new Set();
  const redraw = (which = panels) => {
    which.forEach((panel) => stale.add(panel));
    request ||= requestAnimationFrame(paint);
  };
  const panels = scene.panels.map((panel, n) => {
    const handles = scene.handles.filter((handle) => handle.panel === n);
    const alt = n ? `Panel ${n + 1} of the same figure.` : scene.alt;
    return yagiPanel(panel, handles, alt, state, actions, () => redraw([panels[n]]));
  });
  const cycling = panels.filter((panel) => panel.cycles);

  function paint() {
    cancelAnimationFrame(request);
    request = 0;
    if (!state.frame) return;
    // Light lettering means a dark theme, in any front end. A widget not yet in the page has no colour.
    state.dark = getComputedStyle(parts.panels).color.match(/[\d.]+/g)?.[1] > 128;
    const running = moving && visible && cycling.length;
    if (running) state.phase = (2 * Math.PI * performance.now()) / PERIOD_MS;
    for (const panel of stale) if (panel.paint()) stale.delete(panel);
    parts.panels.dataset.painted = !stale.size;
    if (running) redraw(cycling);
  }

  // The largest scale at which the panels, in rows, fit a room.
  function largestScale(layouts, alone, width, height) {
    for (let scale = 4; scale > 0.3; scale *= 0.98) {
      let [across, above, row] = [0, 0, 0];
      for (const [n, layout] of layouts.entries()) {
        const taken = alone[n] ? width : scale * layout.width;
        if (across + taken > width) [across, above, row] = [0, above + row + GAP, 0];
        across += taken + GAP;
        row = Math.max(row, scale * layout.width > width ? Infinity : scale * layout.height);
      }
      if (above + row <= height) return scale;
    }
    return 0.3;
  }

  // Where panels are stacked too high for a phone, the first stays while the others pass under it.
  function keepObjectInSight() {
    const heights = panels.map((panel) => panel.root.offsetHeight);
    const below = parts.readouts.closest(".yagi-dock")?.offsetHeight ?? Infinity;
    const stacked = parts.panels.clientWidth < 2 * panels[0].root.offsetWidth && innerWidth < 600;
    const crowded = parts.panels.clientHeight + below > Math.min(PHONE, innerHeight);
    const helps = heights.length > 2 && heights[0] + Math.min(...heights.slice(1)) + below <= innerHeight;
    parts.panels.classList.toggle("yagi-stacked", stacked && crowded && helps);
  }

  function fit() {
    const { clientWidth: width, clientHeight: height } = parts.panels;
    const chosen = (narrow) => panels.map((panel) => panel.choose(narrow));
    if (scene.large) {
      const alone = (narrow) => scene.panels.map((panel) => !narrow && panel.layouts.length > 1);
      const [wide, narrow] = [false, true].map((each) => largestScale(chosen(each), alone(each), width - 1, height));
      const useNarrow = narrow > 1.1 * wide;
      chosen(useNarrow).forEach((layout, n) => {
        const own = (useNarrow ? narrow : wide) * layout.width;
        const margin = alone(useNarrow)[n] ? (width - 1 - own) / 2 : 0;
        Object.assign(panels[n].root.style, { width: `${own}px`, marginInline: `${margin}px` });
      });
    } else {
      panels.forEach((panel, n) => panel.choose(width < LEAST_SCALE * scene.panels[n].layouts[0].width));
      keepObjectInSight();
    }
    // What is on the canvases may be of the other layout.
    parts.panels.dataset.painted = false;
    redraw();
  }

  const status = yagiElement("span", { className: "yagi-unseen", role: "status" });
  function showReadouts() {
    const before = new Map(state.pinned?.readouts);
    parts.readouts.replaceChildren(
      ...state.frame.readouts.map(([label, text]) => {
        const pinned = before.has(label) ? [yagiElement("dd", { className: "yagi-was" }, `was ${before.get(label)}`)] : [];
        return yagiElement("div", {}, yagiElement("dt", {}, label), yagiElement("dd", {}, text), ...pinned);
      }),
    );
  }

  function toggle(className, texts, on, act) {
    const button = yagiElement("button", { type: "button", className }, texts[Number(on)]);
    button.addEventListener("click", () => {
      button.textContent = texts[Number((on = !on))];
      act(on);
      redraw();
    });
    return button;
  }
  const pin = toggle("yagi-pin", ["Pin", "Unpin"], false, (on) => {
    state.pinned = on ? state.frame : null;
    showReadouts();
  });
  pin.title = "Keep the present curves and numbers, to compare with";
  const motion = toggle("yagi-motion", ["Move", "Pause"], moving, (on) => (moving = on));
  parts.tools.prepend(status, ...(cycling.length ? [motion] : []), pin);
  parts.panels.append(...panels.map((panel) => panel.root));

  const observers = [
    new ResizeObserver(fit),
    new IntersectionObserver((entries) => (visible = entries.at(-1).isIntersecting) && redraw()),
    // A theme's colours may take a moment to arrive.
    new MutationObserver(() => [0, 500].forEach((wait) => setTimeout(redraw, wait))),
  ];
  observers.slice(0, 2).forEach((observer) => observer.observe(parts.panels));
  for (const themed of [document.documentElement, document.body]) {
    observers[2].observe(themed, { attributes: true });
  }

  return {
    show(frame) {
      // A screen reader hears the readouts once a drag has come to rest.
      clearTimeout(announcement);
      const spoken = frame.readouts.map((row) => row.join(" ")).join(". ");
      if (state.frame) announcement = setTimeout(() => (status.textContent = spoken), 700);
      state.frame = frame;
      showReadouts();
      redraw();
      paint();
    },
    straighten: () => panels.forEach((panel) => panel.straighten()),
    close() {
      observers.forEach((observer) => observer.disconnect());
      state.frame = null;
    },
  };
}
