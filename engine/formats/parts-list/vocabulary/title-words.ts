import { Lexicon } from './lexicon.ts';

// Each list runs: English; Germanic; Romance; Slavic; the rest of Europe and Turkish; Cyrillic and Greek; Asia.
// A word may stand under two concepts, and the column's content then decides.
const WORDS = {
  length: `length* len lng lgth leng l
    läng* laeng* lengte* längd* lengd* længde* longueur* longitud* largo lunghezza lung lungime* comprimento* compr comp llarg*
    długość dług* dł délk* dĺžk* dolžin* dužin* duljin* hossz* pituus* pikkus* ilgis garums uzunlu* boy gjatësi*
    длин* дл д довжин* довж даўжын* дължин* дужин* должин* μήκο*
    长 長 长度 長度 長さ 縦 길이 기장 طول אורך dài chiều_dài panjang`,
  width: `width* wid wide wdth wd w b breadth
    breit* br breedt* bredd* breidd largeur* larg anch* larghezza largura* lățim* amplada ample
    szerokość szer* šířk* šírk* širin* széles* leveys* laius* plotis platums genişli* en gjerësi*
    ширин* шир ш шырын* широчин* πλάτο*
    宽 寬 宽度 寬度 幅 巾 横 폭 너비 가로 عرض רוחב rộng chiều_rộng lebar`,
  height: `height* hgt ht high h
    höhe* hoehe* hoogte* höjd* høyde* højde* hauteur* haut alto altura* altezza înălțim* alçada
    wysokość wys výšk* višin* visin* magasság* korkeus kõrgus aukštis augstums yüksekli*
    высот* висот* височин* висин* ύψο* 高 高度 高さ 높이 세로 ارتفاع גובה cao chiều_cao tinggi`,
  depth: `depth* deep d tiefe* diepte* djup dybde profondeur* prof fondo profundidad* profondità adâncim*
    głębokość hloubk* hĺbk* globin* dubin* mélység* syvyys sügavus gylis dziļums derinli*
    глубин* глибин* дълбочин* βάθο* 深 深度 奥行 奥行き 깊이 عمق עומק`,
  thickness: `thickness* thick thk thck th t gauge
    dicke* stärke* staerke* dikte* tjocklek* tjockl tykkelse* þykkt épaisseur* ép epais espesor* esp grosor* grueso spessore spess sp espessura* grosim* gruix
    grubość grub gr tloušťk* tl hrúbk* debelin* debljin* vastag* paksuus* paksus storis biezums kalınlı* trashësi*
    толщин* толщ т товщин* таўшчын* дебелин* дебљин* πάχο*
    厚 厚度 厚さ 厚み 板厚 두께 سمك سماكة ثخانة עובי dày độ_dày chiều_dày tebal`,
  size: `size* dimension* dims dim format* measurement* lxw lxwxt lxwxh wxh wxl lxb
    maß* abmessung* abmaß* größe* afmeting* maat maten mått* mål storlek størrelse taille* cotes medida* tamaño* misur* tamanho* mărim*
    wymiar* rozmiar* rozměr* rozmer* dimenzij* mere méret* mitat koko mõõdud mõõt matmen* izmēr* ölçü* ebat* boyut*
    размер* розмір* габарит* димензиј* διάστασ* διαστάσ*
    尺寸 外形 外寸 规格 規格 寸法 サイズ 크기 치수 규격 사이즈 أبعاد مقاس* قياس מידות מידה גודל kích_thước ukuran`,
  quantity: `quantit* qty qnty qnt quant q qt count pcs pc pieces parts copies amount repetition* repeat* demand off no_of number_of
    required reqd req req_d needed in_stock on_hand available
    anzahl anz menge* stück stueck stückzahl stk stck st teile aantal* stuks hoeveelheid antal* antall fjöldi
    qté nb nbr nbre nombre cantidad* cant ctd uds unidades piezas qtà pezzi pz quantidade* qtd qtde peças cantitat* buc bucăți
    ilość* il szt sztuk* liczba počet množstv* ks kus* količin* kol kom komad* kos darab* db mennyiség* määrä* kpl lukumäärä kogus* tk arv kiekis vnt daudzums skaits gab
    adet* adedi miktar* sasia
    количеств* кол кол_во к_во кількіст* кільк к_ть к_сть колькасць шт штук* брой бр количин* ком ποσότητ* τεμάχια τεμ τμχ
    数量 數量 数 數 件数 片数 块数 张数 個数 枚数 本数 員数 수량 개수 갯수 매수 كمية عدد כמות số_lượng sl jumlah`,
  name: `name* label* designation* title
    bezeichnung* bez benennung* naam* namen benaming* namn* benämning* navn* betegnelse* nafn heiti
    nom noms libellé* intitulé nombre* denominaci* designaci* etiqueta nome denominazion* designazion* etichetta designação nume denumire*
    nazw* název* názv* názov naziv* ime jméno név neve megnevezés* elnevezés* nimi* nimetus pavadinim* nosaukum* ad adı isim ismi emri
    наименовани* названи* имя назв* найменуванн* ім_я име назив* όνομα* ονομασία
    名称 名稱 名 品名 名前 이름 명칭 품명 명 اسم تسمية שם tên nama`,
  part: `part parte parts piece pieces panel* component* member* element* detail item* instance block* macro body object
    teil teile bauteil* werkstück* onderdeel onderdelen paneel del detalj* emne pièce* panneau pieza* pezzo pezzi pannello peça* painel piesă piese reper
    formatk* część díl* dílec diel* deo dio alkatrész* elem osa detalė detaļa parça*
    детал* издели* елемент* элемент* виріб детайл* део εξάρτημα τεμάχιο κομμάτι
    零件 部件 板件 工件 构件 部品 部材 パーツ 부품 부재 품목 قطعة جزء חלק פריט chi_tiết`,
  description: `description* desc descr beschreibung* omschrijving* beschrijving* beskriv* descripci* descrizion* descriç* descriere
    opis* popis* leírás* kuvaus kirjeldus aprašym* aprakst* tanım* описани* опис* περιγραφ* 描述 说明 說明 説明 설명 وصف תיאור mô_tả`,
  number: `no n nr num number id ref reference* code mark pos position item index key sku line row sn s_no sr_no sl_no
    nummer* lfd kürzel kenn* merk kod* numéro* repère* rep referenc* código* codice cod rif riferimento crt
    lp l_p poz pozycja numer oznaczeni* symbol číslo č poř označení oznaka šifra rb r_br sorszám ssz jel nro sıra
    номер* поз позици* позиці* код п_п пп артикул обозначени* позначенн* α_α κωδικ*
    序号 序號 编号 編號 编码 代码 番号 記号 品番 번호 순번 코드 رقم رمز מספר מס קוד stt mã`,
  material: `material* mat matl mtl species wood timber lumber substrate glass
    werkstoff* holz holzart materiaal* houtsoort efni matière* matériau* matériel essence madera legno madeira
    materiál* materijal* gradivo anyag* alapanyag* materjal* medžiag* malzeme*
    материал* матеріал* матэрыял* материјал* υλικ*
    材料 材质 材質 板材 素材 基材 树种 樹種 재료 재질 자재 소재 مادة مواد خامة חומר vật_liệu bahan`,
  stock: `stock sheet* board* plate
    platte* plaat* skiv* plaque* tablero* placa* lastra chapa* płyt* deska desky dosk* ploč* plošč* lap levy* plaat plokšt* levha* plaka*
    лист* плит* плоч* 板 板种 원판 판재 لوح לוח ván`,
  variety: `colour* color* decor* finish_type veneer laminate section profile* tube extrusion cross_section grade
    farbe* dekor* oberfläche querschnitt* profil* kleur* färg* farve farge couleur* coloris finition perfil* sección acabado colore finitura cor culoare
    kolor* przekrój barva farba boja szín* väri* värv spalva krāsa renk* rengi
    цвет* колір декор* цвят профил* профіл* сечени* χρώμα 颜色 顏色 花色 色 型材 색상 لون צבע màu`,
  type: `type* kind category typ* art kategorie soort tipo* tip* rodzaj druh vrsta tür* тип* вид τύπο* 类型 類型 种类 種類 区分 종류 구분 نوع סוג loại`,
  unit: `unit* uom einheit* eenheid enhet enhed unité* unidad unidade unità jednostk* jednotk* jedinic* egység yksikkö birim
    ед_изм единиц* одиниц* μονάδα 单位 單位 単位 단위 وحدة יחידה đơn_vị`,
  grain: `grain* texture* fibre* fiber
    maser* faser* struktur* nerf* draad* ådring* fiberriktning fil veta* vetas venatur* vena veio* fibră
    słoj* usłojeni* léta vlákn* kresba tekstur* szál* erezet* syy* kuitu desen* damar* su_yönü suyolu
    текстур* волокн* структур* фладер νερά 纹理 紋理 木纹 木紋 纹路 木目 결 나뭇결 ألياف عروق סיבים vân`,
  direction: `direction* dir orientation* richtung* richting riktning retning sens sentido dirección direzione verso kierunek směr smer irány* suunta yön*
    направлени* напрям* ориентаци* 方向 向き 방향 اتجاه כיוון hướng`,
  rotate: `rotate rotation* rotatable rot turn turnable
    dreh* draai* roter* rotér* pivot* gira* giro rotar rodar rotaci* rotazion* ruota* rotaç* rotire obrót obrot* obrac* otoč* otáč* rotacij* forgat* kierto döndür* dönebilir
    поворот* враща* вращени* оберт* завърт* περιστροφ* 旋转 旋轉 回転 회전 تدوير دوران סיבוב xoay`,
  lock: `lock* fixed keep follow has not_allowed no_rotation no_rotate do_not fest gesperrt bloqu* запре* 固定 禁止`,
  ignore: `ignor* skip exclud* omit disabled ausschließen exclu* pomiń исключ* пропуст* 排除 除外 제외`,
  include: `enable* active* includ* use selected aktiv* actif activo attivo ativo inclu* aktywn* включ* актив* 启用 有効 사용`,
  band: `edge* edging band* edgeband* eb lipping tape
    kante* kant kanten umleimer anleimer bekantung afplak* kantlist* chant* canto* tapacanto* cubrecanto* borde* bordo bordi bordatura borda* fita orla
    oklein* oklej* obrzeż* krawęd* hran* ivic* rob traka kantovanje él élzár* élek reuna* serv* briaun* kenar* bant* bandı pvc abs
    кромк* крайк* кант* пвх ταινία περιθώρι* 封边 封邊 边 邊 木口 エッジ 縁 엣지 에지 حافة حواف حاشية شريط קנט* קאנט* cạnh nẹp`,
  long: `long* lang* längs lunga lungo lunghi larga largos dług* dlouh* podél hosszú hosszanti uzun длинн* довг* 长边 長辺 장변`,
  short: `short* kurz* quer kort* court* cort* curt* krótk* krátk* kratk* napříč rövid keresztirány* kısa коротк* 短 短边 短辺 단변`,
  front: `front* vorn* vorder* voor* fram avant delant* frente davanti przód przod* před* pred* elöl ön перед* 前 앞`,
  back: `back rear hinten hinter* achter* bak arrière tras* atrás dietro tył* zad* hátul arka зад* сзади 后 後 뒤`,
  left: `left links linke* vänster venstre gauche izq* sinistr* esq* lew* lev* vlevo bal sol лев* слева лів* 左 좌 يسار שמאל`,
  right: `right rechts rechte* höger høyre højre droit* der derech* destr* direit* praw* prav* vpravo desn* jobb sağ прав* справа 右 우 يمين ימין`,
  top: `top upper oben boven dessus arriba sup superior* sopra gór* horn* nahoře gore felső üst верх* сверху 上 상`,
  bottom: `bottom lower unten onder bas dessous abajo inf inferior* sotto dół doln* dole alsó alt низ* снизу нижн* 下 하`,
  note: `note* comment* remark* info
    bemerkung* anmerkung* notiz* hinweis* kommentar* opmerking* anteckning* merknad* bemærkning* remarque* observa* obs nota* osservazion*
    uwag* poznámk* pozn napomen* opomb* megjegyzés* huom* märkus* pastab* piezīm* not notlar açıklama*
    примечани* прим комментари* примітк* коментар* забележк* напомен* σημει* παρατηρ* 备注 備註 備考 メモ 비고 메모 ملاحظ* הערות הערה ghi_chú`,
  cost: `cost* price* preis* kosten prijs pris* verð prix coût precio* prezzo preço custo preț cena cijena ár egységár hinta hind kaina fiyat*
    цена стоимость ціна вартість τιμή 价格 價格 单价 單價 価格 単価 가격 단가 سعر מחיר giá`,
  offcut: `offcut* remnant* scrap leftover rest reste reststück* restant* chute* retal* retazo* sobra* sfrido ritaglio odpad* resztk* zbytek ostatak maradék artık
    остат* обрез* залиш* 余料 餘料 端材 자투리`,
  clean: `clean sawn trimmed squared besäumt sauber propre limpio`,
  trim: `trim* margin besäum* randbeschnitt affranchi* refil* rifil* 修边`,
  defects: `defect* flaw* fehler* défaut* difett* wad* дефект* 缺陷`,
  assembly: `assembl* cabinet* carcass module* furniture product
    baugruppe* korpus* schrank* möbel* modul* kast meubel skåp meuble* caisson ensemble mueble* conjunto mobile móvel corp
    szafk* mebel skříň* sestava sklop szekrény kaappi dolap
    модул* шкаф* шаф* узел вузол сборк* 柜体 柜子 柜 組立 组件 모듈 خزانة ארון`,
  group: `group* grp match* gruppe* groep groupe grupo gruppo grup* skupin* csoport групп* груп* 组 組 グループ 그룹 مجموعة קבוצה`,
  raw: `raw rough cut cutting saw sawn sawing blank gross over
    roh* zuschnitt* brutto säge* onbewerkt ruw* bruto zaag* kap* rå débit* brut* coupe corte crud* grezz* taglio tăiere
    cięci* surow* wstępn* hrub* řez* rez* sirov* nyers vágás* vágási szabás* kesim* kaba ham
    пильн* распил* раскро* заготов* чернов* розпил* розкро* чорнов* κοπή* 开料 開料 下料 裁切 切割 毛料 原始 粗略 切断 カット 재단 절단 قص خام أولي חיתוך cắt thô`,
  finished: `final* finish* net netto nett overall
    fertig* afgewerkt färdig* fini* neto terminad* finit* líquid* gotow* końcow* čist* hotov* kész bitmiş
    готов* чистов* фактич* τελικ* 成品 完成 净 仕上 仕上がり 仕上げ 완성 نهائي סופי`,
  oversize: `oversize* allowance* overcut expansion zugabe* aufmaß übermaß overmaat surcote* sobremedida naddatek припуск* 余量`,
  diameter: `diameter* dia diam od durchmesser diamètre diámetro diâmetro średnica průměr átmérő çap диаметр* діаметр* 直径 直徑 外径 지름 직경 قطر קוטר`,
  /** How often the whole row is wanted, beside its own quantity. */
  sets: `sets kits multiplier multiple sätze satz faktor jeux juegos conjuntos komplet* takım комплект* 套 套数 セット 세트`,
  total: `total* sum gesamt* summe totaal razem suma celkem ukupno összes* yhteensä toplam итог* всего общ* разом всього 合计 总 總 合計 합계 총 إجمالي tổng`,
  area: `area* sqft sqm qm fläche* oppervlak* yta areal surface* superfici* aire powierzchni* ploch* površin* terület* pinta_ala alan*
    площад* площ* εμβαδ* 面积 面積 면적 مساحة שטח diện_tích`,
  aspect: `aspect* ratio ar seitenverhältnis 长宽比 宽高比 アスペクト比 종횡비`,
  min: `min minim* least low lo 最小 최소`,
  max: `max maxim* most hi 最大 최대`,
  from: `from source* src driver von quelle origen origine от откуда 起点 源`,
  to: `to target* dest dst destinat* sink nach ziel vers destino куда 终点 目标`,
  weight: `weight* wt criticality connections gewicht* poids peso waga вес вага 权重 重み 重量 가중치`,
  bits: `bit* bus wires signals`,
  /** These make a name or a number someone else's. */
  foreign: `order* project* job customer* client* file* layer* supplier* room import parent library report operation variant
    auftrag* projekt* kunde* raum commande projet pedido proyecto zleceni* zamówieni* заказ* замовленн* проект* клиент* файл* 订单 客户`,
  /** These tell where a part was put, so that a table with them is a result and no order. */
  placed: `rotated gedreht waste efficiency yield utilization x_pos y_pos pos_x pos_y`,
  /** These describe something that Inlay has no use for. */
  other: `url link hole* drill* groov* machining volume* vol kg lb lbs bdft bf angle* mitre miter priority tag* badge* date* perimeter radius kerf power
    bohr* nut winkel volumen datum priorität perçage rainure ranura fecha prioridad otwor* отверсти* отв паз* фрезер* объем масса дата 孔 槽 体积 日期`,
  filler: `of the per each in for can may allow* is and or by x s optimi* sq square eur usd gbp
    des der die das pro je van het de du la le les del della di do da el em z na по на для з 的 の`,
} as const;

export type TitleConcept = keyof typeof WORDS;
export const TITLE_WORDS = new Lexicon<TitleConcept>(WORDS);
