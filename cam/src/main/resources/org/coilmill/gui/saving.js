// Saving, and watching the file for changes that an editor makes.
import { ask } from "./api.js";
import { current, inTurn, isSaved, onChange, open, savedText } from "./design.js";
import { alertOf, byId } from "./dom.js";

const WATCH_MS = 1000;

const stored = () => ask("open", { file: current().file });

function difference(theirs) {
  const [before, after] = [savedText(), theirs].map((text) => text.split("\n"));
  const only = (one, other, mark) => one.filter((line) => !other.includes(line)).map((line) => `${mark} ${line}`);
  return [...only(before, after, "\u2212"), ...only(after, before, "+")].join("\n");
}

// The file's text is taken if the page has nothing to lose. Otherwise the user decides.
function compare(file) {
  const isChanged = file.saved !== null && file.saved !== savedText();
  const isHarmless = isSaved() || file.saved === current().text;
  if (isChanged && isHarmless) {
    open(file);
  } else if (isChanged) {
    byId("conflict").querySelector("pre").textContent = difference(file.saved);
  }
  byId("conflict").hidden = !isChanged || isHarmless;
}

async function write(file, saved) {
  const reply = await ask("save", { file, text: current().text, saved });
  const isWritten = reply.saved === current().text;
  if (isWritten) {
    open(reply);
  }
  return { isWritten, reply };
}

function saveAs() {
  const dialog = byId("naming");
  dialog.querySelector("input").value = savedText() === null ? current().file : current().file.replace(/\.toml$/i, "-2.toml");
  dialog.querySelector(".error").textContent = "";
  dialog.showModal();
  dialog.querySelector("input").select();
}

export function save() {
  return inTurn(async () => (savedText() === null ? saveAs() : compare((await write(current().file, savedText())).reply)));
}

function submitName(event) {
  event.preventDefault();
  const name = byId("naming").querySelector("input").value.trim().replace(/(\.toml)?$/i, ".toml");
  const complain = (text) => {
    byId("naming").querySelector(".error").textContent = text;
  };
  inTurn(() =>
    write(name, null).then(
      ({ isWritten }) => (isWritten ? byId("naming").close() : complain(`${name} exists already. Give another name.`)),
      (error) => complain(error.message),
    ),
  );
}

async function watch() {
  // A server that has stopped is reported by the next change, and not every second.
  await inTurn(() => current() && savedText() !== null && stored().then(compare, () => {}));
  setTimeout(watch, WATCH_MS);
}

export function startSaving() {
  byId("save").addEventListener("click", save);
  byId("save-as").addEventListener("click", saveAs);
  byId("keep-both").addEventListener("click", saveAs);
  byId("take-theirs").addEventListener("click", () => inTurn(async () => open(await stored())));
  byId("naming").addEventListener("submit", submitName);
  byId("naming").querySelector("[type=button]").addEventListener("click", () => byId("naming").close());
  onChange(() => {
    if (current() && (isSaved() || savedText() === null)) {
      byId("conflict").hidden = true;
    }
  });
  watch().catch(alertOf);
}
