// The dialogues that add a file, or a rule from a recipe.
import { byId, editHash, el, fill, option, problems } from "./dom.js";
import { ask, change } from "./store.js";

function adding(dialog, route) {
  const form = dialog.querySelector("form");
  const outcome = form.querySelector("[role=alert]");
  form.querySelector("[data-closes]").addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => fill(outcome));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const added = await change(route, Object.fromEntries(new FormData(form)));
    fill(outcome, problems(added.faults ?? []));
    if (added.path) {
      dialog.close();
      form.reset();
      location.hash = editHash(added.path, 1);
    }
  });
}

adding(byId("new-file"), "new-file");
adding(byId("recipes"), "add-recipe");

byId("open-new-file").addEventListener("click", () => byId("new-file").showModal());

export async function openRecipes() {
  const { recipes } = await ask("recipes");
  const choice = byId("recipes").querySelector("select");
  fill(choice, recipes.map(({ title }) => option(title)));
  choice.onchange = () => fill(byId("recipe"),
    el("p", null, recipes[choice.selectedIndex].about.replaceAll("`", ""), " Its figures are made up, so change them."),
    el("pre", null, recipes[choice.selectedIndex].rules));
  choice.onchange();
  byId("recipes").showModal();
}

byId("open-recipes").addEventListener("click", openRecipes);
