import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { PNG } from 'pngjs';

export interface Frame {
  png: Buffer;
  milliseconds: number;
}

const UNCHANGED = 255;
const KEEP_FRAME = 1;

/** A looping GIF. A frame holds only the pixels that changed, which keeps the file small. */
export function toGif(frames: Frame[]) {
  const pictures = frames.map(({ png }) => PNG.sync.read(png));
  const { width, height } = pictures[0];
  const colours = quantize(
    new Uint8Array(Buffer.concat(pictures.map(({ data }) => data))),
    UNCHANGED,
  );
  const palette = Array.from({ length: 256 }, (_, index) => colours[index] ?? [0, 0, 0]);
  const indexed = pictures.map(({ data }) => applyPalette(new Uint8Array(data), colours));

  const gif = GIFEncoder();
  indexed.forEach((pixels, index) => {
    const before = indexed[index - 1];
    const changes = pixels.map((colour, at) => (colour === before?.[at] ? UNCHANGED : colour));
    gif.writeFrame(changes, width, height, {
      palette: before ? undefined : palette,
      delay: frames[index].milliseconds,
      transparent: true,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
  });
  gif.finish();
  return gif.bytes();
}
