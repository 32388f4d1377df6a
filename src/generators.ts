export { instances } from './hunt/generators.js';
export type { InstanceOptions } from './hunt/generators-options.js';
