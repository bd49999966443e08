import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { importFiles } from '../../../../engine/formats/import-files.ts';

const HEADER = ['Name', 'Length', 'Width', 'Qty'];
const workbook = (sheets) =>
  writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
const read = (bytes, options) => importFiles([{ name: 'shop.xlsx', bytes }], options);

async function edited(pattern, replacement) {
  const entries = unzipSync(await workbook({ Parts: [HEADER, ['side', 600, 400, 2]] }));
  const name = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...entries, [name]: strToU8(strFromU8(entries[name]).replace(pattern, replacement)) });
}

it('reads parts and stock from the worksheets of one workbook, and names the rest', async () => {
  const bytes = await workbook({
    Cover: [['Hall cabinet']],
    Stock: [HEADER, ['ply', 2440, 1220, 3]],
    Sheet1: [['Cut list'], [], HEADER, ['side', 600.125, '400,5', 2]],
  });
  const { job, notes } = await read(bytes);
  expect(job.parts).toEqual([{ name: 'side', width: 600.125, height: 400.5, quantity: 2 }]);
  expect(job.goal.stock).toEqual([{ name: 'ply', width: 2440, height: 1220, quantity: 3 }]);
  expect(notes).toContain('shop.xlsx [Sheet1]: worksheets not read: "Cover"');
  await expect(read(bytes, { worksheet: 'Doors' })).rejects.toThrow('has no worksheet "Doors"');
});

it('names a fraction that the spreadsheet turned into a date', async () => {
  const date = { value: new Date('2024-03-04'), type: Date, format: 'mm/dd/yyyy' };
  await expect(read(await workbook({ Parts: [HEADER, ['strip', 30, date, 1]] }))).rejects.toThrow(
    'line 2: Width: "date 2024-03-04" is not a length',
  );
});

it('does not take a formula error for a blank quantity', async () => {
  await expect(read(await edited(/<c r="D2".*?<\/c>/, '<c r="D2" t="e"><v>#REF!</v></c>'))).rejects.toThrow(
    'line 2: Qty: "#REF!"',
  );
});

it('refuses a far-flung cell before the gaps are filled in', async () => {
  await expect(read(await edited('r="D2"', 'r="ZZ900000"'))).rejects.toThrow('more than 10000000 cells');
});

it('refuses a workbook by the size that it would unzip to', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<a/>') }, { level: 0 }));
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24);
  await expect(read(bytes)).rejects.toThrow('is 1024 MB, over the limit of 128 MB');
});

it('refuses a truncated workbook, new or old, in plain words', async () => {
  await expect(read((await workbook({ Parts: [HEADER] })).subarray(0, 300))).rejects.toThrow(
    'shop.xlsx: is not a workbook, or is damaged',
  );
  await expect(read(Buffer.of(0xd0, 0xcf, 0x11, 0xe0))).rejects.toThrow('is not a workbook');
});

it('refuses a worksheet with too many rows before reading them', async () => {
  const rows = Array.from({ length: 50_000 }, (_, index) => `<row><c r="A${index + 3}"><v>1</v></c></row>`);
  await expect(read(await edited('</sheetData>', `${rows.join('')}</sheetData>`))).rejects.toThrow(
    'more than 50000 rows',
  );
});

describe.each(['xlsx', 'biff8', 'ods'])('an order form saved as %s', (bookType) => {
  const saved = (rows, merges = []) => {
    const sheet = Object.assign(utils.aoa_to_sheet(rows), { '!merges': merges.map(utils.decode_range) });
    return write(utils.book_new(sheet, 'Order'), { type: 'buffer', bookType });
  };

  it('is read through its merged cells and the results of its formulas', async () => {
    const bytes = saved(
      [
        ['Zamówienie'],
        [],
        ['Materiał', 'Nazwa', 'Wymiar (mm)', null, 'Ilość'],
        [null, null, 'Długość', 'Szerokość'],
        ['Dąb', 'półka', { t: 'n', f: '866-36', v: 830 }, 410.5, 3],
        [null, 'bok', 700, 410, 2],
      ],
      ['A1:E1', 'A3:A4', 'B3:B4', 'C3:D3', 'E3:E4', 'A5:A6'],
    );
    expect((await read(bytes)).job).toMatchObject({
      unit: 'mm',
      parts: [
        { name: 'półka', width: 830, height: 410.5, quantity: 3, material: 'Dąb' },
        { name: 'bok', width: 700, height: 410, quantity: 2, material: 'Dąb' },
      ],
    });
  });

  it('has a date where a fraction was typed named', () =>
    expect(read(saved([HEADER, ['strip', 30, { t: 'n', v: 45355, z: 'm/d/yy' }, 1]]))).rejects.toThrow(
      '"date 2024-03-04" is not a length',
    ));
});

it.each(['<f>A1*2</f>', '<f>A1*2</f><v></v>', '<f>A1*2</f><v/>'])(
  'does not take %s, a formula without a result, for a blank or 0',
  async (formula) => {
    await expect(read(await edited(/<c r="D2".*?<\/c>/, `<c r="D2">${formula}</c>`))).rejects.toThrow(
      'line 2: Qty: "a formula without its saved result"',
    );
  },
);

it('refuses an .ods whose repeated rows stand for too many cells', async () => {
  const cell =
    '<table:table-cell table:number-columns-repeated="900" office:value-type="float" office:value="1"/>';
  const content = `<table:table-row table:number-rows-repeated="900000">${cell}</table:table-row>`;
  await expect(read(zipSync({ 'content.xml': strToU8(content) }))).rejects.toThrow(
    'more than 10000000 cells',
  );
});

it('reads a web page that is saved under the name of a workbook', async () => {
  const page =
    '<html><table><tr><td>Name</td><td>L</td><td>W</td></tr><tr><td>strip</td><td>30</td><td>3/4</td></tr></table></html>';
  expect((await read(Buffer.from(page))).job.parts).toMatchObject([{ width: 30, height: 0.75 }]);
});
