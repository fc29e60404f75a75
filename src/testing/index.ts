export { capacityFromMahimahi } from '../simulator/capacity-from-mahimahi.js';
export { capacityFromSeed } from '../simulator/capacity-from-seed.js';
export type { InterceptedDatagram, InterceptHook, InterceptVerdict } from '../simulator/interceptors.js';
export { type LinkConditions, type LinkPreset, linkPresets } from '../simulator/link-conditions.js';
export type { NetworkStats } from '../simulator/network-stats.js';
export { SimulatedNetwork, type SimulatedNetworkOptions } from '../simulator/simulated-network.js';
export { type ReplayHandlersOptions, type ReplayHandlersResult, replayHandlers } from '../trace/handlers/index.js';
