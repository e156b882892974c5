/* global addButtons, meansToZoom, zoomable */
/* exported makeTurnable */

// Moves each name down until it is clear of those above it. In a side view, the panels of a stack nearly coincide.
function spreadOut(labels) {
  const placed = [];
  for (const label of labels.nodes().sort((one, other) => one.getAttribute("y") - other.getAttribute("y"))) {
    const { x, y, width, height } = label.getBBox();
    let top = y;
    for (const other of placed.sort((one, next) => one.top - next.top)) {
      if (x < other.x + other.width && other.x < x + width && Math.abs(top - other.top) < height) {
        top = other.top + height;
      }
    }
    label.setAttribute("y", +label.getAttribute("y") + top - y);
    placed.push({ x, width, top });
  }
}

// Turns the view of the rig. Every drawing in it lies in a plane, so a transform projects it, as in Scene.java.
function makeTurnable(figure) {
  const { svg, zoom, content } = zoomable(figure, (event) => (event.type === "wheel" ? meansToZoom(event) : event.touches?.length > 1));
  const numbers = (text) => text.split(" ").map(Number);
  const start = numbers(svg.attr("data-view"));
  const box = numbers(svg.attr("viewBox"));
  const flats = svg.selectAll("[data-frame]").datum(function () {
    const all = numbers(this.dataset.frame);
    return { origin: all.slice(0, 3), right: all.slice(3, 6), down: all.slice(6).map((each) => -each) };
  });
  const labels = svg.selectAll("[data-place]").datum(function () {
    return numbers(this.dataset.place);
  });
  let [yaw, pitch] = start;

  const turnTo = (...angles) => {
    // Seen exactly edge on, a plane would vanish.
    [yaw, pitch] = [angles[0], Math.max(-89.7, Math.min(89.7, angles[1]))];
    figure.angles = [yaw, pitch];
    const [sinYaw, cosYaw, sinPitch, cosPitch] = [yaw, pitch].map((angle) => (angle * Math.PI) / 180).flatMap((angle) => [Math.sin(angle), Math.cos(angle)]);
    const near = ([x, y, z]) => (x * sinYaw + z * cosYaw) * cosPitch + y * sinPitch;
    const shown = ([x, y, z]) => [x * cosYaw - z * sinYaw, (x * sinYaw + z * cosYaw) * sinPitch - y * cosPitch];
    flats
      .attr("transform", (flat) => `matrix(${[flat.right, flat.down, flat.origin].flatMap(shown)})`)
      .classed("behind", (flat) => d3.polygonArea([[0, 0], shown(flat.down), shown(flat.right)]) < 0)
      .sort((one, other) => near(one.origin) - near(other.origin));
    labels.attr("x", (place) => shown(place)[0]).attr("y", (place) => shown(place)[1]).raise().call(spreadOut);
    const { x, y, width, height } = content.node().getBBox();
    const [left, right] = d3.extent([x, x + width, box[0], box[0] + box[2]]);
    const [top, bottom] = d3.extent([y, y + height, box[1], box[1] + box[3]]);
    svg.attr("viewBox", [left, top, right - left, bottom - top]);
  };

  // Pointer events leave an upward or downward swipe to the browser, which scrolls the page with it.
  let last = null;
  svg
    .on("pointerdown", (event) => {
      last = event.isPrimary && !event.button ? event : null;
      svg.node().setPointerCapture(event.pointerId);
    })
    .on("pointermove", (event) => {
      if (last) {
        turnTo(yaw - (event.clientX - last.clientX) / 2, pitch + (event.clientY - last.clientY) / 2);
        last = event;
      }
    })
    .on("pointerup pointercancel", () => {
      last = null;
    });
  d3.select(figure).on("keydown", (event) => {
    const move = { ArrowLeft: [10, 0], ArrowRight: [-10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] }[event.key];
    if (move) {
      event.preventDefault();
      turnTo(yaw + move[0], pitch + move[1]);
    }
  });
  addButtons(figure, {
    "+": () => svg.call(zoom.scaleBy, 1.5),
    "\u2212": () => svg.call(zoom.scaleBy, 1 / 1.5),
    Front: () => turnTo(0.3, 0.3),
    Side: () => turnTo(89.7, 0.3),
    Top: () => turnTo(0.3, 90),
    Reset: () => {
      turnTo(...start);
      svg.attr("viewBox", box).call(zoom.transform, d3.zoomIdentity);
    },
  });
  turnTo(...(figure.angles ?? start));
}
