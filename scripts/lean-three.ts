import type { Plugin } from 'vite';

// WebGLRenderer imports all that any scene could use, so no bundler can leave it out. The scene has its own shaders and
// no textures, shadows or headset, and these parts would be a tenth of the first picture's script.

const STAND_INS: Record<string, string> = {
  // Three puts these two before every fragment shader, also one of ours.
  'shaders/ShaderChunk.js': `
    import colorspace_pars_fragment from './ShaderChunk/colorspace_pars_fragment.glsl.js';
    import tonemapping_pars_fragment from './ShaderChunk/tonemapping_pars_fragment.glsl.js';
    export const ShaderChunk = { colorspace_pars_fragment, tonemapping_pars_fragment };`,
  'shaders/ShaderLib.js': 'export const ShaderLib = {};',
  'shaders/DFGLUTData.js': 'export const getDFGLUT = () => null;',
  'webgl/WebGLEnvironments.js': 'export class WebGLEnvironments { get() { return null; } dispose() {} }',
  'webgl/WebGLShadowMap.js': 'export class WebGLShadowMap { enabled = false; render() {} }',
  'webxr/WebXRManager.js': `
    import { EventDispatcher } from '../../core/EventDispatcher.js';
    export class WebXRManager extends EventDispatcher {
      enabled = false;
      isPresenting = false;
      dispose() {}
      getEnvironmentBlendMode() {}
    }`,
};

/** Builds three.js from its sources, without its ready-made materials' shaders and what only they need. */
export const leanThree = (): Plugin => ({
  name: 'lean-three',
  apply: 'build',
  config: () => ({ resolve: { alias: [{ find: /^three$/, replacement: 'three/src/Three.js' }] } }),
  load: (id) => STAND_INS[id.split('/three/src/renderers/')[1]],
});
