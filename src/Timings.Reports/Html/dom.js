/**
 * The HTML elements under `root` that match.
 * @param {ParentNode} root
 * @param {string} selector
 */
export const all = (root, selector) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/**
 * The first element under `root` that matches. The page always has one.
 * @param {ParentNode} root
 * @param {string} selector
 */
export const one = (root, selector) => /** @type {HTMLElement} */ (root.querySelector(selector));

/**
 * The JSON in a `data-` attribute.
 * @param {HTMLElement} element
 * @param {string} name
 */
export const data = (element, name) => JSON.parse(element.dataset[name] ?? "null");
