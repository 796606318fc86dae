// What stands around the word: related words, the score and the latest answers.

import { byId, carried, counted, cutWord, element, tone } from "./dom.js";

const SIGNS = { accepted: "✓", corrected: "✎", skipped: "–", forgotten: "×" };

function wordButton(morphs, classOf) {
  const button = element("button", "word", cutWord(morphs, classOf));
  button.dataset.word = morphs.join("");
  return button;
}

function exampleList(examples, classOf) {
  const buttons = examples.map(({ morphs, frequency, taught }) => {
    const button = wordButton(morphs, classOf);
    button.classList.toggle("taught", taught);
    button.title = `${morphs.join("")}: seen ${counted(frequency, "time")}${taught ? "; cut by you" : ""}`;
    return button;
  });
  const list = element("dd", "", ...buttons);
  if (!buttons.length) list.append(element("span", "faint", "No other word is cut so yet."));
  return list;
}

export function drawRelated({ morphs, neighbours }) {
  const rows = morphs.flatMap(({ morph, words, examples }, place) => {
    if (morphs.length === 1 && !words) return [];
    const name = element("bdi", tone(place), carried(morph));
    const count = element("small", "", words ? `in ${counted(words, "word")}` : "");
    const mark = (other) => (other === morph ? `shared ${tone(place)}` : "");
    return [element("dt", "", name, count), exampleList(examples, mark)];
  });
  if (neighbours.length) {
    rows.push(element("dt", "", element("small", "", "Begin alike")), exampleList(neighbours));
  }
  if (!rows.length) rows.push(element("dd", "faint", "None in this corpus."));
  byId("relatives").replaceChildren(...rows);
  // A line for each morph keeps them all in sight.
  const isWrapped = (each) => each.offsetTop > each.parentNode.offsetTop + each.offsetHeight / 2;
  [...document.querySelectorAll("#relatives .word + .word")]
    .filter(isWrapped)
    .forEach((each) => each.remove());
}

export function drawScore({ window, recent, earlier, advice }) {
  const right = recent.filter(Boolean).length;
  const tally = recent.length
    ? [element("b", "", String(right)), ` of the last ${recent.length} right`]
    : [element("b", "faint", "0"), " judged so far"];
  if (earlier !== null) tally.push(element("small", "", `${earlier} of the ${window} before`));
  byId("tally").replaceChildren(...tally);
  const marks = Array.from({ length: window }, (_, at) =>
    element("i", at < recent.length ? (recent[at] ? "right" : "wrong") : ""),
  );
  byId("marks").replaceChildren(...marks);
  byId("advice").textContent = advice;
}

let drawnSteps = "";

export function drawHistory({ steps, taught, learning, problem }) {
  byId("taught").textContent = taught ? `${counted(taught, "word")} taught` : "";
  const status = byId("learning");
  status.className = problem ? "stuck" : learning ? "busy" : "";
  if (problem) status.textContent = `Saved, but not learnt yet. ${problem}`;
  else if (learning) status.textContent = "Saved. Relearning…";
  else status.textContent = taught ? "All saved and learnt." : "Each answer is saved at once.";

  // Drawing the same list again would take the focus from a button in it.
  if (drawnSteps === JSON.stringify(steps)) return;
  drawnSteps = JSON.stringify(steps);
  const items = steps.map(({ morphs, outcome }) => {
    const sign = element("span", "sign", SIGNS[outcome]);
    Object.assign(sign, { role: "img", ariaLabel: outcome, title: outcome });
    return element("li", outcome, sign, wordButton(morphs));
  });
  byId("steps").replaceChildren(...items);
}
