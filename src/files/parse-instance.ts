import type { Instance } from '../model/instance.js';
import { instanceFromJson } from './instance-json.js';
import { readJson } from './json.js';

/**
 * Reads an instance from JSON text or from the parsed value. Only text keeps key order and long
 * numbers. Throws an `InputError` that names the place and the cause.
 */
export function parseInstance(json: unknown): Instance {
  return typeof json === 'string'
    ? readJson(json.replace(/^\ufeff/, ''), instanceFromJson)
    : instanceFromJson(json);
}
