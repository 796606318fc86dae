"""A small file of each format, written for these tests: its words, and what the summary says."""

from typing import NamedTuple


class Sample(NamedTuple):
    text: str
    words: str
    how: str


def elan(*tiers, types=""):
    """Each tier is its name, its other attributes and its values; `-` skips a time slot."""
    body = ""
    for name, attributes, *values in tiers:
        notes = "".join(
            f'<ANNOTATION><ALIGNABLE_ANNOTATION TIME_SLOT_REF1="t{n}" TIME_SLOT_REF2="t{n + 1}">'
            f"<ANNOTATION_VALUE>{value}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>\n"
            for n, value in enumerate(values)
            if value != "-"
        )
        body += f'<TIER TIER_ID="{name}" {attributes}>\n{notes}</TIER>\n'
    return f'<?xml version="1.0"?>\n<ANNOTATION_DOCUMENT>\n{body}{types}</ANNOTATION_DOCUMENT>\n'


def conllu(*tokens):
    return "".join("\t".join([*token.split(), *"X__0___"]) + "\n" for token in tokens) + "\n"


SAMPLES = {
    "a.conllu": Sample(
        "# sent_id = 1\n# text_en = not this\n"
        + conllu("1 Vámonos ir", "2-3 al _", "2 a a", "3 el el", "3.1 va ir", "4 mar mar")
        + conllu("1 Sí sí", "2 voy ir", "3 ! !"),
        "vámonos al mar sí voy",
        "CoNLL-U (the column FORM)",
    ),
    "a.usfm": Sample(
        "\\id JON a remark\n\\ide UTF-8\n\\h Jonás\n\\toc1 Jonás\n\\mt1 Título\n\\c 1\n"
        "\\s1 Huida\n\\r (Mateo 12:39)\n\\p\n\\v 1a Vino \\nd Se\\nd*ñor\\f + \\fr 1:1 \\ft nota\n"
        "\\+bk larga\\+bk*\\f* y \\w dijo|decir\\w*\\x - \\xt Reyes\\x*\n\\q1 \\v 2-3 "
        '\\qt-s |who="X"\\*'
        '\\wj ve| ya\\wj*\\qt-e\\* \\fig barco|src="a.png"\\fig*\n'
        '\\zaln-s |x-lemma="go"\\*\\w allá|x-occurrence="1"\\w*\\zaln-e\\*\n'
        "\\f + \\ft sin cerrar\n\\v 4 fin\n",
        "título huida vino señor y dijo ve ya allá fin",
        "USFM",
    ),
    "text.sfm": Sample(
        "\\_sh v3.0 400 Text\n\\id ABC\n\\ref a.1\n\\tx ñuka   wasiman\n\\mb ñuka wasi -man\n"
        "\\ge I house -to\n\n\\tx rini\nkunan\n\\ft I go\nhome now\n",
        "ñuka wasiman rini kunan",
        "Toolbox (the line \\tx)",
    ),
    "dictionary.db": Sample(
        "\\lx wasi\n\\ps n\n\\ge house\n\\xv wasiman\n\n\\lx -man\n\\ge to\n\n\\lx "
        "ñan\n\\de road\n",
        "wasi ñan",
        "Toolbox (the headwords",
    ),
    "a.eaf": Sample(
        elan(
            ("ref@A", "", "story.001", "story.002"),
            ("tx@A", 'PARENT_REF="ref@A"', "ñuka rini", "kunan"),
            ("ft@A", 'PARENT_REF="ref@A"', "I go", "now"),
            ("words@A", 'PARENT_REF="tx@A"', "ñuka", "rini"),
            ("tx@B", "", "arí"),
            ("notes", "", "a dog barks"),
        ),
        "ñuka rini kunan arí",
        "ELAN (the tiers tx@A, tx@B)",
    ),
    "a.TextGrid": Sample(
        'File type = "ooTextFile"\nObject class = "TextGrid"\nxmin = 0\nitem [1]:\n'
        ' class = "IntervalTier"\n name = "words"\n xmin = 0\n xmax = 1\n text = "ñuka ""rini"""\n'
        'item [2]:\n class = "IntervalTier"\n name = "phones"\n xmin = 0\n xmax = 1\n text = "n"\n',
        "ñuka rini",
        "TextGrid (the tier words)",
    ),
    "a.flextext": Sample(
        '<document><interlinear-text>\n<item type="title" lang="en">Title</item><phrases>\n'
        '<phrase><item type="txt" lang="qu">Ñuka wasiman</item><words>\n'
        '<word><item type="txt" lang="qu">Ñuka</item><item type="txt" lang="qu-fonipa">nuka</item>'
        '<item type="gls" lang="en">I</item></word>\n<word><item type="txt" '
        'lang="qu">wasiman</item>'
        '<morphemes><morph><item type="txt" '
        'lang="qu">wasi</item></morph></morphemes></word></words>'
        '<item type="gls" lang="en">home</item></phrase>\n'
        '<phrase><item type="txt" lang="qu">rini</item><words/></phrase>\n'
        "</phrases></interlinear-text></document>\n",
        "ñuka wasiman rini",
        "baseline words in qu",
    ),
    "a.lift": Sample(
        '<lift version="0.13">\n<entry><lexical-unit><form lang="qu"><text>ñ<span>an</span></text>'
        '</form><form lang="qu-Zxxx-x-audio"><text>n.wav</text></form></lexical-unit>\n'
        '<sense><gloss lang="en"><text>road</text></gloss></sense></entry>\n'
        '<entry><lexical-unit><form lang="qu"><text>-man</text></form></lexical-unit></entry>\n'
        '<entry dateDeleted="2020"><lexical-unit><form lang="qu"><text>old</text></form>'
        "</lexical-unit></entry></lift>\n",
        "ñan",
        "LIFT (the headwords in qu)",
    ),
    "a.html": Sample(
        "<!DOCTYPE html>\n<html><head><title>Title</title><style>p { color: red }</style>\n"
        '<body><script>if (a<b) go("<p>no")</script><!-- no --><![odd]><h1>Caf&eacute;</h1>'
        '<p title="no">walk<b>ers</b><br>s&#97;ng<li>one<li>two <ruby>año<rt>no</ruby> R&D',
        "café walkers sang one two año r d",
        "HTML",
    ),
    "fragment.txt": Sample("<p>uno <i>añ</i>o</p>\n<p>dos</p>\n", "uno año dos", "HTML"),
    "tei.xml": Sample(
        '<?xml version="1.0"?>\n<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><title>No'
        "</title></teiHeader>\n<text><body>"
        "<head>Caf&#233;</head><p>walk<hi>er</hi>s<note>no</note> "
        'sin\n<lb break="no"/>g<lb/><choice> <orig>olde</orig> <reg>no</reg> </choice> '
        "<persName><forename>Ana</forename><surname>Paz</surname></persName></p>\n"
        "<l><w>a</w><w><m>ñ</m><m>u</m></w></l><l><del>no</del>end</l></body></text></TEI>\n",
        "café walkers sing olde ana paz a ñu end",
        "TEI",
    ),
    "a.usx": Sample(
        '<usx version="3.0"><book code="JON" style="id">no</book><para style="toc1">no</para>\n'
        '<para style="p"><verse number="1" style="v"/>Vino <char style="nd">Se</char>ñor'
        '<note style="f"><char style="ft">no</char></note> ya</para></usx>\n',
        "vino señor ya",
        "USX",
    ),
    "other.xml": Sample(
        "<corpus>\n<header>no</header><item><code>año</code><story>dos <![CDATA[tres]]></story>"
        "<gloss>no</gloss></item></corpus>\n",
        "año dos tres",
        "XML",
    ),
    "wiki_00": Sample(
        '<doc id="1" url="https://x.org/?a" title="A > B">\nAño\n\nuno&lt;br&gt;dos &amp; __NOTOC__'
        '\n</doc>\n<doc id="2" url="u" title="C">\ntres < y\n</doc>\n',
        "año uno dos tres y",
        "wikiextractor",
    ),
    "a.srt": Sample(
        "1\n00:00:01,000 --> 00:00:03,000 X1:4\n<i>año</i> un<b>o</b>\n\n2\n"
        '00:00:04,000 --> 00:00:06,000\n{\\an8}<font color="red">dos\\Ntres</font>\n',
        "año uno dos tres",
        "SRT",
    ),
    "a.vtt": Sample(
        "WEBVTT\nKind: captions\n\nNOTE no\n\nSTYLE\n::cue { color: red }\n\nintro\n"
        "00:01.000 --> 00:03.000 align:start\n<v Ana>año &amp; <c.loud>uno</c>\n\nnext\n"
        "00:04.000 --> 00:06.000\ndos\n",
        "año uno dos",
        "WebVTT",
    ),
    "slashes.txt": Sample(
        "El/DET año/NOUN y/o/CCONJ voy/VERB/ir ./PUNCT\n", "el año y o voy", "word/TAG"
    ),
    "indian.pos": Sample(
        '<Corpora type="POS" Language="X">\n<Sentence id=1>\naño_N_NN uno_QC Nueva_York_NNP ._SYM\n'
        "</Sentence>\n</Corpora>\n",
        "año uno nueva york",
        "word_TAG",
    ),
    "brown.txt": Sample("el/at año/nn el/at mar/nn el/at\n", "el año el mar el", "word/TAG"),
    "a.vrt": Sample(
        '<text id="1">\n<s>\naños\taño\tk1gM\nvan\tir\tk5\n</s>\n</text>\n',
        "años van",
        "the first column",
    ),
    "spa": Sample(
        "ir\tvoy\tV;PRS\nir\tvan\tV;PRS;PL\naño\taños\tN;PL\nmar\tmares\tN;PL\n",
        "voy van años mares",
        "UniMorph",
    ),
    "columns.txt": Sample(
        "-DOCSTART- X O\n\nAna NNP B-PER\nva VB O\nal IN O\naño NN O\n\nmar NN O\n",
        "ana va al año mar",
        "the first column",
    ),
}
