export interface ListMarker {
  /** With the white space after it. */
  length: number;
  /** The number or letter. A bare bullet has none. */
  label?: string;
}

const BULLET = /[•‣⁃◦▪●]\s{0,9}|[-*+–]\s{1,9}(?:\[[ xX]\]\s)?/;
const LABEL = /\(?(\d{1,3}(?:\.\d{1,2}){0,4}|[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})(?:\.\)|[.)])\s{1,9}/;
const MARKER = new RegExp(`(${BULLET.source})?(?:${LABEL.source})?`, 'y');
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/** The marker at `start`. A letter counts only in its turn after `previous`: others are initials. */
export function listMarkerAt(
  text: string,
  start: number,
  previous: ListMarker | undefined,
): ListMarker | undefined {
  MARKER.lastIndex = start;
  const [whole, bullet, label] = MARKER.exec(text)!;
  if (whole === '') return undefined;
  const marker = { length: whole.length, label };
  const mayBeInitial = label?.length === 1 && !/[\d)]/.test(whole);
  if (!mayBeInitial || startsList(marker) || continuesList(marker, previous)) return marker;
  return bullet ? { length: bullet.length } : undefined;
}

export function startsList({ label }: ListMarker): boolean {
  return label === '1' || label === 'a' || label === 'A';
}

export function continuesList({ label }: ListMarker, previous: ListMarker | undefined): boolean {
  if (previous === undefined) return false;
  if (label === undefined || previous.label === undefined) return label === previous.label;
  return (
    Number(label) === Number(previous.label) + 1 ||
    (label.length === 1 && label.charCodeAt(0) === previous.label.charCodeAt(0) + 1) ||
    label.toLowerCase() === ROMAN[ROMAN.indexOf(previous.label.toLowerCase()) + 1]
  );
}
