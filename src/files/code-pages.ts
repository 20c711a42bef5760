import { msg } from '../protocol/msg';

export const CODE_PAGES = {
  'windows-1252': msg('Western European'),
  'windows-1250': msg('Central European'),
  'windows-1251': msg('Cyrillic'),
  'windows-1253': msg('Greek'),
  'windows-1254': msg('Turkish'),
  'windows-1255': msg('Hebrew'),
  'windows-1256': msg('Arabic'),
  'windows-1257': msg('Baltic'),
  macintosh: msg('Western European, from a Mac'),
  ibm850: msg('Western European, from DOS'),
  ibm437: msg('American, from DOS'),
  ibm852: msg('Central European, from DOS'),
  ibm866: msg('Cyrillic, from DOS'),
  'iso-8859-2': msg('Central European, from Unix'),
  shift_jis: msg('Japanese'),
  gb18030: msg('Simplified Chinese'),
  big5: msg('Traditional Chinese'),
  'euc-kr': msg('Korean'),
};

export type CodePage = keyof typeof CODE_PAGES;

/** The characters of the bytes 128 to 255, for the pages that browsers do not know. */
const UPPER_HALVES: Partial<Record<CodePage, string>> = {
  ibm850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0',
  ibm437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0',
  ibm852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00AD˝˛ˇ˘§÷¸°¨˙űŘř■\u00A0',
};

export function decodeCodePage(bytes: Uint8Array, codePage: CodePage): string {
  const upper = UPPER_HALVES[codePage];
  if (upper) {
    const units = new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : upper.charCodeAt(byte - 128)));
    return new TextDecoder('utf-16le').decode(units);
  }
  // In one piece, some versions of Node read Windows-1252 as Latin-1.
  const decoder = new TextDecoder(codePage);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
