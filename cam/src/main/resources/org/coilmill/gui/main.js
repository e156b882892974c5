import { start } from "./api.js";
import { startBuilding } from "./building.js";
import { canRedo, canUndo, current, isSaved, onChange, redo, restore, undo } from "./design.js";
import { alertOf, byId } from "./dom.js";
import { startEditors } from "./editors.js";
import { startForm } from "./form.js";
import { startGallery } from "./gallery.js";
import { startResults } from "./results.js";
import { save, startSaving } from "./saving.js";

function showHeader() {
  const design = current();
  document.title = design ? `${design.file} - coilmill` : "coilmill";
  byId("file").textContent = design?.file ?? "";
  byId("unsaved").hidden = !design || isSaved();
  byId("undo").disabled = !canUndo();
  byId("redo").disabled = !canRedo();
  for (const id of ["undo", "redo", "save", "save-as", "build"]) {
    byId(id).hidden = !design;
  }
}

// The page's own undo also serves its text boxes, so that there is one history.
function shortcut(event) {
  const key = event.key?.toLowerCase();
  const action = { s: save, z: event.shiftKey ? redo : undo, y: redo }[key];
  if (action && (event.ctrlKey || event.metaKey) && current() && !event.target.closest("dialog, #search")) {
    event.preventDefault();
    action();
  }
}

function startTheme() {
  const root = document.documentElement;
  root.dataset.theme = localStorage.theme ?? "";
  byId("theme").addEventListener("click", () => {
    const isDark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    localStorage.theme = root.dataset.theme = isDark ? "light" : "dark";
  });
}

function begin(given) {
  onChange(showHeader);
  startResults();
  startEditors();
  startForm(given.keys);
  restore(given.run, given.first);
  startGallery(given);
  startSaving();
  startBuilding();
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
  document.addEventListener("keydown", shortcut);
}

startTheme();
byId("alert").querySelector("button").addEventListener("click", () => {
  byId("alert").hidden = true;
});
start().then(begin).catch(alertOf);
