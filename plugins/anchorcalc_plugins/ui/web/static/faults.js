// Shows each fault at its field, and lists them all in place of the result.

import { $, $$, byKey, el, fill } from "./dom.js";
import { get, keyOf, pathOf, set } from "./paths.js";

const MOST_SHOWN = 30;

export class Faults {
  #store;
  #view;
  #tabs;

  constructor(store, view, tabs) {
    this.#store = store;
    this.#view = view;
    this.#tabs = tabs;
  }

  show(faults) {
    for (const message of $$("main .fault")) message.remove();
    for (const input of $$("[aria-invalid]")) {
      input.removeAttribute("aria-invalid");
      input.removeAttribute("aria-describedby");
    }
    const items = faults.slice(0, MOST_SHOWN).map((fault, i) => this.#showOne(fault, i));
    const more = faults.length - items.length;
    fill($("#faults"), items, more > 0 && el("li", {}, `And ${more} more.`));
  }

  #showOne(fault, i) {
    const [store, view] = [this.#store, this.#view];
    const path = pathOf(fault.key);
    const grid = this.#tabs.grids.find(
      (one) => keyOf(path.slice(0, one.path.length)) === keyOf(one.path),
    );
    const place = fieldOf(fault.key) || null;
    const { text } = fault;
    const message = el("p.fault", { id: `fault-${i}` }, text);
    if (grid?.element.isConnected) {
      message.prepend(`${fault.place} `);
      $("footer", grid.element).before(message);
    } else {
      // Of paired boxes, which one is meant.
      if (Number.isInteger(path.at(-1))) message.prepend(`${fault.place} `);
      place?.append(message);
    }
    for (const input of inputsOf(fault.key)) {
      input.setAttribute("aria-invalid", true);
      input.setAttribute("aria-describedby", message.id);
    }
    const go = () => {
      if (grid) view.set({ tab: keyOf(grid.path) });
      grid?.reveal(path[grid.path.length] ?? 0);
      (inputsOf(fault.key)[0] ?? $("input, select, button", place ?? grid.element))?.focus();
    };
    const remove = () => store.edit({ design: set(store.design, path, undefined) });
    const hasField =
      place ||
      grid?.columns.some(({ key }) =>
        [undefined, pathOf(key)[0]].includes(path[grid.path.length + 1]),
      );
    const isTyped = grid
      ? hasField && path.length > grid.path.length + 1
      : place?.matches?.(".field");
    const isThere = path.length > 0 && get(store.design, path) !== undefined;
    return el(
      "li",
      {},
      el("b", {}, fault.place),
      ` ${text} `,
      hasField && el("button.link", { onclick: go }, "Go there"),
      isThere && !isTyped && el("button.link", { onclick: remove }, "Remove it"),
    );
  }
}

/** The field or the table of the form with this key. An entry of a list is at the list's field. */
const fieldOf = (key) =>
  key && $(`#form [data-table="${CSS.escape(key.replace(/(\[\d+\])+$/, ""))}"]`);

function inputsOf(key) {
  const own = key && byKey(key, $("main"));
  const place = fieldOf(key) || null;
  return own ? [own] : place?.matches(".field") ? $$("[data-key]", place) : [];
}
