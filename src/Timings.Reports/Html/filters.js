import { all, one } from "./dom.js";

/**
 * Shows only what concerns one choice of the region filter.
 * @param {number} choice The option's index. 0 is all regions.
 * @param {ParentNode} root
 */
export function showRegion(choice, root = document) {
  for (const element of all(root, "[data-for]")) {
    element.toggleAttribute("hidden", !element.dataset.for?.split(" ").includes(String(choice)));
  }
  hideEmptyGroups(root);
}

/**
 * Regroups every chart's steps and events, in order of time within each lane.
 * @param {string} kind "party", "region" or "phase", or "time" for one lane.
 * @param {ParentNode} root
 */
export function groupLanes(kind, root = document) {
  for (const table of all(root, ".gantt table:has(.lane)")) {
    const old = all(table, ".lane");
    /** @type {Map<string, HTMLElement>} */
    const lanes = new Map();
    for (const row of all(table, "[data-order]").sort((a, b) => Number(a.dataset.order) - Number(b.dataset.order))) {
      const title = row.dataset[kind] ?? "Steps and events";
      let lane = lanes.get(title);
      if (lane === undefined) {
        lanes.set(title, (lane = /** @type {HTMLElement} */ (old[0].cloneNode())));
        lane.append(one(old[0], ".heading").cloneNode(true));
        one(lane, "th").textContent = title;
      }
      lane.append(row);
    }
    old[0].before(...lanes.values());
    old.forEach((lane) => lane.remove());
  }
  hideEmptyGroups(root);
}

/** @param {ParentNode} root */
function hideEmptyGroups(root) {
  for (const group of all(root, ".chart tbody")) {
    group.hidden = group.querySelector("tr:not(.heading, [hidden])") === null;
  }
  for (const section of all(root, ".scenario:has(.gantt)")) {
    const isEmpty = section.querySelector(".gantt tbody:not([hidden])") === null;
    one(section, ".gantt").hidden = isEmpty;
    one(section, ".nothing").hidden = !isEmpty;
  }
}
