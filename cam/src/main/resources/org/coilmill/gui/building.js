// Builds the folder, shows the steps, and opens the report.
import { cancel, work } from "./api.js";
import { current, inTurn } from "./design.js";
import { alertOf, byId, make } from "./dom.js";

function showReport(folder, address, warnings) {
  const dialog = byId("report");
  dialog.querySelector("p").replaceChildren("The files are in ", make("code", {}, folder), ". ", make("span", { class: "warning" }, warnings.join(" ")));
  dialog.querySelector("a").href = address;
  dialog.querySelector("iframe").src = address;
  dialog.showModal();
}

async function build() {
  const steps = byId("building").querySelector("ol");
  const warnings = [];
  steps.replaceChildren();
  byId("building").showModal();
  await inTurn(() => {});
  for await (const { step, warning, folder, report, refusal, error } of work("build", current())) {
    if (step) {
      steps.appendChild(make("li", {}, step)).scrollIntoView();
    } else if (warning) {
      warnings.push(warning);
    } else if (report) {
      byId("building").close();
      showReport(folder, report, warnings);
    } else if (refusal || error) {
      throw new Error(refusal?.message ?? error);
    }
  }
}

export function startBuilding() {
  const stop = (event) => {
    event.preventDefault();
    cancel("build").catch(alertOf);
  };
  byId("build").addEventListener("click", () => build().catch(alertOf).finally(() => byId("building").close()));
  byId("building").addEventListener("cancel", stop);
  byId("building").querySelector("button").addEventListener("click", stop);
  byId("report").querySelector("button").addEventListener("click", () => byId("report").close());
}
