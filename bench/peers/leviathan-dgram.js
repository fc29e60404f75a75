import * as leviathan from './leviathan.js';

export { connect, hasChannels, hold } from './leviathan.js';

export const listen = (config, respond) => leviathan.listen({ ...config, socket: 'dgram' }, respond);
