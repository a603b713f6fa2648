// The steps from a copy to the approval, each with whether it is done. None counts as done while that is not known.
import { byId, count } from "./dom.js";
import { ask, changed, changedLists, failures, faults, serial, store } from "./store.js";
import { unprovenIn } from "./sums.js";

const done = (note) => ["done", note];
const open = (note) => ["open", note];
const failing = (note) => ["failing", note];
const needless = (note) => ["needless", note];
const UNKNOWN = open("checking…");

const STATES = { done: "Done", open: "To do", failing: "To mend", needless: "Not needed" };

/** What only the user can do, such as reading, is kept with the version of the list on which it was done. */
const recorded = (step) => localStorage.getItem(`${step} ${store.listId}`);

export function record(step, version) {
  localStorage.setItem(`${step} ${store.listId}`, version);
  changed();
}

/** Saving replaces the version that a list changed in place was compared with, and what was done still counts. */
const comparison = ({ version, older_version: older }) => `${version} ${store.against && older}`;
const evidence = (progress) => `${comparison(progress)} ${progress.with_scenarios}`;
const hasNoDraft = () => !changedLists().includes(store.listId);
const untaken = () => [...store.untaken.values()].filter(({ list }) => list === store.listId);
const changesIn = ({ grids }) => Object.values(grids).reduce((sum, grid) => sum + grid.changed, 0);

/** The mark in list.yaml vouches only for the version on which it was removed. */
export const isProofread = (progress) => !store.list.unchecked && (recorded("proofread") ?? progress.saved_version) === progress.version;

/** Proofread here and saved, with no other list to compare with: a first list, or a change in place. */
const isFinished = (progress) => !store.against && hasNoDraft() && recorded("proofread") === progress.version;

const STEPS = {
  new(progress) {
    if (store.against || !progress.saved || store.list?.unchecked) {
      return done(store.against ? `after ${store.against}` : "made");
    }
    if (isFinished(progress)) {
      return needless("it exists");
    }
    return hasNoDraft() ? open("copy a list") : needless("changed in place");
  },
  figures(progress) {
    if (untaken().length) {
      return failing("a cell is not taken");
    }
    if (!store.feedback.clauses) {
      return open("cannot be counted");
    }
    if (!progress.has_older || isFinished(progress)) {
      return isProofread(progress) ? done("entered") : open("enter them all");
    }
    return changesIn(progress) ? done(count(changesIn(progress), "change")) : open("none changed");
  },
  clauses() {
    if (faults().length) {
      return failing(count(faults().length, "fault"));
    }
    const doubts = store.proofs?.doubts?.length;
    if (doubts) {
      return open(`${doubts} not proved`);
    }
    return store.proofs ? done("no fault") : open("proving…");
  },
  scenarios() {
    const { scenarios, uncovered } = store.feedback;
    if (!scenarios?.length) {
      return open(scenarios ? "none yet" : "cannot run");
    }
    if (failures().length) {
      return failing(`${failures().length} failing`);
    }
    if (unprovenIn(scenarios)) {
      return open(`${unprovenIn(scenarios)} to work out`);
    }
    return uncovered ? open(`${count(uncovered, "rule")} untested`) : done(`${scenarios.length} passing`);
  },
  changes(progress) {
    if (!progress.has_older) {
      return needless("no older list");
    }
    if (recorded("changes") === comparison(progress)) {
      return done("shown");
    }
    return isFinished(progress) ? needless("no older list") : open(progress.version === progress.older_version ? "none yet" : "to be read");
  },
  proofread(progress) {
    if (!store.feedback.clauses || store.list.unchecked) {
      return open("unchecked");
    }
    if (store.list.unchecked_readings.length) {
      return open(`${count(store.list.unchecked_readings.length, "reading")} open`);
    }
    return isProofread(progress) ? done("checked") : open(recorded("proofread") || progress.saved ? "changed since" : "not confirmed");
  },
  review() {
    const files = store.state.changes.filter(({ path }) => path.split("/")[1] === store.listId).length;
    return hasNoDraft() ? done("saved") : open(`${count(files, "file")} unsaved`);
  },
  approval(progress) {
    const outcomes = { objections: failing("something is open"), stamped: open("only as a draft"), ready: done("ready to sign") };
    return Object.entries(outcomes).find(([word]) => recorded("approval") === `${evidence(progress)} ${word}`)?.[1] ?? open("not yet made");
  },
};

const subject = () => JSON.stringify([store.listId, store.against, store.state.stamp]);

let asked = {};

const fetchProgress = serial(async (isStale) => {
  const about = asked;
  const answer = await ask("progress");
  if (!isStale()) {
    store.progress = { ...answer, about };
    changed();
  }
});

/** Null while it is out of date. */
export const currentProgress = () => (!store.checking && store.progress?.grids && store.progress.about === asked && asked.subject === subject() ? store.progress : null);

export function render() {
  if (store.listId && !store.checking && (asked.subject !== subject() || asked.feedback !== store.feedback)) {
    asked = { subject: subject(), feedback: store.feedback };
    fetchProgress();
  }
  const progress = currentProgress();
  for (const item of byId("steps").children) {
    const [state, note] = progress ? STEPS[item.dataset.step](progress) : store.listId ? UNKNOWN : open("no list yet");
    item.dataset.state = state;
    item.querySelector(".state").textContent = `${STATES[state]}: `;
    item.querySelector(".note").textContent = note;
  }
}

// A view counts for the list as it was when the view asked for it, and only if it shows that and not an older saved version.
document.addEventListener("answered", async ({ detail: { view, fields, answer, list, stamp } }) => {
  if (answer.faults || !(view === "changes" || (view === "approval" && (fields.rules === "draft" || hasNoDraft())))) {
    return;
  }
  const progress = await ask("progress");
  if (!progress.grids || list !== store.listId || stamp !== store.state.stamp) {
    return;
  }
  if (view === "approval") {
    const isFinal = fields.rules !== "draft" || (progress.saved && !store.against);
    record(view, `${evidence(progress)} ${answer.objections.length ? "objections" : isFinal ? "ready" : "stamped"}`);
  } else if (progress.version !== progress.older_version) {
    record(view, comparison(progress));
  }
});
