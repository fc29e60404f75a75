import { defineConfig } from 'vitest/config';
import { filesOf, resolve } from './vitest.config.js';

// These tests run real programs in real time, so they do not compete with each other for the processor.
export default defineConfig({
  resolve,
  test: { include: filesOf('system'), fileParallelism: false, testTimeout: 60_000, hookTimeout: 60_000 },
});
