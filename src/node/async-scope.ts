import { AsyncResource } from 'node:async_hooks';
import type { Scope } from '../common/scope.js';

/** Keeps the `AsyncLocalStorage` stores that are current now. What `enterWith` sets inside stays in this scope. */
export function createScope(): Scope {
  return new AsyncResource('leviathan-net');
}
