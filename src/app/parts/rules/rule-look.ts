export { lookOf } from '../../../staging/rule-look.ts';
