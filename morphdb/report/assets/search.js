// The word search. Corpus text reaches the page only as text nodes.
const ROLES = { p: "prefix", r: "root", s: "suffix" };
const FIRST_SHOWN = 24;
const MORE_SHOWN = 300;
const input = document.getElementById("query");
const result = document.getElementById("result");

async function loadIndex() {
  const packed = atob(document.getElementById("index").textContent);
  const bytes = new Uint8Array(packed.length);
  for (let at = 0; at < packed.length; at++) bytes[at] = packed.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

// Parallel lists, commonest word first. An analysis reads " deni\tr\tdeny es\ts\tes ". A head is the
// place of the word's lexeme; heads and keys are null if the lexicon has none.
const { words, frequencies, analyses, heads, keys, typings } = await loadIndex().catch((error) => {
  result.append(element("p", "empty", `This browser cannot unpack the words: ${error.message}`));
  throw error;
});
const replacements = new Map(Object.entries(typings));
const longest = [...replacements.keys()].reduce((most, typed) => Math.max(most, typed.length), 1);

function stored(typed) {
  let rest = typed.replace(/[\s◌]/g, "").normalize("NFC");
  let word = "";
  while (rest) {
    let size = longest;
    while (size > 1 && !replacements.has(rest.slice(0, size))) size--;
    word += replacements.get(rest.slice(0, size)) ?? rest[0];
    rest = rest.slice(size);
  }
  return word.toLowerCase().normalize("NFC");
}

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function text(value) {
  return Object.assign(element("bdi", "", value), { lang: input.lang });
}

function link(className, query, ...children) {
  const button = element("button", className, ...children);
  button.dataset.search = query;
  return button;
}

function label(morph, role) {
  const form = morph.replace(/^\p{M}/u, "◌$&");
  return { prefix: `${form}-`, suffix: `-${form}` }[role] ?? form;
}

function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function morphsOf(at) {
  return analyses[at].trim().split(" ").map((entry) => {
    const [spelling, role, underlying] = entry.split("\t");
    return { spelling, role: ROLES[role], underlying };
  });
}

function placesIn(list, matches) {
  const places = [];
  for (let at = 0; at < list.length; at++) if (matches(list[at])) places.push(at);
  return places;
}

const holding = (part) => placesIn(analyses, (analysis) => analysis.includes(part));

function wordLink(at) {
  const button = link("word", words[at], text(words[at]));
  button.title = morphsOf(at).map((morph) => label(morph.spelling)).join(" + ");
  button.append(element("small", "", frequencies[at].toLocaleString("en")));
  return button;
}

function wordList(className, title, places) {
  if (!places.length) return "";
  const list = element("div", "words");
  const more = element("button", "more");
  const show = (count) => {
    list.append(...places.slice(list.children.length, list.children.length + count).map(wordLink));
    more.textContent = `${(places.length - list.children.length).toLocaleString("en")} more`;
    more.hidden = list.children.length === places.length;
  };
  more.onclick = () => show(MORE_SHOWN);
  show(FIRST_SHOWN);
  const heading = element("h3", "", ...title, ` · ${counted(places.length, "word")}`);
  return element("div", className, heading, list, more);
}

// The whole word stays one text node, as cutting it would break its conjuncts and joins.
function analysisOf(at) {
  const morphs = element("div", "morphs");
  for (const { spelling, role, underlying } of morphsOf(at)) {
    const note = underlying === spelling ? [role] : [`${role}, from `, text(label(underlying))];
    const query = role === "root" ? underlying : label(spelling, role);
    const form = text(label(spelling, role));
    morphs.append(link(`morph ${role}`, query, form, element("small", "", ...note)));
  }
  const whole = element("div", "whole", text(words[at]));
  const seen = element("p", "about", `seen ${counted(frequencies[at], "time")}`);
  if (keys[at]) seen.append(" · search key ", text(keys[at]));
  const box = element("div", "analysis", whole, morphs, seen);
  // dir="auto" passes over isolated text, so the morphs take their direction from the word.
  queueMicrotask(() => (morphs.dir = getComputedStyle(whole.firstChild).direction));
  return box;
}

function familyOf(root) {
  return wordList("family", ["Family of ", text(label(root))], holding(`\tr\t${root} `));
}

function formsOf(at) {
  if (heads[at] === null) return "";
  const forms = placesIn(heads, (head) => head === heads[at]);
  return wordList("forms", ["Forms of the lexeme ", text(words[heads[at]])], forms);
}

function affixResult(morph, role) {
  const title = [`With the ${role} `, text(label(morph, role))];
  const list = wordList("family", title, holding(` ${morph}\t${role[0]}\t`));
  return [list || element("p", "empty", `No word has that ${role}.`)];
}

function wordResult(word) {
  const at = words.indexOf(word);
  if (at >= 0) {
    const roots = morphsOf(at).filter((morph) => morph.role === "root");
    const families = [...new Set(roots.map((morph) => morph.underlying))].map(familyOf);
    return [analysisOf(at), element("div", "families", formsOf(at), ...families)];
  }
  const advice = element("code", "", "morphdb explain");
  return [
    element("p", "empty", text(word), " is no word of the corpus; ", advice, " analyses any word."),
    familyOf(word),
    wordList("starts", ["Starting so"], placesIn(words, (each) => each.startsWith(word))),
  ];
}

function search() {
  const query = stored(input.value);
  if (!query.replaceAll("-", "")) result.replaceChildren();
  // With --letters, a word itself may start or end with a hyphen.
  else if (words.includes(query)) result.replaceChildren(...wordResult(query));
  else if (query.startsWith("-")) result.replaceChildren(...affixResult(query.slice(1), "suffix"));
  else if (query.endsWith("-")) result.replaceChildren(...affixResult(query.slice(0, -1), "prefix"));
  else result.replaceChildren(...wordResult(query));
}

input.addEventListener("input", search);
document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-search]");
  if (!button) return;
  input.value = button.dataset.search.replace("◌", "");
  search();
  document.getElementById("search").scrollIntoView({ block: "nearest" });
});
search();
result.removeAttribute("aria-busy");
