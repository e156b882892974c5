// The edits that add a part to a design or take one away. New parts are sized from the panels, so that they fit at once.
import { at } from "./design.js";
import { STRENGTHS, textOf } from "./keys.js";

const set = (path, value) => ({ kind: "set", path, value: String(value) });
const append = (path, value) => ({ kind: "append", path, value });
export const remove = (path) => ({ kind: "remove", path });

export const entriesAt = (path) => (Array.isArray(at(path)) ? at(path) : []);

// A new coil starts with the field of the last one. A single coil first becomes a rig, whose coils each have their own field.
function newCoil() {
  const names = entriesAt("coils").map((coil) => coil.name);
  const free = Array.from({ length: names.length + 2 }, (unused, index) => `coil-${index + 1}`).filter((name) => !names.includes(name));
  const last = names.length === 0 ? "" : `coils.${names.length - 1}.`;
  const own = ["target.field", "target.harmonic", ...STRENGTHS].filter((path) => at(last + path) !== undefined);
  const add = (name) => append("coils", { name, ...Object.fromEntries(own.map((path) => [path, textOf(at(last + path))])) });
  return last ? [add(free[0])] : [add(free[0]), add(free[1]), ...own.map(remove)];
}

// `scope` is empty or names a rig's coil, and `value` gives what holds there.
export function additions(scope, value) {
  const number = (path) => Number(value(`panels.${path}`));
  const width = number("diameter_mm") || number("width_mm") || 100;
  const height = number("diameter_mm") || number("height_mm") || 100;
  const size = Math.max(width, height, number("separation_mm") || 0);
  const all = (side) => [side, side, side].map(Math.ceil).join(", ");
  const windows = entriesAt(`${scope}panels.windows`).length;
  const holes = entriesAt(`${scope}panels.holes`).length;
  const reach = number("diameter_mm") ? 0.31 : 0.45;
  const corner = [(holes % 2 ? -reach : reach) * width, (holes % 4 < 2 ? reach : -reach) * height];
  return {
    Window: [append(`${scope}panels.windows`, { centre_mm: `${Math.round((windows * width) / 4)}, 0`, diameter_mm: Math.ceil(width / 8) })],
    Hole: [append(`${scope}panels.holes`, { centre_mm: corner.map(Math.round).join(", "), diameter_mm: 3.4 })],
    "Quiet box": value("target") && [append(`${scope}target.quiet`, { size_mm: all(size / 10), centre_mm: `${Math.ceil(0.8 * size)}, 0, 0`, max_percent: 10 })],
    Shield: !value("shield") && [set("shield.shape", "box"), set("shield.size_mm", all(2 * size))],
    Coil: newCoil(),
  };
}

export function otherProcess(scope, value) {
  return value("board")
    ? ["Mill it instead", [remove("board"), remove("fab"), remove(`${scope}board`), remove(`${scope}fab`)]]
    : ["Use circuit boards", [set(`${scope}board.layers`, 2)]];
}
