import { MAX_SERVERS, SEATS_KEPT_MS } from './store.js';

// The scripts are constants: all that varies comes in KEYS and ARGV, and so stays data.
// KEYS are the leases, the records, the states, and then the seats of each server concerned.
// A state is "reserved room id:revision".

const PRELUDE = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function forget(address)
  redis.call('ZREM', KEYS[1], address)
  redis.call('HDEL', KEYS[2], address)
  redis.call('HDEL', KEYS[3], address)
end
local function forgetDead()
  for _, address in ipairs(redis.call('ZRANGEBYSCORE', KEYS[1], '-inf', now)) do forget(address) end
end`;

/** ARGV: address, id:revision, record, room, leaseMs, expiredMs, taken seats. Returns the time, or nil if full. */
export const RENEW = `${PRELUDE}
forgetDead()
if not redis.call('ZSCORE', KEYS[1], ARGV[1]) and redis.call('ZCARD', KEYS[1]) >= ${MAX_SERVERS} then return false end
redis.call('ZADD', KEYS[1], now + ARGV[5], ARGV[1])
for i = 7, #ARGV do redis.call('ZREM', KEYS[4], ARGV[i]) end
redis.call('ZREMRANGEBYSCORE', KEYS[4], '-inf', ARGV[6])
redis.call('PEXPIRE', KEYS[4], ${SEATS_KEPT_MS})
redis.call('HSET', KEYS[2], ARGV[1], ARGV[3])
redis.call('HSET', KEYS[3], ARGV[1], redis.call('ZCARD', KEYS[4]) .. ' ' .. ARGV[4] .. ' ' .. ARGV[2])
return now`;

/** ARGV: address, id. */
export const REMOVE = `${PRELUDE}
if string.match(redis.call('HGET', KEYS[3], ARGV[1]) or '', ' (%x+):') == ARGV[2] then forget(ARGV[1]) end
redis.call('DEL', KEYS[4])`;

/** Returns a line for each server: the seats reserved, a space and the record. */
export const SERVERS = `${PRELUDE}
forgetDead()
local records, lines = redis.call('HGETALL', KEYS[2]), {}
for i = 1, #records, 2 do
  lines[#lines + 1] = string.match(redis.call('HGET', KEYS[3], records[i]) or '0 ', '^%d+ ') .. records[i + 1]
end
return table.concat(lines, '\\n')`;

/** ARGV: seat, forMs, then the address and id:revision of each candidate. Returns index, reserved, expiresMs. */
export const RESERVE = `${PRELUDE}
for i = 1, #KEYS - 3 do
  local address, seats = ARGV[2 * i + 1], KEYS[3 + i]
  local reserved, room, tag = string.match(redis.call('HGET', KEYS[3], address) or '', '^(%d+) (%d+) (.+)$')
  if tag == ARGV[2 * i + 2] and tonumber(reserved) < tonumber(room)
    and tonumber(redis.call('ZSCORE', KEYS[1], address) or 0) > now then
    local expires = math.ceil((now + ARGV[2]) / 1000) * 1000
    redis.call('ZADD', seats, expires, ARGV[1])
    redis.call('PEXPIRE', seats, ${SEATS_KEPT_MS})
    redis.call('HSET', KEYS[3], address, (reserved + 1) .. ' ' .. room .. ' ' .. tag)
    return { i - 1, reserved + 1, expires }
  end
end
return false`;

/** A replica takes a plain PUBLISH, and passes it to nobody else. It refuses the write, which is to a key that is never set. */
export const PUBLISH = `redis.call('DEL', KEYS[1])
redis.call('PUBLISH', ARGV[1], ARGV[2])`;
