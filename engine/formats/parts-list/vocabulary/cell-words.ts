import { plainWords } from '../cell-text.ts';
import { Lexicon } from './lexicon.ts';

/** Whole answers, separated by spaces and written as in the language; `_` stands for a space within one. */
function answers(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/).map(plainWords));
}

export const YES =
  answers(`1 y yes true t x on ok j ja wahr waar sant oui o vrai sí sì sim s verdadero verdadeiro vero da
  tak prawda ano áno igen igaz kyllä jah taip jā evet var да так х истина істина ναι 是 有 要 はい あり 예 네 유 نعم כן có`);

export const NO =
  answers(`0 n no false f off none n_a na nil nein falsch kein keine ohne nee geen onwaar nej nei ingen non faux aucun sans
  falso não nu sin sem ninguno nessuno nie brak bez fałsz ne nem nincs hamis ei nē hayır yok нет ні не без немає ложь όχι
  否 无 無 不 いいえ なし 아니오 무 없음 لا לא ללא không`);

export const NEGATIONS =
  answers(`no not don dont never without nicht kein keine ohne niet geen ej inte ikke non ne pas sans sin não sem senza nu
  nie bez nem не без 不 无 無`);

export const ANY_WAY =
  answers(`any free either both no_grain ignore doesn_t_matter does_not_matter don_t_care egal beliebig frei vrij libre indifférent cualquiera libero livre
  dowolny dowolnie libovolně serbest любая любое неважно 任意 自由`);

export const ALONG =
  answers(`along with with_grain horizontal lock locked fixed längs langs wzdłuż podél вдоль вздовж уздовж
  顺纹 順紋 竖纹 纵 縱 縦`);

export const ACROSS =
  answers(`across across_grain cross crosswise against vertical v quer dwars tvärs travers transversal trasversale
  w_poprzek poprzek napříč поперек впоперек 横纹 橫紋 横 橫`);

export const ALL_ROUND =
  answers(`all all_round all_around all_sides all_edges all_4 all_four 4 4_sides 4_edges 4x 4s full perimeter
  alle rundum umlaufend ringsum allseitig rondom runt_om tous 4_côtés pourtour todos 4_lados tutti 4_lati dookoła wszystkie dokola
  körbe по_периметру периметр вкруг в_круг все всі 四边 四邊 四周 四方 사면 4면`);

export const TOTALS =
  answers(`total totals grand_total subtotal sub_total sum summe gesamt gesamtsumme zwischensumme insgesamt totaal totalt summa i_alt
  totaux sous_total totale totales totais razem suma łącznie celkem spolu ukupno skupaj összesen yhteensä kokku iš_viso kopā toplam genel_toplam
  итого всего разом всього усього общо укупно σύνολο 合计 合計 总计 總計 小计 小計 합계 총계 المجموع الإجمالي סה_כ tổng tổng_cộng`);

/** What people write after a number of pieces, and before one. */
export const PIECE_WORDS = String.raw`(?:pcs?|pieces?|ea|off|sheets?|stk|stück|st|stuks|szt|ks|db|kpl|kom|buc|uds?|pz|adet|шт|[个個件片块张枚本개장])\.?`;
export const COUNT_WORDS = String.raw`(?:qty|quantity|anzahl|aantal|qté|cant|qtd)\.? ?[:=]?`;
export const PIECES = new RegExp(`^(?:[x×х]|${COUNT_WORDS}) ?| ?(?:[x×х]|${PIECE_WORDS})$`, 'i');

/** A count at the end of a name, as in "Side x2" or "Side (2)". */
export const COUNT_IN_NAME = new RegExp(
  String.raw`(?<=\p{L}) (?:\(\d+\)|\(?(?:[x×] ?\d+|\d+ ?(?:[x×]|${PIECE_WORDS}))\)?)$`,
  'u',
);
export const PAIRS = /^(?:pairs?|prs?|paare?|paires?|pares|paia|пар[аы]?)\.?$/i;

