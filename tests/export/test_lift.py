from xml.etree import ElementTree

import pytest

# What the schema of LIFT 0.13 allows, of the elements used: attributes, where ! marks one that is
# required, and children.
GRAMMAR = {
    "lift": ("version! producer", "header entry"),
    "header": ("", "ranges fields"),
    "ranges": ("", "range"),
    "range": ("id!", ""),
    "fields": ("", "field"),
    "field": ("tag!", "form"),
    "entry": ("id guid", "lexical-unit trait variant note sense"),
    "lexical-unit": ("", "form"),
    "variant": ("", "form trait"),
    "trait": ("name! value!", ""),
    "note": ("", "form"),
    "sense": ("id", "example"),
    "example": ("", "form"),
    "form": ("lang!", "text"),
    "text": ("", ""),
}
WORDS = {
    "deny": 9,
    "deny -ing": 4,
    "deny -er": 3,
    "deny -er -s": 2,
    "deni:deny -es:s": 1,
    "re- deny": 1,
    "re- re- s": 1,
}


@pytest.fixture
def entries(export, analysed, tmp_path):
    def read(words, lang="en", **options):
        analysed(words, lang)
        export("lift", "out.lift", **options)
        root = ElementTree.parse(tmp_path / "out.lift").getroot()
        assert root.get("version") == "0.13"
        for element in root.iter():
            attributes, children = (names.split() for names in GRAMMAR[element.tag])
            required = {name[:-1] for name in attributes if name.endswith("!")}
            assert required <= set(element.attrib) <= {name.rstrip("!") for name in attributes}
            assert {child.tag for child in element} <= set(children)
            langs = [form.get("lang") for form in element.findall("form")]
            assert len(langs) == len(set(langs))
        return {entry.findtext("lexical-unit/form/text"): entry for entry in root.findall("entry")}

    return read


def traits(element):
    return [trait.get("value") for trait in element.findall("trait")]


def texts(entry, name):
    return [text.text for text in entry.findall(f"{name}/form/text")]


def test_types_counts_allomorphs_and_examples(entries):
    found = entries(WORDS)
    assert {form: traits(entry) for form, entry in found.items()} == {
        "deny": ["root", "20", "6"],
        "-er": ["suffix", "5", "2"],
        "-ing": ["suffix", "4", "1"],
        "-s": ["suffix", "3", "2"],
        "re-": ["prefix", "2", "2"],
        "s": ["root", "1", "1"],
    }
    assert (texts(found["deny"], "variant"), texts(found["-s"], "variant")) == (["deni"], ["-es"])
    assert traits(found["-s"].find("variant")) == ["suffix"]
    assert texts(found["deny"], "sense/example") == ["denying", "denies", "denyer"]
    assert texts(found["-s"], "note")[0].endswith(" in deny+er+s, deni+es")
    assert len({entry.get("guid") for entry in found.values()}) == len(found)


def test_an_entry_keeps_its_guid_as_the_corpus_grows(entries):
    assert entries({"deny": 1})["deny"].get("guid") == entries(WORDS)["deny"].get("guid")


def test_the_floor_is_on_a_morphemes_frequency(entries):
    assert list(entries(WORDS, min_frequency=5)) == ["deny", "-er"]


def test_words_stay_text_and_counts_fit_32_bits(entries):
    [(form, entry)] = entries({'a<b&"c': 2**40}, lang=None).items()
    assert form == 'a<b&"c' and entry.get("id").startswith(form)
    assert traits(entry) == ["root", "2147483647", "1"]
    assert entry.find("lexical-unit/form").get("lang") == "qaa"
