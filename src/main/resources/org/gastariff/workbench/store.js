// What the server has told us, and the requests that change it.
import { byId } from "./dom.js";

export const CONFLICT = 409;
export const UNPROCESSABLE = 422;

export const store = {
  listId: "",
  /** The list to compare with: empty for the saved version, and null until the server has proposed one. */
  against: null,
  state: { files: [], links: [], changes: [], history: { undo: [], redo: [] }, uploads: [], invoices: [], mappings: [] },
  /** The list as it last compiled, so that a slip in the editor does not blank the other views. */
  list: null,
  /** The latest answer on the draft; it has only faults if that does not compile. */
  feedback: null,
  checking: true,
  /** The proofs' answers, faults and doubts; null while they are still to come. */
  proofs: null,
  /** How many figures each grid has and changes, and the list's version; null until that is known. */
  progress: null,
  /** The grids and files in which something is typed that the draft has not taken. */
  untaken: new Map(),
};

export const changed = () => document.dispatchEvent(new Event("store"));

export const showAlert = (text) => { byId("alert").textContent = text; };

export const listIds = () => [...new Set(store.state.files.filter((path) => path.startsWith("rules/")).map((path) => path.split("/")[1]))];

export const changedLists = () => listIds().filter((id) => store.state.changes.some(({ path }) => path.split("/")[1] === id));

export const isSaved = (id) => listIds().includes(id) && !store.state.changes.some(({ path, created }) => created && path === `rules/${id}/list.yaml`);

export const hasOlder = () => Boolean(store.against) || isSaved(store.listId);

export const filesIn = (folder) => store.state.files.filter((path) => path.startsWith(`${folder}/${store.listId}/`));

/** JSON, or a Blob for a download. */
export async function post(route, fields = {}, file = null) {
  const form = new URLSearchParams(fields);
  let response;
  try {
    response = await fetch(file ? `api/${route}?${form}` : `api/${route}`, { method: "POST", body: file ?? form });
  } catch {
    throw new Error("The workbench does not answer. Is 'gastariff workbench' still running?");
  }
  if (!response.ok) {
    throw Object.assign(new Error(await response.text()), { status: response.status });
  }
  return response.headers.get("Content-Type").startsWith("application/json") ? response.json() : response.blob();
}

/** Asks about the draft. A failure comes back as a fault, like any other. */
export const ask = (route, fields = {}, file = null) =>
  post(route, { list: store.listId, against: store.against ?? "", ...fields }, file).catch((failure) => ({ faults: [{ text: failure.message }] }));

export async function update(route, fields, file) {
  const state = await post(route, fields, file);
  store.state = state;
  showAlert(state.warning);
  changed();
  return state;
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

let edits = Promise.resolve();

/** Edits go out in the order in which they were made. */
export function inTurn(task) {
  const result = edits.then(task);
  edits = result.catch(() => {});
  return result;
}

/** Resolves once the edits so far have reached the draft, and it is known what to compare with. */
export async function settled() {
  await edits;
  if (store.against === null) {
    await fetchFeedback();
  }
}

/** Has the server add to the list that is open now. `fields` may be a function; it and `answered` are called within the edit's turn. */
export function change(route, fields = {}, file = null, answered = () => {}) {
  const list = store.listId;
  return inTurn(async () => {
    const answer = await ask(route, { list, ...(typeof fields === "function" ? fields() : fields) }, file);
    await answered(answer);
    if (!answer.faults) {
      await update("state");
      recheck();
    }
    return answer;
  });
}

const fetchProofs = serial(async (isStale) => {
  const answer = await ask("proofs");
  if (!isStale()) {
    store.proofs = answer;
    changed();
  }
});

const fetchFeedback = serial(async (isStale) => {
  const { listId } = store;
  const answer = await ask("list");
  if (answer.clauses && listId === store.listId) {
    store.list = answer;
  }
  if (!isStale()) {
    Object.assign(store, { feedback: answer, checking: false });
    if (store.against === null && answer.against) {
      sessionStorage.setItem(`against ${store.listId}`, answer.against);
    }
    store.against ??= answer.against ?? "";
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
