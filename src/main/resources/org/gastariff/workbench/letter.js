// The letter to the operator. It is made anew from the files and settings as they are, and what is downloaded is what is shown.
import { byId, el } from "./dom.js";
import { page, say, show } from "./results.js";
import { checkFields, isGiven } from "./verify.js";

const PAUSE_MS = 400;

const form = byId("letter");

let typing = 0;

export function enter() {
  clearTimeout(typing);
  if (!isGiven()) {
    return say("letter", "The letter states what the check has found. ", el("a", { href: "#verify" }, "Check an invoice"), " first.");
  }
  const fields = { ...checkFields(), ...Object.fromEntries(new FormData(form)) };
  return show("letter", { fields, waiting: "Writing…", refused: "The letter cannot be written", keep: true }, ({ html, guessed }) => [
    guessed && el("p", { class: "basis" }, "The operator's names are only guessed, so the letter is stamped as a draft. ",
      el("a", { href: "#verify" }, "Confirm the mapping")),
    page("The letter", html, "letter"),
  ]);
}

form.addEventListener("input", () => {
  byId("letter-view").querySelectorAll("button").forEach((button) => { button.disabled = true; });
  clearTimeout(typing);
  typing = setTimeout(enter, PAUSE_MS);
});
form.addEventListener("submit", (event) => event.preventDefault());
