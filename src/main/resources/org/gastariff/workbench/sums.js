// The author's own sums for expected amounts that came from the rules. The amounts themselves are not shown.
import { count, editLink, el, fill, problems } from "./dom.js";
import { ask, change } from "./store.js";

const typed = new Map();
let misses = {};

function row({ key, scenario, of, sum, path, line }) {
  const input = ({ target }) => {
    typed.set(key, target.value);
    delete misses[key];
    target.nextElementSibling?.remove();
  };
  return el("tr", null,
    el("td", null, editLink(path, line, scenario), el("div", { class: "soft" }, of)),
    el("td", null, el("input", { name: key, value: typed.get(key) ?? sum, size: 44, "aria-label": `Sum for ${scenario}, ${of}`, input }),
      misses[key] && el("p", { class: "problem" }, `Not recorded: ${misses[key]}`)));
}

function replacement(form) {
  const [from, to] = ["old-figure", "new-figure"].map((id) => el("input", { id, size: 10 }));
  const outcome = el("span", { role: "status" });
  const submit = (event) => {
    event.preventDefault();
    const plain = (figure) => figure.replaceAll(" ", "").replace(",", ".");
    const replaced = (sum) => sum.replace(/\d[\d.,]*( ?%)?/g, (figure) => (plain(figure) === plain(from.value) ? plain(to.value) : figure));
    const boxes = [...form.querySelectorAll("input")].filter((box) => to.value.trim() && replaced(box.value) !== box.value);
    for (const box of boxes) {
      box.value = replaced(box.value);
      box.dispatchEvent(new Event("input"));
    }
    outcome.textContent = `Replaced in ${count(boxes.length, "sum")}.`;
  };
  return el("form", { id: "replace-figure", submit }, el("p", null,
    el("label", null, "Old figure ", from), " ", el("label", null, "New printed figure ", to), " ", el("button", null, "Replace in all sums"), " ", outcome));
}

async function load(card) {
  const { amounts = [], faults = [] } = await ask("sums");
  const outcome = el("div", { role: "alert" }, problems(faults));
  const submit = async (event) => {
    event.preventDefault();
    const answer = await change("set-sums", Object.fromEntries(new FormData(event.target)));
    misses = answer.misses ?? {};
    fill(outcome, problems(answer.faults ?? []));
  };
  const form = el("form", { submit },
    el("table", null, el("thead", null, el("tr", null, el("th", null, "scenario"), el("th", null, "your sum"))), el("tbody", null, amounts.map(row))),
    el("p", null, el("button", { id: "record-sums", class: "primary" }, "Check and record the sums")));
  fill(card, el("h3", null, `${count(amounts.length, "amount")} still to work out`),
    el("p", { class: "soft" }, "Give each a sum with the figures of the printed list, such as 1000 * 2.5 * 31 / 365, or the result of your own calculation. Until then the approval stays open."),
    replacement(form), form, outcome);
}

export const unprovenIn = (scenarios) => scenarios.flatMap(({ origins }) => origins).filter((origin) => !["worked-out", "carried-over"].includes(origin)).length;

/** Nothing if every amount is worked out or carried over. */
export function ownSums(scenarios) {
  if (!unprovenIn(scenarios)) {
    return null;
  }
  const card = el("div", { id: "own-sums", class: "card" });
  load(card);
  return card;
}
