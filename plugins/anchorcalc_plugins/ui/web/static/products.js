// The choice of product and article, from the catalogs. A design's keys are found by their roles.

import { hintOf } from "./kind.js";
import { get, isTable, pathOf, same, set } from "./paths.js";
import { lengthOf } from "./typed.js";

/** The roles that tell one article from another. Each narrows those after it. */
export const ARTICLE = ["size", "h_ef", "steel", "variant", "edition"];
/** A design cannot leave these open. */
const DIMENSIONS = ["size", "h_ef"];
const distinct = (values) => [...new Set(values)].filter((value) => value !== undefined);
const magnitude = (value) => lengthOf(String(value).replace(/^\D+/, ""));

/** The long-term and the short-term maximum of a catalog's range, such as "24/40". */
export const maximaOf = (range) => range.split("/").map(Number);

/** The design at the temperature of the `other`, or at none if that has none. */
export function withHeatOf(kind, design, other) {
  const heat = kind.get(other, "temperature");
  return same(heat, kind.get(design, "temperature"))
    ? design
    : kind.set(design, "temperature", heat);
}

/** For a key that the catalogs decide: its `options`, the word for none, and how to `set` it. */
export function catalogChoice(store, products, role) {
  const { kind, design } = store;
  const take = (value) => store.set(kind.path(role), value);
  const change = (value) => {
    let next = settled(kind, products, kind.set(store.design, role, value), role);
    // The pinned product stands at the design's temperature too.
    if (store.rival) next = withHeatOf(kind, next, store.design);
    store.edit({ design: next });
  };
  if (role === "product") {
    const options = Object.entries(products)
      .filter(([, product]) => product.kind === kind.id)
      .filter(([, { methods }]) => !design.method || methods.includes(kind.methodOf(design)))
      .map(([value, { name, maker }]) => ({ value, text: name, group: maker }));
    const blank = "Another maker's: type its values";
    return { options, blank, set: change };
  }
  const product = products[kind.get(design, "product")];
  if (!product) return null;
  const ranges = product.choices.temperature;
  if (ranges && role === "temperature") {
    const options = ranges.map((range) => ({ value: maximaOf(range), text: `up to ${range}` }));
    return { options, set: take, isMain: true };
  }
  const values = ARTICLE.includes(role) ? sold(kind, product, design, role) : [];
  if (!values.length) return { isIdle: ARTICLE.includes(role) && role !== "h_ef" };
  const mayStayOpen = !DIMENSIONS.includes(role) && !product.mustChoose.includes(role);
  const blank = mayStayOpen ? "any: the least favourable" : "–";
  const isMain = role === "size" || values.length > 1;
  return { options: values.map((value) => ({ value })), blank, set: change, isMain };
}

/** A test of whether an article has what the design gives for these roles. */
const agreeing = (kind, design, roles) => (article) =>
  roles.every((role) => {
    const given = kind.get(design, role);
    return given === undefined || String(article[role] ?? given) === String(given);
  });

function sold(kind, product, design, role) {
  const depths = new Map(kind.units.name === "US" ? product.depthsInUS : []);
  const articles = product.articles.map((one) => ({
    ...one,
    h_ef: depths.get(one.h_ef) ?? one.h_ef,
  }));
  const fits = agreeing(kind, design, ARTICLE.slice(0, ARTICLE.indexOf(role)));
  return distinct(articles.filter(fits).map((article) => article[role]));
}

/** After a change of `changed`: the nearest size and depth that are sold, and no stale choice. */
function settled(kind, products, design, changed) {
  const product = products[kind.get(design, "product")];
  let next = changed === "product" ? withoutFormer(kind, product, design) : design;
  for (const role of ARTICLE.slice(ARTICLE.indexOf(changed) + 1)) {
    const values = product ? sold(kind, product, next, role) : [];
    const given = kind.get(next, role);
    if (values.map(String).includes(String(given)) || (role === "h_ef" && !values.length)) continue;
    const off = (value) => Math.abs(magnitude(value) - magnitude(given));
    const [nearest] = DIMENSIONS.includes(role) ? values.sort((a, b) => off(a) - off(b)) : [];
    next = kind.set(next, role, nearest);
  }
  if (product && changed !== "h_ef") next = withinDepths(kind, product, next);
  // The table stays even if it is empty, so that its faults are shown at their fields.
  const table = kind.productTable;
  return table ? { ...next, [table]: next[table] ?? {} } : next;
}

/** A free depth, moved into the range that the article is assessed for. */
function withinDepths(kind, product, design) {
  const { mm, step } = kind.units;
  const ranges = product.depthRanges.filter(agreeing(kind, design, ARTICLE));
  if (!ranges.length) return design;
  const own = (length) => Number((length / mm).toFixed(6));
  const least = own(Math.min(...ranges.map((range) => range.least ?? 0)));
  const most = own(Math.max(...ranges.map((range) => range.most ?? Infinity)));
  // Inches go to the next step within the range.
  const round = (length, way) => (mm === 1 ? length : way(length / step) * step);
  const depth = lengthOf(kind.get(design, "h_ef"));
  if (depth < least) return kind.set(design, "h_ef", round(least, Math.ceil));
  return depth > most ? kind.set(design, "h_ef", round(most, Math.floor)) : design;
}

/** Without what served only the former product. */
function withoutFormer(kind, product, design) {
  const next = set(design, pathOf(kind.values), undefined);
  const heat = kind.get(next, "temperature")?.[1];
  if (heat === undefined || product?.choices.temperature) return next;
  const { ordinary } = hintOf(kind.schemaAt(kind.path("temperature")));
  return heat <= ordinary ? kind.set(next, "temperature", undefined) : next;
}

export function nameOf(kind, products, design) {
  if (!isTable(design[kind.productTable])) return "";
  const of = (role) => kind.get(design, role);
  const product = products[of("product")];
  const maker = product
    ? `${product.maker} ${product.name}`
    : (get(design, [...pathOf(kind.values), "source"]) ?? "Typed values");
  const depth = of("h_ef") && `× ${of("h_ef")}`;
  const article = [of("size") ?? of("diameter"), depth, of("steel"), of("variant")];
  return [maker, ...article].filter(Boolean).join(" ");
}
