import { importFiles } from '../../../../engine/formats/import-files.ts';
import { previewPartsList } from '../../../../engine/formats/parts-list/preview.ts';

export const file = (text, name = 'list.csv') => ({ name, bytes: Buffer.from(text) });
export const read = (text, options) => importFiles([file(text)], options);
export const preview = (text, options) => previewPartsList(file(text), options);
export const partsOf = async (text, options) => (await read(text, options)).job.parts;
export const notesOf = async (text, options) => (await read(text, options)).notes.join('\n');
export const lines = (...rows) => rows.join('\n');
export const bandedSides = ({ banding = {} }) => Object.keys(banding).join(' ');

/** Name, length, width, thickness, quantity and material, as a shop in each language might title them. */
export const TITLES = {
  English: ['Part name', 'Cutting length', 'Cutting width', 'Thk', 'No. of pieces', 'Material ref'],
  Arabic: ['اسم القطعة', 'الطول', 'العرض', 'السماكة', 'الكمية', 'المادة'],
  Bulgarian: ['Наименование', 'Дължина', 'Ширина', 'Дебелина', 'Брой', 'Материал'],
  Chinese: ['部件名称', '开料长度', '开料宽度', '厚度', '数量', '板材'],
  Croatian: ['Naziv', 'Dužina', 'Širina', 'Debljina', 'Količina', 'Materijal'],
  Czech: ['Název dílu', 'Délka', 'Šířka', 'Tloušťka', 'Počet kusů', 'Materiál'],
  Danish: ['Betegnelse', 'Længde', 'Bredde', 'Tykkelse', 'Antal', 'Materiale'],
  Dutch: ['Onderdeel', 'Zaaglengte', 'Zaagbreedte', 'Dikte', 'Aantal', 'Plaatmateriaal'],
  Estonian: ['Nimetus', 'Pikkus', 'Laius', 'Paksus', 'Kogus', 'Materjal'],
  Finnish: ['Osan nimi', 'Pituus', 'Leveys', 'Paksuus', 'Määrä', 'Materiaali'],
  French: ['Désignation', 'Long.', 'Larg.', 'Ép.', 'Nombre', 'Réf. matière'],
  German: [
    'Teilebezeichnung',
    'Zuschnittlänge',
    'Zuschnittbreite',
    'Plattenstärke',
    'Stückzahl',
    'Materialnummer',
  ],
  Greek: ['Ονομασία', 'ΜΗΚΟΣ', 'Πλάτος', 'Πάχος', 'Τεμάχια', 'Υλικό'],
  Hebrew: ['שם החלק', 'אורך', 'רוחב', 'עובי', 'כמות', 'חומר'],
  Hungarian: ['Megnevezés', 'Hosszúság', 'Szélesség', 'Vastagság', 'Darabszám', 'Anyag'],
  Italian: ['Nome pezzo', 'Lunghezza', 'Larghezza', 'Spessore', 'Q.tà', 'Materiale'],
  Japanese: ['部品名', '長さ', '幅', '板厚', '枚数', '材質'],
  Korean: ['부품명', '길이', '폭', '두께', '수량', '재질'],
  Latvian: ['Nosaukums', 'Garums', 'Platums', 'Biezums', 'Skaits', 'Materiāls'],
  Lithuanian: ['Pavadinimas', 'Ilgis', 'Plotis', 'Storis', 'Kiekis', 'Medžiaga'],
  Norwegian: ['Navn', 'Lengde', 'Bredde', 'Tykkelse', 'Antall', 'Materiale'],
  Polish: ['Nazwa formatki', 'DLUGOSC', 'Szer.', 'Grubość płyty', 'Szt.', 'Symbol materiału'],
  Portuguese: ['Peça', 'Comprimento', 'Largura', 'Espessura', 'Qtde', 'Material'],
  Romanian: ['Denumire', 'Lungime', 'Lățime', 'Grosime', 'Nr. buc.', 'Material'],
  Russian: ['Наименование детали', 'Длина', 'Ширина', 'Толщина', 'Кол-во, шт', 'Материал'],
  Slovak: ['Názov', 'Dĺžka', 'Šírka', 'Hrúbka', 'Počet', 'Materiál'],
  Slovene: ['Naziv', 'Dolžina', 'Širina', 'Debelina', 'Kos', 'Material'],
  Spanish: ['Nombre', 'Largo', 'Ancho', 'Espesor', 'Cant.', 'Nombre del material'],
  Swedish: ['Benämning', 'Längd', 'Bredd', 'Tjocklek', 'Antal', 'Material'],
  Turkish: ['PARÇA ADI', 'Boy', 'En', 'KALINLIK', 'Adet', 'Malzeme'],
  Ukrainian: ['Назва деталі', 'Довжина', 'Ширина', 'Товщина', 'К-ть', 'Матеріал'],
  Vietnamese: ['Tên chi tiết', 'Chiều dài', 'Chiều rộng', 'Độ dày', 'Số lượng', 'Vật liệu'],
};
