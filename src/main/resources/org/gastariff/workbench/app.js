// The frame: the choice of lists, the views, and the draft's status.
import { byId, count, fill, option } from "./dom.js";
import { changedLists, failures, faults, listIds, recheck, showAlert, store, update } from "./store.js";
import * as basis from "./basis.js";
import * as bills from "./bills.js";
import * as files from "./files.js";
import * as lists from "./lists.js";
import * as startPage from "./start.js";
import * as steps from "./steps.js";

const JOBS = { start: { start: [startPage, "workbench.md"] }, bills: bills.VIEWS, lists: lists.VIEWS };

const VIEWS = Object.fromEntries(Object.entries(JOBS).flatMap(([job, views]) =>
  Object.entries(views).map(([name, [view, manual]]) => [name, { ...view, job, manual }])));

let offered = "";
let awaitsCheck = false;

function place() {
  const [name, query] = location.hash.slice(1).split("?");
  const view = Object.hasOwn(VIEWS, name) ? name : "start";
  const lacksList = !store.listId && VIEWS[view].job === "lists" && view !== "review";
  return { view: lacksList ? "new" : view, query: new URLSearchParams(query) };
}

function status() {
  if (!store.listId) {
    return ["", "No price list", "#new"];
  }
  if (store.checking) {
    return ["", "Checking…", "#scenarios"];
  }
  if (faults().length) {
    return ["bad", count(faults().length, "fault"), "#edit"];
  }
  const all = store.feedback.scenarios.length;
  if (failures().length || !all) {
    return ["bad", all ? `${failures().length} of ${count(all, "scenario")} failing` : "No scenarios", "#scenarios"];
  }
  return ["good", `${count(all, "scenario")} passing`, "#scenarios"];
}

function offerLists() {
  const ids = listIds();
  if (offered !== JSON.stringify([ids, store.listId])) {
    offered = JSON.stringify([ids, store.listId]);
    fill(byId("list"), ids.map((id) => option(id)));
    fill(byId("against"), option("", "its saved version"), ids.filter((id) => id !== store.listId).map((id) => option(id)));
    files.offerLists(ids);
  }
  byId("list").value = store.listId;
  byId("against").value = store.against ?? "";
}

function showView(view) {
  const { job, manual } = VIEWS[view];
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== view;
  }
  for (const part of document.querySelectorAll("[data-job]")) {
    part.hidden = part.dataset.job !== job;
  }
  for (const part of document.querySelectorAll("[data-beside]")) {
    part.hidden = part.dataset.beside !== view;
  }
  for (const link of document.querySelectorAll("[data-job] nav a")) {
    link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  }
  for (const link of byId("jobs").children) {
    link.ariaCurrent = link.dataset.opens === job ? "true" : null;
  }
  // A job opens where it was left.
  byId("jobs").querySelector("[aria-current]").setAttribute("href", `#${view}`);
  byId("manual").href = `manual/${manual}`;
  document.title = `${byId(`${view}-view`).ariaLabel} · gastariff`;
}

function render() {
  if (!listIds().includes(store.listId) && (store.listId || listIds().length)) {
    chooseList(listIds()[0] ?? "");
    return;
  }
  const { view, query } = place();
  const [kind, text, href] = status();
  Object.assign(byId("status"), { className: `badge ${kind}`, textContent: text, href });
  steps.render();
  offerLists();
  showView(view);
  basis.render();
  files.render(view);
  VIEWS[view].render?.(query);
}

function navigate() {
  // A list is compiled and proved only for those who look at it.
  if (awaitsCheck && VIEWS[place().view].job === "lists") {
    awaitsCheck = false;
    recheck();
  }
  render();
  return VIEWS[place().view].enter?.(place().query);
}

function chooseList(id) {
  history.replaceState(null, "", `?${new URLSearchParams({ list: id })}${location.hash}`);
  Object.assign(store, { listId: id, list: null, feedback: null, proofs: null, progress: null, against: sessionStorage.getItem(`against ${id}`) });
  awaitsCheck = Boolean(id);
  navigate();
}

/** Another tab or program may have changed the files while this one was out of sight. */
async function refresh() {
  const before = store.state;
  await update("state");
  if (store.state.stamp !== before.stamp || store.state.disk !== before.disk) {
    recheck();
    navigate();
  }
}

async function start() {
  await update("state");
  if (store.state.links.length) {
    showAlert(`The workbench follows no links, so it leaves out: ${store.state.links.join(", ")}.`);
  }
  document.addEventListener("store", render);
  document.addEventListener("uploaded", navigate);
  document.addEventListener("created", (event) => chooseList(event.detail));
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  addEventListener("hashchange", navigate);
  byId("list").addEventListener("change", (event) => {
    history.replaceState(null, "", `#${place().view}`);
    chooseList(event.target.value);
  });
  byId("against").addEventListener("change", (event) => {
    store.against = event.target.value;
    sessionStorage.setItem(`against ${store.listId}`, store.against);
    navigate();
  });
  const wanted = [new URLSearchParams(location.search).get("list"), ...changedLists(), ...listIds()];
  chooseList(wanted.find((id) => listIds().includes(id)) ?? "");
}

addEventListener("unhandledrejection", (event) => showAlert(event.reason.message));
start();
