import { defineRequest } from '../../rpc/definitions.js';
import { leviathan } from './introducer.generated.js';

const pb = leviathan.introducer;

export const Ask = defineRequest({ name: 'leviathan.introducer.Ask', request: pb.Ask, response: pb.Introduction });
export const Offer = defineRequest({
  name: 'leviathan.introducer.Offer',
  request: pb.Introduction,
  response: pb.Verdict,
});
export const Report = defineRequest({ name: 'leviathan.introducer.Report', request: pb.Report, response: pb.Verdict });

export interface Introduction {
  readonly ticket: number;
  readonly key: string;
  readonly host: string;
  readonly port: number;
}

/** How many introductions one client may have under way. */
export const MAX_INTRODUCTIONS = 64;
export const CONSENT_TIMEOUT_MS = 10_000;
export const MAX_PUNCH_MS = 20_000;
/** From the ask to the verdict. */
export const TICKET_MS = CONSENT_TIMEOUT_MS + MAX_PUNCH_MS + 5000;
