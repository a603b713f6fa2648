// The frame: the choice of list, the views, and the draft's status.
import { byId, count, empty, fill, option } from "./dom.js";
import { failures, faults, recheck, showAlert, store, update } from "./store.js";
import * as clauses from "./clauses.js";
import * as edit from "./edit.js";
import * as money from "./money.js";
import * as price from "./price.js";
import * as review from "./review.js";

const VIEWS = { clauses, edit, price, money, review };

function place() {
  const [name, query] = location.hash.slice(1).split("?");
  return { view: Object.hasOwn(VIEWS, name) ? name : "clauses", query: new URLSearchParams(query) };
}

function status() {
  if (store.checking) {
    return ["", "Checking…"];
  }
  if (faults().length) {
    return ["bad", count(faults().length, "fault")];
  }
  const all = store.feedback.scenarios.length;
  if (failures().length || !all) {
    return ["bad", all ? `${failures().length} of ${count(all, "scenario")} failing` : "No scenarios"];
  }
  return ["good", `${count(all, "scenario")} passing`];
}

function render() {
  const { view, query } = place();
  const [kind, text] = status();
  Object.assign(byId("status"), { className: `badge ${kind}`, textContent: text });
  byId("change-count").textContent = store.state.changes.length || "";
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== view;
    document.querySelector(`header nav a[href="#${name}"]`).ariaCurrent = name === view ? "page" : null;
  }
  VIEWS[view].render(query);
}

function navigate() {
  render();
  VIEWS[place().view].enter?.(place().query);
}

function chooseList(id) {
  sessionStorage.setItem("list", id);
  byId("list").value = id;
  Object.assign(store, { listId: id, list: null, feedback: null });
  recheck();
  navigate();
}

async function start() {
  await update("state");
  const ids = [...new Set(store.state.files.filter((path) => path.startsWith("rules/")).map((path) => path.split("/")[1]))];
  if (store.state.links.length) {
    showAlert(`The workbench follows no links, so it leaves out: ${store.state.links.join(", ")}.`);
  }
  if (!ids.length) {
    byId("status").textContent = "No price list";
    fill(document.querySelector("main"), empty("The rules folder holds no price list. 'gastariff new-list' starts one."));
    return;
  }
  fill(byId("list"), ids.map((id) => option(id)));
  money.offerLists(ids);
  document.addEventListener("store", render);
  addEventListener("hashchange", navigate);
  byId("list").addEventListener("change", (event) => {
    history.replaceState(null, "", `#${place().view}`);
    chooseList(event.target.value);
  });
  chooseList(ids.find((id) => id === sessionStorage.getItem("list")) ?? ids[0]);
}

addEventListener("unhandledrejection", (event) => showAlert(event.reason.message));
start();
