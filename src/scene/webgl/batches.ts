import {
  BufferGeometry,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import {
  type Dot,
  HIDDEN_OPACITY,
  type Ink,
  type Line,
  type Mark,
  type Palette,
  type Point,
  type Polygon,
} from '../../figure/figure.ts';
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

/** Fills a buffer with rows that each end in the paint of their mark. A large region has 100,000 of them. */
class Rows {
  readonly data: Float32Array;
  filled = 0;
  private readonly paint = new Float32Array(strideOf(PAINT));
  private readonly colours = new Map<Ink, number>();
  private readonly normals = new Map<Point, Point>();
  private readonly world: World;
  private readonly palette: Palette;

  constructor(size: number, world: World, palette: Palette) {
    this.data = new Float32Array(size);
    this.world = world;
    this.palette = palette;
  }

  paintAs(mark: Mark): void {
    const { ink, opacity = 1, faces, behind = HIDDEN_OPACITY } = mark;
    const { paint } = this;
    const rgb = this.colours.get(ink) ?? Number.parseInt(this.palette(ink).slice(1), 16);
    this.colours.set(ink, rgb);
    for (let k = 0; k < 3; k++) paint[k] = ((rgb >> (16 - 8 * k)) & 255) / 255;
    paint[3] = opacity;
    let normal = ORIGIN;
    for (let face = 0; face < 3; face++) {
      if (faces && face < faces.length) normal = this.normalOf(faces[face]);
      for (let k = 0; k < 3; k++) paint[4 + 3 * face + k] = normal[k];
    }
    paint[13] = behind;
    paint[14] = Number(
      mark.kind === 'polygon' ? mark.shaded === true : mark.kind === 'line' && mark.dashed === 'behind',
    );
  }

  put(values: readonly number[]): void {
    for (let k = 0; k < values.length; k++) this.data[this.filled++] = values[k];
  }

  putPoint(point: Point, fade: number): void {
    this.put(point);
    this.data[this.filled++] = fade;
  }

  endRow(): void {
    this.data.set(this.paint, this.filled);
    this.filled += this.paint.length;
  }

  private normalOf(face: Point): Point {
    const normal = this.normals.get(face) ?? this.world.normal(face);
    this.normals.set(face, normal);
    return normal;
  }
}

export function faceBatch(marks: readonly Mark[], world: World, palette: Palette): BufferGeometry | null {
  const polygons = marks.filter((mark): mark is Polygon => mark.kind === 'polygon' && mark.points.length > 2);
  if (!polygons.length) return null;
  const stride = strideOf(FACE_LAYOUT);
  const rows = new Rows(stride * polygons.reduce((sum, { points }) => sum + points.length, 0), world, palette);
  const triangles: number[] = [];
  for (const polygon of polygons) {
    const first = rows.filled / stride;
    rows.paintAs(polygon);
    for (let i = 0; i < polygon.points.length; i++) {
      rows.putPoint(world.into(polygon.points[i]), polygon.fade?.[i] ?? 1);
      rows.endRow();
      if (i >= 2) triangles.push(first, first + i - 1, first + i);
    }
  }
  const geometry = new BufferGeometry().setIndex(triangles);
  attach(geometry, new InterleavedBuffer(rows.data, stride), FACE_LAYOUT);
  return geometry;
}

export function strokeBatch(marks: readonly Mark[], world: World, palette: Palette): BufferGeometry | null {
  const stride = strideOf(STROKE_LAYOUT);
  const most = marks.reduce(
    (sum, mark) =>
      sum + (mark.kind === 'line' ? mark.points.length * (mark.arrows ? 2 : 1) : Number(mark.kind === 'dot')),
    0,
  );
  if (!most) return null;
  const rows = new Rows(most * stride, world, palette);
  const add = (start: Point, startFade: number, end: Point, endFade: number, stroke: readonly number[]): void => {
    rows.putPoint(start, startFade);
    rows.putPoint(end, endFade);
    rows.put(stroke);
    rows.endRow();
  };
  const addDot = (dot: Dot): void => {
    const at = world.into(dot.at);
    rows.paintAs(dot);
    add(at, 1, at, 1, [SHAPES[dot.shape ?? 'disc'], dot.radius, 0, 0, 0]);
  };
  const addLine = (line: Line): void => {
    const { width, dashed, arrows, offset = 0, fade } = line;
    rows.paintAs(line);
    const points = line.points.map(world.into);
    for (let i = 1; i < points.length; i++) {
      const addAlong = (stroke: readonly number[]): void =>
        add(points[i - 1], fade?.[i - 1] ?? 1, points[i], fade?.[i] ?? 1, stroke);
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
  if (!rows.filled) return null;
  const geometry = new InstancedBufferGeometry().setIndex([0, 1, 2, 0, 2, 3]);
  geometry.setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3));
  const buffer = new InstancedInterleavedBuffer(rows.data.subarray(0, rows.filled), stride);
  attach(geometry, buffer, STROKE_LAYOUT);
  geometry.instanceCount = buffer.count;
  return geometry;
}
