import { Dependencies } from "./dependencies.js";
import { all, data, one } from "./dom.js";
import { groupLanes, showRegion } from "./filters.js";
import { offerPaths } from "./paths.js";
import { WhatIf } from "./what-if.js";

const whatIfs = new Map(all(document, "[data-model]").map((section) => [section.id, new WhatIf(section)]));
all(document, "[data-waits]").forEach((chart) => new Dependencies(chart));

/**
 * @param {string} id A list of the toolbar. A report leaves out those that offer no choice.
 * @param {(select: HTMLSelectElement) => void} act
 */
function onChoice(id, act) {
  const select = /** @type {HTMLSelectElement | null} */ (document.getElementById(id));
  select?.addEventListener("change", () => act(select));
}

onChoice("jump", (select) => document.getElementById(select.value || "overview")?.scrollIntoView());
onChoice("lanes", (select) => groupLanes(select.value));
onChoice("region", (select) => {
  showRegion(select.selectedIndex);
  one(document, "#shown-region").textContent = select.selectedIndex === 0 ? "" : ` Only what concerns ${select.selectedOptions[0].text}.`;
  whatIfs.forEach((whatIf) => whatIf.draw());
});

for (const button of all(document, "[data-durations]")) {
  const whatIf = whatIfs.get(button.dataset.scenario ?? "");
  if (whatIf === undefined) {
    button.remove();
    continue;
  }
  button.addEventListener("click", () => {
    /** @type {Map<number, number>} */
    const durations = new Map(data(button, "durations"));
    whatIf.set((slider) => durations.get(slider.node));
    whatIf.section.scrollIntoView();
    whatIf.sliders[0].input.focus({ preventScroll: true });
  });
}

/** A day that has just been ticked follows the toolbar, like the rest of the page. */
function followToolbar() {
  const [region, lanes] = ["region", "lanes"].map((id) => /** @type {HTMLSelectElement | null} */ (document.getElementById(id)));
  showRegion(region?.selectedIndex ?? 0, one(document, "#ticked"));
  groupLanes(lanes?.value ?? "time", one(document, "#ticked"));
}

all(document, "#paths").forEach((section) => offerPaths(section, followToolbar));
all(document, ".scripted").forEach((control) => (control.hidden = false));
