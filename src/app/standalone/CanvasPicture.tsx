import { useLayoutEffect, useRef } from 'react';
import { flatten } from '../../figure/vector/flatten.ts';
import type { WebGlPicture as OnTheSite } from '../../scene/webgl/WebGlPicture.tsx';
import { paint } from '../shell/export/paint.ts';

/**
 * The build puts this in place of the WebGL picture. three.js would take over half of the file, and a browser grants
 * too few WebGL contexts for a course page with many figures.
 */
export const WebGlPicture: typeof OnTheSite = ({ shots, sheet, palette }) => {
  const canvas = useRef<HTMLCanvasElement>(null);
  const density = Math.min(2, devicePixelRatio);
  useLayoutEffect(() => {
    const shapes = shots.flatMap(({ layers, view }) => flatten(layers, view));
    if (canvas.current) paint(canvas.current, { ...sheet, shapes, labels: [] }, palette);
  });
  return <canvas ref={canvas} width={Math.round(sheet.width * density)} height={Math.round(sheet.height * density)} />;
};
