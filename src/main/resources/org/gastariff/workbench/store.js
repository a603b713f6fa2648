// What the server has told us, and the requests that change it.
import { byId } from "./dom.js";

export const store = {
  listId: "",
  state: { files: [], links: [], changes: [], uploads: [] },
  /** The list as it last compiled, so that a slip in the editor does not blank the other views. */
  list: null,
  /** The latest answer on the draft; it has only faults if that does not compile. */
  feedback: null,
  checking: true,
  /** The proofs' answers, faults and doubts; null while they are still to come. */
  proofs: null,
};

export const changed = () => document.dispatchEvent(new Event("store"));

export const showAlert = (text) => { byId("alert").textContent = text; };

export async function post(route, fields = {}, file = null) {
  const form = new URLSearchParams(fields);
  let response;
  try {
    response = await fetch(file ? `api/${route}?${form}` : `api/${route}`, { method: "POST", body: file ?? form });
  } catch {
    throw new Error("The workbench does not answer. Is 'gastariff workbench' still running?");
  }
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** Asks about the draft. A failure comes back as a fault, like any other. */
export const ask = (route, fields = {}) =>
  post(route, { list: store.listId, ...fields }).catch((failure) => ({ faults: [{ text: failure.message }] }));

export async function update(route, fields, file) {
  store.state = await post(route, fields, file);
  showAlert("");
  changed();
}

/** Runs one task at a time. Calls that come meanwhile fold into one more run. */
export function serial(task) {
  let running = null;
  let again = false;
  return () => {
    again = true;
    running ??= (async () => {
      try {
        while (again) {
          again = false;
          await task(() => again);
        }
      } finally {
        running = null;
      }
    })();
    return running;
  };
}



const fetchProofs = serial(async (isStale) => {
  const answer = await ask("proofs");
  if (!isStale()) {
    store.proofs = answer;
    changed();
  }
});

const fetchFeedback = serial(async (isStale) => {
  const answer = await ask("list");
  if (!isStale()) {
    Object.assign(store, { feedback: answer, checking: false, list: answer.clauses ? answer : store.list });
    changed();
  }
});

export function recheck() {
  Object.assign(store, { checking: true, proofs: null });
  changed();
  fetchProofs();
  return fetchFeedback();
}

export function faults() {
  const all = [...(store.feedback?.faults ?? []), ...(store.proofs?.faults ?? [])];
  return [...new Map(all.map((fault) => [fault.text, fault])).values()];
}

export const failures = () => (store.feedback?.scenarios ?? []).filter((scenario) => !scenario.passed);
