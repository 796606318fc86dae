// Builds the page's parts. Strings only ever become text nodes, so a corpus cannot supply markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

// A vowel sign on its own is drawn around a dotted circle.
export const carried = (text) => text.replace(/^\p{M}/u, "◌$&");

export const counted = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export const tone = (place) => `tone-${place % 3}`;

// Morphs with a sign between them, in the direction of their script.
export function cutWord(morphs, classOf = () => "") {
  const parts = morphs.flatMap((morph, place) => [
    ...(place ? [element("wbr"), element("span", "plus", "+")] : []),
    element("span", classOf(morph, place), carried(morph)),
  ]);
  const word = element("bdi", "", ...parts);
  word.lang = document.body.dataset.lang ?? "";
  return word;
}
