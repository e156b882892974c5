// Winding takes days, so the browser keeps the place. Where it allows no storage, the guide still works.
function remember(name, value) {
  try {
    localStorage.setItem(name, JSON.stringify(value));
  } catch {
    // There is nowhere else to keep it.
  }
}

function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(name));
  } catch {
    return null;
  }
}

// Lays the wire up to the slider, over a faint copy of the whole groove, and steps from join to join.
function makeLayable(guide) {
  const slider = guide.querySelector("input[type=range]");
  const number = guide.querySelector("input[type=number]");
  const place = `coilmill guide ${location.pathname} ${guide.querySelector("h3").textContent} ${slider.max}`;
  const frame = guide.querySelector(".zoom");
  const wire = guide.querySelector(".laid");
  const steps = [...guide.querySelectorAll(".stepper li")];
  d3.select(wire).clone().attr("class", "groove").style("opacity", 0.15).each(function () {
    wire.before(this);
  });
  const total = wire.getTotalLength();
  const metres = (millimetres) => (millimetres / 1000).toFixed(2);
  let current = -1;

  const lay = (tip) => {
    const laid = (total * slider.value) / slider.max;
    wire.style.strokeDasharray = slider.value === slider.max ? "none" : `${laid} ${total}`;
    const { x, y } = tip ?? wire.getPointAtLength(laid);
    d3.select(guide).select(".tip").attr("cx", x).attr("cy", y);
    guide.querySelector("output").value = `${metres(slider.value)} of ${metres(slider.max)} m`;
    return { x, y: -y };
  };
  // The wire is laid up to a step, or some millimetres beyond it.
  const goTo = (index, millimetres) => {
    current = Math.max(0, Math.min(steps.length - 1, index));
    const { dataset, textContent } = steps[current];
    slider.value = millimetres ?? dataset.laid;
    const isAtStep = slider.value === dataset.laid;
    frame.show(lay(isAtStep ? { x: dataset.x, y: -dataset.y } : null), 50);
    number.value = current + 1;
    guide.querySelector(".stepper p").textContent = isAtStep
      ? `${textContent} At (${dataset.x}, ${dataset.y}).`
      : `Follow the groove. The last step was: ${textContent}`;
    remember(place, [current, slider.value]);
  };
  const lastBefore = (millimetres) => steps.findLastIndex((step) => +step.dataset.laid <= millimetres);

  slider.addEventListener("input", () => goTo(lastBefore(+slider.value), slider.value));
  number.addEventListener("change", () => goTo(Math.round(number.value) - 1));
  d3.select(guide).selectAll("[data-move]").on("click", function () {
    goTo(current + Number(this.dataset.move));
  });
  d3.select(guide).selectAll("button[data-laid]").on("click", function () {
    goTo(lastBefore(+this.dataset.laid + 1));
    guide.querySelector(".stepper").scrollIntoView();
  });
  // The keys work while the guide's picture is across the middle of the window, and no control is using them.
  document.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const { top, bottom } = frame.getBoundingClientRect();
    const inUse = guide.contains(event.target) || (top < innerHeight / 2 && bottom > innerHeight / 2);
    if (move && inUse && !event.defaultPrevented && !event.altKey && !event.target.matches("input")) {
      event.preventDefault();
      goTo(current + move);
    }
  });
  const earlier = recall(place);
  if (earlier) {
    goTo(...earlier);
  } else {
    lay();
  }
}

document.querySelectorAll(".guide").forEach(makeLayable);
