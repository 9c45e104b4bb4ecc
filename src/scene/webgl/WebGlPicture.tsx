import { createRoot, extend, flushSync, type ReconcilerRoot, useThree } from '@react-three/fiber';
import { memo, type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type BufferGeometry, DoubleSide, Group, Matrix4, Mesh, ShaderMaterial, Vector3, Vector4 } from 'three';
import type { Frame, Layer, Palette } from '../../figure/figure.ts';
import { ORIGIN } from '../../figure/geometry/points.ts';
import { worldOf } from '../../figure/geometry/world.ts';
import { lightOf } from '../../figure/view/light.ts';
import type { Sheet, Shot } from '../../figure/view/shots.ts';
import { faceBatch, strokeBatch } from './batches.ts';
import { FACES, STROKES } from './shaders.ts';

// Fiber's own Canvas would register all of three.js, and none of it could be left out of the bundle.
extend({ Group, Mesh });

interface Props {
  readonly shots: readonly Shot[];
  readonly sheet: Sheet;
  readonly palette: Palette;
  readonly onFailure: (cause: 'missing' | 'lost') => void;
}

/** Every shot in one WebGL context. It renders only when something has changed. */
export function WebGlPicture({ shots, sheet, palette, onFailure }: Props): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const [root, setRoot] = useState<ReconcilerRoot<HTMLCanvasElement> | null>(null);
  const [configured, setConfigured] = useState<typeof root>(null);

  useLayoutEffect(() => {
    const canvas = document.createElement('canvas');
    if (!canvas.getContext('webgl2', { antialias: false, depth: false })) return onFailure('missing');
    const mounted = new AbortController();
    const made = createRoot(canvas);
    canvas.addEventListener('webglcontextlost', () => onFailure('lost'), mounted);
    holder.current?.append(canvas);
    setRoot(made);
    return () => {
      mounted.abort();
      made.unmount();
      canvas.remove();
    };
  }, [onFailure]);

  useLayoutEffect(() => {
    const size = { width: sheet.width, height: sheet.height, top: 0, left: 0 };
    void root?.configure({ orthographic: true, frameloop: 'demand', dpr: [1, 2], size }).then(setConfigured);
  }, [root, sheet]);

  useLayoutEffect(() => {
    if (configured !== root) return;
    // Left to itself, fiber would commit after the next frame, and the marks would be a frame behind their labels.
    flushSync(() => root?.render(shots.map((shot) => <ShotGroup key={shot.id} shot={shot} palette={palette} />)));
  }, [root, configured, shots, palette]);

  return <div ref={holder} />;
}

function createMaterials(): readonly [ShaderMaterial, ShaderMaterial] {
  const uniforms = {
    towardsViewer: { value: new Vector3() },
    light: { value: new Vector3() },
    eye: { value: new Vector4() },
    plot: { value: new Vector4() },
    magnification: { value: 1 },
    pixelRatio: { value: 1 },
  };
  const shared = {
    uniforms,
    transparent: true,
    depthTest: false,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  };
  return [new ShaderMaterial({ ...FACES, ...shared }), new ShaderMaterial({ ...STROKES, ...shared })];
}

function ShotGroup({ shot: { layers, view }, palette }: { shot: Shot; palette: Palette }): ReactElement {
  const { size, invalidate, viewport } = useThree();
  const materials = useMemo(createMaterials, []);
  useEffect(() => () => void materials.map((material) => material.dispose()), [materials]);

  const matrix = useMemo(() => {
    const { right, up, origin, pixelsPerUnit: k } = view;
    const [x, y] = [origin[0] - size.width / 2, size.height / 2 - origin[1]];
    return new Matrix4(
      k * right[0],
      k * right[1],
      k * right[2],
      x,
      k * up[0],
      k * up[1],
      k * up[2],
      y,
      ...view.towardsViewer,
      0,
      0,
      0,
      0,
      1,
    );
  }, [view, size]);

  useLayoutEffect(() => {
    const { uniforms } = materials[0];
    const [left, top] = [view.plot.left - size.width / 2, size.height / 2 - view.plot.top];
    uniforms.towardsViewer.value.set(...view.towardsViewer);
    uniforms.light.value.set(...lightOf(view));
    uniforms.eye.value.set(...(view.eye?.focus ?? ORIGIN), view.eye?.nearness ?? 0);
    uniforms.plot.value.set(left, top - view.plot.height, left + view.plot.width, top);
    uniforms.magnification.value = view.magnification;
    uniforms.pixelRatio.value = viewport.dpr;
    invalidate();
  });

  return (
    <group matrix={matrix} matrixAutoUpdate={false}>
      {layers.map((layer, order) => (
        <LayerMeshes
          key={layer.id}
          layer={layer}
          order={order}
          frame={view.frame}
          palette={palette}
          materials={materials}
        />
      ))}
    </group>
  );
}

interface LayerProps {
  readonly layer: Layer;
  readonly order: number;
  readonly frame: Frame;
  readonly palette: Palette;
  readonly materials: ReturnType<typeof createMaterials>;
}

const LayerMeshes = memo(function LayerMeshes({ layer, order, frame, palette, materials }: LayerProps): ReactElement {
  const [faces, strokes] = useMemo(
    () => [faceBatch, strokeBatch].map((batch) => batch(layer.marks, worldOf(frame), palette)),
    [layer, frame, palette],
  );
  useEffect(() => () => void [faces, strokes].map((geometry) => geometry?.dispose()), [faces, strokes]);
  const mesh = (geometry: BufferGeometry | null, kind: 0 | 1): ReactElement | null =>
    // All faces go under all strokes, or a translucent face would dull the lines of the layers before it.
    geometry && (
      <mesh
        geometry={geometry}
        material={materials[kind]}
        renderOrder={kind * 1000 + order}
        frustumCulled={false}
        dispose={null}
      />
    );
  return (
    <>
      {mesh(faces, 0)}
      {mesh(strokes, 1)}
    </>
  );
});
