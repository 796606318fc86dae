from dataclasses import dataclass

import pytest

from morphdb.errors import UsageError
from morphdb.methods import default_settings
from morphdb.settings import as_text, declared, override, restore, setting


@dataclass(frozen=True)
class Demo:
    rounds: int = setting(5, "Rounds.", minimum=1, maximum=9)
    share: float = setting(0.5, "Share.")
    strict: bool = setting(True, "Strict.")
    metric: str = setting("bases", "Metric.", choices=("bases", "strength"))


DEFAULTS = {"my_demo": Demo()}


def test_text_and_nested_values_take_the_declared_types():
    changes = {"my-demo.rounds": " 3", "my_demo": {"share": 2, "strict": "No"}}
    assert override(DEFAULTS, changes) == {"my_demo": Demo(3, 2.0, False)}


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("my_demo.round", 1, "Did you mean my_demo.rounds"),
        ("rounds", 1, "Did you mean my_demo.rounds"),
        ("my_demo.rounds", "2.5", "a whole number"),
        ("my_demo.rounds", True, "a whole number"),
        ("my_demo.rounds", 10, "from 1 to 9"),
        ("my_demo.share", "nan", "must be from"),
        ("my_demo.strict", "perhaps", "true or false"),
        ("my_demo.metric", "'; drop table words", "one of bases, strength"),
    ],
)
def test_a_wrong_setting_is_refused_with_its_cause(name, value, message):
    with pytest.raises(UsageError, match=message):
        override(DEFAULTS, {name: value})


def test_stored_settings_outlive_added_and_removed_ones():
    stored = {"my_demo.rounds": "2", "my_demo.retired": "1", "other.rounds": "7"}
    assert restore("my_demo", Demo(), stored) == Demo(rounds=2)


def test_every_default_survives_being_stored():
    defaults = default_settings()
    stored = {name: as_text(value) for name, value, _ in declared(defaults)}
    assert stored
    assert override(defaults, stored) == defaults
