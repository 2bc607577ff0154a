/* How headings and cells together give columns their roles, and when that raises a doubt. */

#include "io/support/list-case.h"

static const ListCase languages[] = {
  { "Назва;Довжина;Ширина;Товщина;К-сть;Матеріал;Обертання\n"
    "Бік;800;300;16;2;ДСП;ні\n",
    "mm: Бік 800x300x16 *2 [ДСП] fixed" },
  { "Název;Šířka;Délka;Tloušťka;Počet ks;Materiál;Otočit\n"
    "Bok;300;800;18;2;Lamino;ne\n",
    "mm: Bok 800x300x18 *2 [Lamino] fixed" },
  { "Benämning;Antal;Bredd;Kaplängd;Tjocklek;Träslag\nSida;2;300;800;18;Ek\n",
    "mm: Sida 800x300x18 *2 [Ek]" },
  { "PARÇA ADI;EN (mm);BOY (mm);KALINLIK;ADET;MALZEME\nYan;300;800;18;2;Sunta\n",
    "mm: Yan 800x300x18 *2 [Sunta]" },
  { "Pièce;Longueur en cm;Largeur en cm\nCôté;80;30\n", "cm: Côté 80x30 *1" },
  { "部材名,幅（ｍｍ）,長さmm,板厚,枚数,材質,木目方向\n"
    "天板,300,800,18,2,杉,あり\n",
    "mm: 天板 800x300x18 *2 [杉] fixed" },
  { "序号,板件名称,成品长,成品宽,开料长,开料宽,数量,材料\n"
    "1,侧板,800,300,798,298,2,颗粒板\n合计,,,,,,2,\n",
    "mm: 侧板 798x298 *2 [颗粒板]" },
  { "Skiva;Längd;Bredd;Antal;Pris\nBjörk;2500;1250;3;700\n", "mm: Björk 2500x1250 stock *3 $700",
    .options = { .list = INLAY_LIST_STOCK } },
  { 0 },
};

static const ListCase guesses[] = {
  { "name,l,w,n\nA,800,300,1\nB,700,300,2\n", "mm: A 800x300 *1; B 700x300 *2" },
  { "Osa;Pituus;Width;Kpl\nSivu;800;300;2\n", "mm: Sivu 800x300 *2",
    "B (Pituus): Length; D (Kpl): Quantity" },
  { "Name;Length;Leveys;Qty\nSivu;300;800;2\n", "mm: Sivu 300x800 *2", "C (Leveys): Width" },
  { "Name,Length,Width,Darab\nA,800,300,2\nB,700,300,5\n", "mm: A 800x300 *2; B 700x300 *5",
    "D (Darab): Quantity" },
  { "Name,Length,Width,Darab\nA,800,300,2\n", "mm: A 800x300 *2",
    .options = { .columns = ",,,quantity" } },
  { "Name,Length,Width,Darab\nA,800,300,2\n", "mm: A 800x300 *1",
    .options = { .columns = ",,,-" } },
  { "Name,Length,Width,Paksuus\nA,800,300,18\nB,700,300,12\n",
    "mm: A 800x300x18 *1; B 700x300x12 *1", "D (Paksuus): Thickness" },
  { "Rivi,Name,Length,Width\n1,A,800,300\n2,B,700,300\n3,C,600,300\n4,D,500,300\n",
    "mm: A 800x300 *1; B 700x300 *1; C 600x300 *1; D 500x300 *1" },
  { "Osa,Pituus,Leveys,Kpl,Maalattu\nA,800,300,2,yes\nB,700,300,5,yes\n",
    "mm: A 800x300 *2; B 700x300 *5", "guessed" },
  { "K1,Side,800,300,2\nK2,Shelf,700,300,5\n", "mm: K1 800x300 *2; K2 700x300 *5", "guessed" },
  { "Box,Side,MDF,800,300,2\nBox,Shelf,Birch,700,300,5\n",
    "mm: Side 800x300 *2 [MDF]; Shelf 700x300 *5 [Birch]", "C: Material" },
  { "Pituus,Kpl\n1800,3\n950,12\n", "mm: 1800x0 *3; 950x0 *12", "guessed" },
  { "Length,Kpl\n1800,3\n950,12\n", "mm: 1800x0 *3; 950x0 *12", "guessed" },
  { "Levy,Pituus,Leveys,Kpl\nMDF,2440,1220,3\n", "mm: 2440x1220 stock *3 [MDF]", "guessed",
    .options = { .list = INLAY_LIST_STOCK } },
  { 0 },
};