export const DITTO = /^(?:["″”〃]|''|-["/|]+-|ditto|same|(?:same )?as above|dito|idem|同上)$/i;

const WORDS = {
  /** A word that only a material is called by. */
  board: `mdf hdf mfc mfmdf osb lvl hpl cpl ply plywood chipboard particleboard particle hardboard solid_wood hardwood softwood blockboard fibreboard fiberboard melamin* laminat* veneer*
    acrylic plexi* polycarbonat* steel alumin* alu brass glass foam cardboard
    spanplatte* multiplex sperrholz tischlerplatte* leimholz* dekorspan* furnier* stahl glas spaanplaat triplex spånskiva kryssfiner
    contreplaqué cp aggloméré agglo stratifié acier verre contrachapado aglomerado terciado triplay acero vidrio truciolare compensato multistrato nobilitato acciaio vetro compensado mdp pal pfl
    sklejk* wiórow* pilśni* dtd ltd dtdl lamino překližk* preglejk* sololit iverica iveral šperploč* bútorlap rétegelt lastulevy vaneri sunta* kontrplak
    дсп лдсп двп лдвп мдф хдф лхдф фанер* пдч оргстекло сталь стекло скло μελαμίν*
    egger kronospan pfleiderer kaindl finsa swiss_krono formica duratex masisa
    颗粒板 密度板 多层板 生态板 胶合板 刨花板 合板 ベニヤ 集成材 합판`,
  /** A wood or a colour, which a piece of furniture may be called by too. */
  look: `oak birch pine maple walnut beech ash cherry spruce poplar cedar teak mahogany fir larch alder white black grey gray
    eiche* birke kiefer ahorn nussbaum buche esche fichte weiß schwarz grau eik* berk* grenen vuren beuk* wit zwart ek björk furu vit hvid hvit
    chêne bouleau pin sapin hêtre noyer frêne peuplier blanc* noir gris roble pino haya nogal negro rovere faggio noce abete betulla pioppo bianc* nero carvalho pinho branc* preto stejar alb
    dąb dub buk sosna brzoza orzech jesion smrk biał* biel bíl* czarn* hrast tölgy fehér tammi koivu mänty meşe ceviz çam beyaz
    дуб* бук берез* сосн* орех горіх ясен* бел* біл* черн* чорн* сер* венге
    橡木 松木 胡桃 桦木 白 白色 黑 黑色 杉 檜 パイン 오크 자작 화이트 بلوط أبيض אלון לבן`,
  profile: `tube* pipe* bar rod rhs shs chs angle channel extrusion profil* rohr* buis tubo* rura труб* 方管 角パイプ`,
  banding: `edgeband* edge_band edge_banding edging banding lipping kante kanten kantenband umleimer anleimer chant chants bande_de_chant canto cantos tapacanto*
    bordo bordi bordatura borda fita fita_de_borda orla cant obrzeż* hrana hrany hranování olep* élzár* kant traka kenar_bandı кромк* кромоч* крайк* кант 封边 封邊 封边条 حواف حافة حاشية شريط קנט* קאנט* nẹp dán_cạnh dải_cạnh`,
  hardware: `hardware labour labor accessor* accessoire* fitting* fastener* purchased quincaillerie beschlag* beschläge zubehör kaufteil* beslag accesorio* herraje* ferramenta acessório* ferrage*
    akcesori* okuci* kování příslušenství okov* pribor vasalat* szerelvény* tartozék* aksesuar* hırdavat фурнитур* фурнітур* аксессуар* аксесуар* оков*
    五金 配件 金物 購入品 철물 إكسسوار* ملحق* خردوات פרזול אביזר* phụ_kiện`,
  undefined: `undefined indéfini* non_défini non_définie undefiniert nicht_definiert indefinid* indefinit* ongedefinieerd niezdefiniowan* nedefin* неопредел* не_определен невизнач* 未定义`,
  /** The kinds of material that parts are sawn from. */
  sawn: `sheet* goods panel* solid wood lumber dimensional* platte* massiv* kantholz stab* stange* paneel plaat* massief hout panneau* bois massif barre* tablero* madera maciz* pannell* legno massello
    chapa* painel madeira płyt* drewno lite deska desky masiv* dřevo lap* tömör* ploč* drvo панел* лист* плит* массив* масив* дерев* брус* 板材 实木`,
  stockList: `stock* inventory offcuts remnants available lager* bestand* voorraad chutes existencias inventario magazzino estoque magazyn sklad* склад* остатки залишки 库存 庫存 在庫 재고`,
  offcut: `offcut off_cut waste scrap remnant leftover verschnitt reststück afval chute retal sobrante sobra sfrido odpad остаток отход* 余料 端材`,
  sheets: `sheets boards bars platten platen panneaux tableros chapas płyty листы листи`,
  partsList: `part parts panels pieces cutlist cut_list cutting_list cuts bom blocks modules teile stückliste zuschnitt* zaaglijst onderdelen pièces débit piezas despiece pezzi peças formatki детали деталі`,
  netsList: `nets netlist connections wires connectivity netze verbindungen`,
  filler: `input mm cm in inch x list of material*`,
} as const;

