// Findings and refusals, each with a button for every remedy.
import { edit } from "./design.js";
import { byId, draw, make } from "./dom.js";
import { goToLine, markLine } from "./editors.js";
import { goToField, showFault, touch } from "./form.js";

function remedyButton(settings) {
  const pairs = Object.entries(settings);
  const onclick = () => {
    pairs.forEach(([path]) => touch(path));
    edit(pairs.map(([path, value]) => ({ kind: "assign", path, value })));
  };
  return make("button", { class: "remedy", onclick }, `Set ${pairs.map((pair) => pair.join(" = ")).join(" and ")}`);
}

// `show` is given a finding whose place the user wants to see.
export function showFindings({ findings, notes, coils }, show) {
  const cards = findings.map((found) => {
    const { style, label, heading, text, figures, part } = found.card;
    const where = coils.length > 1 && found.coil >= 0 ? `, in ${coils[found.coil].name}` : "";
    return make(
      "article",
      { class: `finding ${style}` },
      make(
        "div",
        {},
        make("h3", {}, `${label ? `${label}. ` : ""}${heading}${where}`),
        make("p", {}, text),
        found.remedies.map(remedyButton),
        part && make("button", { onclick: () => show(found) }, "Show"),
      ),
      figures.map((figure) => draw(make("figure"), figure.picture)),
    );
  });
  const errors = cards.filter((card) => card.matches(".error"));
  const remarks = notes.map((note) => make("article", { class: "finding note" }, make("p", {}, `Note: ${note}`)));
  byId("findings").replaceChildren(...errors, ...cards.filter((card) => !errors.includes(card)), ...remarks);
}

// A design that cannot be read is marked at its field and at its line. Null takes the marks away.
export function showRefusal(blame, remedies = []) {
  showFault(blame);
  markLine(blame?.line ?? 0);
  byId("refusal").hidden = !blame;
  if (blame) {
    const onclick = () => {
      if (blame.path && byId("toml-pane").hidden) {
        goToField(blame.path);
      } else {
        goToLine(blame.line);
      }
    };
    const show = Boolean(blame.path || blame.line) && make("button", { onclick }, blame.path ? "Go to the setting" : `Go to line ${blame.line}`);
    byId("refusal").replaceChildren(make("article", { class: "finding error" }, make("div", {}, make("p", {}, blame.message), remedies.map(remedyButton), show)));
  }
}
