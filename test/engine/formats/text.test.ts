import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { decodeText, detectText } from '../../../engine/formats/text.ts';

const list = (name) => `name,width,height\n${name},600,400\nshelf,500,300\n`;

it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with or without a mark', (encoding) => {
  for (const addBOM of [true, false])
    expect(decodeText(iconv.encode(list('Côté полка'), encoding, { addBOM }))).toBe(list('Côté полка'));
});

it.each([
  ['windows-1252', 'Rückwand Côté 23½ €'],
  ['windows-1250', 'Półka górna'],
  ['windows-1251', 'Полка верхняя'],
  ['shift_jis', 'たなの板'],
])('recognises %s from one name, and says that it guessed', (encoding, name) => {
  expect(detectText(iconv.encode(list(name), encoding))).toMatchObject({ text: list(name), guessed: true });
});

it('keeps the accents of UTF-8 that has one stray byte', () => {
  expect(detectText(Buffer.concat([Buffer.from('Côté für '), Buffer.of(0xe9)]))).toMatchObject({
    text: 'Côté für \ufffd',
    guessed: true,
  });
});

it('takes the encoding that it is given, and refuses an unknown one', () => {
  expect(decodeText(iconv.encode('Ράφι', 'windows-1253'), 'windows-1253')).toBe('Ράφι');
  expect(() => decodeText(Buffer.from('a'), 'runic')).toThrow('no encoding called "runic"');
});

it('refuses a binary file', () => {
  expect(() => decodeText(Uint8Array.from({ length: 512 }, (_, index) => index % 61))).toThrow(
    'is not a text file',
  );
});

it.each([
  ['gbk', ['搁板', '床尾']],
  ['gbk', ['扶手']],
  ['cp949', ['가로대', '선반']],
  ['cp949', ['서랍']],
  ['big5', ['床頭', '擱板']],
  ['shift_jis', ['側板', '幕板']],
])('recognises %s from the names %j under English titles', (encoding, names) => {
  const text = list(names.join(',700,90\n'));
  expect(decodeText(iconv.encode(text, encoding))).toBe(text);
});
