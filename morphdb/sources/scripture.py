"""What the markers of USFM stand for. USX, its XML form, calls them styles."""


def _markers(names: str) -> frozenset[str]:
    return frozenset(names.split())


PARAGRAPHS_OF_NO_TEXT = _markers("id ide usfm sts rem h toc toca cp r mr sr restore periph")
"""Identification, remarks, running heads, and references to other passages."""

ASIDES = _markers("f fe ef efe x ex fig rq ior xt ca va vp cat fm ndx pro")
"""Notes, figures, references and other numberings. Each runs to its closing marker."""

CHARACTER_STYLES = _markers("""
    add addpn bd bdit bk dc em iqt it jmp k lik litl liv nd no ord pn png qac qs qt rb ref sc sig
    sls sup ta tl w wa wg wh wj wl
    fdc fk fl fp fq fqa fr ft fv fw xdc xk xnt xo xop xot xq xta
""")
"""These stand inside a paragraph or a note, and even inside a word."""


def plain_marker(marker: str) -> str:
    """Without its level: `toc2` gives `toc`."""
    return marker.rstrip("0123456789")
