"""A small, regular, model-written English vocabulary on which every method should agree."""

VERBS = """
walk talk jump kick pick pack lock mark park work help hunt paint print plant point count
farm form burn turn learn clean train drain climb build read lead load sing ring bring think
drink speak break teach catch watch wash push pull roll fill kill call sell tell spell drill
play spray stay look cook book boil spoil sail mail fold hold weld send lend bend mend wind
find grind rent test twist boost roast toast cast blast start sort report export import
record reward follow borrow murder wander gather order offer open listen fasten sharpen
perform inform attack contain explain complain design defend attend present prevent
collect correct protect respect select publish polish punish finish vanish command demand
""".split()  # noqa: SIM905

NOUNS = """
table chair window garden river mountain village school street bridge horse tiger rabbit
lemon apple orange pencil basket bottle candle castle forest island market pocket
carpet planet rocket ticket valley monkey donkey dragon button ribbon lesson season
engine machine picture creature animal hospital capital cousin uncle friend student
""".split()  # noqa: SIM905

ADJECTIVES = """
kind bold cold dark soft weak quick thick sweet bright light tight fair clear calm
smooth sharp proud loud rich fresh harsh blunt plain vivid rapid timid solid
""".split()  # noqa: SIM905


def vocabulary():
    counts = {"sang": 90, "the": 9000, "and": 7000}
    families = [
        (VERBS, {"": 60, "s": 20, "ed": 30, "ing": 25, "er": 8, "ers": 4}),
        (NOUNS, {"": 60, "s": 20}),
        (ADJECTIVES, {"": 60, "ly": 15, "ness": 6, "est": 4}),
    ]
    for stems, endings in families:
        for number, stem in enumerate(stems):
            for ending, share in endings.items():
                counts[stem + ending] = share * (1 + number % 7)
    for stem in VERBS[::3]:
        counts["re" + stem] = 5
    return counts


def respelt_vocabulary():
    """Families whose stem changes before a suffix: stop, stopped; happy, happily."""
    counts = {}
    for stem in "stop drop grab plan slip trim hum rob skip wrap drag scan".split():  # noqa: SIM905
        doubled = stem + stem[-1]
        counts |= {stem: 60, stem + "s": 20, doubled + "ed": 30, doubled + "ing": 25}
    for stem in "happ laz craz eas heav nois luck tid hungr ugl prett".split():  # noqa: SIM905
        counts |= {stem + "y": 60, stem + "ily": 20, stem + "iness": 6, stem + "iest": 4}
    return counts


def word_list(counts=None):
    return "".join(f"{count} {word}\n" for word, count in (counts or vocabulary()).items())


def write_articles(folder, articles=12):
    """The vocabulary as running text, each family of words within one article."""
    folder.mkdir(parents=True)
    texts = [[] for _ in range(articles)]
    for word, count in vocabulary().items():
        texts[sum(word[:3].encode()) % articles] += [word] * min(count, 500)
    for number, words in enumerate(texts):
        lines = (" ".join(words[at : at + 12]) + ".\n" for at in range(0, len(words), 12))
        (folder / f"{number:02}.txt").write_text("".join(lines), encoding="utf-8")
    return folder
