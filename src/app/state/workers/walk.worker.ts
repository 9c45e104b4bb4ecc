import { expose } from 'comlink';
import { walkApi } from './walk-api.ts';

export type WalkWorker = typeof walkApi;

expose(walkApi);
