// The user's own files: their settlement, and what the draft does to it.
import { byId, count, el, empty, fill, option, problems, table } from "./dom.js";
import { ask, store, update } from "./store.js";

const MOST_BYTES = 64 * 2 ** 20;
const NO_FILES = "Drop in bookings, flows, events or parameters as CSV or xlsx. They stay on this machine.";

let asked = 0;
let reportUrl = "";

export const offerLists = (ids) => fill(byId("files").elements.assume, option("", "the list of that day"), ids.map((id) => option(id)));

async function show(route, draw) {
  const turn = ++asked;
  fill(byId("money"), empty("Settling…"));
  const answer = await ask(route, Object.fromEntries(new FormData(byId("files"))));
  if (turn === asked) {
    fill(byId("money"), answer.faults ? [el("h2", null, "The files cannot be settled"), problems(answer.faults)] : draw(answer));
  }
}

/** Each currency has a scale of its own. Only the bars' lengths are floats. */
function charted(grid) {
  const [difference, currency] = ["difference", "currency"].map((name) => grid.columns.indexOf(name));
  const size = (row) => Math.abs(Number(row[difference]));
  const largest = (row) => Math.max(...grid.rows.filter((other) => other[currency] === row[currency]).map(size));
  return el("section", { class: "card" }, el("h3", null, grid.title), table(grid, (row) =>
    el("td", { class: "bars", "aria-hidden": "true" }, el("div", null,
      el("span", { class: row[difference].startsWith("-") ? "down" : "up", style: `width: ${(50 * size(row)) / largest(row)}%` })))));
}

const showMoney = () => show("compare", (result) => [
  el("h2", null, result.changed ? `The draft changes ${count(result.changed, "line")}` : "The draft changes no amount"),
  el("p", { class: "soft" }, "Before is the saved rules, after is the draft. A negative difference means that shippers pay less."),
  table(result.total),
  result.changed > 0 && [result.clause, result.shipper, result.charge, result.mover].map(charted),
]);

const showReport = () => show("report", ({ html }) => {
  URL.revokeObjectURL(reportUrl);
  reportUrl = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  return [
    el("p", null, "By the rules of the draft. ", el("a", { href: reportUrl, download: "settlement.html" }, "Download the report")),
    el("iframe", { title: "Settlement report", sandbox: "", srcdoc: html }),
  ];
});

export function enter() {
  if (!store.state.uploads.length) {
    asked++;
    fill(byId("money"), empty(NO_FILES));
  } else if (store.state.changes.length) {
    showMoney();
  } else {
    showReport();
  }
}

async function upload(files) {
  for (const file of files) {
    if (file.size > MOST_BYTES) {
      throw new Error(`${file.name} is larger than the limit of 64 MiB. The command line has no such limit.`);
    }
    await update("upload", { path: file.name }, file);
  }
  enter();
}

byId("upload").addEventListener("change", (event) => {
  const files = [...event.target.files];
  event.target.value = "";
  upload(files);
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length) {
    event.preventDefault();
    location.hash = "#money";
    upload([...event.dataTransfer.files]);
  }
});
byId("files").addEventListener("submit", (event) => event.preventDefault());
byId("show-money").addEventListener("click", showMoney);
byId("show-report").addEventListener("click", showReport);

export function render() {
  const { uploads } = store.state;
  fill(byId("uploads"), uploads.map((path) => el("div", { class: "head" }, el("span", null, path),
    el("button", { type: "button", "aria-label": `Remove ${path}`, click: () => update("remove-upload", { path }).then(enter) }, "Remove"))));
  byId("show-money").disabled = byId("show-report").disabled = !uploads.length;
}
