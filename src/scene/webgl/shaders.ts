import { FIXED_COLOURS } from '../../figure/inks.ts';
import { ARM, WAIST } from '../../figure/shapes.ts';
import { SHADING } from '../../figure/view/light.ts';
import { DASH_SHARE, HEAD_SLOPE, RING_WIDTH, ROOM_FOR_HEAD } from '../../figure/view/strokes.ts';
import { NEAREST } from '../../figure/view/view.ts';

// The model matrix takes world coordinates to CSS pixels about the canvas's centre, so widths are plain offsets.
// There is no depth buffer: a solid is convex, so whether a mark is behind it follows from its faces' normals.

const float = (value: number): string => value.toFixed(4);

const rgb = (colour = ''): string =>
  `vec3(${[1, 3, 5].map((at) => float(Number.parseInt(colour.slice(at, at + 2), 16) / 255))})`;

const VERTEX = `
  uniform vec3 towardsViewer;
  uniform vec4 eye; // the focus, and 1 over the eye's distance from it: 0 without perspective
  uniform float magnification;
  attribute vec4 colour;
  attribute vec3 faceA, faceB, faceC;
  attribute vec2 solidity; // the factor of the opacity while hidden; 1 for a face to shade or a line to dash then
  varying vec4 tint;
  varying vec2 pixel;

  vec3 sightFrom(vec3 point) { return towardsViewer + (eye.xyz - point) * eye.w; }

  float depthOf(vec3 point) { return dot(sightFrom(point), towardsViewer); }

  vec2 toPixel(vec3 point) {
    vec2 flattened = (modelMatrix * vec4(point, 1.0)).xy;
    if (eye.w == 0.0) return flattened;
    vec2 focus = (modelMatrix * vec4(eye.xyz, 1.0)).xy;
    return focus + (flattened - focus) / max(${float(NEAREST)}, depthOf(point));
  }

  bool isHidden(vec3 point) {
    vec3 sight = sightFrom(point);
    return max(dot(faceA, sight), max(dot(faceB, sight), dot(faceC, sight))) < -1e-4;
  }

  void place(vec2 at, float fade, bool hidden) {
    tint = vec4(colour.rgb, colour.a * fade * (hidden ? solidity.x : 1.0));
    pixel = at;
    gl_Position = projectionMatrix * viewMatrix * vec4(at, 0.0, 1.0);
  }`;

const FRAGMENT = `
  uniform vec4 plot;
  uniform float pixelRatio;
  varying vec4 tint;
  varying vec2 pixel;

  // depth: how far inside the shape, in CSS pixels.
  void paint(float depth) {
    float cover = clamp(depth * pixelRatio + 0.5, 0.0, 1.0);
    if (cover <= 0.0 || any(lessThan(pixel, plot.xy)) || any(greaterThan(pixel, plot.zw))) discard;
    gl_FragColor = vec4(tint.rgb, tint.a * cover);
  }`;

export interface Shader {
  readonly vertexShader: string;
  readonly fragmentShader: string;
}

export const FACES: Shader = {
  vertexShader: `${VERTEX}
    uniform vec3 light;
    attribute float fade;

    void main() {
      bool hidden = isHidden(position);
      place(toPixel(position), fade, hidden);
      if (hidden || solidity.y == 0.0) return;
      float excess = dot(faceA, light) - ${float(SHADING.level)};
      vec4 coat = excess > 0.0
        ? vec4(${rgb(FIXED_COLOURS.light)}, excess * ${float(SHADING.light)})
        : vec4(${rgb(FIXED_COLOURS.shade)}, -excess * ${float(SHADING.shade)});
      float both = mix(colour.a, 1.0, coat.a);
      tint = vec4(mix(colour.rgb * colour.a, coat.rgb, coat.a) / both, both * fade);
    }`,
  fragmentShader: `${FRAGMENT}
    void main() { paint(1.0); }`,
};

/** The kinds of instance that STROKES draws. */
export const SHAPES = {
  line: 0,
  endHead: 1,
  middleHead: 2,
  disc: 3,
  ring: 4,
  square: 5,
  diamond: 6,
  star: 7,
  plus: 8,
  cross: 9,
  up: 10,
  down: 11,
  right: 12,
  left: 13,
} as const;

