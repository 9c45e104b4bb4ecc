import { type Endpoint, expose } from 'comlink';
import { methodsApi } from '../state/workers/methods-api.ts';
import { WalkApi } from '../state/workers/walk-api.ts';

// The build puts this in place of state/workers/spawn.ts.

const APIS: Readonly<Record<string, () => object>> = { walk: () => new WalkApi(), methods: () => methodsApi };

export const serve = (name: string, endpoint?: Endpoint): void => expose(APIS[name](), endpoint);

let ownScript: string | undefined;
let isRefused = false;

/** A host page's policy may forbid workers. The client then asks once more, and gets the page's own thread. */
function spawn(name: string): Worker {
  if (isRefused) return inThisThread(name);
  try {
    const source = document.getElementById('player')?.textContent ?? '';
    ownScript ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = new Worker(ownScript, { name });
    worker.addEventListener('error', () => {
      isRefused = true;
    });
    return worker;
  } catch {
    return inThisThread(name);
  }
}

function inThisThread(name: string): Worker {
  const { port1, port2 } = new MessageChannel();
  serve(name, port1);
  return Object.assign(port2, { terminate: () => port2.close(), onerror: null }) as Worker;
}

export const spawnWalkWorker = (): Worker => spawn('walk');

export const spawnMethodsWorker = (): Worker => spawn('methods');
