// The form: the keys that matter, in groups, and any others that the user has opened or searched for.
import { at, current, edit, onChange } from "./design.js";
import { byId, make, tabs } from "./dom.js";
import { field } from "./field.js";
import { essentials, labelOf, pathOf } from "./keys.js";
import { additions, entriesAt, otherProcess, remove } from "./parts.js";

const TITLES = {
  contours: "Contours", panels: "Panels", target: "Target field", shield: "Shield", design: "Design", drive: "Drive",
  wire: "Wire", groove: "Grooves", board: "Circuit board", machine: "Machine", fab: "Fab", solid: "Solids", output: "Output",
};
const ENTRIES = { windows: "Window", holes: "Hole", quiet: "Quiet box", rules: "Rule", stacks: "Stack-up" };
const NAME = { table: "coils", leaf: "name", kind: "text", words: [], usual: "needed", help: "The coil's name is also that of its folder." };

let keys = [];
let file = null;
let coil = -1;
let fault = null;
const opened = new Set();

// Keys that were changed on the page stay in sight, though they are not among the essentials.
const touched = new Set();

const scope = () => (coil < 0 ? "" : `coils.${coil}.`);
const value = (path) => at(scope() + path) ?? at(path);
const button = (text, onclick, more) => make("button", { class: "quiet", onclick, ...more }, text);
const keyField = (key, explained) => field(key, scope() + pathOf(key), { inherited: coil < 0 ? undefined : at(pathOf(key)), explained });

function entries(list) {
  const path = scope() + pathOf(list);
  const name = ENTRIES[list.leaf];
  return entriesAt(path).map((unused, index) =>
    make(
      "div",
      { class: "entry" },
      make("div", { class: "heading" }, make("h3", {}, `${name} ${index + 1}`), button("Remove", () => edit([remove(`${path}.${index}`)]))),
      keys.filter((key) => key.table === pathOf(list)).map((key) => field(key, `${path}.${index}.${key.leaf}`)),
    ),
  );
}

function group(table, wanted) {
  const own = keys.filter((key) => key.table === table);
  const isShown = (key) => opened.has(table) || wanted.has(pathOf(key)) || touched.has(pathOf(key).toLowerCase());
  const plain = own.filter((key) => key.kind !== "tables");
  const hidden = plain.filter((key) => !isShown(key));
  const set = hidden.filter((key) => at(scope() + pathOf(key)) !== undefined).length;
  const toggle = () => {
    opened[opened.has(table) ? "delete" : "add"](table);
    render();
  };
  const more = opened.has(table) ? "Fewer" : `${hidden.length} more${set > 0 ? `, ${set} set` : ""}`;
  return (
    (hidden.length < plain.length || set > 0) &&
    make(
      "div",
      { class: "group", role: "group", "aria-label": TITLES[table] },
      make(
        "div",
        { class: "heading" },
        make("h2", {}, TITLES[table]),
        table === "shield" && button("Remove", () => edit([remove("shield"), remove(`${scope()}shield`)])),
        button(more, toggle, { id: `more-${table}`, "aria-expanded": String(opened.has(table)) }),
      ),
      plain.filter(isShown).map((key) => keyField(key)),
    )
  );
}

function coilGroup() {
  const path = `coils.${coil}`;
  const heading = make("div", { class: "heading" }, make("h2", {}, "Coil"), button("Remove", () => edit([remove(path)])));
  return make("div", { class: "group" }, heading, field(NAME, `${path}.name`));
}

function adding() {
  const parts = Object.entries(additions(scope(), value)).filter(([, edits]) => edits).map(([name, edits]) => [`+ ${name}`, edits]);
  return make("div", { class: "adding" }, [...parts, otherProcess(scope(), value)].map(([name, edits]) => make("button", { id: `add-${name}`, onclick: () => edit(edits) }, name)));
}

