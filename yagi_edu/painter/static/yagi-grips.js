// A panel's grips: where they are, which ways they move, and how the hand's movement is geared.
"use strict";

// A frame's `tracks[name]` has a list of shapes for each control of a handle: the grips at values
// across its whole range, and last those one step before and one step after the present value.
function yagiGrips(root, handles) {
  const LEAST_TRAVEL = 150; // pixels of the screen, for the hand to cross a control's range
  const [SMALLEST_RING, PHONE_RING, RING] = [4, 7, 9]; // radii
  const PHONE_WIDTH = 480; // pixels; in less the drawing is half the size, and a ring would hide it
  const elements = [];
  let grips = [];
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const real = (point) => point && !Number.isNaN(point[0] + point[1]);

  function ways(tracks, item) {
    return tracks.map((track) => {
      const points = track.map((all) => all[item]);
      const [before, after] = points.splice(-2);
      const path = points.filter(real);
      const extent = (axis) => Math.max(...path.map((at) => at[axis])) - Math.min(...path.map((at) => at[axis]));
      const [from, to] = real(before) && real(after) && apart(before, after) ? [before, after] : [path[0], path.at(-1)];
      const steps = path.slice(1).map((point, n) => apart(point, path[n])).filter(Boolean);
      return {
        // The last value is reached halfway through the last step.
        length: steps.reduce((sum, step) => sum + step, 0) - Math.max(steps[0], steps.at(-1)) / 2,
        extents: [extent(0), extent(1)],
        angle: from && Math.atan2(to[1] - from[1], to[0] - from[0]),
      };
    }).filter(({ length }) => length > 0.5);
  }

  function dress(element, grip, zoom) {
    const others = grips.filter((other) => apart(other.point, grip.point) > 0.5);
    const room = zoom * Math.min(...others.map((other) => apart(other.point, grip.point)));
    const largest = root.parentElement.clientWidth < PHONE_WIDTH ? PHONE_RING : RING;
    const ring = Math.min(Math.max(0.3 * room, SMALLEST_RING), largest);
    element.className = `yagi-grip${grip.press ? " yagi-press" : ""}`;
    element.style.setProperty("--ring", `${ring}px`);
    element.dataset.controls = grip.controls ?? "";
    // A finger that goes down the page scrolls it, unless that is a way that the grip goes.
    const sideways = grip.ways.every(({ extents }) => extents[1] < 0.6 * extents[0]);
    element.style.touchAction = grip.press ? "" : sideways ? "pan-y" : "none";
    while (element.children.length < 2) element.append(yagiElement("i"));
    Array.from(element.children).forEach((arrows, n) => {
      arrows.hidden = !grip.ways[n];
      arrows.style.rotate = `${grip.ways[n]?.angle ?? 0}rad`;
    });
  }

  return {
    show(where, frame, put) {
      grips = handles.flatMap((handle) => {
        const tracks = (frame.tracks?.[handle.name] ?? []).map((track) => track.map((shape) => yagiLayers.pixels(where, shape)));
        const points = yagiLayers.pixels(where, frame.shapes[handle.name]);
        return points.map((point, item) => ({ ...handle, item, point, ways: ways(tracks, item) }));
      }).filter(({ point }) => real(point));
      // Elements are kept and reused, as a touch ends when the element under it is removed.
      while (elements.length < grips.length) elements.push(root.appendChild(yagiElement("div")));
      const zoom = root.clientWidth / where.width;
      elements.forEach((element, n) => {
        if (!grips[n]) return (element.className = "");
        dress(element, grips[n], zoom);
        put(element, grips[n].point);
      });
    },

    // Grips may overlap on a small screen; the nearest is meant.
    nearest: (pointer) => grips.reduce((a, b) => (apart(b.point, pointer) < apart(a.point, pointer) ? b : a)),

    // Where a grip is wanted, when the hand has moved so far. `zoom` is the screen's pixels in one of ours.
    geared(grip, moved, zoom) {
      return [0, 1].map((axis) => {
        const along = grip.ways.filter(({ extents }) => grip.ways.length === 1 || extents[axis] > 0.5);
        const gear = Math.min(1, ...along.map(({ length }) => (zoom * length) / LEAST_TRAVEL));
        return grip.point[axis] + gear * moved[axis];
      });
    },
  };
}
