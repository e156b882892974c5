// Designs again after each change, and shows what comes back.
/* global makeTurnable, makeZoomable */
import { work } from "./api.js";
import { current, onChange, pin, pinned } from "./design.js";
import { byId, draw, make, tabs } from "./dom.js";
import { showFindings, showRefusal } from "./findings.js";
import { showHeadlines } from "./headlines.js";

// Half-typed values are often bad ones, so a complaint waits for a pause.
const PAUSE_MS = 450;

const shown = { result: null, plots: [], summaries: [] };
const chosen = { coil: 0, layout: 0, plot: 0 };
let asked = null;

function picture(list, frame, pictures, choice, wake) {
  const index = Math.min(chosen[choice], pictures.length - 1);
  tabs(byId(list), pictures.map((each) => each.name), index, (next) => {
    chosen[choice] = next;
    picture(list, frame, pictures, choice, wake);
  });
  draw(byId(frame), pictures[index]?.svg ?? "");
  if (pictures.length > 0) {
    wake?.(byId(frame));
  }
}

function showPlots() {
  picture("plots", "plot", shown.plots[chosen.coil] ?? [], "plot");
}

function showSummary() {
  const rows = shown.summaries[chosen.coil] ?? [];
  byId("summary").replaceChildren(...rows.map(({ label, text }) => make("tr", {}, make("th", {}, label), make("td", {}, text))));
  byId("details").hidden = rows.length === 0;
}

// In a rig, only the chosen coil's panels are named.
function showScene() {
  draw(byId("scene"), shown.result.scene);
  byId("scene").querySelectorAll(`text[data-layer^="coil"]:not([data-layer="coil-${chosen.coil}"])`).forEach((name) => name.remove());
  if (shown.result.scene) {
    makeTurnable(byId("scene"));
  }
}

function showCoil(index) {
  const { coils } = shown.result;
  chosen.coil = Math.max(0, Math.min(index, coils.length - 1));
  tabs(byId("members"), coils.map((coil) => coil.name), chosen.coil, showCoil);
  showHeadlines(coils[chosen.coil]);
  picture("layouts", "layout", coils[chosen.coil]?.pictures ?? [], "layout", makeZoomable);
  showScene();
  showPlots();
  showSummary();
}

function showPlace({ coil, card }) {
  chosen.layout = shown.result.coils[coil].pictures.findLastIndex((each) => each.part === card.part);
  showCoil(coil);
  byId("layout").show(card, 30);
}

function showVerdict(state, text) {
  byId("verdict").dataset.state = state;
  byId("verdict").textContent = text;
  byId("build").disabled = state === "refused";
}

function showResult(result) {
  shown.result = result;
  showRefusal(null);
  showVerdict(result.state, result.verdict);
  showFindings(result, showPlace);
  showCoil(chosen.coil);
}

async function refuse(blame, remedies, design, isTyping) {
  await new Promise((resolve) => setTimeout(resolve, isTyping ? PAUSE_MS : 0));
  if (design === asked) {
    byId("step").textContent = "";
    byId("results").classList.add("stale");
    showVerdict("refused", "This design has a fault.");
    showRefusal(blame, remedies);
  }
}

async function follow(design, isTyping) {
  ["results", "plot", "summary"].forEach((id) => byId(id).classList.add("stale"));
  byId("step").textContent = "Designing\u2026";
  for await (const { step, result, plots, summaries, refusal, remedies, error } of work("design", design)) {
    if (design !== asked) {
      continue;
    } else if (step) {
      byId("step").textContent = `${step}\u2026`;
    } else if (result) {
      showResult(result);
      byId("step").textContent = "";
      byId("results").classList.remove("stale");
    } else if (plots) {
      shown.plots = plots;
      showPlots();
      byId("plot").classList.remove("stale");
    } else if (summaries) {
      shown.summaries = summaries;
      showSummary();
      byId("summary").classList.remove("stale");
    } else if (refusal || error) {
      await refuse(refusal ?? { message: error }, remedies, design, isTyping);
    }
  }
}

// Nothing of another design is left on the screen, nor is its zoom.
function clear() {
  Object.assign(shown, { plots: [], summaries: [] });
  Object.assign(chosen, { coil: 0, layout: 0, plot: 0 });
  byId("layout").zoomed = byId("scene").zoomed = byId("scene").angles = null;
  showResult({ state: "", verdict: "Working on it", notes: [], findings: [], scene: "", coils: [] });
}

function designAgain(source) {
  const design = { ...current() };
  if (design.file !== asked?.file) {
    clear();
  }
  asked = design;
  follow(design, Boolean(source)).catch((error) => refuse(error, [], design, false));
}

export function startResults() {
  onChange((source) => {
    if (current() && (current().text !== asked?.text || current().file !== asked?.file)) {
      designAgain(source);
    }
  });
  document.addEventListener("coil", ({ detail }) => detail >= 0 && showCoil(detail));
  byId("pin").addEventListener("click", () => {
    pin(pinned() ? null : shown.result.coils.map(({ name, headlines }) => ({ name, headlines })));
    showCoil(chosen.coil);
  });
}
