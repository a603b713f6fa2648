// Taking files, clauses and scenarios out of the draft. Each can be undone from the bar that reports it.
import { byId, editHash, el, fill, problems } from "./dom.js";
import { ask, change, inTurn, recheck, showAlert, store, update } from "./store.js";

export const UNDOABLE = { history: "removals" };

let reportedAt = "";

/** The bar goes at the next change of the draft. */
export function offerUndo(text) {
  reportedAt = store.state.stamp;
  byId("done-text").textContent = text;
  byId("done").hidden = false;
  byId("done-undo").focus();
}

document.addEventListener("store", () => {
  byId("done").hidden ||= store.state.stamp !== reportedAt;
});

const reopen = () => dispatchEvent(new HashChangeEvent("hashchange"));

byId("done-undo").addEventListener("click", async () => {
  await inTurn(() => update("undo", UNDOABLE));
  byId("status").focus();
  recheck();
  reopen();
});

export async function remove(route, fields, text) {
  const answer = await change(route, { ...fields, ...UNDOABLE });
  if (answer.faults) {
    showAlert(answer.faults[0].text);
  } else {
    offerUndo(text);
    reopen();
  }
}

/** Asks in a dialogue, and calls `act` with its fields. That gives the faults which keep it open, if any. */
function confirming(id, act) {
  const dialog = byId(id);
  const outcome = dialog.querySelector("[role=alert]");
  fill(outcome);
  dialog.querySelector("[data-closes]").onclick = () => dialog.close();
  dialog.querySelector("form").onsubmit = async (event) => {
    event.preventDefault();
    fill(outcome, problems(await act(Object.fromEntries(new FormData(event.target)), () => dialog.close()) ?? []));
  };
  dialog.showModal();
}

export function renameFile(path) {
  const old = path.split("/").pop();
  byId("rename").querySelector("input").value = old;
  confirming("rename", async ({ name }, close) => {
    const answer = await change("rename-file", { path, name, ...UNDOABLE });
    if (!answer.faults) {
      close();
      location.hash = editHash(answer.path, 0);
      offerUndo(`Renamed ${old} to ${answer.path.split("/").pop()}${answer.followed ? ", also in the rules that name it" : ""}.`);
    }
    return answer.faults;
  });
  byId("rename").querySelector("input").select();
}

export async function removeClause({ id, title }) {
  const { effects, faults } = await ask("remove-clause", { clause: id, preview: "yes" });
  if (faults) {
    showAlert(faults[0].text);
    return;
  }
  byId("remove-clause-title").textContent = `Remove clause ${id}, ${title}?`;
  fill(byId("effects"), effects.map((text) => el("li", null, text)));
  confirming("remove-clause", (_, close) => {
    close();
    return remove("remove-clause", { clause: id }, `Removed clause ${id}.`);
  });
}
