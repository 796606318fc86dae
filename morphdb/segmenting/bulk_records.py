"""Writes the records of `jsonl` for much text at once, on every core."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import count

import numpy as np
import regex

from morphdb.segmenting import memory
from morphdb.segmenting.arrays import Numbering, Numbers, Strings, spread
from morphdb.segmenting.bulk import Unit, render
from morphdb.segmenting.places import BETWEEN, Passage, Wording

# A number is written in groups of four digits. These are the first strings, in this order.
_GROUP = 10_000
_PLAIN, _PADDED, _NOTHING, _START, _END = 0, _GROUP, 2 * _GROUP, 2 * _GROUP + 1, 2 * _GROUP + 2


class BulkRecords:
    def __init__(
        self,
        pattern: regex.Pattern[str],
        wordings: Callable[[Iterable[str]], Mapping[str, Wording]],
    ) -> None:
        self._pattern = pattern
        self._wordings = wordings
        self._forget()

    def format(self, passages: Sequence[Passage]) -> Iterator[bytes]:
        if self._strings.size + memory.ENTRY_BYTES * len(self._tokens) > memory.CACHE_BYTES:
            self._forget()
        closing = len(self._strings)
        self._strings.add([passage.closing for passage in passages])
        starts = np.array([(p.line, p.column, closing + n) for n, p in enumerate(passages)])
        return render(
            [passage.text for passage in passages],
            self._numbering,
            self._learn,
            lambda unit: self._output(unit, starts[unit.span.start : unit.span.stop]),
        )

    def _forget(self) -> None:
        self._numbering, self._strings = Numbering(), Strings()
        groups = [form % n for form in (b"%d", b"%04d") for n in range(_GROUP)]
        self._strings.add([*groups, b"", *BETWEEN])
        # The number of each word's first string. Its second follows.
        self._heads: dict[str, int] = {}
        # For each token: its code points, whether it ends a line, its first word, and its words.
        self._tokens: Numbers = np.zeros((0, 4), np.int64)
        # For each word of each token: its head, and its start and end in the token.
        self._words: Numbers = np.zeros((0, 3), np.int64)

    def _learn(self, tokens: list[bytes]) -> None:
        text = b"".join(tokens).decode()
        found = [(match[0], match.start()) for match in self._pattern.finditer(text)]
        new = sorted({word for word, _ in found if word not in self._heads})
        wordings = self._wordings(new)
        self._heads.update(zip(new, count(len(self._strings), 2)))
        self._strings.add([part for word in new for part in wordings[word]])

        rows = [(self._heads[word], start, start + len(word)) for word, start in found]
        words = np.array(rows, np.int64).reshape(-1, 3)
        lengths = np.array([len(token.decode()) for token in tokens])
        starts = np.cumsum(lengths) - lengths
        firsts = np.searchsorted(words[:, 1], starts)
        counts = np.diff(firsts, append=len(words))
        words[:, 1:] -= np.repeat(starts, counts)[:, None]
        ends_line = [token.endswith(b"\n") for token in tokens]
        added = np.column_stack([lengths, ends_line, firsts + len(self._words), counts])
        self._tokens = np.concatenate([self._tokens, added])
        self._words = np.concatenate([self._words, words])

    def _output(self, unit: Unit, starts: Numbers) -> list[bytes]:
        lengths, ends_line, first_words, counts = self._tokens[unit.numbers].T
        first_tokens = unit.bounds[:-1]
        passages, _ = spread(np.diff(unit.bounds))
        lines = np.cumsum(ends_line) - ends_line
        lines -= lines[first_tokens][passages]
        # A column is counted from the token that opens its line, or its passage.
        opens = np.concatenate([[0], ends_line[:-1]])
        opens[first_tokens] = 1
        offsets = np.cumsum(lengths) - lengths
        columns = offsets - np.maximum.accumulate(offsets * opens)
        columns += np.where(lines == 0, starts[passages, 1], 0)
        lines += starts[passages, 0]

        tokens, firsts = spread(counts)
        heads, start, end = self._words[(first_words - firsts)[tokens] + np.arange(len(tokens))].T
        fields = [
            heads,
            *_digits(lines[tokens]),
            np.full(len(heads), _START),
            *_digits(columns[tokens] + start),
            np.full(len(heads), _END),
            *_digits(columns[tokens] + end),
            heads + 1,
            starts[passages[tokens], 2],
        ]
        bounds = np.append(firsts, len(tokens))[unit.bounds] * len(fields)
        return self._strings.joined(np.column_stack(fields).ravel(), bounds)


def _digits(values: Numbers) -> list[Numbers]:
    """The strings that spell each value, highest group first."""
    higher, last = np.divmod(values, _GROUP)
    if not higher.any():
        return [_PLAIN + last]
    lead = [np.where(higher > 0, group, _NOTHING) for group in _digits(higher)]
    return [*lead, np.where(higher > 0, _PADDED, _PLAIN) + last]
