import { expose } from 'comlink';
import { WalkApi } from './walk-api.ts';

export type WalkWorker = WalkApi;

expose(new WalkApi());
