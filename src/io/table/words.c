/* Every word that the importer knows. Each list runs through English, German, French, Spanish,
 * Italian, Portuguese, Dutch, Polish and Russian. heading.c says what their combinations mean. */

#include "io/table/vocabulary.h"

#define M INLAY_MEANS

const InlayWordList inlay_word_lists[] = {
  { M (MM), "mm millimetre millimetres millimeter millimeters milímetros millimetri milimetry мм" },
  { M (CM), "cm centimetre centimetres centimeter centimeters zentimeter centímetros centimetri "
            "centymetry см" },
  { M (M), "m metre metres meter meters metros metri metry м" },
  { M (IN), "in inch inches \" ″ ” zoll pouce pouces po pulgadas pulg pollici polegadas pol duim "
            "cale дюйм дюймы" },
  { M (FT), "ft foot feet fuß pieds pies piedi" },

  { M (LENGTH),
    "l len length lengths lenght lgth long länge laenge lang longueur lg largo longitud "
    "lunghezza lungh lung comprimento comp compr c lengte długość dług dł длина дл д" },
  { M (WIDTH),
    "w wid width widths widht wide breadth short b breite kurz largeur larg ancho anchura "
    "larghezza largh largura breedte szerokość szer ширина шир ш" },
  { M (THICKNESS), "t th thk thick thickness thicknesses dicke stärke staerke épaisseur ép épais e "
                   "espesor grosor grueso esp spessore spess sp s espessura dikte grubość grub gr "
                   "толщина толщ т" },
  { M (HEIGHT), "h ht hgt height heigth high höhe hoehe hauteur alto altura alt altezza hoogte "
                "wysokość wys высота выс в" },
  { M (DEPTH), "d depth deep tiefe profondeur prof profundidad profondità profundidade diepte "
               "głębokość глубина" },
  { M (SIZE),
    "size sizes dimension dimensions dims dim measurements lxw lxwxt lxb lxbxd wxh bxh maß "
    "maße abmessung abmessungen größe groesse format taille cotes medida medidas tamaño "
    "dimensiones misura misure dimensioni dimensões tamanho maat maten afmeting "
    "afmetingen wymiar wymiary rozmiar размер размеры габарит габариты" },
  { M (SAWN),
    "cut cutting raw rough saw sawn blank gross zuschnitt zuschnitts schnitt roh brutto "
    "säge débit brut brute coupe découpe corte bruto bruta taglio grezzo grezza lorda zaag "
    "ruw ruwe cięcia surowa заготовки заготовка раскроя распила реза черновая пильная" },
  { M (FINISHED),
    "finished finish final net bbox fertig end netto fini finie finale capable acabado "
    "acabada terminado neto neta finita finito netta líquido afgewerkt afgewerkte eind "
    "gotowa końcowa готовая чистовая" },
  { M (WITH), "with including incl mit inkl avec con com met z с" },
  { M (TOTAL), "total totals subtotal sum sums summe zwischensumme gesamt insgesamt totaux somme "
               "totales suma totale totali subtotale somma soma totaal totalen subtotaal razem "
               "łącznie łączna ogółem całkowita итого итог всего сумма общая общий общее" },
  { M (UNRELATED),
    "area volume perimeter density linear running holes hole groove grooving grooves "
    "url tag tags expansion offset allowance oversize kerf instance parent library "
    "project customer client job order cabinet room file layer date fläche flaeche "
    "umfang volumen nut lauf zugabe projekt kunde surface aire rainure projet "
    "superficie perímetro proyecto cliente progetto projeto oppervlakte omtrek klant "
    "powierzchnia obwód klient площадь периметр объём паз проект заказ" },
  { M (FILLER),
    "of the per each in x by can may be is allow allowed grand sub overall direction "
    "needed required der des pro richtung de du la le en sens del el sentido di della tà "
    "da do em van w по в х на во ва" },

  { M (NAME),
    "name names label labels designation title bezeichnung benennung beschriftung nom "
    "libellé étiquette intitulé nombre etiqueta designación denominación nome etichetta "
    "designazione denominazione designação rótulo naam benaming aanduiding nazwa etykieta "
    "oznaczenie наименование название имя обозначение метка" },
  { M (DESCRIPTION), "description desc beschreibung descripción descrizione descrição omschrijving "
                     "beschrijving opis описание" },
  { M (PART), "part piece item component body element teil bauteil werkstück artikel élément pieza "
              "elemento componente pezzo parte peça onderdeel deel część formatka detal деталь "
              "изделие элемент" },
  { M (PARTS), "parts pieces items teile éléments piezas pezzi peças onderdelen elementów formatek "
               "детали деталей" },
  { M (NUMBER), "number no num nr n # № ° º nummer nombre numéro numer номер" },
  { M (CODE), "id ref reference code mark pos position référence repère referencia código codice "
              "rif kod lp код поз позиция" },
  { M (QUANTITY), "quantity quantities qty qnty quan quant q count copies amount pcs pc ea demand "
                  "anzahl anz menge stück stueck stückzahl stk stck st quantité qté qt nb nbre "
                  "cantidad cant ctd uds unidades quantità qtà pz quantidade qtd qtde aantal stuks "
                  "hoeveelheid ilość liczba szt sztuk количество кол колво шт штук" },
  { M (MATERIAL), "material materials mat species wood werkstoff holzart matière matériau matériel "
                  "essence materiale materiaal materiał materiału материал материала" },
  { M (DECOR), "decor colour color dekor farbe couleur colore cor kleur kolor декор цвет" },
  { M (SHEET),
    "sheet sheets board boards panel panels platte platten panneau panneaux plaque tablero "
    "tableros pannello pannelli lastra chapa chapas painel plaat platen płyta płyty arkusz "
    "лист листа листы плита плиты" },
  { M (STOCK), "stock stocks inventory bins lager bestand vorrat existencias magazzino estoque "
               "voorraad magazyn склад" },
  { M (TYPE),
    "type kind category typ art kategorie catégorie tipo categoría soort rodzaj тип вид" },
  { M (HARDWARE),
    "hardware fitting fittings fastener fasteners accessory accessories labour labor "
    "beschlag beschläge zubehör eisenwaren quincaillerie accessoire accessoires herraje "
    "herrajes ferretería accesorio accesorios ferramenta accessorio accessori ferragem "
    "ferragens acessório acessórios beslag ijzerwaren okucia okucie akcesoria "
    "фурнитура крепёж метизы" },
  { M (UNIT), "unit units uom einheit unité unidad unità unidade eenheid jednostka единица ед" },
  { M (ROTATE),
    "rotate rotation rotatable rotating rot turn drehen drehbar drehung rotieren pivoter "
    "tourner pivotable girar rotar rotación giro ruota ruotare ruotabile rotazione "
    "rotação rodar draaien draaibaar roteren rotatie obrót obracanie obracać поворот "
    "вращение вращать поворачивать" },
  { M (GRAIN),
    "grain grained texture maserung maser faser struktur fil veinage veta vetas venatura "
    "vena fibra veio veios nerf draad słoje słojów usłojenie текстура текстуры волокна "
    "волокон" },
  { M (FIXED), "oriented orientation fixed lock locked fest gesperrt fixe orienté fijo fisso fixo "
               "vast" },
  { M (IGNORE), "ignore ignored disabled exclude excluded skip ignorieren ignorer ignorar ignora "
                "negeren ignoruj игнорировать" },
  { M (GROUP), "group run gruppe groupe grupo gruppo groep grupa группа" },
  { M (ENABLED), "enabled enable active include included use aktiv actif activé activo habilitado "
                 "attivo abilitato ativo actief aktywny активна включено" },
  { M (VALUE), "value profit wert valeur valor valore waarde wartość ценность" },
  { M (MASS), "mass weight gewicht poids peso massa waga masa вес масса" },
  { M (COST), "cost costs price preis kosten prix coût precio coste costo prezzo preço custo prijs "
              "cena koszt цена стоимость" },
  { M (TRIM), "trim margin besäumung besäumen rand marge affranchissement refilado margen rifilo "
              "refilo margines обрезка отступ" },
  { M (OFFCUT), "offcut remnant rest reststück chute retal sobrante sfrido sobra retalho resztka "
                "остаток обрезок" },
  { M (DEFECTS), "defects fehlstellen défauts defectos difetti defeitos gebreken wady дефекты" },
  { M (EDGE), "edge edges edging band bands banding eb kante kanten umleimer anleimer chant chants "
              "canto cantos tapacanto cubrecanto bordo bordi bordatura borda fita orla kant "
              "kantenband obrzeże okleina krawędź кромка кромки" },

  { M (LEFT), "left links gauche izquierdo izquierda izq sinistro sinistra sx esquerda lewa lewe "
              "слева левая" },
  { M (RIGHT), "right rechts droit droite derecho derecha destro destra dx direita prawa prawe "
               "справа правая" },
  { M (BOTTOM), "bottom front unten vorne vorn bas avant inferior abajo frontal inferiore sotto "
                "anteriore frente onder voor dół przód снизу низ спереди" },
  { M (TOP), "top back rear oben hinten haut arrière superior arriba trasero superiore sopra "
             "posteriore trás boven achter góra tył сверху верх сзади" },
  { M (FIRST), "1" },
  { M (SECOND), "2" },

  { M (YES),
    "yes y true on ok x 1 90 ✓ ✔ ☑ ja j wahr oui o vrai sí s verdadero vero sim verdadeiro waar "
    "tak prawda да истина" },
  { M (NO),
    "no n not false f off none without excluding excl 0 ✗ ✘ ☐ nein nicht falsch kein keine ohne "
    "non faux "
    "sans aucun falso sin ninguno senza nessuno não sem nee niet onwaar geen zonder nie fałsz brak "
    "bez нет не без ложь" },
  { M (ALONG), "along lengthwise lengthways horizontal h längs laengs waagerecht longitudinal "
               "orizzontale horizontaal wzdłuż poziomo вдоль" },
  { M (ACROSS),
    "across cross crosswise widthwise quer travers transversal trasversale dwars poprzek "
    "поперёк" },
  { M (UPRIGHT), "vertical v senkrecht vertikal verticale verticaal pionowo вертикально" },
  { M (UNLIMITED), "unlimited infinite inf any ∞ unbegrenzt beliebig egal illimité ilimitado "
                   "illimitato onbeperkt dowolnie любое" },
  { M (ALL), "all alle rundum tous todos tutti wszystkie все" },
  { 0, NULL },
};
