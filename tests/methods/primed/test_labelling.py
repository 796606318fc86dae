import pytest

from morphdb.methods.primed.labelling import Labeller
from morphdb.store.database import connect
from morphdb.store.tables import Tables

USES = """
    from (values
        ('un', 90, 0, 0, false), ('do', 0, 5, 0, true), ('ness', 0, 1, 300, true),
        ('s', 2, 0, 900, false), ('man', 1, 40, 3, true), ('sport', 0, 9, 0, true)
    ) as uses(morph, prefixes, roots, suffixes, is_word)
"""
RESPELLINGS = "from (values ('deni', 'al', 'deny')) as changes(morph, next_morph, underlying)"


@pytest.mark.parametrize(
    ("morphs", "roles", "underlying"),
    [
        ("ness", "root", "ness"),
        ("un do ness", "prefix root suffix", "un do ness"),
        ("sport s man", "root suffix root", "sport s man"),
        ("man s sport", "root suffix root", "man s sport"),
        ("x zorble y", "prefix root suffix", "x zorble y"),
        ("deni al s", "root suffix suffix", "deny al s"),
        ("deni m", "root suffix", "deni m"),
    ],
)
def test_roles_and_underlying_forms_follow_chains_use(morphs, roles, underlying):
    with connect() as connection:
        labeller = Labeller(Tables(connection), USES, RESPELLINGS)
        [found] = labeller.analyses([(tuple(morphs.split()), 1.0)])
    assert (" ".join(found.roles), " ".join(found.underlying)) == (roles, underlying)