export const CELL_WORDS = new Lexicon(WORDS);
export type CellConcept = keyof typeof WORDS;

export function conceptsIn(text: string): ReadonlySet<CellConcept> {
  return CELL_WORDS.read(plainWords(text)).concepts;
}

/** Whether the text says this and nothing else. */
export function saysOnly(text: string, ...wanted: CellConcept[]): boolean {
  const { concepts, unknown } = CELL_WORDS.read(plainWords(text));
  const said = [...concepts].filter((concept) => concept !== 'filler');
  return unknown === 0 && said.length > 0 && said.every((concept) => wanted.includes(concept));
}

/** Whether a material is spoken of at all, as in "Oak veneer door". */
export function mentionsMaterial(text: string): boolean {
  const concepts = conceptsIn(text);
  return concepts.has('board') || concepts.has('look') || concepts.has('profile');
}

/** "Oak 18" and "Egger MFC" name a material; "Oak wardrobe" and "Glass door" do not. */
export function namesMaterial(text: string): boolean {
  const { concepts, unknown } = CELL_WORDS.read(plainWords(text));
  const hasThickness = /(?<![\d.,])\d\d?(?:[.,]\d)? ?(?:mm|мм)|\d\/\d/i.test(text);
  if (unknown === 0) return mentionsMaterial(text) || hasThickness;
  const hasAcronym = /\b(?:[MH]DF|MFC|OSB|HPL)\b|Д[СВ]П|[МХ]ДФ/i.test(text);
  return hasAcronym || (concepts.has('board') && /\d/.test(text)) || (concepts.has('look') && hasThickness);
}

/** Such as "Tube 40", "L 50 x 50 x 5", "2x4", "Ø12" or "IPE 200". */
export function namesSection(text: string): boolean {
  const isMeasured = /\d(?:mm|")? ?[x×х*] ?\d|[Øø⌀∅Φφ] ?\d|\b(?:IPE|IPN|UPN|UPE|HE[ABM]) ?\d/i.test(text);
  return isMeasured || (/\d/.test(text) && conceptsIn(text).has('profile'));
}

/** `2x4 @ 30"` or `3/4 ply @ 24 x 48`: what a part is cut from, and its size. */
export function splitCut(text: string = ''): { stock: string; size: string } | undefined {
  if (!text.includes('@')) return undefined;
  const [stock, size, ...extra] = text.split(/ ?@ ?/);
  return extra.length === 0 && (namesSection(stock) || namesMaterial(stock)) ? { stock, size } : undefined;
}
