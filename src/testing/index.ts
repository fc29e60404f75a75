export { type ReplayHandlersOptions, type ReplayHandlersResult, replayHandlers } from '../trace/handlers/index.js';
export { capacityFromMahimahi } from './capacity-from-mahimahi.js';
export { capacityFromSeed } from './capacity-from-seed.js';
export type { InterceptedDatagram, InterceptHook, InterceptVerdict } from './interceptors.js';
export { type LinkConditions, type LinkPreset, linkPresets } from './link-conditions.js';
export type { NetworkStats } from './network-stats.js';
export { SimulatedNetwork, type SimulatedNetworkOptions } from './simulated-network.js';
