import morfessor


def test_lines_hold_counts_and_morphs(export, analysed, tmp_path):
    analysed({"walk -er -s": 4, "re- deni:deny -es": 2, "sang": 1, "বই -টি": 3})
    export("morfessor", "out.txt", min_frequency=2)
    assert (tmp_path / "out.txt").read_text() == "2 re + deni + es\n4 walk + er + s\n3 বই + টি\n"


def test_morfessor_loads_it_and_cuts_unseen_words(export, analysed, tmp_path):
    analysed({"বই -টি": 3, "ঘর -গুলো": 3, "walk -ed": 2})
    export("morfessor", "out.txt")
    model = morfessor.BaselineModel()
    reader = morfessor.MorfessorIO(encoding="utf-8")
    model.load_segmentations(reader.read_segmentation_file(str(tmp_path / "out.txt")))
    assert model.segment("walked") == ["walk", "ed"]
    assert model.viterbi_segment("বইগুলো")[0] == ["বই", "গুলো"]


def test_the_recipe(recipe, analysed):
    analysed({"talk -er -s": 4, "walk": 3})
    assert recipe("Morfessor")[0] == "walk er s\n"
