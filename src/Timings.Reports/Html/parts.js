/** @typedef {(string | number[])[]} Parts As Parts.cs writes them. */

const SVG = "http://www.w3.org/2000/svg";

/**
 * Puts one part together. A text becomes a text node, so nothing from a spec is read as markup.
 * @param {Parts} parts
 * @param {number} number
 * @param {boolean} isInPicture
 * @returns {Element | string}
 */
export function assemble(parts, number, isInPicture = false) {
  const part = parts[number];
  if (typeof part === "string") {
    return part;
  }
  const [head, ...children] = part;
  const [tag, ...attributes] = /** @type {number[]} */ (parts[head]).map((text) => String(parts[text]));
  const isPicture = isInPicture || tag === "svg";
  const element = isPicture ? document.createElementNS(SVG, tag) : document.createElement(tag);
  for (let i = 0; i < attributes.length; i += 2) {
    element.setAttribute(attributes[i], attributes[i + 1]);
  }
  element.append(...children.map((child) => assemble(parts, child, isPicture)));
  return element;
}
