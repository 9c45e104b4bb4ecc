import { expose } from 'comlink';
import { methodsApi } from './methods-api.ts';

export type MethodsWorker = typeof methodsApi;

expose(methodsApi);
