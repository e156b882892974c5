// The figures that decide, and how they differ from those of a pinned result.
import { pinned } from "./design.js";
import { byId, make } from "./dom.js";

function comparison(now, then) {
  const percent = 100 * (now.value / then.value - 1);
  // A time is given in minutes or in hours, but its value is always in hours.
  const isAlike = now.unit === then.unit || now.label === "Milling";
  const size = Math.abs(percent).toFixed(Math.abs(percent) < 10 ? 1 : 0);
  const change = !isAlike || !Number.isFinite(percent) ? "" : Number(size) === 0 ? ", same" : `, ${percent > 0 ? "+" : "\u2212"}${size}\u00a0%`;
  return make("dd", { class: "pinned" }, `was ${then.text}${now.unit === then.unit ? "" : ` ${then.unit}`}${change}`);
}

export function showHeadlines(coil) {
  const earlier = pinned()?.find((each) => each.name === coil?.name) ?? pinned()?.[0];
  const tiles = (coil?.headlines ?? []).map((now) => {
    const then = earlier?.headlines.find((each) => each.label === now.label);
    return make(
      "div",
      { class: now.isOver && "over", "data-label": now.label },
      make("dt", {}, now.label),
      make("dd", {}, make("b", {}, now.text), ` ${now.unit}`),
      make("dd", {}, now.note),
      then && comparison(now, then),
    );
  });
  byId("headlines").replaceChildren(...tiles);
  byId("pin").textContent = pinned() ? "Unpin" : "Pin";
  byId("pin").setAttribute("aria-pressed", Boolean(pinned()));
  byId("pin").disabled = !pinned() && tiles.length === 0;
}
