/* exported makeZoomable */
"use strict";

function addButtons(frame, actions) {
  const bar = d3.select(frame).append("div").attr("class", "buttons");
  for (const [name, action] of Object.entries(actions)) {
    bar.append("button").text(name).attr("aria-label", { "+": "Zoom in", "\u2212": "Zoom out" }[name]).on("click", action);
  }
}

// The wheel needs Ctrl, and a finger needs a second one or a picture that is zoomed already, so that the page still scrolls.
function meansToZoom(event) {
  if (event.type === "wheel") {
    return event.ctrlKey || event.metaKey;
  }
  return event.touches ? event.touches.length > 1 || d3.zoomTransform(this).k > 1 : !event.button;
}

// Moves a picture's content into a group that pans and zooms. Marks and lettering keep their size on the screen.
// The frame remembers the view, so that the next picture that is put in it shows the same part.
function zoomable(frame, filter) {
  const svg = d3.select(frame).select("svg");
  const content = d3.create("svg:g").attr("class", "content");
  content.node().append(...svg.node().children);
  svg.append(() => content.node());
  const zoom = d3.zoom().scaleExtent([0.25, 2000]).filter(filter).on("zoom", ({ transform }) => {
    frame.zoomed = transform;
    content.attr("transform", transform);
    svg.style("--shrink", 1 / transform.k);
  });
  svg.call(zoom);
  if (frame.zoomed) {
    svg.call(zoom.transform, frame.zoomed);
  }
  return { svg, zoom, content };
}

// Gives the frame a method that shows so many millimetres round a place of the panel.
function makeZoomable(frame) {
  const { svg, zoom, content } = zoomable(frame, meansToZoom);
  const box = svg.node().viewBox.baseVal;
  const size = Math.min(box.width, box.height);
  const ring = content.append("circle").attr("class", "shown").attr("r", 0);
  frame.show = ({ x, y }, millimetres) => {
    svg.call(zoom.scaleTo, Math.max(1, size / millimetres)).call(zoom.translateTo, +x, -y);
    ring.attr("cx", x).attr("cy", -y).attr("r", size / 12);
  };
  frame.title = "Drag to move. Double-click, or hold Ctrl and turn the wheel, to zoom.";
  addButtons(frame, {
    "+": () => svg.call(zoom.scaleBy, 2),
    "\u2212": () => svg.call(zoom.scaleBy, 0.5),
    Fit: () => svg.call(zoom.transform, d3.zoomIdentity),
  });
}
