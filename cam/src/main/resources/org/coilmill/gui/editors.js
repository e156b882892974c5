// The two tabs of the design, and the one that shows its text.
import { current, onChange, type } from "./design.js";
import { byId, make, tabs } from "./dom.js";

let faultyLine = 0;

function number() {
  const lines = byId("toml").value.split("\n").map((unused, index) => index + 1);
  byId("lines").replaceChildren(...lines.flatMap((line) => [line === faultyLine ? make("mark", {}, String(line)) : String(line), "\n"]));
  byId("lines").scrollTop = byId("toml").scrollTop;
}

export function markLine(line) {
  faultyLine = line;
  number();
}

function chooseEditor(index) {
  tabs(byId("editors"), ["Form", "TOML"], index, chooseEditor);
  byId("form-pane").hidden = index !== 0;
  byId("toml-pane").hidden = index !== 1;
}

export function goToLine(line) {
  chooseEditor(1);
  const start = byId("toml").value.split("\n").slice(0, Math.max(0, line - 1)).reduce((sum, each) => sum + each.length + 1, 0);
  byId("toml").setSelectionRange(start, start);
  byId("toml").focus();
}

export function startEditors() {
  chooseEditor(0);
  byId("toml").addEventListener("input", () => {
    number();
    type(byId("toml").value);
  });
  byId("toml").addEventListener("scroll", () => {
    byId("lines").scrollTop = byId("toml").scrollTop;
  });
  onChange((source) => {
    if (current() && source !== "toml") {
      byId("toml").value = current().text;
      number();
    }
  });
}
