import type { Page } from '@playwright/test';
import gifenc from 'gifenc';
import { parse } from '../../src/analysis/parse.ts';
import { ON_PAPER } from '../../src/figure/paper.ts';
import { toSvg } from '../../src/figure/vector/svg.ts';
import { FIRST_EXAMPLE } from '../../src/problem/gallery.ts';
import { solve } from '../../src/simplex/solve.ts';
import { drawingAt, solvedOf } from '../../src/staging/drawing.ts';

const SHEET = { width: 560, height: 440, magnification: 1 };
const FRAMES_A_PIVOT = 10;
const DELAYS_MS = { moving: 60, atVertex: 350, atEnd: 2500 };
const UNCHANGED = 255;

/** The cube being walked, as a GIF. `page` shows the app, whose fonts the labels need. */
export async function animation(page: Page): Promise<Uint8Array> {
  const { problem } = parse(FIRST_EXAMPLE.source);
  const walk = solve(problem);
  const solved = solvedOf(problem, walk);
  const frames: Uint8Array[] = [];
  for (let k = 0; k <= walk.pivots * FRAMES_A_PIVOT; k++)
    frames.push(await pixelsOf(page, toSvg(drawingAt(solved, { step: k / FRAMES_A_PIVOT }, SHEET), ON_PAPER)));

  const palette = gifenc.quantize(
    new Uint8Array(Buffer.concat(frames.filter((_, k) => k % FRAMES_A_PIVOT === 0))),
    UNCHANGED,
  );
  const indexed: Uint8Array[] = frames.map((frame) => gifenc.applyPalette(frame, palette));
  const gif = gifenc.GIFEncoder();
  for (const [k, frame] of indexed.entries()) {
    const moment = k === frames.length - 1 ? 'atEnd' : k % FRAMES_A_PIVOT ? 'moving' : 'atVertex';
    // A frame holds only what differs from the one before, which keeps the file small.
    const changes = frame.map((colour, at) => (colour === indexed[k - 1]?.[at] ? UNCHANGED : colour));
    gif.writeFrame(changes, SHEET.width, SHEET.height, {
      palette: k ? undefined : Array.from({ length: UNCHANGED + 1 }, (_, colour) => palette[colour] ?? [0, 0, 0]),
      delay: DELAYS_MS[moment],
      transparent: k > 0,
      transparentIndex: UNCHANGED,
      dispose: 1,
    });
  }
  gif.finish();
  return gif.bytes();
}

async function pixelsOf(page: Page, svg: string): Promise<Uint8Array> {
  await page.evaluate(async (markup) => {
    document.body.innerHTML = markup;
    await document.fonts.ready;
  }, svg);
  const png = await page.screenshot({ clip: { x: 0, y: 0, ...SHEET } });
  const pixels = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
    pen?.drawImage(image, 0, 0);
    return new Uint8Array(pen?.getImageData(0, 0, image.width, image.height).data ?? []).toBase64();
  }, png.toString('base64'));
  return new Uint8Array(Buffer.from(pixels, 'base64'));
}
