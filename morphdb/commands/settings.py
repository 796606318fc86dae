from morphdb.commands.results import print_meanings
from morphdb.methods import default_settings
from morphdb.settings import as_text, declared


def command() -> None:
    """List the settings of build, with their defaults.

    \b
    A lexicon's own are in its table metadata:
      morphdb sql "from metadata"
    """
    rows = [
        (name, as_text(value), field.metadata["about"] + _choices(field.metadata["choices"]))
        for name, value, field in declared(default_settings())
    ]
    print_meanings(["setting", "default", "meaning"], rows)


def _choices(choices: tuple[str, ...]) -> str:
    return f" One of: {', '.join(choices)}." if choices else ""
