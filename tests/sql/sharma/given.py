"""Short ways to write the inputs of the method's tables. Spelling follows the paper's."""


def rows(columns, *values):
    return [dict(zip(columns.split(), row, strict=True)) for row in values]


def words(text):
    return dict.fromkeys(text.split(), 1)


def thresholds(p=2, f=2, q=2):
    return rows("articles word_lists min_phonemes min_bases min_words", (2, 0, p, f, q))


def cut(text):
    """`walk+ed walk+s` as rows of word, base and suffix."""
    halves = (each.split("+") for each in text.split())
    return rows("word base suffix", *((base + suffix, base, suffix) for base, suffix in halves))


def initial(text, bases=2):
    return rows("suffix bases", *((suffix, bases) for suffix in text.split()))


def decomposed(text):
    """`walk walk+er+s` as a query for rows of word, base and suffixes."""
    return f"""
        select array_to_string(morphs, '') as word, morphs[1] as base, morphs[2:] as suffixes
        from (select string_split(unnest(string_split('{text}', ' ')), '+') as morphs)
    """


# Two columns as one string that reads like the paper.
AS_CUT = "base || '+' || suffix"


def flat(found):
    return [value for (value,) in found]
