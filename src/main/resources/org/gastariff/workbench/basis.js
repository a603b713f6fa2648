// Which rules a result rests on. Whatever leaves the workbench rests on the saved ones, unless the user chooses the draft.
import { byId, el, fill } from "./dom.js";
import { say, show } from "./results.js";
import { changedLists, isSaved, listIds, settled, store } from "./store.js";

const choice = byId("rules");

/** Papers of a price list show the draft only while this is set, and only in the view and list in which it was. */
let draftShownIn = "";

const draftsRules = () => store.state.changes.some(({ path }) => path.startsWith("rules/"));

/** For results that are about the draft by their nature. */
export const ofDraft = () => ({ rules: changedLists().some((id) => id === store.listId || id === store.against) ? "draft" : "saved" });

export const ofWholeDraft = () => ({ rules: draftsRules() ? "draft" : "saved" });

/** The fields that say what prices a bill. */
export const ofBills = () => ({ rules: choice.value, list: "", against: "" });

export function priceBillsWith(listId) {
  choice.value = isSaved(listId) ? "saved" : "shipped";
  sessionStorage.setItem("rules", choice.value);
}

export function render() {
  const [saved, draft] = choice.options;
  saved.disabled = !listIds().some(isSaved);
  draft.disabled = draft.hidden = !draftsRules();
  if (choice.selectedOptions[0].disabled) {
    choice.value = saved.disabled ? "shipped" : "saved";
  }
  byId("on-draft").hidden = choice.value !== "draft";
  byId("beside-draft").hidden = choice.value === "draft" || !draftsRules();
}

/** Shows a paper of the chosen list. `compares` says whether it needs an older list too, and `settings` gives its fields. */
export async function showPaper(view, { compares = false, settings = () => ({}), ...request }, draw) {
  await settled();
  const place = `${view} ${store.listId}`;
  const involved = compares && store.against ? [store.listId, store.against] : [store.listId];
  const drafted = changedLists().filter((id) => involved.includes(id));
  const onDraft = drafted.length > 0 && draftShownIn === place;
  const other = (label, shownIn) => el("button", {
    type: "button",
    click: () => {
      draftShownIn = shownIn;
      byId(`${view}-view`).focus();
      showPaper(view, { compares, settings, ...request }, draw);
    },
  }, label);
  const unsaved = involved.find((id) => !isSaved(id));
  const whyNoSaved = drafted.length > 0 && (unsaved
    ? `${unsaved} exists only in the draft. Save it first, and this paper rests on the saved rules.`
    : compares && !store.against && "The draft is compared with the saved version, which saving replaces. So this paper can only rest on the draft.");
  const saveLink = el("a", { href: "#review", class: "button" }, "Review and save");
  if (whyNoSaved && !onDraft) {
    say(view, "");
    fill(byId(`${view}-view`), el("h2", null, "There are no saved rules for this paper"), el("p", null, whyNoSaved),
      el("p", null, unsaved && saveLink, " ", other("Use the draft, stamped", place)));
    return;
  }
  const note = drafted.length > 0 && el("p", { class: "basis" }, onDraft
    ? ["This rests on the draft, and is stamped so. ", whyNoSaved ? saveLink : other("Use the saved rules", "")]
    : ["This rests on the saved rules, without the draft's changes. ", other("Use the draft, stamped", place)]);
  const asked = { ...settings(), rules: onDraft ? "draft" : "saved" };
  await show(view, { ...request, fields: asked, note }, (answer) => draw(answer, asked));
}

choice.value = sessionStorage.getItem("rules") ?? "saved";
choice.addEventListener("change", () => {
  // The draft is never remembered: it must be chosen each time.
  sessionStorage.setItem("rules", choice.value === "shipped" ? "shipped" : "saved");
  document.dispatchEvent(new Event("uploaded"));
});
addEventListener("hashchange", () => { draftShownIn = ""; });
