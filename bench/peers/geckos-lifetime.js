// geckos.io with the lifetime of our gateway's data channel, in place of its default of no retransmissions.
import * as geckos from './geckos.js';

export { page } from './geckos.js';

export const listen = (config, respond) =>
  geckos.listen(config, respond, { maxPacketLifeTime: 10, maxRetransmits: null });