static const ListCase unused[] = {
  { "Name,L,W,Qty per unit,Total qty\nA,800,300,2,6\n", "mm: A 800x300 *6" },
  { "Name,L,W,Qty,Oak,MDF\nA,800,300,2,x,\nB,700,300,1,,x\n", "mm: A 800x300 *2; B 700x300 *1",
    "E (Oak) is not used, but may hold the material" },
  { "Name,L,W,Qty,Notes,Room,Area\nA,800,300,2,oil,Hall,0.4\nB,700,300,1,oil,Den,0.2\n"
    "C,600,300,1,wax,Den,0.2\n",
    "mm: A 800x300 *2; B 700x300 *1; C 600x300 *1" },
  { "Name,L,W,Qty,Total qty\nA,800,300,2,6\n", "mm: A 800x300 *2",
    "E (Total qty) is not used, but may hold the quantity" },
  { "Name,L,W,Qty,Total qty\nA,800,300,2,2\n", "mm: A 800x300 *2" },
  { "Name,L,W,Darab\nA,800,300,250\n", "mm: A 800x300 *1", "may hold the quantity" },
  { "Name,L,W,Material,Colour\nA,800,300,MFC,red\nB,700,300,MFC,blue\n",
    "mm: A 800x300 *1 [MFC]; B 700x300 *1 [MFC]",
    "E (Colour) is not used, but may hold the material" },
  { "Name,L,W,Material,Colour\nA,800,300,MFC,red\nB,700,300,MDF,blue\n",
    "mm: A 800x300 *1 [MFC]; B 700x300 *1 [MDF]" },
  { "Name,L,W,Anyag\nA,800,300,tölgy\nB,700,300,tölgy\nC,600,300,nyír\n",
    "mm: A 800x300 *1; B 700x300 *1; C 600x300 *1", "may hold the material" },
  { "Name,Size,Length\nTop,900x450,700\n", "mm: Top 900x450 *1",
    "C (Length) is not used, but may hold a size" },
  { "Name,L,W\nLeg x4,700,80\n", "mm: Leg x4 700x80 *1", "seems to hold a quantity" },
  { 0 },
};

static const ListCase materials[] = {
  { "Part,Board,L,W\nA,Heron,800,300\nB,Heron,700,300\n",
    "mm: A 800x300 *1 [Heron]; B 700x300 *1 [Heron]", "B (Board): Material" },
  { "Part,Sheet,L,W\nA,Sheet 1,800,300\nB,Sheet 1,700,300\n", "mm: A 800x300 *1; B 700x300 *1" },
  { "Part,L,W,Material\nA,800,300,Ash\nB,700,300,〃\n",
    "mm: A 800x300 *1 [Ash]; B 700x300 *1 [Ash]" },
  { "Material,Part,L,W\nAsh,A,800,300\n,B,700,300\n", "mm: A 800x300 *1 [Ash]; B 700x300 *1 [Ash]",
    "take the material of the row above" },
  { "Part,L,W,Material\nA,800,300,Ash\nB,700,300,\n", "mm: A 800x300 *1 [Ash]; B 700x300 *1",
    "they have no material" },
  { "Part,Stock,L,W\nA,Kingfisher 18,800,300\n", "mm: A 800x300 *1 [Kingfisher 18]" },
  { "Part,In stock,L,W\nA,yes,800,300\nB,no,700,300\n", "mm: A 800x300 *1; B 700x300 *1" },
  { "Part,Board,L,W\nA,White melamine,800,300\n", "mm: A 800x300 *1 [White melamine]" },
  { "Part,Type,L,W\nA,MDF,800,300\nB,Plywood,700,300\n",
    "mm: A 800x300 *1 [MDF]; B 700x300 *1 [Plywood]" },
  { "Panel,L,W\nSide,800,300\n", "mm: Side 800x300 *1" },
  { "Stock,L,W,Qty\n12 mm plywood,2440,1220,2\n", "mm: 2440x1220 stock *2 [12 mm plywood]",
    .options = { .list = INLAY_LIST_STOCK } },
  { 0 },
};

