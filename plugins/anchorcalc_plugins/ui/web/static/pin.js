// A pin holds a product. All else, such as the temperature or the cover, is the design's.

import { get, isTable, pathOf, set } from "./paths.js";
import { ARTICLE } from "./products.js";

const ROLES = ["product", ...ARTICLE];
/** It is a cast-in bolt's head. */
const WASHER_PLATE = "washer_plate";

/** The design with the product of the `other`. */
export function withProductOf(kind, design, other) {
  const table = kind.productTable;
  const paths = [
    ...ROLES.map((role) => kind.path(role)),
    pathOf(kind.values),
    [table, WASHER_PLATE],
  ];
  const next = paths
    .filter(Boolean)
    .reduce((one, path) => set(one, path, get(other, path)), design);
  return isTable(next[table]) ? next : { ...next, [table]: {} };
}

/** The keys that make the design into the one with the product of the `other`. */
export function pinOf(kind, design, other = design) {
  const table = kind.productTable;
  return table && { [table]: withProductOf(kind, design, other)[table] };
}

/** The work, with its pin in the conditions of its design. */
export const repinned = (kind, work) =>
  work.rival ? { ...work, rival: pinOf(kind, work.design, work.rival) } : work;
