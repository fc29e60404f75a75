import { type Host, type ListenOptions, NetError } from 'leviathan-net';
import { limitMessages, serveClock, serveSeats, startTicks } from 'leviathan-net/services';
import { type Entity, serveWorld } from 'leviathan-net/state';
import { Player, Server } from './arena.generated.js';
import * as rules from './rules.js';
import { Gem, Ship } from './rules.js';

const [SEATS, CHUNK_BYTES] = [12, 16_000];
export const HOST_OPTIONS = {
  // A player is whoever knows its token, so a token goes into no entity and no message.
  authenticate: ({ credentials: token }) => typeof token === 'string' && /^\S{32,128}$/.test(token) && token,
  maxConnections: 2 * SEATS, // A player can return before its old connection has timed out.
  maxMessageBytes: 1024,
  channels: { 2: { priority: -1 } },
} satisfies ListenOptions<string>;

type Member = { ship: Entity<typeof Ship>; inputs: rules.Input[] };

/** Runs lobbies and rounds in turn, until the host closes. */
export function serveArena(host: Host<string>, { lobbyMs = 15_000, roundMs = 60_000, holdMs = 30_000 } = {}): void {
  const world = serveWorld(host, { types: [Ship, Gem] });
  const seats = serveSeats<string, unknown, Member>(host, { size: SEATS, holdMs });
  const floor = rules.makeFloor();
  const phase = { playing: false, endsAtMs: host.network.now() + lobbyMs, map: 0 };
  const currentTick = () => Math.floor(host.network.now() / rules.TICK_MS);
  const freshStart = () => ({ ...freeSpot(), vx: 0, vy: 0, cooldown: 0, tick: currentTick(), score: 0, vote: -1 });

  function freeSpot(): rules.Point {
    const random = new Uint8Array(2);
    host.network.random(random);
    const [x = 0, y = 0] = random;
    const spot = { x: 40 + (x / 256) * (rules.WIDTH - 80), y: 40 + (y / 256) * (rules.HEIGHT - 80) };
    return rules.pillarsOf(phase.map).some((p) => rules.distance(p, spot) < p.radius + 20) ? freeSpot() : spot;
  }
  function nextPhase(): void {
    phase.playing = !phase.playing;
    phase.endsAtMs = host.network.now() + (phase.playing ? roundMs : lobbyMs);
    for (const gem of world.all(Gem)) world.despawn(gem);
    if (phase.playing) {
      const votes = rules.MAPS.map((_, map) => world.all(Ship).filter(({ vote }) => vote === map).length);
      phase.map = votes.indexOf(Math.max(...votes));
      for (const ship of world.all(Ship)) Object.assign(ship, freshStart());
      for (let n = 0; n < 6; n++) world.spawn(Gem, freeSpot());
    }
    for (const { group } of seats.rooms) host.broadcast(Player.methods.announce, phase, { group });
  }

  seats.on('disconnect', ({ data }) => data && Object.assign(data.ship, { away: true }));
  seats.on('leave', ({ data }) => data && world.despawn(data.ship));
  // Each tick, a player sends an input and its view an ack.
  limitMessages(host, { perSecond: 4 * rules.RATE_HZ, burst: 20 * rules.RATE_HZ });
  limitMessages(host, { perSecond: 0.1, burst: 2, types: [Server.methods.download] });
  serveClock(host);
  host.implement(Server, {
    join({ name }, { connection }) {
      if (!/^\P{C}{1,24}$/u.test(name)) throw new NetError('bad-name', 'A name has 1 to 24 printable characters');
      const seat = seats.join(connection, { room: 'arena' });
      seat.data ??= { ship: world.spawn(Ship, { ...freshStart(), name, away: false }), inputs: [] };
      world.addViewer(connection);
      connection.send(Player.methods.announce, phase);
      return { id: seat.data.ship.id };
    },
    vote({ map }, { connection }) {
      const member = seats.of(connection)?.data;
      if (!member || phase.playing || !rules.MAPS[map]) throw new NetError('bad-vote', 'That vote is not open');
      member.ship.vote = map;
      return {};
    },
    // A tick has one input, which waits until that tick is due. So sending more, or early, makes nobody faster.
    steer(input, { connection }) {
      const member = seats.of(connection)?.data;
      if (!member || Math.abs(input.x) > 1 || Math.abs(input.y) > 1) return connection.abort({ code: 'bad-input' });
      const last = member.inputs.at(-1) ?? member.ship;
      if (input.tick <= last.tick || Math.abs(input.tick - currentTick()) > rules.WINDOW_TICKS) return;
      member.ship.away = false;
      member.inputs.push(input);
    },
    *download() {
      for (let at = 0; at < floor.length; at += CHUNK_BYTES) yield { data: floor.subarray(at, at + CHUNK_BYTES) };
    },
  });

  startTicks(host, { rateHz: rules.RATE_HZ, originMs: 0 }, ({ number: tick, timeMs }) => {
    if (timeMs >= phase.endsAtMs) nextPhase();
    for (const { ship, inputs } of [...seats.rooms].flatMap((room) => room.seats.flatMap(({ data }) => data ?? []))) {
      const due = inputs.splice(0, inputs.findLastIndex((input) => input.tick <= tick) + 1);
      for (const input of due) if (input.tick > ship.tick) rules.step(ship, input, phase.map);
    }
    const present = world.all(Ship).filter(({ away }) => !away);
    if (phase.playing) rules.collide(present, world.all(Gem), freeSpot);
    world.publish({ timeMs });
  });
}
