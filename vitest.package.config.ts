import { defineConfig } from 'vitest/config';
import { filesOf, resolve, settings } from './vitest.config.js';

export default defineConfig({ resolve, test: { ...settings, include: filesOf('package') } });
