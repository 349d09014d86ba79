// Makes the page's state and its parts, and wires them: every change shows the inputs anew and
// asks the server for the result. No other module does anything when it is imported.

import { Checking } from "./checking.js";
import { Checks } from "./checks.js";
import { $, sayError } from "./dom.js";
import { Drawing } from "./drawing.js";
import { Faults } from "./faults.js";
import { Filing } from "./filing.js";
import { Finder } from "./finder.js";
import { Fixings } from "./fixings.js";
import { Form, showHelp } from "./form.js";
import { Heritage } from "./heritage.js";
import { Importer } from "./importing.js";
import { Kind } from "./kind.js";
import { Library } from "./library.js";
import { NamedFiles } from "./named-files.js";
import { Plate } from "./plate.js";
import { moveOnF6 } from "./regions.js";
import { fetchOffer, fetchProject } from "./server.js";
import { Store } from "./store.js";
import { Suggestions } from "./suggestions.js";
import { Tabs } from "./tabs.js";
import { Toolbar } from "./toolbar.js";
import { showChecking, showProvisional, showRefusal, showVerdict } from "./verdict.js";
import { View } from "./view.js";
import { Watch } from "./watch.js";

const RETRY_AFTER = 3000;

const [offer, project] = await Promise.all([fetchOffer(), fetchProject()]).catch((error) => {
  $("#verdict").textContent = error.message;
  throw error;
});
const kinds = Object.values(offer.kinds).map(
  (offered) => new Kind({ ...offered, products: offer.products }),
);
const usualKind = kinds.find(({ id }) => id === offer.usualKind) ?? kinds[0];
const store = new Store(kinds, usualKind, project);
const view = new View();

const importer = new Importer(store);
const filing = new Filing(store, view);
const toolbar = new Toolbar(store, filing, importer, offer);
const form = new Form(store, offer.products);
const finder = new Finder(store, offer);
const tabs = new Tabs(store, view, importer, finder);
const faults = new Faults(store, view, tabs);
const checks = new Checks(store, view, offer.products);
const plate = new Plate(store, view);
const drawing = new Drawing(store);
const suggestions = new Suggestions(store, view);
const heritage = new Heritage(store, (read) => watch.rests(read));
const fixings = project && new Fixings(store, filing, usualKind);
const namedFiles = project && new NamedFiles(store, importer, offer.products, () => form.show());
const watch = project && new Watch(store, filing, showAfresh);
const library = new Library(offer, () => {
  fixings?.forget();
  showAfresh();
});

const checking = new Checking(showResult);
let retry;

/** Something has changed that the result rests on, though not the design itself. */
function showAfresh() {
  finder.restock();
  namedFiles?.restock();
  showDesign();
}

async function check() {
  clearTimeout(retry);
  checking.cancel();
  heritage.cancel();
  if ("extends" in store.own && !(await heritage.settle())) return;
  const { request: design, rivalRequest: rival } = store;
  checking.ask({ design, rival, check: view.check, case: view.case, pane: tabs.pageWanted });
}

function showResult(answer) {
  watch?.rests(answer.read);
  form.heed(answer);
  faults.show(answer.faults ?? []);
  if (answer.faults) {
    showRefusal("No result", "Mend the input:");
    return drawing.refuse(answer.faults);
  }
  if (answer.error) {
    if (answer.isOffline) retry = setTimeout(check, RETRY_AFTER);
    return showRefusal("No result", answer.error);
  }
  checks.show(answer);
  drawing.show(answer);
  for (const grid of tabs.grids) grid.showOutcomes(answer.rows);
  if (answer.verdict === "provisional") return showProvisional(answer);
  showVerdict(answer, view, tabs);
  plate.show(answer);
  tabs.showPage(answer.pane);
  suggestions.show(answer.verdict);
}

function showDesign() {
  showChecking();
  watch?.forget();
  suggestions.drop();
  plate.drop();
  toolbar.show();
  form.show();
  tabs.show();
  heritage.show();
  namedFiles?.show();
  filing.show();
  check();
}

store.onChange(showDesign);
view.onChange(() => {
  tabs.show();
  check();
});
addEventListener("focusin", ({ target }) => showHelp(target));
addEventListener("focusout", () => store.seal());
addEventListener("change", () => store.seal());
addEventListener("pagehide", () => store.keepHistory());
addEventListener("keydown", (event) =>
  event.key === "Escape" ? drawing.cancel() : toolbar.takeKey(event),
);
addEventListener("keydown", moveOnF6);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!(file && library.isOpen)) return toolbar.takeDrop(event);
  event.preventDefault();
  library.take(file).catch(sayError);
});
const isReload = store.start();
if (!isReload) fixings?.open();
