// Open, save, undo and the reports, with their keys.

import { $, download, el, say, sayError } from "./dom.js";
import { prompt } from "./prompt.js";
import { insist, upload } from "./server.js";
import { Starts } from "./starts.js";

export class Toolbar {
  #store;
  #filing;
  #importer;

  constructor(store, filing, importer, offer) {
    this.#store = store;
    this.#filing = filing;
    this.#importer = importer;
    new Starts(store, offer, (work) => filing.begin(work).catch(sayError));
    const short = () => this.#download("report", "short.pdf", { short: true }).catch(sayError);
    const pack = () => this.#download("pack", "packed.toml").catch(sayError);
    menu($("#reports"), [
      ["Short PDF, without the formulas", short],
      ...offer.reports.filter((id) => id !== "pdf").map((id) => [`.${id}`, () => this.#report(id)]),
      ["The design, whole for a checker", pack],
    ]);
    $("#open").onclick = () => $("#design-file").click();
    $("#save").onclick = () => (store.project ? filing.save() : this.#save()).catch(sayError);
    $("#undo").onclick = () => store.undo();
    $("#redo").onclick = () => store.redo();
    $("#pdf").onclick = () => this.#report("pdf");
    $("#design-file").onchange = async ({ target }) => {
      await this.#open(target.files[0]).catch(sayError);
      target.value = "";
    };
  }

  show() {
    const { canUndo, canRedo, file, design } = this.#store;
    $("#undo").disabled = !canUndo;
    $("#redo").disabled = !canRedo;
    $("#file").textContent = file ?? "";
    $("#unsaved").hidden = !this.#store.project || this.#store.isSaved;
    document.title = [design.name, "anchorcalc"].filter(Boolean).join(" · ");
  }

  takeKey(event) {
    const buttons = { o: "#open", s: "#save", y: "#redo", z: event.shiftKey ? "#redo" : "#undo" };
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    const button = isCommand && buttons[event.key.toLowerCase()];
    if (!button || $("dialog[open]")) return;
    event.preventDefault();
    $(button).click();
  }

  takeDrop(event) {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    (/\.toml$/i.test(file.name) ? this.#open(file) : this.#importer.open(file)).catch(sayError);
  }

  async #open(file) {
    const { design, text } = await insist("open", await upload(file));
    // The browser does not tell where a file lies.
    const caution =
      `The files that ${file.name} names will be taken from the top of this project's folder, ` +
      "wherever it lies. If it is one of the project's, open it under Project instead.";
    const isMoved = this.#store.project && namesFiles(design);
    if (isMoved && !(await prompt(caution, { "Open it here": null }))) return;
    await this.#filing.begin({ design, file: file.name, source: { text } });
  }

  #save() {
    return this.#download("save", "toml", { text: this.#store.source?.text ?? "" });
  }

  #report(format) {
    this.#download("report", format, { format }).catch(sayError);
  }

  async #download(question, ending, more) {
    const { design, request, file } = this.#store;
    const stem =
      file?.replace(/^.*\/|\.toml$/gi, "") || String(design.name ?? "").trim() || "design";
    say(`Writing ${stem}.${ending}…`);
    const content = await insist(question, { design: request, ...more });
    // A design that names other files is packed with them.
    const isArchive = (await content.slice(0, 4).text()) === "PK\x03\x04";
    const name = `${stem}.${isArchive ? ending.replace(".toml", ".zip") : ending}`;
    download(content, name);
    say(`${name} is in your downloads.`);
  }
}

const namesFiles = ({ library: _, ...design }) =>
  "load_tables" in design || /\.toml"/i.test(JSON.stringify(design));

function menu(element, entries) {
  element.append(...entries.map(([text, onclick]) => el("button", { onclick }, text)));
  element.onclick = () => element.hidePopover();
}
