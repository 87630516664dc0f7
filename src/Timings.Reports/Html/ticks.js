/**
 * @typedef {object} TickModel As TickModel.cs writes it.
 * @property {{ name: string, title: string, valid: string }[]} incidents
 * @property {number[][]} paths Each path's incidents, in rising order. Those with the fewest come first.
 * @property {[first: number, second: number, reason: string][]} apart The incidents that never meet.
 */

/**
 * A tick for each incident, in the report and in the browser editor. It knows no rule of the language: whatever is ticked is
 * one of the paths that the checker has listed.
 */
export class Ticks {
  /**
   * @param {HTMLElement} list
   * @param {TickModel} model
   * @param {(path: string) => void} onChoice Is given the incidents' names, joined by "+".
   */
  constructor(list, model, onChoice) {
    this.model = model;
    this.onChoice = onChoice;
    /** Each path's place in the model, by its name. */
    this.places = new Map(model.paths.map((path, place) => [this.nameOf(path), place]));
    /** @type {number[]} */
    this.ticked = [];
    this.boxes = model.incidents.map((_, incident) => this.box(incident));
    list.replaceChildren(...this.boxes.map(({ label }) => label));
    this.show("");
  }

  /**
   * Ticks a path's incidents, or none if there is no such path.
   * @param {string} name
   */
  show(name) {
    this.ticked = this.model.paths[this.places.get(name) ?? -1] ?? [];
    this.boxes.forEach(({ input, remark }, incident) => {
      const next = this.leastWith([...this.ticked, incident]);
      const along = next?.filter((other) => other !== incident && !this.ticked.includes(other)) ?? [];
      input.checked = this.ticked.includes(incident);
      input.disabled = next === undefined;
      remark.textContent = next === undefined ? this.whyNot(incident) : along.length > 0 ? `Takes ${this.listOf(along)} along.` : "";
    });
  }

  /** @param {number} incident */
  box(incident) {
    const { name, title } = this.model.incidents[incident] ?? { name: "", title: "" };
    const input = Object.assign(document.createElement("input"), { type: "checkbox", value: name });
    const text = Object.assign(document.createElement("span"), { textContent: title });
    const remark = Object.assign(document.createElement("small"), { className: "remark" });
    const label = document.createElement("label");
    if (title !== name) {
      text.append(" ", Object.assign(document.createElement("small"), { textContent: name }));
    }
    label.append(input, text, remark);
    input.addEventListener("change", () => {
      const path = input.checked ? this.leastWith([...this.ticked, incident]) : this.mostWithout(incident);
      this.show(this.nameOf(path ?? []));
      this.onChoice(this.nameOf(this.ticked));
    });
    return { label, input, remark };
  }

  /**
   * The path with these incidents and the fewest others.
   * @param {number[]} incidents
   */
  leastWith(incidents) {
    return this.model.paths.find((path) => incidents.every((incident) => path.includes(incident)));
  }

  /**
   * The path with the most of the other ticks, which drops what needs the incident.
   * @param {number} incident
   */
  mostWithout(incident) {
    return this.model.paths.filter((path) => path.every((other) => other !== incident && this.ticked.includes(other))).pop();
  }

  /** @param {number} incident One that no path has together with those that are ticked. */
  whyNot(incident) {
    if (this.leastWith([incident]) === undefined) {
      const valid = this.model.incidents[incident]?.valid;
      return valid ? `Not on this day: it is valid ${valid}.` : "Not on this day: it needs what is valid on other days only.";
    }
    for (const [first, second, reason] of this.model.apart) {
      const other = first === incident ? second : second === incident ? first : -1;
      if (this.ticked.includes(other)) {
        return `Ruled out by ${this.listOf([other])}: ${reason}.`;
      }
    }
    let rivals = this.ticked;
    for (const other of this.ticked) {
      const fewer = rivals.filter((rival) => rival !== other);
      rivals = this.leastWith([...fewer, incident]) === undefined ? fewer : rivals;
    }
    return `No path has it together with ${this.listOf(rivals)}.`;
  }

  /** @param {number[]} incidents */
  nameOf(incidents) {
    return incidents.map((incident) => this.model.incidents[incident]?.name).join("+");
  }

  /** @param {number[]} incidents */
  listOf(incidents) {
    return new Intl.ListFormat("en-GB").format(incidents.map((incident) => this.nameOf([incident])));
  }
}
