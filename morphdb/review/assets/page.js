// Ties the keys and buttons to the server. The page moves on only when the server has replied.

import { ask, latest } from "./api.js";
import { byId, counted, cutWord } from "./dom.js";
import { drawHistory, drawRelated, drawScore } from "./panels.js";
import { startSearch } from "./search.js";
import { Word } from "./word.js";

const POLL_MILLISECONDS = 1000;
const DONE = { accepted: "Saved", corrected: "Saved", skipped: "Skipped", forgotten: "Forgot" };

let word = null;
let isBusy = false;
let actions = 0;
let isAnswerUnsaved = false;

const askRelated = latest("related", (reply) => {
  if (reply && word) drawRelated(reply);
  byId("related").ariaBusy = "false";
});

function onChange() {
  byId("accept").firstChild.data = word.isChanged ? "Save " : "Accept ";
  byId("related").ariaBusy = "true";
  askRelated({ morphs: word.morphs });
}

const isTyping = () => document.activeElement === byId("query");
const returnToWord = () => (word ? word.point() : document.activeElement.blur());

function drawCard(card) {
  byId("question").hidden = byId("related").hidden = !card;
  byId("empty").hidden = Boolean(card);
  byId("accept").disabled = byId("skip").disabled = !card;
  byId("forget").hidden = !card?.taught;
  byId("about").textContent = card ? describe(card) : "";
  word = card && new Word(card, onChange);
  if (!word) return;
  byId("relatives").replaceChildren();
  word.draw();
  if (!isTyping()) word.point();
}

function describe({ frequency, taught, asked }) {
  const seen = frequency ? `seen ${counted(frequency, "time")}` : "not in the corpus";
  const kind = taught ? "As you cut it" : asked ? "Is this cut right?" : "The model’s guess";
  return `${kind}\u2003·\u2003${seen}`;
}

function draw(state) {
  document.title = `${state.lexicon} · morphdb review`;
  document.body.dataset.lang = byId("question").lang = state.lang ?? "";
  byId("lexicon").textContent = state.lexicon;
  byId("undo").disabled = !state.canUndo;
  byId("empty").textContent = state.learning
    ? "Choosing more words…"
    : "There is no word left to ask about. You can still search for any word.";
  byId("card").ariaBusy = "false";
  drawScore(state.score);
  drawHistory(state);
}

function warn(message) {
  byId("alert").textContent = message;
  byId("alert").hidden = !message;
}

async function act(action, fields) {
  if (isBusy) return;
  isBusy = true;
  actions++;
  byId("card").ariaBusy = "true";
  try {
    const state = await ask(action, fields);
    draw(state);
    drawCard(state.card);
    // An undone answer comes back as it was given, since most are undone for one slip.
    if (["accepted", "corrected"].includes(state.undone?.outcome)) word.cutLike(state.undone.morphs);
    const step = state.done ?? state.undone;
    const verb = state.done ? DONE[state.done.outcome] : "Undid";
    byId("said").replaceChildren(...(step ? [`${verb} `, cutWord(step.morphs)] : []));
    isAnswerUnsaved = false;
    warn("");
  } catch (failure) {
    isAnswerUnsaved = action === "answer";
    if (isAnswerUnsaved) warn(`This answer is not saved. ${failure.message}`);
    else if (failure.isRefusal) byId("said").textContent = failure.message;
    else warn(failure.message);
    byId("card").ariaBusy = "false";
  }
  isBusy = false;
}

// Shows how learning goes, and what other tabs have answered. It never changes the word on show.
async function poll() {
  const before = actions;
  try {
    const state = isBusy || (document.hidden && word) ? null : await ask("state");
    if (state && before === actions) {
      draw(state);
      if (!word) drawCard(state.card);
      if (!isAnswerUnsaved) warn("");
    }
  } catch (failure) {
    if (!isAnswerUnsaved) warn(failure.message);
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

const open = (text) => act("open", { word: text });
const COMMANDS = {
  accept: () => word && act("answer", { morphs: word.morphs }),
  skip: () => word && act("skip", { word: word.card.word }),
  forget: () => word?.card.taught && act("forget", { word: word.card.word }),
  undo: () => act("undo"),
};
const KEYS = {
  Enter: COMMANDS.accept,
  s: COMMANDS.skip,
  f: COMMANDS.forget,
  u: COMMANDS.undo,
  "/": () => byId("query").focus(),
  " ": () => word?.toggle(word.cursor),
  w: () => word?.cutAt([]),
  r: () => word?.cutAt(word.card.cuts),
  Escape: returnToWord,
  ArrowLeft: () => word?.move(-1),
  ArrowRight: () => word?.move(1),
  ArrowUp: () => word?.moveToDoubt(-1),
  ArrowDown: () => word?.moveToDoubt(1),
};

// With a Bengali, Arabic or French layout, a key counts by its place on the keyboard.
function keyOf({ key, code }) {
  if (key === "/" || /^[a-z0-9]$/i.test(key)) return key.toLowerCase();
  if (code === "Slash") return "/";
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? key;
}

function commandOf(event) {
  const key = keyOf(event);
  if (event.altKey || event.target === byId("query")) return null;
  if (event.ctrlKey || event.metaKey) return key === "z" && !event.shiftKey ? COMMANDS.undo : null;
  // A button that was reached with Tab keeps its own keys.
  if (["Enter", " "].includes(key) && event.target.matches("button:not(.gap)")) return null;
  if (!/^\d$/.test(key)) return KEYS[key];
  return () => word?.toggle(((Number(key) + 9) % 10) + (event.shiftKey ? 10 : 0));
}

addEventListener("keydown", (event) => {
  const command = commandOf(event);
  if (!command) return;
  event.preventDefault();
  // A key that is held down must not accept words unseen.
  if (!isBusy && (!event.repeat || event.key.startsWith("Arrow"))) command();
});
// Firefox presses a focused button when the space bar comes up, which would undo the cut.
addEventListener("keyup", (event) => event.target.matches(".gap") && event.preventDefault());

addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (button?.dataset.word) open(button.dataset.word);
  else if (event.detail < 2 || button?.id === "undo") COMMANDS[button?.id]?.();
});

startSearch(open, returnToWord);
poll();
