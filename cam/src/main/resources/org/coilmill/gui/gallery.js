// The ways to begin: a template, a design in the folder, or a file that is dropped on the page.
import { ask, start, upload } from "./api.js";
import { current, inTurn, open, replace } from "./design.js";
import { alertOf, byId, make } from "./dom.js";

function showGallery(isShown) {
  byId("gallery").hidden = !isShown;
  byId("desk").hidden = isShown;
  byId("browse").textContent = isShown ? "Back to the design" : "Open";
  byId("browse").hidden = !current();
}

const opening = (request) => () => inTurn(async () => open(await ask("open", request))).then(() => showGallery(!current()));

function listDesigns({ designs }) {
  byId("own").hidden = designs.length === 0;
  byId("own").querySelector("p").replaceChildren(...designs.map((file) => make("button", { onclick: opening({ file }) }, file)));
}

async function use(file, megabytes) {
  if (file.size > megabytes * 1e6) {
    throw new Error(`${file.name} is larger than the limit of ${megabytes} MB. Copy it beside the design, and name it there.`);
  }
  const { name } = await upload(file);
  const into = byId("desk").hidden || !current().tables ? {} : current();
  if (/\.toml$/i.test(name)) {
    open(await ask("open", { file: name }));
  } else {
    replace(await ask("use", { ...into, name }));
  }
  showGallery(false);
}

function acceptDrops(take) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      document.body.classList.add("dropping");
    }
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      document.body.classList.remove("dropping");
      take([...event.dataTransfer.files]);
    }
  });
}

export function startGallery({ templates, designs, uploadMegabytes }) {
  const card = ({ name, title }) =>
    make("li", {}, make("button", { id: `template-${name}`, onclick: opening({ template: name }) }, make("img", { src: `pictures/${name}.png`, alt: "" }), make("b", {}, name), make("span", {}, title)));
  const take = (files) => (files.length === 1 ? inTurn(() => use(files[0], uploadMegabytes)) : alertOf(new Error("Drop one file at a time.")));
  byId("templates").replaceChildren(...templates.map(card));
  byId("limit").textContent = `CSV, MATLAB, NumPy, Excel, DXF, SVG, KiCad, Gerber or TOML, up to ${uploadMegabytes} MB. It is copied into the design's folder.`;
  listDesigns({ designs });
  acceptDrops(take);
  byId("choose").addEventListener("click", () => byId("chosen").click());
  byId("chosen").addEventListener("change", ({ target }) => {
    take([...target.files]);
    target.value = "";
  });
  byId("browse").addEventListener("click", () => {
    showGallery(byId("gallery").hidden);
    start().then(listDesigns, alertOf);
  });
  showGallery(!current());
}
