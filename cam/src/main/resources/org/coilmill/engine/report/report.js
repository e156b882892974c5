/* global makeTurnable, makeZoomable */

document.querySelectorAll(".zoom").forEach(makeZoomable);
document.querySelectorAll(".turn").forEach(makeTurnable);

d3.selectAll("button[data-part]").on("click", function () {
  const frame = [...document.querySelectorAll(".zoom")].find((each) => each.dataset.part === this.dataset.part);
  frame.show(this.dataset, 30);
  frame.scrollIntoView({ block: "nearest" });
});

// A browser restores the boxes after Back without any event of theirs, so they are also read when the page is shown.
function hideUnticked() {
  for (const box of document.querySelectorAll("[data-hides]")) {
    d3.selectAll(`.scene [data-layer="${box.dataset.hides}"]`).style("display", box.checked ? null : "none");
  }
}

d3.selectAll("[data-hides]").on("change", hideUnticked);
addEventListener("pageshow", () => setTimeout(hideUnticked));
