import {
  BufferGeometry,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import { type Dot, HIDDEN_OPACITY, type Line, type Mark, type Palette, type Point } from '../../figure/figure.ts';
import { ORIGIN } from '../../figure/geometry/points.ts';
import type { World } from '../../figure/geometry/world.ts';
import { dashPeriod, headLength } from '../../figure/view/strokes.ts';
import { SHAPES } from './shaders.ts';

// A layer's marks as two geometries, so that it costs two draw calls however many it holds.

type Layout = readonly (readonly [name: string, size: number])[];

const PAINT: Layout = [
  ['colour', 4],
  ['faceA', 3],
  ['faceB', 3],
  ['faceC', 3],
  ['solidity', 2],
];
const FACE_LAYOUT: Layout = [['position', 3], ['fade', 1], ...PAINT];
const STROKE_LAYOUT: Layout = [['start', 4], ['end', 4], ['stroke', 4], ['trim', 1], ...PAINT];

const strideOf = (layout: Layout): number => layout.reduce((sum, [, size]) => sum + size, 0);

function attach(geometry: BufferGeometry, buffer: InterleavedBuffer, layout: Layout): void {
  let offset = 0;
  for (const [name, size] of layout) {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    offset += size;
  }
}

function paintOf(mark: Mark, world: World, palette: Palette): number[] {
  const { ink, opacity = 1, faces, behind = HIDDEN_OPACITY } = mark;
  const rgb = Number.parseInt(palette(ink).slice(1), 16);
  const [a = ORIGIN, b = a, c = a] = faces?.map(world.normal) ?? [];
  return [
    (rgb >> 16) / 255,
    ((rgb >> 8) & 255) / 255,
    (rgb & 255) / 255,
    opacity,
    a[0],
    a[1],
    a[2],
    b[0],
    b[1],
    b[2],
    c[0],
    c[1],
    c[2],
    behind,
    Number(mark.kind === 'polygon' ? mark.shaded === true : mark.kind === 'line' && mark.dashed === 'behind'),
  ];
}

export function faceBatch(marks: readonly Mark[], world: World, palette: Palette): BufferGeometry | null {
  const data: number[] = [];
  const triangles: number[] = [];
  const stride = strideOf(FACE_LAYOUT);
  for (const mark of marks) {
    if (mark.kind !== 'polygon') continue;
    const first = data.length / stride;
    const paint = paintOf(mark, world, palette);
    mark.points.forEach((point, i) => {
      data.push(...world.into(point), mark.fade?.[i] ?? 1, ...paint);
      if (i >= 2) triangles.push(first, first + i - 1, first + i);
    });
  }
  if (!triangles.length) return null;
  const geometry = new BufferGeometry().setIndex(triangles);
  attach(geometry, new InterleavedBuffer(new Float32Array(data), stride), FACE_LAYOUT);
  return geometry;
}

export function strokeBatch(marks: readonly Mark[], world: World, palette: Palette): BufferGeometry | null {
  const stride = strideOf(STROKE_LAYOUT);
  const most = marks.reduce(
    (sum, mark) => sum + (mark.kind === 'line' ? mark.points.length * (mark.arrows ? 2 : 1) : 1),
    0,
  );
  const data = new Float32Array(most * stride);
  let filled = 0;
  const put = (values: readonly number[]): void => {
    for (let k = 0; k < values.length; k++) data[filled++] = values[k];
  };
  const add = (
    start: Point,
    startFade: number,
    end: Point,
    endFade: number,
    stroke: readonly number[],
    paint: readonly number[],
  ): void => {
    put(start);
    data[filled++] = startFade;
    put(end);
    data[filled++] = endFade;
    put(stroke);
    put(paint);
  };
  const addDot = (dot: Dot): void => {
    const at = world.into(dot.at);
    add(at, 1, at, 1, [SHAPES[dot.shape ?? 'disc'], dot.radius, 0, 0, 0], paintOf(dot, world, palette));
  };
  const addLine = (line: Line): void => {
    const { width, dashed, arrows, offset = 0, fade } = line;
    const paint = paintOf(line, world, palette);
    const points = line.points.map(world.into);
    for (let i = 1; i < points.length; i++) {
      const addAlong = (stroke: readonly number[]): void =>
        add(points[i - 1], fade?.[i - 1] ?? 1, points[i], fade?.[i] ?? 1, stroke, paint);
      const tipped = arrows === 'end' && i === points.length - 1;
      addAlong([SHAPES.line, width / 2, dashed ? dashPeriod(width) : 0, offset, tipped ? headLength(width) : 0]);
      if (tipped || arrows === 'each')
        addAlong([tipped ? SHAPES.endHead : SHAPES.middleHead, headLength(width), 0, offset, 0]);
    }
  };
  for (const mark of marks) {
    if (mark.kind === 'line') addLine(mark);
    if (mark.kind === 'dot') addDot(mark);
  }
  if (!filled) return null;
  const geometry = new InstancedBufferGeometry().setIndex([0, 1, 2, 0, 2, 3]);
  geometry.setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3));
  const buffer = new InstancedInterleavedBuffer(data.subarray(0, filled), stride);
  attach(geometry, buffer, STROKE_LAYOUT);
  geometry.instanceCount = buffer.count;
  return geometry;
}
