// What the list does differently from the one that it is compared with, for all input.
import { ofDraft } from "./basis.js";
import { el } from "./dom.js";
import { downloads, keepButton, say, show } from "./results.js";
import { hasOlder, settled, store } from "./store.js";

function item({ cases, subject, before, after, clause, example, example_input: exampleInput, certain }) {
  const headline = `${cases || subject}: ${before} → ${after}`;
  return el("li", null, el("b", null, headline),
    el("p", { class: "soft" }, [cases && subject, clause && `clause ${clause}`].filter(Boolean).join(", ")),
    example && [el("p", null, `Example: ${example}`), keepButton(cases || subject, exampleInput)],
    !certain && el("p", { class: "reading" }, "Not proved: no input was found that shows it."));
}

export async function enter() {
  await settled();
  return hasOlder() ? compare() : say("changes", `${store.listId} is new, and there is no older list of its operator. You can choose another under "Compared with".`);
}

const compare = () => show("changes", { route: "diff", waiting: "Comparing the lists…", refused: "The lists cannot be compared" },
  ({ verdict, changes, rewordings }) => [
    el("div", { class: "head" }, el("h2", null, `From ${store.against || "the saved version"} to ${store.against ? store.listId : "the draft"}`),
      downloads("diff", ofDraft(), `changes-${store.listId}`, { "Download the page": "html", Excel: "xlsx" })),
    verdict.map((text) => el("p", null, text)),
    el("ol", { class: "changes" }, changes.map(item)),
    rewordings.length > 0 && [el("h3", null, "Changed wording, with no effect on amounts"),
      el("ul", { class: "changes" }, rewordings.map(item))],
  ]);
