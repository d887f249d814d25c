// Decides on many files at once, so that those whose encoding is evident can vouch for the rest.
import type { Encoding } from '../charsets/code-pages';
import { declaredEncoding } from '../charsets/declared-encoding';
import { detectEncoding } from '../charsets/detect-encoding';
import type { Site, Subject } from './configure';
import { type Conversion, conversionOf } from './conversion';
import type { Disk } from './folders';

/** More say nothing new, and a folder may hold thousands. */
const MOST_NEIGHBOURS = 30;

export interface Offer<Key> {
  key: Key;
  bytes: Uint8Array;
  subject: Subject & { site: Site };
}

export interface Planned<Key> {
  key: Key;
  /** As they were read. Kept only for a file that may be converted. */
  bytes?: Uint8Array;
  conversion: Conversion;
}

export async function planConversions<Key>(
  offers: AsyncIterable<Offer<Key>>,
  disk: Disk,
  from?: Encoding,
): Promise<Planned<Key>[]> {
  const plan: Planned<Key>[] = [];
  const doubtful = new Map<Planned<Key>, Offer<Key>>();
  const evident = new Map<string, Encoding[]>();
  for await (const offer of offers) {
    const { key, bytes, subject } = offer;
    const conversion = conversionOf(bytes, subject, { from });
    const mayConvert = conversion.kind === 'sure' || conversion.kind === 'unsure';
    plan.push({ key, conversion, bytes: mayConvert ? bytes : undefined });
    if (conversion.kind === 'unsure') doubtful.set(plan.at(-1)!, offer);
    if (conversion.kind !== 'sure') continue;
    const folder = subject.site.folder.path;
    if (!evident.has(folder)) evident.set(folder, []);
    evident.get(folder)!.push(conversion.reading.encoding);
  }

  const elsewhere = spread([...evident.values()].flat());
  for (const [planned, { bytes, subject }] of doubtful) {
    const folder = subject.site.folder.path;
    // A file that was named alone has neighbours too.
    if (!evident.has(folder)) evident.set(folder, await evidentIn(folder, disk));
    const near = spread(evident.get(folder)!);
    const neighbours = near.length > 0 ? near : elsewhere;
    planned.conversion = conversionOf(bytes, subject, { neighbours });
  }
  return plan;
}

async function evidentIn(folder: string, disk: Disk): Promise<Encoding[]> {
  const encodings: Encoding[] = [];
  for (const name of spread(await disk.namesIn(folder))) {
    const bytes = await disk.read(`${folder}/${name}`);
    const detection = bytes && detectEncoding(bytes, { declared: declaredEncoding(bytes) });
    const encoding = detection?.isSure ? detection.candidates[0]!.encoding : undefined;
    if (encoding && !encoding.id.startsWith('utf')) encodings.push(encoding);
  }
  return encodings;
}

/** An even sample. */
function spread<Item>(items: readonly Item[]): Item[] {
  const step = Math.ceil(items.length / MOST_NEIGHBOURS);
  return items.filter((_, index) => index % step === 0);
}
