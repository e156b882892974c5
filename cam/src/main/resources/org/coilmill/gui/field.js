// One labelled control of the form.
import { at, edit } from "./design.js";
import { byId, make } from "./dom.js";
import { aboutOf, labelOf, pathOf, strengthKey, textOf, unitOf } from "./keys.js";

// A least strength moves to the key that suits a new field, which would otherwise refuse it.
function followers(path, typed) {
  const scope = path.replace(/target\.field$/, "");
  const [from, to] = [at(path), typed].map((name) => scope + strengthKey(name));
  return scope === path || from === to || at(from) === undefined
    ? []
    : [{ kind: "set", path: to, value: at(from) }, { kind: "remove", path: from }];
}

// An arrow key steps the second digit, so that it suits both 0.85 and 570.
function stepped(text, way, { least, most, whole }) {
  const size = 10 ** (Math.floor(Math.log10(Math.abs(text) || 10)) - 1);
  const next = Number(text) + way * (whole ? Math.max(1, size) : size);
  return String(Number(Math.max(least, Math.min(most, next)).toPrecision(12)));
}

function select(key, usual) {
  const words = key.kind === "flag" ? ["true", "false"] : key.words;
  return make("select", {}, make("option", { value: "" }, usual), words.map((word) => make("option", {}, word)));
}

function input(key, usual) {
  const onkeydown = (event) => {
    const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const text = event.target.value || usual;
    if (way && key.numbers && Number.isFinite(Number(text))) {
      event.preventDefault();
      event.target.value = stepped(text, way, key.numbers);
      event.target.dispatchEvent(new Event("input", { bubbles: true }));
    }
  };
  return make("input", { placeholder: usual, autocomplete: "off", spellcheck: "false", onkeydown });
}

function show(controls, value) {
  controls.forEach((control, index) => {
    const text = controls.length > 1 && Array.isArray(value) ? textOf(value[index]) : index === 0 ? textOf(value) : "";
    const options = control.options && [...control.options];
    const known = options?.find((option) => option.value.toLowerCase() === text.toLowerCase());
    if (options && !known) {
      control.append(make("option", {}, text));
    }
    control.value = known?.value ?? text;
    control.classList.toggle("unset", text === "");
  });
}

// An empty control shows what holds without it: the value that a rig shares, or else the default.
export function field(key, path, { inherited, explained } = {}) {
  const usual = inherited ?? (key.usual === "needed" && key.table === "panels" && at("contours") ? "optional" : key.usual);
  const id = `field-${path.toLowerCase()}`;
  const controls = ["choice", "flag"].includes(key.kind)
    ? [select(key, textOf(usual))]
    : Array.from({ length: key.numbers?.count ?? 1 }, (unused, index) =>
        input(key, textOf(key.numbers?.count > 1 ? (Array.isArray(usual) ? usual[index] : "") : usual)));
  controls.forEach((control, index) => {
    control.id = index === 0 ? id : `${id}-${index}`;
    control.setAttribute("aria-label", [labelOf(key), controls.length > 1 && index + 1, unitOf(key)].filter(Boolean).join(" "));
    control.setAttribute("aria-describedby", "help");
  });
  show(controls, at(path));
  const suggests = !controls[0].options && key.words.length > 0;
  if (suggests) {
    controls[0].setAttribute("list", `${id}-words`);
  }

  const typed = () => controls.map((control) => control.value.trim().replace(/^(-?)\.(?=\d+$)/, "$10.").replace(/^(-?\d+)\.$/, "$1"));
  const set = () => edit([...followers(path, typed()[0]), { kind: "set", path, value: typed().filter(Boolean).join(", ") }], path);
  // A control is empty for a moment whenever it is retyped, so its key goes only once the user leaves it.
  const oninput = () => typed().every(Boolean) && set();
  const onchange = () => !typed().every(Boolean) && (typed().some(Boolean) ? set() : edit([{ kind: "remove", path }], path));
  const onfocusin = () => byId("help").replaceChildren(make("code", {}, pathOf(key)), aboutOf(key));
  return make(
    "div",
    { class: "field", "data-path": path.toLowerCase(), oninput, onchange, onfocusin },
    make("label", { for: id, title: aboutOf(key) }, labelOf(key)),
    make("div", { class: "inputs" }, controls),
    make("span", { class: "unit" }, unitOf(key)),
    suggests && make("datalist", { id: `${id}-words` }, key.words.map((word) => make("option", {}, word))),
    explained && make("p", { class: "about" }, aboutOf(key)),
  );
}