function found(query) {
  const words = query.toLowerCase().split(/\s+/);
  const matches = keys.filter((key) => words.every((word) => `${pathOf(key)} ${labelOf(key)} ${key.help}`.toLowerCase().includes(word)));
  const groups = Object.entries(TITLES).flatMap(([table, title]) => {
    const own = matches.filter((key) => key.table === table && key.kind !== "tables");
    return own.length > 0 ? [make("div", { class: "group" }, make("div", { class: "heading" }, make("h2", {}, title)), own.map((key) => keyField(key, true)))] : [];
  });
  const isPart = matches.some((key) => key.kind === "tables" || key.table.includes("."));
  return [...groups, isPart && adding(), matches.length === 0 && make("p", {}, "No setting has those words.")];
}

function contents() {
  if (!current().tables) {
    return [make("p", {}, "The form comes back once the text is valid TOML again. Correct it in the TOML tab, or undo.")];
  }
  const query = byId("search").value.trim();
  const wanted = essentials(value);
  if (coil < 0 && at("coils")) {
    // A rig's coils usually have their own.
    ["target.field", "target.min_uT", "panels.width_mm", "panels.height_mm", "panels.separation_mm"].filter((path) => !at(path)).forEach((path) => wanted.delete(path));
  }
  const groups = Object.keys(TITLES).map((table) => group(table, wanted));
  const lists = keys.filter((key) => key.kind === "tables").flatMap(entries);
  return query ? found(query) : [coil >= 0 && coilGroup(), ...groups, ...lists, adding()];
}

function markFault() {
  byId("form").querySelectorAll(".fault").forEach((each) => each.remove());
  for (const row of byId("form").querySelectorAll(".field")) {
    const isAtFault = row.dataset.path === fault?.path;
    row.querySelectorAll("input, select").forEach((control) => control.setAttribute("aria-invalid", isAtFault));
    if (isAtFault) {
      row.append(make("p", { class: "fault" }, fault.message));
    }
  }
}

// The control in use keeps its own text, its caret and its focus, unless the change came from elsewhere.
function render(source) {
  const coils = entriesAt("coils");
  coil = Math.min(coil, coils.length - 1);
  tabs(byId("scopes"), ["All coils", ...coils.map((each) => String(each.name))], coil + 1, (index) => chooseCoil(index - 1));
  const focused = document.activeElement;
  const rows = contents().filter(Boolean);
  const paths = (all) => all.flatMap((row) => [...row.querySelectorAll(".field")].map((each) => each.dataset.path)).join();
  const isTyping = source?.toLowerCase() === focused.closest(".field")?.dataset.path && source;
  if (isTyping && paths(rows) === paths([...byId("form").children])) {
    focused.classList.toggle("unset", !focused.value);
    return;
  }
  const { id, value: text, selectionStart } = focused;
  const hadFocus = byId("form").contains(focused);
  byId("form").replaceChildren(...rows);
  const again = hadFocus && byId(id);
  if (again) {
    again.focus({ preventScroll: true });
    if (isTyping) {
      again.value = text;
      again.setSelectionRange?.(selectionStart, selectionStart);
    }
  }
  markFault();
}

function chooseCoil(index) {
  coil = index;
  render();
  document.dispatchEvent(new CustomEvent("coil", { detail: index }));
}

export const touch = (path) => touched.add(path.toLowerCase().split(".").slice(-2).join("."));

export function showFault(blame) {
  fault = blame;
  if (blame?.path && !byId(`field-${blame.path}`)) {
    touch(blame.path);
    render(document.activeElement.closest(".field")?.dataset.path);
  }
  markFault();
}

export function goToField(path) {
  byId("search").value = "";
  chooseCoil(Number(path.match(/^coils\.(\d+)/)?.[1] ?? -1));
  byId(`field-${path}`)?.focus();
}

export function startForm(declared) {
  keys = declared;
  byId("search").placeholder = `Search all ${keys.length} settings`;
  byId("search").addEventListener("input", () => render());
  byId("help").textContent = "Choose a setting to read about it. The up and down keys change a number.";
  onChange((source) => {
    if (current()?.file !== file) {
      file = current()?.file;
      coil = -1;
      touched.clear();
      byId("form").scrollTop = 0;
    }
    if (source?.includes(".") && !essentials(value).has(source.replace(scope(), ""))) {
      touch(source);
    }
    if (current()) {
      render(source);
    }
  });
}
