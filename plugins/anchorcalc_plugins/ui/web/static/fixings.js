// The project's fixings with their verdicts, worst first, as their files stand on disk.

import { $, download, el, fill } from "./dom.js";
import { same } from "./paths.js";
import { insist } from "./server.js";
import { Supposing } from "./supposing.js";
import { mark, NO_LOAD } from "./verdict.js";

const LOOK_EVERY = 1000;
const WORDS = { fail: "FAIL", [NO_LOAD]: "no load checked" };
const REPORTS = {
  "Summary as a workbook": { format: "xlsx", bound: false },
  "Summary as PDF": { format: "pdf", bound: false },
  "Bind the report": { format: "pdf", bound: true },
};

export class Fixings {
  #store;
  #filing;
  #dialog = $("#fixings");
  #supposing;
  #filter = el("input", { type: "search", "aria-label": "Filter", placeholder: "Filter" });
  #note = el("span", { role: "status" });
  #files = { fixings: [], shared: [], data: [] };
  #listed;
  /** By each name, its row with the stamps of the files that were `read` for it. */
  #rows = new Map();
  #lines = new WeakMap();
  #round;
  #timer;
  #error;

  constructor(store, filing, kind) {
    this.#store = store;
    this.#filing = filing;
    this.#supposing = new Supposing(kind, () => this.forget());
    this.#filter.oninput = () => this.#show();
    Object.assign($("#fixings-open"), { hidden: false, onclick: () => this.open() });
    $("#fixings-title").textContent = store.project;
    fill($("#fixings-tools"), this.#filter, this.#supposing.element);
    const reports = Object.entries(REPORTS).map(([text, wish]) =>
      el(
        "button",
        { className: wish.bound ? "primary" : "", onclick: () => this.#bind(wish) },
        text,
      ),
    );
    const close = el("button", { onclick: () => this.#dialog.close() }, "Close");
    fill($("footer", this.#dialog), this.#note, close, reports);
  }

  open() {
    this.#dialog.showModal();
    this.#note.textContent = "";
    this.#restart();
  }

  /** No verdict holds any longer. */
  forget() {
    this.#rows.clear();
    this.#restart();
  }

  #restart() {
    clearTimeout(this.#timer);
    this.#round?.abort();
    if (!this.#dialog.open) return;
    this.#round = new AbortController();
    // Files may have changed since the last look.
    this.#dialog.dataset.state = "stale";
    this.#show();
    this.#look(this.#round.signal);
  }

  async #look(signal) {
    try {
      await this.#update(signal);
    } catch (error) {
      if (signal.aborted) return;
      this.#rows.clear();
      this.#error = error.message;
      this.#show();
    }
    if (!this.#dialog.open) return;
    this.#timer = setTimeout(
      () => this.#look(signal),
      this.#waiting.length && !this.#error ? 0 : LOOK_EVERY,
    );
  }

  /** Drops the verdicts that a changed file has outdated, and gets some of those that lack. */
  async #update(signal) {
    const ask = (name, question) => insist(name, question, signal);
    const files = new Set([...this.#rows.values()].flatMap(({ read }) => Object.keys(read)));
    const { stamps, listed } = await ask("stamps", { files: [...files], listing: true });
    const before = [this.#rows.size, this.#error];
    for (const [name, { read }] of this.#rows) {
      if (Object.keys(read).some((file) => read[file] !== stamps[file])) this.#rows.delete(name);
    }
    this.#error = undefined;
    const isAsShown = same([before, listed], [[this.#rows.size, undefined], this.#listed]);
    if (isAsShown && this.#dialog.dataset.state === "current") return;
    this.#show();
    if (!same(listed, this.#listed))
      [this.#files, this.#listed] = [await ask("fixings", {}), listed];
    this.#dialog.dataset.state = "checking";
    this.#show();
    if (this.#waiting.length) {
      const { rows } = await ask("verdicts", { files: this.#waiting, ...this.#supposing.question });
      for (const [name, row] of Object.entries(rows)) this.#rows.set(name, row);
    }
    this.#dialog.dataset.state = this.#waiting.length ? "checking" : "current";
    this.#show();
  }

  get #waiting() {
    return this.#files.fixings.filter((name) => !this.#rows.has(name));
  }

  #show() {
    const { fixings, shared } = this.#files;
    const rank = (name) => this.#rows.get(name)?.rank ?? [Infinity, 0];
    const sorted = fixings.toSorted((a, b) => rank(a)[0] - rank(b)[0] || rank(a)[1] - rank(b)[1]);
    const wanted = this.#filter.value.trim().toLowerCase();
    const isWanted = (name) =>
      `${name} ${this.#rows.get(name)?.name ?? ""}`.toLowerCase().includes(wanted);
    const { changes, weaker } = this.#supposing.question;
    const compares = weaker || Object.keys(changes).length > 0;
    const states = compares ? ["Before", "After"] : ["Verdict"];
    const head = ["File", "Name", ...states, "Governing", "Actions"].map((text) =>
      el("th", {}, text),
    );
    const waiting = (name, why) =>
      this.#line(name, el("td.muted", { colSpan: 2 + states.length }, why));
    const body = [
      ...sorted
        .filter(isWanted)
        .map((name) => this.#verdictLine(name) ?? waiting(name, "Checking…")),
      ...shared
        .filter(isWanted)
        .map((name) => waiting(name, "Has no loads: others inherit from it")),
    ];
    const table = el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody"));
    const focused =
      this.#dialog.contains(document.activeElement) && document.activeElement.dataset.key;
    table.tBodies[0].append(...body);
    fill($("#fixings-table"), table);
    if (focused)
      $(`[data-key="${CSS.escape(focused)}"]`, this.#dialog)?.focus({ preventScroll: true });
    fill($("#fixings-sum"), this.#summary(compares));
  }

  #verdictLine(name) {
    const row = this.#rows.get(name);
    if (row && !this.#lines.has(row)) {
      const notes = [row.models, row.isStrengthened && "Strengthened by the change"].filter(
        Boolean,
      );
      const reason = el(
        "td.reason",
        {},
        row.reason,
        notes.map((text) => el("small", {}, text)),
        row.cautions.map((text) => el("small.warning", {}, text)),
      );
      const states = [row.before, row].filter(Boolean).map(stateOf);
      this.#lines.set(row, this.#line(name, el("td", {}, row.name), ...states, reason));
    }
    return row && this.#lines.get(row);
  }

  #line(name, ...cells) {
    const filing = this.#filing;
    const button = (text, label, work) => {
      const onclick = () => work().catch(({ message }) => this.#tell(message, true));
      return el("button.link", { onclick, "aria-label": label, "data-key": label }, text);
    };
    const open = async () => (await filing.open(name)) && this.#dialog.close();
    const thenLook = (work) => () => work.call(filing, name).then(() => this.#restart());
    return el(
      "tr",
      { "data-file": name },
      el("th", { scope: "row" }, button(name, `Open ${name}`, open)),
      cells,
      el(
        "td.actions",
        {},
        button("Copy", `Copy ${name}`, thenLook(filing.copy)),
        button("Rename", `Rename ${name}`, thenLook(filing.rename)),
      ),
    );
  }

  #summary(compares) {
    if (this.#error) return [el("p.fault", {}, this.#error)];
    const { fixings, data } = this.#files;
    const { source, isSaved } = this.#store;
    const rows = fixings.filter((name) => this.#rows.has(name)).map((name) => this.#rows.get(name));
    const counts = Object.entries(
      Object.groupBy(
        rows.toSorted((a, b) => a.rank[0] - b.rank[0]),
        (row) => row.verdict,
      ),
    );
    const parts = counts.map(
      ([verdict, some]) =>
        `${some.length} ${verdict === "fail" ? verdict : (WORDS[verdict] ?? verdict)}`,
    );
    const left = this.#waiting.length;
    const those = (flag) => fixings.filter((name) => this.#rows.get(name)?.[flag]).join(", ");
    const total = `${fixings.length} ${fixings.length === 1 ? "fixing" : "fixings"}`;
    const isEmpty = this.#listed && !fixings.length;
    return [
      isEmpty && el("p", {}, "No fixings yet. Close this, start one under New, and save it."),
      fixings.length &&
        el(
          "b",
          {},
          `${total}: ${[...parts, left && `${left} to check`].filter(Boolean).join(", ")}`,
        ),
      compares && !left && el("p", {}, `Newly failing: ${those("newlyFails") || "none"}`),
      those("isStrengthened") &&
        el("p.warning", {}, `Strengthened by the change: ${those("isStrengthened")}`),
      source?.name &&
        !isSaved &&
        el(
          "p.warning",
          {},
          `${source.name} has changes that are not saved. The list and the reports are without them.`,
        ),
      data.length && el("p.muted", {}, `Annexes and catalogs: ${data.join(", ")}`),
    ];
  }

  #tell(text, isError = false) {
    Object.assign(this.#note, { textContent: text, className: isError ? "fault" : "" });
  }

  async #bind(wish) {
    const folder = this.#store.project.split(/[\\/]/).at(-1) || "project";
    const name = `${folder}${wish.bound ? "" : "-summary"}.${wish.format}`;
    this.#tell(`Writing ${name}…`);
    try {
      download(await insist("bind", { ...wish, ...this.#supposing.question }), name);
      this.#tell(`${name} is in your downloads.`);
    } catch ({ message }) {
      this.#tell(message, true);
    }
  }
}

function stateOf({ verdict, utilisation, newlyFails }) {
  const word = (WORDS[verdict] ?? verdict) + (newlyFails ? " (new)" : "");
  const tone = verdict === "error" ? "refused" : verdict;
  return el(`td.state.${tone}`, {}, el("span", {}, utilisation), mark(verdict), word);
}
