import type { Root } from 'protobufjs';
import type { ModuleFormat } from './static-code.js';

/** The declarations of a module's messages and enums. */
export function declarations(_root: Root, _format: ModuleFormat, ofPbjs: string): string {
  return ofPbjs;
}