static const ListCase sizes[] = {
  { "Part,Size\nA,800 x 300 (notched)\nB,700 x 300\n", "mm: A 800x300 *1; B 700x300 *1" },
  { "Part,Size\nA,800 x 300 (or 310)\n", "error: is not a length" },
  { "Part,Length,Width,Length (oversize),Width (oversize)\nA,800,300,810,310\n",
    "mm: A 810x310 *1" },
  { "Part,Finished L,Finished W,Rough L,Rough W\nA,800,300,820,310\n", "mm: A 820x310 *1" },
  { "Part,Length,Width,Length oversize,Width oversize\nA,800,300,10,10\n", "mm: A 800x300 *1" },
  { "Part,Length,Width,Cut length,Cut width\nA,800,300,,\n", "mm: A 800x300 *1" },
  { "Body,Size X,Size Y,Size Z\nA,18,300,800\nB,800,18,300\nC,800,300,18\nD,40,700,45\n",
    "mm: A 800x300x18 *1; B 800x300x18 *1; C 800x300x18 *1; D 700x45x40 *1", "solid timber" },
  { "X (cm),Y (cm),Z (cm)\n1.8,30,80\n", "cm: 80x30x1.8 *1" },
  { "Name,X,Y,Length,Width\nA,0,15,800,300\n", "mm: A 800x300 *1" },
  { "X,Y,Z\n18,300,800\n", "mm: 18x300x800 *1",
    .options = { .columns = "length,width,thickness" } },
  { 0 },
};

static const ListCase grain[] = {
  { "Length (with grain),Width\n300,800\n", "mm: 300x800 *1 fixed" },
  { "Length,Width (along the grain)\n300,800\n", "mm: 800x300 *1 fixed" },
  { "Part,Across grain,Along grain,Qty\nA,800,300,2\n", "mm: A 300x800 *2 fixed" },
  { "Länge (in Faserrichtung);Breite;Drehbar\n300;800;ja\n300;800;\n",
    "mm: 300x800 *1; 300x800 *1 fixed" },
  { "L,W,Along grain\n800,300,yes\n800,300,no\n", "mm: 800x300 *1 fixed; 800x300 *1" },
  { 0 },
};

static const ListCase bands[] = {
  { "L,W,Edge 1,Edge 2,Edge 3,Edge 4\n800,300,a,b,c,d\n",
    "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,E1,E2,E3,E4\n800,300,a,b,c,d\n", "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,EBL1,EBL2,EBW1,EBW2\n800,300,a,b,c,d\n", "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,EB,ET,EL,ER\n800,300,a,b,c,d\n", "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,Edge F,Edge B,Edge L,Edge R\n800,300,a,b,c,d\n",
    "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,Edge ymin,Edge ymax,Edge xmin,Edge xmax\n800,300,a,b,c,d\n",
    "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,Bottom,Top,Left,Right\n800,300,a,b,c,d\n", "mm: 800x300 *1 L=c/0 R=d/0 B=a/0 T=b/0" },
  { "L,W,Top,Bottom,Edge 1\n800,300,Veneer,Backer,a\n", "mm: 800x300 *1 B=a/0" },
  { "L,W,Front,Back\n800,300,Veneer,Backer\n", "mm: 800x300 *1" },
  { 0 },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/columns/languages", languages, check_list_cases);
  g_test_add_data_func ("/import/columns/guesses", guesses, check_list_cases);
  g_test_add_data_func ("/import/columns/unused", unused, check_list_cases);
  g_test_add_data_func ("/import/columns/materials", materials, check_list_cases);
  g_test_add_data_func ("/import/columns/sizes", sizes, check_list_cases);
  g_test_add_data_func ("/import/columns/grain", grain, check_list_cases);
  g_test_add_data_func ("/import/columns/bands", bands, check_list_cases);
  return g_test_run ();
}
