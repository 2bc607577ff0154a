/* This file holds the importer's dictionary. It covers English, German, French, Spanish, Italian,
 * Portuguese, Dutch, Polish, Russian, Ukrainian, Czech, Swedish, Turkish, Japanese and Chinese.
 * It also has the words for sizes and quantities in Romanian, Danish and Norwegian.
 * column-title.c says what combinations of the words mean. */

#include "io/import/cells/vocabulary.h"

#define M INLAY_MEANS

const InlayWordList inlay_word_lists[] = {
  { M (MM), "mm millimetre millimetres millimeter millimeters milímetros millimetri milimetry мм "
            "міліметри milimetrů milimetre ミリ 毫米" },
  { M (CM), "cm centimetre centimetres centimeter centimeters zentimeter centímetros centimetri "
            "centymetry см сантиметри centimetrů santimetre センチ 厘米 公分" },
  { M (M), "m metre metres meter meters metros metri metry м метри metrů メートル 米" },
  { M (IN),
    "in inch inches \" ″ ” zoll pouce pouces po pulgadas pulg pollici polegadas pol duim cale "
    "дюйм дюймы дюйми palce palců tum inç インチ 英寸" },
  { M (FT), "ft foot feet fuß pieds pies piedi фути stopy fot フィート 英尺" },

  { M (LENGTH),
    "l len length lengths lenght lgth long länge laenge lang longueur lg largo longitud "
    "lunghezza lungh lung comprimento comp compr c lengte długość dług dł длина дл д довжина "
    "довж délka längd uzunluk uzunluğu boy boyu 長さ 長 長手 长度 长 長度 "
    "lungime længde lengde" },
  { M (WIDTH),
    "w wid width widths widht wide breadth short b breite kurz largeur larg ancho anchura "
    "larghezza largh largura breedte szerokość szer ширина шир ш šířka šíře bredd genişlik "
    "genişliği en eni 幅 巾 短手 宽度 宽 寬度 寬 "
    "lățime bredde" },
  { M (THICKNESS),
    "t th thk thick thickness thicknesses dicke stärke staerke épaisseur ép épais e espesor "
    "grosor grueso esp spessore spess sp s espessura dikte grubość grub gr толщина толщ т "
    "товщина товщ tloušťka tl síla tjocklek tjl kalınlık kalınlığı 厚さ 厚み 板厚 厚度 厚 "
    "grosime tykkelse" },
  { M (HEIGHT),
    "h ht hgt height heigth high höhe hoehe hauteur alto altura alt altezza hoogte wysokość "
    "wys высота выс в висота výška höjd yükseklik yüksekliği 高さ 高度 高" },
  { M (DEPTH),
    "d depth deep tiefe profondeur prof profundidad profondità profundidade diepte głębokość "
    "глубина глибина hloubka djup derinlik derinliği 奥行 奥行き 深度 深" },
  { M (SIZE),
    "size sizes dimension dimensions dims dim measurements lxw lxwxt lxb lxbxd wxh bxh maß "
    "maße abmessung abmessungen größe groesse format taille cotes medida medidas tamaño "
    "dimensiones misura misure dimensioni dimensões tamanho maat maten afmeting afmetingen "
    "wymiar wymiary rozmiar размер размеры габарит габариты wxl wxd hxw lxwxh wxhxd wxdxh "
    "txwxl розмір розміри rozměr rozměry mått storlek ölçü ölçüsü ölçüler ebat boyut boyutlar "
    "寸法 サイズ 尺寸 规格 規格" },
  { M (SAWN),
    "cut cutting raw rough saw sawn blank gross zuschnitt zuschnitts schnitt roh brutto säge "
    "débit brut brute coupe découpe corte bruto bruta taglio grezzo grezza lorda zaag ruw ruwe "
    "cięcia surowa заготовки заготовка раскроя распила реза черновая пильная cuts cutlist "
    "oversize oversized übermaß surcote розкрою розпилу чорнова řez řezu řezná hrubá hrubý "
    "přířez kap rå sågad kesim kaba brüt カット 切断 木取り 荒 开料 下料 裁切 毛料 開料 "
    "рез распил" },
  { M (FINISHED),
    "finished finish final net bbox fertig end netto fini finie finale capable acabado acabada "
    "terminado neto neta finita finito netta líquido afgewerkt afgewerkte eind gotowa końcowa "
    "готовая чистовая готова чистова čistá čistý hotová färdig färdigt bitmiş 仕上 仕上げ "
    "仕上がり 成品 完成 净 готовый чистовой" },
  { M (WITH), "with including incl mit inkl avec con com met z с з včetně med dahil 込み 含" },
  { M (TOTAL),
    "total totals subtotal sum sums summe zwischensumme gesamt insgesamt totaux somme totales "
    "suma totale totali subtotale somma soma totaal totalen subtotaal razem łącznie łączna "
    "ogółem całkowita итого итог всего сумма общая общий общее summary zusammenfassung "
    "récapitulatif resumen riepilogo resumo podsumowanie сводка разом всього усього підсумок "
    "загальна celkem celková součet souhrn summa totalt sammanfattning toplam özet 合計 小計 "
    "総 合计 小计 总计 总 汇总 總" },
  { M (UNRELATED),
    "area volume perimeter density linear running holes hole groove grooving grooves url tag "
    "tags expansion offset allowance kerf instance parent library project customer client job "
    "order cabinet room file layer date fläche flaeche umfang volumen nut lauf zugabe projekt "
    "kunde surface aire rainure projet superficie perímetro proyecto cliente progetto projeto "
    "oppervlakte omtrek klant powierzchnia obwód klient площадь периметр объём паз проект "
    "заказ sqm sqft waste yield площа обʼєм замовлення plocha objem obvod drážka zakázka yta "
    "volym omkrets spår kund alan hacim çevre kanal proje müşteri 面積 体積 溝 顧客 面积 体积 "
    "周长 项目 客户 订单 柜体" },
  { M (FILLER),
    "of the per each in x by can may be is allow allowed grand sub overall direction needed "
    "required der des pro richtung de du la le en sens del el sentido di della tà da do em van "
    "w по в х на во ва and for from list lists bill und aus liste et lista для na för av och "
    "yönü ve の 方向 的 一覧 リスト 清单" },

  { M (NAME),
    "name names label labels designation title bezeichnung benennung beschriftung nom libellé "
    "étiquette intitulé nombre etiqueta designación denominación nome etichetta designazione "
    "denominazione designação rótulo naam benaming aanduiding nazwa etykieta oznaczenie "
    "наименование название имя обозначение метка назва найменування позначення název jméno "
    "označení namn benämning beteckning ad adı isim ismi etiket 名前 名称 品名 名 名稱 标签" },
  { M (DESCRIPTION),
    "description desc beschreibung descripción descrizione descrição omschrijving beschrijving "
    "opis описание опис popis beskrivning açıklama tanım 説明 描述 说明" },
  { M (PART),
    "part piece item component body element teil bauteil werkstück artikel élément pieza "
    "elemento componente pezzo parte peça onderdeel deel część formatka detal деталь изделие "
    "элемент panel detail member виріб díl dílec položka del detalj parça 部品 部材 パーツ "
    "零件 部件 板件 工件" },
  { M (PARTS),
    "parts pieces items teile éléments piezas pezzi peças onderdelen elementów formatek детали "
    "деталей panels components деталі díly dílce dílů delar detaljer parçalar" },
  { M (NUMBER),
    "number no num nr n # № ° º nummer nombre numéro numer номер číslo numara sıra 番号 序号 "
    "序號" },
  { M (CODE),
    "id ref reference code mark pos position référence repère referencia código codice rif kod "
    "lp код поз позиция sku barcode позиція pozice kodu 記号 品番 コード 编号 编码 編號" },
  { M (QUANTITY),
    "quantity quantities qty qnty quan quant q count copies amount pcs pc ea demand anzahl anz "
    "menge stück stueck stückzahl stk stck st quantité qté qt nb nbre cantidad cant ctd uds "
    "unidades quantità qtà pz quantidade qtd qtde aantal stuks hoeveelheid ilość liczba szt "
    "sztuk количество кол колво шт штук qtty times repeat repetition repetitions кількість "
    "кільк ксть сть počet množství ks kusů kusy antal styck adet adedi miktar sayısı 数量 枚数 "
    "個数 本数 数 枚 個 件数 片数 块数 张数 數量 件 片 块 张 "
    "cantitate buc bucăți antall" },
  { M (MATERIAL),
    "material materials mat species wood werkstoff holzart matière matériau matériel essence "
    "materiale materiaal materiał materiału материал материала timber lumber substrate mate matl "
    "mtl "
    "матеріал матеріалу materiálu dřevina träslag virke malzeme malzemesi 材料 材質 素材 樹種 "
    "材质 板材" },
  { M (DECOR),
    "decor colour color dekor farbe couleur colore cor kleur kolor декор цвет колір barva färg "
    "kulör renk rengi 色 カラー 颜色 花色 顏色 gauge grade alloy" },
  { M (SHEET),
    "sheet sheets board boards panel panels platte platten panneau panneaux plaque tablero "
    "tableros pannello pannelli lastra chapa chapas painel plaat platen płyta płyty arkusz "
    "лист листа листы плита плиты аркуш аркуші плити deska desky tabule skiva skivor levha "
    "plaka シート 原板 定尺 大板" },
  { M (STOCK),
    "stock stocks inventory bins lager bestand vorrat existencias magazzino estoque voorraad "
    "magazyn склад shopping buy purchase einkauf запас sklad zásoby stok 在庫 库存 庫存" },
  { M (TYPE),
    "type kind category typ art kategorie catégorie tipo categoría soort rodzaj тип вид druh "
    "slag kategori tür türü tip tipi cinsi 種類 分類 タイプ 类型 类别 類型" },
  { M (HARDWARE),
    "hardware fitting fittings fastener fasteners accessory accessories labour labor beschlag "
    "beschläge zubehör eisenwaren quincaillerie accessoire accessoires herraje herrajes "
    "ferretería accesorio accesorios ferramenta accessorio accessori ferragem ferragens "
    "acessório acessórios beslag ijzerwaren okucia okucie akcesoria фурнитура крепёж метизы "
    "supplies tools фурнітура кріплення kování tillbehör hırdavat aksesuar 金物 金具 五金 配件" },
  { M (UNIT),
    "unit units uom einheit unité unidad unità unidade eenheid jednostka единица ед одиниця од "
    "jednotka enhet birim 単位 单位 單位" },
  { M (ROTATE),
    "rotate rotation rotatable rotating rot turn drehen drehbar drehung rotieren pivoter "
    "tourner pivotable girar rotar rotación giro ruota ruotare ruotabile rotazione rotação "
    "rodar draaien draaibaar roteren rotatie obrót obracanie obracać поворот вращение вращать "
    "поворачивать обертання обертати otočit otáčení otočení rotace rotera vrid döndür döndürme "
    "dönebilir 回転 旋转 旋轉" },
  { M (GRAIN),
    "grain grained texture maserung maser faser struktur fil veinage veta vetas venatura vena "
    "fibra veio veios nerf draad słoje słojów usłojenie текстура текстуры волокна волокон "
    "faserrichtung текстуре текстурі vlákna vláken léta kresba fiber fiberriktning ådring "
    "damar desen su suyu 木目 繊維 纹理 木纹 纹路 紋理" },
  { M (FIXED),
    "oriented orientation fixed lock locked fest gesperrt fixe orienté fijo fisso fixo vast "
    "фіксовано pevná zamčeno sabit kilitli 固定 锁定" },
  { M (IGNORE),
    "ignore ignored disabled exclude excluded skip ignorieren ignorer ignorar ignora negeren "
    "ignoruj игнорировать ігнорувати ignorovat vynechat ignorera yoksay 無視 除外 忽略" },
  { M (GROUP),
    "group run gruppe groupe grupo gruppo groep grupa группа група skupina grupp grup グループ "
    "分组 组" },
  { M (ENABLED),
    "enabled enable active include included use aktiv actif activé activo habilitado attivo "
    "abilitato ativo actief aktywny активна включено увімкнено aktivní zahrnout aktiverad "
    "etkin aktif 有効 启用" },
  { M (VALUE),
    "value profit wert valeur valor valore waarde wartość ценность цінність hodnota värde "
    "değer 価値 价值" },
  { M (MASS),
    "mass weight gewicht poids peso massa waga masa вес масса kg вага маса hmotnost váha vikt "
    "ağırlık 重量 重さ" },
  { M (COST),
    "cost costs price preis kosten prix coût precio coste costo prezzo preço custo prijs cena "
    "koszt цена стоимость ціна вартість náklady pris kostnad fiyat fiyatı maliyet 価格 単価 "
    "値段 金額 价格 单价 成本 價格" },
  { M (TRIM),
    "trim margin besäumung besäumen rand marge affranchissement refilado margen rifilo refilo "
    "margines обрезка отступ обрізка відступ ořez okraj renskär marginal tıraş 耳落とし 余白 "
    "修边" },
  { M (OFFCUT),
    "offcut remnant rest reststück chute retal sobrante sfrido sobra retalho resztka остаток "
    "обрезок залишок обрізок zbytek odřezek spillbit restbit artık 端材 余料" },
  { M (DEFECTS),
    "defects fehlstellen défauts defectos difetti defeitos gebreken wady дефекты дефекти vady "
    "defekter kusurlar 欠点 缺陷" },
  { M (EDGE),
    "edge edges edging band bands banding eb kante kanten umleimer anleimer chant chants canto "
    "cantos tapacanto cubrecanto bordo bordi bordatura borda fita orla kant kantenband obrzeże "
    "okleina krawędź кромка кромки edgeband edgebanding крайка крайки hrana hrany olepení "
    "kantlist kanter kenar bant bandı 木口 縁貼り エッジ 封边 封邊" },

  { M (LEFT),
    "left links gauche izquierdo izquierda izq sinistro sinistra sx esquerda lewa lewe слева "
    "левая xmin зліва ліва vlevo levá vänster sol 左" },
  { M (RIGHT),
    "right rechts droit droite derecho derecha destro destra dx direita prawa prawe справа "
    "правая xmax права vpravo pravá höger sağ 右" },
  { M (BOTTOM),
    "bottom front unten vorne vorn bas avant inferior abajo frontal inferiore sotto anteriore "
    "frente onder voor dół przód снизу низ спереди ymin знизу спереду dole dolní přední fram "
    "nedre 下 前" },
  { M (TOP),
    "top back rear oben hinten haut arrière superior arriba trasero superiore sopra posteriore "
    "trás boven achter góra tył сверху верх сзади ymax зверху ззаду nahoře horní zadní bak "
    "övre üst arka 上 後 后" },
  { M (FIRST), "1" },
  { M (SECOND), "2" },
  { M (THIRD), "3" },
  { M (FOURTH), "4" },
  { M (AXIS), "x y z" },

  { M (YES),
    "yes y true on ok x 1 90 ✓ ✔ ☑ ja j wahr oui o vrai sí s verdadero vero sim verdadeiro "
    "waar tak prawda да истина так ano sant evet var はい あり 有 可 是" },
  { M (NO),
    "no n not false f off none without excluding excl 0 ✗ ✘ ☐ nein nicht falsch kein keine "
    "ohne non faux sans aucun falso sin ninguno senza nessuno não sem nee niet onwaar geen "
    "zonder nie fałsz brak bez нет не без ложь ні ne nej falskt ingen utan hayır yok いいえ "
    "なし 無 不可 否 无 不" },
  { M (ALONG),
    "along lengthwise lengthways horizontal h längs laengs waagerecht longitudinal orizzontale "
    "horizontaal wzdłuż poziomo вдоль parallel вздовж уздовж podél podélně längsmed boyuna "
    "縦目 顺纹 順紋" },
  { M (ACROSS),
    "across cross crosswise widthwise quer travers transversal trasversale dwars poprzek "
    "поперёк against perpendicular впоперек napříč příčně tvärs enine 横目 横纹 橫紋" },
  { M (UPRIGHT),
    "vertical v senkrecht vertikal verticale verticaal pionowo вертикально svisle lodrät dikey "
    "垂直 縦 竖" },
  { M (UNLIMITED),
    "unlimited infinite inf any ∞ unbegrenzt beliebig egal illimité ilimitado illimitato "
    "onbeperkt dowolnie любое необмежено neomezeně obegränsat sınırsız 無制限 不限 无限" },
  { M (ALL),
    "all alle rundum tous todos tutti wszystkie все всі усі všechny alla hepsi tümü 全部 全周 "
    "四边" },

  /* These name one item of hardware. */
  { M (HARDWARE) | M (PART),
    "screw screws bolt bolts nail nails hinge hinges dowel dowels washer washers glue knob "
    "knobs handle handles pull pulls slides pins caster casters bracket brackets schraube "
    "schrauben scharnier scharniere dübel leim griff vis charnière charnières tourillon colle "
    "tornillo tornillos bisagra bisagras vite viti cerniera cerniere parafuso parafusos "
    "dobradiça schroef schroeven wkręt wkręty zawias саморез петля шуруп завіса vrut šroub "
    "pant skruv gångjärn vida menteşe ネジ ビス 蝶番 螺丝 铰链" },
  { M (REMARK),
    "note notes comment comments remark remarks status location assembly module section step "
    "purpose face faces frontside backside badges supplier vendor link bemerkung bemerkungen "
    "notiz kommentar baugruppe remarque remarques commentaire meuble nota notas observaciones "
    "mueble observações opmerking opmerkingen uwagi примечание комментарий примітка коментар "
    "poznámka anmärkning notlar 備考 メモ 备注 備註 angle angles mitre miter bevel gehrung" },
  /* These name what a sheet or a board is made of, or how it looks. */
  { M (SUBSTANCE),
    "plywood ply mdf hdf osb mfc hpl chipboard particleboard particle hardboard blockboard "
    "fibreboard fiberboard masonite melamine laminate veneer veneered wood timber lumber hardwood "
    "softwood solid "
    "baltic marine prefinished birch oak pine maple walnut cherry ash beech poplar spruce fir "
    "cedar larch alder mahogany teak bamboo acrylic plexiglass plexiglas perspex polycarbonate "
    "pmma hdpe glass mirror steel aluminium aluminum brass dibond cardboard foam white black "
    "grey gray egger kronospan sperrholz multiplex spanplatte siebdruck siebdruckplatte "
    "leimholz tischlerplatte massiv holz birke birken eiche eichen buche buchen fichte kiefer "
    "ahorn esche nussbaum pappel weiß glas stahl contreplaqué aggloméré mélaminé médium "
    "bouleau chêne hêtre sapin peuplier noyer blanc verre contrachapado triplay aglomerado "
    "melamina abedul roble pino haya nogal blanco compensato multistrato truciolare nobilitato "
    "betulla rovere faggio pioppo abete bianco compensado mdp carvalho branco triplex "
    "spaanplaat berken eiken vuren grenen sklejka wiórowa pilśniowa dąb sosna brzoza фанера "
    "дсп лдсп двп мдф хдф дуб сосна берёза бук ясень překližka dřevotříska lamino dtd "
    "sololit spárovka dub buk smrk bříza spånskiva limfog björk ek furu kontrplak sunta "
    "suntalam meşe kayın 合板 ベニヤ 集成材 ランバー シナ ラワン パイン 杉 アクリル 胶合板 "
    "多层板 密度板 刨花板 颗粒板 生态板 实木 夹板 夾板 橡木 松木 亚克力" },
  /* These are listed so that they are not split, as into "pro" and "file". See profile.c. */
  { M (UNKNOWN), "profile profiles profil profilo profiel perfil querschnitt" },
  { 0, NULL },
};
