"use strict";

// Pans and zooms a picture by changing its view box. The wheel needs Ctrl, so that the page still scrolls.
function makeZoomable(frame) {
  const svg = frame.querySelector("svg");
  const whole = svg.getAttribute("viewBox");
  const view = svg.viewBox.baseVal;
  const under = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const zoom = (factor, about = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) => {
    view.x = about.x + (view.x - about.x) / factor;
    view.y = about.y + (view.y - about.y) / factor;
    view.width /= factor;
    view.height /= factor;
  };
  let held = null;
  svg.addEventListener("pointerdown", (event) => (held = under(event)));
  window.addEventListener("pointerup", () => (held = null));
  svg.addEventListener("pointermove", (event) => {
    if (held) {
      const now = under(event);
      view.x += held.x - now.x;
      view.y += held.y - now.y;
    }
  });
  svg.addEventListener("dblclick", (event) => zoom(2, under(event)));
  svg.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      zoom(event.deltaY < 0 ? 1.3 : 1 / 1.3, under(event));
    }
  }, { passive: false });

  const buttons = frame.appendChild(Object.assign(document.createElement("div"), { className: "buttons small" }));
  buttons.append("Drag; double-click or Ctrl-wheel ");
  const actions = { "+": () => zoom(2), "\u2212": () => zoom(0.5), Fit: () => svg.setAttribute("viewBox", whole) };
  for (const [textContent, onclick] of Object.entries(actions)) {
    buttons.append(Object.assign(document.createElement("button"), { textContent, onclick }));
  }
}

// Lays the wire up to the slider, over a faint copy of the whole groove.
function makeLayable(guide) {
  const slider = guide.querySelector("input");
  const wire = guide.querySelector(".laid");
  const tip = guide.querySelector(".tip");
  const groove = wire.parentNode.insertBefore(wire.cloneNode(), wire);
  groove.setAttribute("class", "groove");
  groove.style.opacity = 0.12;
  const total = wire.getTotalLength();
  const metres = (millimetres) => (millimetres / 1000).toFixed(2);
  const lay = () => {
    const laid = (total * slider.value) / slider.max;
    wire.style.strokeDasharray = slider.value === slider.max ? "none" : `${laid} ${total}`;
    const point = wire.getPointAtLength(laid);
    tip.setAttribute("cx", point.x);
    tip.setAttribute("cy", point.y);
    guide.querySelector("output").value = `${metres(slider.value)} of ${metres(slider.max)} m`;
  };
  slider.addEventListener("input", lay);
  for (const button of guide.querySelectorAll("[data-laid]")) {
    button.addEventListener("click", () => {
      slider.value = button.dataset.laid;
      lay();
      slider.scrollIntoView();
    });
  }
  lay();
}

document.querySelectorAll(".zoom").forEach(makeZoomable);
document.querySelectorAll(".guide").forEach(makeLayable);
