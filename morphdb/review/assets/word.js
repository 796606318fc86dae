// The word under review: its pieces, the places between them, and which of those are cut.

import { byId, carried, cutWord, element, tone } from "./dom.js";

const isDoubtful = (chance) => chance >= 0.2 && chance <= 0.8;

export class Word {
  constructor(card, onChange) {
    this.card = card;
    this.onChange = onChange;
    this.cuts = new Set(card.cuts);
    this.places = card.pieces.slice(1);
    this.tiles = card.pieces.map((piece) => element("span", "", carried(piece.text)));
    this.gaps = this.places.map((piece, at) => this.makeGap(piece, at));
    const doubts = this.places.map((piece) => Math.abs(piece.chance - 0.5));
    this.cursor = doubts.lastIndexOf(Math.min(...doubts));

    const strip = byId("strip");
    strip.replaceChildren(...this.syllables());
    strip.style.setProperty("--pieces", card.pieces.length);
    byId("word").textContent = card.word;
    byId("question").dir = byId("relatives").dir = card.direction;
  }

  get morphs() {
    const morphs = [];
    for (const { text, start } of this.card.pieces) {
      morphs.push(start === 0 || this.cuts.has(start) ? text : morphs.pop() + text);
    }
    return morphs;
  }

  get isChanged() {
    return this.cuts.size !== this.card.cuts.length || this.card.cuts.some((at) => !this.cuts.has(at));
  }

  toggle(at) {
    if (!this.places[at]) return;
    const { start } = this.places[at];
    if (!this.cuts.delete(start)) this.cuts.add(start);
    this.point(at);
    this.draw();
  }

  cutAt(offsets) {
    this.cuts = new Set(offsets);
    this.draw();
  }

  cutLike(morphs) {
    let end = 0;
    this.cutAt(morphs.slice(0, -1).map((morph) => (end += [...morph].length)));
  }

  // A step of 1 is rightward on the screen, whichever way the script runs.
  move(step) {
    this.cycle(this.card.direction === "rtl" ? -step : step, () => true);
  }

  moveToDoubt(step) {
    this.cycle(step, (at) => this.gaps[at].classList.contains("doubtful"));
  }

  cycle(step, isWanted) {
    const count = this.gaps.length;
    for (let n = 1; n <= count; n++) {
      const at = (this.cursor + step * n + count) % count;
      if (isWanted(at)) return this.point(at);
    }
  }

  point(at = this.cursor) {
    this.cursor = at;
    this.gaps.forEach((gap, index) => (gap.tabIndex = index === at ? 0 : -1));
    (this.gaps[at] ?? byId("strip")).focus({ preventScroll: true });
  }

  draw() {
    let morph = 0;
    this.card.pieces.forEach((piece, at) => {
      const isCut = this.cuts.has(piece.start);
      morph += isCut;
      const next = this.card.pieces[at + 1];
      const tile = this.tiles[at];
      tile.className = `tile ${tone(morph)}`;
      tile.classList.toggle("first", at === 0 || isCut);
      tile.classList.toggle("last", !next || this.cuts.has(next.start));
      const gap = this.gaps[at - 1];
      gap?.classList.remove(tone(0), tone(1), tone(2));
      gap?.classList.add(tone(morph));
      gap?.setAttribute("aria-pressed", isCut);
    });
    byId("morphs").replaceChildren(cutWord(this.morphs, (_, place) => tone(place)));
    this.onChange();
  }

  makeGap(piece, at) {
    const doubtful = !this.card.taught && isDoubtful(piece.chance);
    const percent = `${Math.round(100 * piece.chance)}%`;
    const gap = element(
      "button",
      doubtful ? "gap doubtful" : "gap",
      element("span", "chance", doubtful ? percent : ""),
      element("span", "number", at < 20 ? `${at < 10 ? "" : "⇧"}${(at + 1) % 10}` : ""),
    );
    const letters = [...this.card.word];
    const sides = [letters.slice(0, piece.start), letters.slice(piece.start)];
    const cut = sides.map((side) => carried(side.join(""))).join(" + ");
    gap.title = `${cut}\n${percent} likely`;
    gap.setAttribute("aria-label", `Cut ${cut}${doubtful ? ", doubtful" : ""}`);
    gap.addEventListener("click", () => this.toggle(at));
    return gap;
  }

  // Pieces that are written as one syllable stand under that syllable, as it looks in the word.
  syllables() {
    const groups = [];
    this.card.pieces.forEach((piece, at) => {
      if (!piece.continues) groups.push([]);
      groups.at(-1).push(at);
    });
    byId("strip").classList.toggle("syllabic", groups.length < this.tiles.length);
    return groups.flatMap((group) => {
      const [before, ...parts] = group.flatMap((at) => [this.gaps[at - 1], this.tiles[at]]);
      const syllable = element("span", "syllable", ...parts);
      if (group.length > 1) {
        const written = group.map((at) => this.card.pieces[at].text).join("");
        syllable.append(element("span", "brace", written));
      }
      return before ? [before, syllable] : [syllable];
    });
  }
}
