import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import { InputError } from '../../../problem/input-error.ts';

const FRAMES_A_SECOND = 30;
const SECONDS = { aPivot: 1.1, most: 40, still: 0.8 };

/** Films the walk frame by frame, so no frame is dropped on a slow machine. MP4 where the browser can, since slides take it. */
export async function film(
  canvas: HTMLCanvasElement,
  steps: number,
  draw: (position: number) => Promise<void>,
  { onProgress, signal }: { onProgress: (share: number) => void; signal: AbortSignal },
): Promise<{ data: ArrayBuffer; ending: string }> {
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], {
    width: canvas.width,
    height: canvas.height,
  });
  if (!codec) throw new InputError('This browser can’t encode video, or not on a page without https.');
  const output = new Output({
    format: codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: FRAMES_A_SECOND });
  await output.start();
  const walking = Math.min(steps * SECONDS.aPivot, SECONDS.most);
  const frames = Math.ceil((walking + 2 * SECONDS.still) * FRAMES_A_SECOND);
  for (let frame = 0; frame < frames; frame++) {
    if (signal.aborted) await output.cancel();
    signal.throwIfAborted();
    const time = frame / FRAMES_A_SECOND;
    await draw(steps * Math.max(0, Math.min(1, (time - SECONDS.still) / (walking || 1))));
    await source.add(time, 1 / FRAMES_A_SECOND);
    onProgress(frame / frames);
  }
  await output.finalize();
  return { data: output.target.buffer ?? new ArrayBuffer(0), ending: codec === 'avc' ? 'mp4' : 'webm' };
}
