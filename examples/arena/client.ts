import { type Connection, createClient } from 'leviathan-net';
import { startTicks, syncClock } from 'leviathan-net/services';
import { type ViewedEntity, viewWorld } from 'leviathan-net/state';
import { Player, Server } from './arena.generated.js';
import { type Controls, Gem, type Input, type Point, RATE_HZ, Ship, step, TICK_MS, WINDOW_TICKS } from './rules.js';

export type Game = Awaited<ReturnType<typeof joinArena>>;
type Scene = { me: Ship; ships: Ship[]; gems: (Point & { id: number })[]; map: number };

/** Takes a seat, or returns to it, and plays for a page or a bot. `controls` is asked once a tick. */
export async function joinArena(connection: Connection, name: string, controls: (scene: Scene) => Controls) {
  const server = createClient(Server, connection);
  const phase = { playing: false, endsAtMs: 0, map: 0 };
  connection.handle(Player.methods.announce, ({ playing, endsAtMs, map }) => {
    Object.assign(phase, { playing, endsAtMs, map });
  });
  const clock = await syncClock(connection);
  const view = viewWorld(connection, { types: [Ship, Gem] });
  const { id } = await server.join({ name });
  const prediction = view.predict(Ship, id, {
    step: (ship, input: Input) => step(ship, input, phase.map),
    lastInput: (ship) => ship.tick,
  });

  // The player runs ahead of the server, so that an input arrives just before its tick.
  const wantedLeadMs = () => Math.min(connection.stats.rttMs / 2 + TICK_MS, (WINDOW_TICKS * TICK_MS) / 2);
  let leadMs = wantedLeadMs();
  const ahead = { now: () => clock.now() + leadMs };
  startTicks(connection, { rateHz: RATE_HZ, originMs: 0, clock: ahead }, ({ number: tick }) => {
    leadMs += (wantedLeadMs() - leadMs) / 20;
    const me = prediction.state;
    if (!me) return;
    const input = { tick, ...controls({ me, ships: view.all(Ship), gems: view.all(Gem), map: phase.map }) };
    server.steer(input);
    prediction.apply(tick, input);
  });

  /** This player's ship is drawn between its last two predicted ticks, and the others a little in the past. */
  function drawn(ship: ViewedEntity<typeof Ship>): Ship {
    const me = prediction.state;
    if (ship.id !== me?.id) return view.interpolated(ship);
    const behind = Math.min(Math.max(me.tick + 1 - ahead.now() / TICK_MS, 0), 1);
    return { ...me, x: me.x - me.vx * behind, y: me.y - me.vy * behind };
  }
  return { id, server, clock, phase, view, prediction, ships: () => view.all(Ship).map(drawn) };
}
