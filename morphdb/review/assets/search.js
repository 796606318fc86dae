// The search box: type, choose with the arrows, Enter to open the word, Escape to leave.

import { latest } from "./api.js";
import { byId, cutWord, element } from "./dom.js";

export function startSearch(open, leave) {
  const input = byId("query");
  const list = byId("matches");
  let words = [];
  let chosen = 0;
  let searching = null;

  function choose(at) {
    chosen = (at + words.length) % (words.length || 1);
    words.forEach((_, index) => (list.children[index].ariaSelected = String(index === chosen)));
    input.setAttribute("aria-activedescendant", words.length ? `match-${chosen}` : "");
  }

  function show(matches) {
    words = (matches ?? []).map(({ morphs }) => morphs.join(""));
    const items = (matches ?? []).map(({ morphs, frequency, taught }, at) => {
      const seen = frequency ? `${frequency.toLocaleString("en")}×` : "not in the corpus";
      const note = element("small", "", taught ? `taught · ${seen}` : seen);
      const item = element("li", "", cutWord(morphs), note);
      Object.assign(item, { id: `match-${at}`, role: "option" });
      item.addEventListener("click", () => pick(at));
      return item;
    });
    list.replaceChildren(...(items.length ? items : [element("li", "faint", "No such word.")]));
    list.hidden = !matches;
    input.ariaExpanded = String(!list.hidden);
    choose(0);
  }

  function pick(at) {
    const word = words[at];
    if (!word) return;
    leave();
    open(word);
  }

  const search = latest("search", (reply) => show(input.value.trim() ? reply?.matches : null));
  input.addEventListener("input", () => (searching = search({ text: input.value })));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("blur", () => {
    // Switching windows, to copy a word or change the keyboard, leaves the search as it is.
    if (document.activeElement === input) return;
    input.value = "";
    show(null);
  });
  input.addEventListener("keydown", async (event) => {
    // An input method uses these keys to choose among its own candidates.
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      choose(chosen + step);
    } else if (event.key === "Escape") {
      leave();
    } else if (event.key === "Enter") {
      await searching;
      pick(chosen);
    }
  });
}
