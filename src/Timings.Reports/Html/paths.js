import { all, one } from "./dom.js";
import { assemble } from "./parts.js";
import { Ticks } from "./ticks.js";

/** @import { Parts } from "./parts.js" */
/** @import { TickModel } from "./ticks.js" */

/**
 * Shows the day of whatever is ticked. Every row was drawn by the tool, so no time is worked out here.
 * @param {HTMLElement} section
 * @param {() => void} onShown
 */
export function offerPaths(section, onShown) {
  /** @type {{ ticks: TickModel, parts: Parts, days: number[] }} The first paths have a day each, which is a part. */
  const { ticks: model, parts, days } = JSON.parse(one(section, "script").textContent ?? "");
  const ticks = new Ticks(one(section, ".ticks"), model, show);

  /** @param {string} path */
  function show(path) {
    const day = days[ticks.places.get(path) ?? days.length];
    const absent = one(section, ".not-drawn");
    one(section, "#ticked").replaceChildren(day === undefined ? "" : assemble(parts, day));
    absent.hidden = day !== undefined;
    one(absent, "code").textContent = `--scenario ${path}`;
    all(section, ".lane tr:not(.heading)").forEach((row, order) => (row.dataset.order = String(order)));
    all(document, "[data-incident]").forEach((box) => box.classList.toggle("ticked", path.split("+").includes(box.dataset.incident ?? "")));
    onShown();
  }

  document.addEventListener("click", ({ target }) => {
    const path = /** @type {HTMLElement | null} */ (/** @type {Element} */ (target).closest("[data-path]"))?.dataset.path;
    if (path !== undefined) {
      ticks.show(path);
      show(path);
    }
  });
  show("");
}
