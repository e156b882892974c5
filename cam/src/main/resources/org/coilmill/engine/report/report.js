/* global makeTurnable, makeZoomable */

document.querySelectorAll(".zoom").forEach(makeZoomable);
document.querySelectorAll(".turn").forEach(makeTurnable);

function showPlace({ part, x, y }) {
  const frame = [...document.querySelectorAll(".zoom")].find((each) => each.dataset.part === part);
  frame?.show({ x, y }, 30);
  frame?.scrollIntoView({ block: "nearest" });
}

// A rig's warning is shown on its coil's page.
d3.selectAll("button[data-part]").on("click", function () {
  const { coil, part, x, y } = this.dataset;
  if (coil) {
    location.href = `${encodeURIComponent(coil)}/report.html?rig&${new URLSearchParams({ part, x, y })}`;
  } else {
    showPlace(this.dataset);
  }
});

// A coil's folder is the same in a rig as alone, so only the address tells that there is a rig to go back to.
const asked = new URLSearchParams(location.search);
document.querySelector(".back").hidden = !asked.has("rig");
if (asked.has("part")) {
  showPlace(Object.fromEntries(asked));
}

// A browser restores the boxes after Back without any event of theirs, so they are also read when the page is shown.
function hideUnticked() {
  for (const box of document.querySelectorAll("[data-hides]")) {
    d3.selectAll(`.scene [data-layer="${box.dataset.hides}"]`).style("display", box.checked ? null : "none");
  }
}

d3.selectAll("[data-hides]").on("change", hideUnticked);
addEventListener("pageshow", () => setTimeout(hideUnticked));
