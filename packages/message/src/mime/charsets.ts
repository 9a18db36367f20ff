import { bytesToBinary, type Decoder, decoderFor } from '@imf/lexer/internal';

/** The upper half of the DOS code page 850, which WHATWG leaves out. */
const CP850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

const decodeCp850: Decoder = (bytes) =>
  bytesToBinary(bytes).replace(/[\x80-\xff]/g, (char) => CP850[char.charCodeAt(0) - 128]);

/** The decoder for a body's charset, or `undefined` if the label is unknown. */
export function bodyDecoderFor(label: string): Decoder | undefined {
  if (/^(cp|ibm)-?850$/i.test(label)) return decodeCp850;
  return label ? decoderFor(label) : undefined;
}
