import type { Transform } from '../declaration';
import { decodeBase64, encodeBase64 } from './base64';
import { fromCodePoints, toCodePoints } from './code-points';
import { decodeAnything } from './decode';
import { fromBytes, toBytes } from './hex-bytes';
import { decodeHtml, encodeHtml } from './html';
import { decodeMimeHeader } from './mime-header';
import { decodePunycode, encodePunycode } from './punycode';
import { decodeQuotedPrintable, encodeQuotedPrintable } from './quoted-printable';
import { decodeUrl, encodeUrl } from './url';
import { decodeXmlName, encodeXmlName } from './xml-name';

export const codecs: readonly Transform[] = [
  decodeAnything,
  toCodePoints,
  fromCodePoints,
  toBytes,
  fromBytes,
  encodeBase64,
  decodeBase64,
  encodeUrl,
  decodeUrl,
  encodeHtml,
  decodeHtml,
  encodeQuotedPrintable,
  decodeQuotedPrintable,
  decodeMimeHeader,
  encodePunycode,
  decodePunycode,
  encodeXmlName,
  decodeXmlName,
];
