// The verdict, and what the result has to say besides its checks.

import { $, el, fill, subscripted } from "./dom.js";

const MOST_NAMED = 2;
/** Site tests without a load give a resistance, and nothing that passes. */
export const NO_LOAD = "no-load-checked";
const MARKS = { pass: "✓", fail: "✕", "not-required": "–", provisional: "…", [NO_LOAD]: "–" };
const WORDS = {
  pass: "PASS",
  fail: "FAIL",
  incomplete: "INCOMPLETE",
  [NO_LOAD]: "NO LOAD CHECKED",
};

/** Tells a status without its colour. */
export const mark = (status) =>
  el("span.mark", { role: "img", "aria-label": status.replaceAll("-", " ") }, MARKS[status] ?? "?");

/** `state` is "current" only while all that is shown belongs to the design as it stands. */
function headline(state, tone, title, ...lines) {
  document.body.dataset.state = state;
  $("#verdict").className = tone;
  fill(
    $("#verdict"),
    el("div", {}, title),
    lines.filter(Boolean).map((line) => el("p", {}, line)),
  );
}

export function showChecking() {
  const wasRefused = ["refused", "retrying"].includes(document.body.dataset.state);
  headline(wasRefused ? "retrying" : "stale", "", [el("b", {}, "Checking…")]);
}

export function showRefusal(title, line) {
  headline("refused", "refused", [el("b", {}, title)], line);
}

export function showProvisional({ utilisation, models }) {
  const title = [el("b", {}, "Provisional"), el("strong", {}, utilisation)];
  const alone = `${models.join(", ")} alone: no verdict yet`;
  headline(
    "provisional",
    "provisional",
    title,
    alone,
    "Solving the rest, which may be far higher…",
  );
}

const link = (text, onclick, key) => el("button.link", { onclick, "data-key": key }, text);

/** The first few checks that have this status and no utilisation to show for it. */
function unsettledLine(words, status, unsettled, view) {
  const checks = unsettled.filter((check) => check.status === status);
  const links = checks
    .slice(0, MOST_NAMED)
    .flatMap(({ key, title }, i) => [
      i > 0 && "; ",
      link(title, () => view.set({ check: key, case: null, tab: "formulas" }), `open ${key}`),
    ]);
  const more = checks.length - MOST_NAMED;
  return checks.length > 0 && [`${words}: `, ...links, more > 0 && ` and ${more} more`];
}

function showAnswers({ situations, answers }) {
  const outcome = ({ title, status, utilisation }) =>
    el(`p.situation.${status}`, {}, title, el("span", {}, utilisation, mark(status)));
  const answer = ([name, text]) => el("p", {}, el("b", {}, `${name}: `), subscripted(text));
  const lines = [...situations.map(outcome), ...answers.map(answer)];
  if (lines.length) $("#verdict").append(el("section", { id: "answers" }, lines));
}

export function showVerdict(answer, view, tabs) {
  const verdict = answer.shownVerdict;
  const { utilisation, governing, unsettled, only, caveat, statements, warnings } = answer;
  const title = [
    el("b", {}, mark(verdict), WORDS[verdict]),
    el("strong", { id: "utilisation" }, utilisation),
  ];
  headline(
    "current",
    verdict,
    title,
    caveat && el("b.caveat", {}, `But ${caveat}`),
    unsettledLine("Not met", "fail", unsettled, view),
    unsettledLine("Not verified", "not-verified", unsettled, view),
    verdict === NO_LOAD && subscripted("Give N_Ed to have it compared with the resistance"),
    governing && [
      `${verdict === "incomplete" ? "Highest of the rest: " : ""}${governing.title} · `,
      link(governing.load, () => tabs.showGoverning(governing.case), "governing load"),
    ],
    only && "The verdict is for all loads",
  );
  for (const line of [answer.premise && `Premise: ${answer.premise}`, answer.byModel]) {
    if (line) $("#verdict").append(el("p", {}, line));
  }
  if (warnings.length) {
    const onclick = () => $("#statements .warning").scrollIntoView();
    const count = `${warnings.length} ${warnings.length === 1 ? "warning" : "warnings"}`;
    $("#verdict").append(el("button.link.warning", { onclick }, count));
  }
  showAnswers(answer);
  const toNotes = el(
    "button.link",
    { onclick: () => view.set({ tab: "notes" }) },
    "What is assumed, and not checked",
  );
  fill(
    $("#statements"),
    statements.map(([name, text]) => el("p", {}, el("b", {}, `${name}: `), subscripted(text))),
    warnings.map((text) => el("p.warning", {}, text)),
    toNotes,
  );
}