/** Lines, arrowheads and dots: each a quad along the way from `start` to `end`, cut to shape by a distance. */
export const STROKES: Shader = {
  vertexShader: `${VERTEX}
    attribute vec4 start, end; // w: the fade
    attribute vec4 stroke; // shape, size, dash period, sideways offset
    attribute float trim;
    uniform vec4 plot;
    varying vec2 local;
    varying vec4 form; // shape, size, dash period, length

    void main() {
      // What passes the eye is cut off just in front of it.
      vec2 depths = vec2(depthOf(start.xyz), depthOf(end.xyz)) - ${float(NEAREST)};
      vec3 cut = depths.x * depths.y < 0.0 ? mix(start.xyz, end.xyz, depths.x / (depths.x - depths.y)) : start.xyz;
      vec2 from = toPixel(depths.x < 0.0 ? cut : start.xyz), to = toPixel(depths.y < 0.0 ? cut : end.xyz);
      bool hidden = isHidden(start.xyz);
      float span = distance(from, to), size = stroke.y * magnification;
      vec2 along = span > 1e-3 ? (to - from) / span : vec2(1.0, 0.0);
      vec2 across = vec2(-along.y, along.x);
      int shape = int(stroke.x);
      float reach = max(depths.x, depths.y) < 0.0 ? 0.0 : size + 1.5, extent = 0.0;
      if (shape == ${SHAPES.line}) extent = max(0.0, span - trim * magnification);
      if (shape == ${SHAPES.endHead}) { from = to - along * size * 0.5; reach *= step(size * 0.5, span); }
      if (shape == ${SHAPES.middleHead}) { from = mix(from, to, 0.5); reach *= step(size * ${float(ROOM_FOR_HEAD)}, span); }
      // A quad that reaches far off the screen would be interpolated too coarsely for its dashes.
      float middle = dot((plot.xy + plot.zw) * 0.5 - from, along), sight = distance(plot.xy, plot.zw);
      local = vec2(clamp(position.x > 0.0 ? extent + reach : -reach, middle - sight, middle + sight), position.y * reach);
      form = vec4(stroke.x, size, solidity.y == 0.0 || hidden ? stroke.z * magnification : 0.0, extent);
      place(from + along * local.x + across * (local.y + stroke.w * magnification), mix(start.w, end.w, clamp(local.x / max(extent, 1.0), 0.0, 1.0)), hidden);
    }`,
  fragmentShader: `${FRAGMENT}
    uniform float magnification;
    varying vec2 local;
    varying vec4 form;

    float depthInLine(float radius, float period, float extent) {
      float depth = radius - length(vec2(local.x - clamp(local.x, 0.0, extent), local.y));
      if (period == 0.0) return depth;
      float dash = period * ${float(DASH_SHARE / 2)};
      return min(depth, dash - abs(mod(local.x - dash + period * 0.5, period) - period * 0.5));
    }

    // The triangle points along y. The others are mirrored about both axes and the diagonal.
    float depthInTriangle(vec2 at, float size) { return 0.5 * size - max(-at.y, dot(vec2(abs(at.x), at.y), vec2(0.866, 0.5))); }
    vec2 folded(vec2 at) { return vec2(max(abs(at.x), abs(at.y)), min(abs(at.x), abs(at.y))); }
    float depthInPlus(vec2 at, float size) { return min(size - at.x, ${float(ARM)} * size - at.y); }

    void main() {
      int shape = int(form.x + 0.5);
      float size = form.y, ring = ${float(RING_WIDTH / 2)} * magnification;
      if (shape == ${SHAPES.line}) paint(depthInLine(size, form.z, form.w));
      else if (shape <= ${SHAPES.middleHead}) paint(min(local.x + size * 0.5, ((size * 0.5 - local.x) * ${float(HEAD_SLOPE)} - abs(local.y)) * 0.92));
      else if (shape == ${SHAPES.disc}) paint(size - length(local));
      else if (shape == ${SHAPES.ring}) paint(ring - abs(length(local) - size + ring));
      else if (shape == ${SHAPES.square}) paint(size - max(abs(local.x), abs(local.y)));
      else if (shape == ${SHAPES.diamond}) paint((size - abs(local.x) - abs(local.y)) * 0.707);
      else if (shape == ${SHAPES.star}) paint(dot(vec2(size, 0.0) - folded(local), normalize(vec2(${float(WAIST)}, ${float(1 - WAIST)}))));
      else if (shape == ${SHAPES.plus}) paint(depthInPlus(folded(local), size));
      else if (shape == ${SHAPES.cross}) paint(depthInPlus(folded(0.707 * vec2(local.x + local.y, local.x - local.y)), size));
      else if (shape <= ${SHAPES.down}) paint(depthInTriangle(shape == ${SHAPES.up} ? local : -local, size));
      else paint(depthInTriangle(shape == ${SHAPES.right} ? local.yx : -local.yx, size));
    }`,
};
