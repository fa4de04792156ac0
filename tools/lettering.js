// Finds lettering that lies on other lettering, or under a grip, in a picture that has been painted.
// It must be loaded before the painter draws, as it listens to the canvas.
"use strict";

const letteringClashes = (() => {
  const SLACK = 1; // pixels by which two things may overlap
  const SPACE = 2.5; // pixels at each end of a label, or two would read as one
  const pen = CanvasRenderingContext2D.prototype;
  const { clearRect, fillText } = pen;
  const written = new WeakMap();

  pen.clearRect = function (...area) {
    written.set(this.canvas, []);
    clearRect.apply(this, area);
  };
  pen.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const zoom = (this.getTransform().a * this.canvas.clientWidth) / this.canvas.width;
    const box = [
      x - ink.actualBoundingBoxLeft - SPACE, y - ink.actualBoundingBoxAscent,
      x + ink.actualBoundingBoxRight + SPACE, y + ink.actualBoundingBoxDescent,
    ];
    if (text.trim()) written.get(this.canvas)?.push({ name: `"${text}"`, box: box.map((edge) => zoom * edge) });
    fillText.call(this, text, x, y);
  };

  function boxIn(root, element) {
    const [outer, inner] = [root.getBoundingClientRect(), element.getBoundingClientRect()];
    return [inner.left - outer.left, inner.top - outer.top, inner.right - outer.left, inner.bottom - outer.top];
  }

  // Matplotlib draws each text as a group of paths, with the words in a comment.
  function background(root, layouts) {
    const layout = layouts.find(({ width }) => Math.abs(width - parseFloat(root.style.aspectRatio)) < 0.01);
    const copy = root.appendChild(document.createElement("div"));
    copy.innerHTML = layout.background;
    copy.querySelector("svg").style.cssText = "position: absolute; inset: 0; width: 100%; height: 100%";
    const found = Array.from(copy.querySelectorAll("g[id^=text_]"), (group) => {
      const words = Array.from(group.childNodes).find((node) => node.nodeType === Node.COMMENT_NODE);
      return { name: `"${words?.data.trim() ?? "?"}"`, box: boxIn(root, group), fixed: true };
    });
    copy.remove();
    return found;
  }

  function turningHint(root) {
    if (!root.matches(".yagi-turns")) return [];
    const hint = getComputedStyle(root, "::after");
    const [left, top, width, height] = ["left", "top", "width", "height"].map((side) => parseFloat(hint[side]));
    return [{ name: "the hint to turn it", box: [left, top + 2, left + width, top + height - 2] }];
  }

  // Squares for the ring and for each arrowhead, as yagi-picture.css draws them.
  function gripParts(root, grip) {
    const [left, top, right, bottom] = boxIn(root, grip);
    const ring = parseFloat(grip.style.getPropertyValue("--ring"));
    const square = (reach, angle, half) => {
      const [x, y] = [(left + right) / 2 + reach * Math.cos(angle), (top + bottom) / 2 + reach * Math.sin(angle)];
      return { name: "a grip", box: [x - half, y - half, x + half, y + half] };
    };
    const angles = Array.from(grip.querySelectorAll("i:not([hidden])"), (arrows) => parseFloat(arrows.style.rotate));
    const heads = angles.flatMap((angle) => [-1.6, 1.6].map((way) => square(way * ring, angle, 0.35 * ring)));
    return [square(0, 0, 0.9 * ring), ...heads];
  }

  const overlap = ({ box: a }, { box: b }) =>
    [0, 1].every((axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]) > SLACK);

  // A grip that rides a curve must pass over a chart's numbers, so those count only `atRest`.
  return (root, layouts, atRest) => {
    const texts = [...written.get(root.querySelector("canvas")), ...turningHint(root), ...background(root, layouts)];
    const grips = Array.from(root.querySelectorAll(".yagi-grip:not(.yagi-press)")).flatMap((grip) => gripParts(root, grip));
    const clashes = texts.flatMap((text, n) => {
      const others = text.fixed ? [] : texts.slice(n + 1);
      if (atRest || !text.fixed) others.push(...grips);
      return others.filter((other) => overlap(text, other)).map((other) => `${text.name} touches ${other.name}`);
    });
    return [...new Set(clashes)];
  };
})();
