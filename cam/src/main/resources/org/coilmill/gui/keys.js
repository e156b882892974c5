// Names and units for the declared keys, and which of them matter for a design.

const UNITS = {
  uT_per_m3: "\u00b5T/m\u00b3", uT_per_m2: "\u00b5T/m\u00b2", uT_per_m: "\u00b5T/m", uT: "\u00b5T", W_per_m2K: "W/m\u00b2K",
  mm_min: "mm/min", mm_s2: "mm/s\u00b2", mm: "mm", um: "\u00b5m", m: "m", percent: "%", A: "A", V: "V", W: "W", K: "K",
  mH: "mH", ms: "ms", s: "s", min: "min", kB: "kB", awg: "AWG", deg: "\u00b0",
};

const LABELS = { min: "Least strength", profile: "Machine", mend: "Mend by up to", judge: "Judge by", stl: "STL files" };
export const STRENGTHS = ["target.min_uT", "target.min_uT_per_m", "target.min_uT_per_m2", "target.min_uT_per_m3"];

export const pathOf = (key) => `${key.table}.${key.leaf}`;
const endingOf = (key) => Object.keys(UNITS).find((ending) => key.leaf.endsWith(`_${ending}`));
export const unitOf = (key) => UNITS[endingOf(key)] ?? "";

export function labelOf(key) {
  const words = key.leaf.replace(new RegExp(`_${endingOf(key)}$`), "").replaceAll("_", " ");
  return LABELS[words] ?? words[0].toUpperCase() + words.slice(1);
}

export const textOf = (value) => (Array.isArray(value) ? value.join(", ") : typeof value === "object" ? "" : String(value ?? ""));

// The key of the least strength follows the order of the wanted field.
export function strengthKey(field, harmonic) {
  return STRENGTHS[(Array.isArray(harmonic) ? harmonic[0] : String(field).includes("/") ? 2 : 1) - 1] ?? STRENGTHS[0];
}

// `value` gives what the design has for a key or a table.
export function essentials(value) {
  const has = (path) => value(path) !== undefined;
  const size = ["panels.outline", "panels.blank", "panels.diameter_mm"].filter(has);
  const region = has("target.region_diameter_mm") ? "target.region_diameter_mm" : "target.region_mm";
  const field = has("target.harmonic") ? "target.harmonic" : "target.field";
  const target = has("target.file")
    ? ["target.file", "target.judge", "target.subtract_mean", "drive.max_temperature_rise_K"]
    : [field, region, strengthKey(value("target.field"), value("target.harmonic")), "target.max_deviation_percent"];
  return new Set([
    ...(size.length > 0 ? size : ["panels.width_mm", "panels.height_mm"]),
    "panels.separation_mm",
    ...(has("contours") ? ["contours.file", "contours.units", "contours.direction", "contours.mend_mm"] : ["design.max_wire_m"]),
    ...(has("contours") || has("target.file") ? [] : ["design.method"]),
    ...(has("contours") && !has("target") ? [] : target),
    "drive.max_current_A",
    ...(has("board") ? ["board.layers", "board.copper_um", "board.fab"] : ["wire.gauge_awg", "groove.turns", "machine.profile"]),
    ...(has("shield") ? ["shield.shape"] : []),
    ...({ box: ["shield.size_mm"], cylinder: ["shield.diameter_mm", "shield.length_mm"], poles: ["shield.gap_mm"] }[value("shield.shape")] ?? []),
  ]);
}

export function aboutOf(key) {
  const usual = textOf(key.usual);
  const note = usual.startsWith("needed") || usual === "none" ? "" : `Default: ${usual}.`;
  return [key.help, key.kind === "numbers" && `Give ${key.allowed}.`, note].filter(Boolean).join(" ");
}
