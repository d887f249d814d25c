// What came of one file, as plain data that another thread can send.
import { checkFile, readDespiteInvalid, type Source } from '../core/project/pipeline';
import { fingerprintOfBytes } from './fingerprint';
import { type Extras, place, type Placed } from './placed';
import { type Input, type Opening, openInput, type SourceFlags } from './sources';

export type Outcome =
  | { kind: 'text'; findings: Placed[] }
  | { kind: 'invalid'; fingerprint?: string }
  | { kind: 'binary' | 'unwanted' }
  | { kind: 'failed'; message: string };

export async function checkInput(
  input: Input,
  flags: SourceFlags,
  extras: Extras,
): Promise<Outcome> {
  return outcomeOf(await openInput(input, flags), extras);
}

export function outcomeOf(file: Opening, extras: Extras): Outcome {
  if (file.kind === 'failed') return file;
  if (file.kind === 'text') return findingsIn(file, file.file.text, extras);
  if (file.kind !== 'invalid') return { kind: file.kind };
  const loose = readDespiteInvalid(file);
  if (loose) return findingsIn(loose, loose.file.text, extras);
  const fingerprint = extras.fingerprint ? fingerprintOfBytes(Buffer.from(file.bytes)) : undefined;
  return { kind: 'invalid', fingerprint };
}

export function findingsIn(
  source: Source,
  text: string,
  extras: Extras,
): Outcome & { kind: 'text' } {
  return { kind: 'text', findings: place(text, checkFile(source, text), extras) };
}
