import { describe, expect, test } from 'vitest';
import { bytes, text } from '../../src/codec/codecs.js';
import { checkDefinition, defineMessage, defineRequest } from '../../src/rpc/definitions.js';
import { refusal } from './refusal.js';

const Chat = defineMessage({ name: 'Chat', body: text });
const Join = defineRequest({ name: 'Join', id: 0, request: text, response: bytes });

describe('definitions', () => {
  test('are frozen, with the defaults filled in', () => {
    const defaults = { guarantee: 'Critical', channel: 0, ordered: true, compress: false };
    expect(Chat).toMatchObject({ kind: 'message', name: 'Chat', ...defaults });
    expect(Join).toMatchObject({ kind: 'request', name: 'Join', id: 0, ...defaults });
    expect([Chat, Join].map(Object.isFrozen)).toEqual([true, true]);
  });

  test('keep their options, and are unordered by default below Critical', () => {
    const options = {
      name: 'a',
      id: 2 ** 32 - 1,
      guarantee: 'None',
      channel: 255,
      ordered: true,
      compress: true,
    } as const;
    expect(defineMessage({ ...options, body: text })).toMatchObject(options);
    expect(defineMessage({ name: 'a', guarantee: 'ResendOnce', body: text }).ordered).toBe(false);
  });

  test.each([
    ['a', 0xe40c292c],
    ['foobar', 0xbf9cf968],
    ['é', 0x1e9de8c1],
  ])('hash the name %s with FNV-1a', (name, id) => {
    expect(defineMessage({ name, body: text }).id).toBe(id);
  });

  test.each([
    [{ name: '' }, 'name must be'],
    [{ id: 2 ** 32 }, 'id of a must be'],
    [{ id: -1 }, 'id of a must be'],
    [{ id: 1.5 }, 'id of a must be'],
    [{ guarantee: 'critical' }, 'guarantee of a must be'],
    [{ channel: 256 }, 'channel of a must be'],
    [{ ordered: 1 }, 'ordered of a must be'],
    [{ compress: 'yes' }, 'compress of a must be'],
    [{ body: undefined }, 'The codec of a must be'],
    [{ chanel: 1 }, '"chanel" is not among'],
    [{ response: text }, '"response" is not among'],
  ])('refuse %o', (options, message) => {
    expect(refusal(() => defineMessage({ name: 'a', body: text, ...options } as never))).toContain(message);
  });

  test('say which half of a call was refused', () => {
    expect(refusal(() => Join.request.encode(1 as never))).toContain('the request of Join');
    expect(refusal(() => Join.response.encode(1 as never))).toContain('the response of Join');
  });
});

describe('checkDefinition', () => {
  test('names the method for the other kind', () => {
    checkDefinition(Chat);
    checkDefinition(Chat, 'message');
    checkDefinition(Join, 'request');
    expect(refusal(() => checkDefinition(Join, 'message'))).toContain('use request() for Join');
    expect(refusal(() => checkDefinition(Chat, 'request'))).toContain('use send() for Chat');
  });

  test.each([undefined, null, 'Chat', text, { ...Chat, channel: 999 }])('refuses what was not defined (%#)', (type) => {
    expect(refusal(() => checkDefinition(type))).toContain('defineRequest() or defineStream()');
  });
});
