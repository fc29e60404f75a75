import { text } from 'leviathan-net';
import { defineEntity, field, type ValuesOf } from 'leviathan-net/state';

export const RATE_HZ = 30;
export const TICK_MS = 1000 / RATE_HZ;
/** How far an input's tick may be from the server's, either way. */
export const WINDOW_TICKS = RATE_HZ;
export const [WIDTH, HEIGHT, RADIUS] = [960, 600, 15];
export const COOLDOWN_TICKS = 45;
const [MAX_SPEED, PRECISION] = [64, 1 / 256];

const number = (min: number, max: number) => field.number({ min, max, step: PRECISION });
const count = field.integer({ min: 0, max: 2 ** 32 - 1 });
export const Gem = defineEntity({ name: 'Gem', fields: { x: number(0, WIDTH), y: number(0, HEIGHT) } });
export const Ship = defineEntity({
  name: 'Ship',
  fields: {
    ...Gem.fields,
    vx: number(-MAX_SPEED, MAX_SPEED),
    vy: number(-MAX_SPEED, MAX_SPEED),
    cooldown: field.integer({ min: 0, max: COOLDOWN_TICKS }),
    tick: count, // of the last input that the server has dealt with
    score: count,
    name: field.value(text),
    vote: field.integer({ min: -1, max: 255 }), // a map, or -1 for none
    away: field.boolean(), // its seat is held for a player who has gone
  },
});
export type Ship = ValuesOf<typeof Ship> & { readonly id: number };

const pillar = (x: number, y: number, radius: number) => ({ x, y, radius });
export const MAPS = [
  { name: 'Pillars', pillars: [260, 700].flatMap((x) => [pillar(x, 190, 48), pillar(x, 410, 48)]) },
  { name: 'Crater', pillars: [pillar(480, 300, 120)] },
  { name: 'Slalom', pillars: [1, 2, 3, 4, 5].map((n) => pillar(n * 160, n % 2 ? 210 : 390, 38)) },
];
export const pillarsOf = (map: number) => MAPS[map]?.pillars ?? [];

export type Point = { x: number; y: number };
export type Controls = Point & { dash: boolean };
export type Input = Controls & { tick: number };
export const distance = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const isDashing = (ship: Ship) => ship.cooldown > COOLDOWN_TICKS - 8;
// A field throws for a number out of its range, and a prediction is exact only from numbers that it need not round.
const snap = (value: number) => Math.trunc(value / PRECISION) * PRECISION;
const clamp = (value: number, size: number) => snap(Math.min(Math.max(value, RADIUS), size - RADIUS));
const speed = (value: number) => snap(Math.min(Math.max(value, -MAX_SPEED), MAX_SPEED));

/** Moves a ship by one tick. The server and the prediction both run this, so it depends on its arguments only. */
export function step<Moved extends Ship>(ship: Moved, input: Input, map: number): Moved {
  const length = distance(input, { x: 0, y: 0 });
  const dash = input.dash && length > 0 && ship.cooldown === 0;
  const thrust = (dash ? 20 : 1.3) / (length || 1);
  ship.tick = input.tick;
  ship.cooldown = dash ? COOLDOWN_TICKS : Math.max(ship.cooldown - 1, 0);
  ship.vx = speed(ship.vx * 0.85 + input.x * thrust);
  ship.vy = speed(ship.vy * 0.85 + input.y * thrust);
  ship.x = clamp(ship.x + ship.vx, WIDTH);
  ship.y = clamp(ship.y + ship.vy, HEIGHT);
  for (const pillar of pillarsOf(map)) {
    const push = Math.max((pillar.radius + RADIUS) / (distance(ship, pillar) || 1) - 1, 0);
    ship.x = clamp(ship.x + (ship.x - pillar.x) * push, WIDTH);
    ship.y = clamp(ship.y + (ship.y - pillar.y) * push, HEIGHT);
  }
  return ship;
}

/** Gems and rams. Only the server runs this, so a ram is what a prediction gets wrong. */
export function collide(ships: Ship[], gems: Point[], freeSpot: () => Point): void {
  for (const ship of ships) {
    for (const gem of gems.filter((gem) => distance(ship, gem) < RADIUS + 10)) {
      ship.score++;
      Object.assign(gem, freeSpot());
    }
    const victim = ships.find((other) => other !== ship && distance(ship, other) < 2.2 * RADIUS);
    if (!victim || !isDashing(ship)) continue;
    const loot = Math.min(victim.score, 2);
    Object.assign(victim, { vx: speed(ship.vx * 1.5), vy: speed(ship.vy * 1.5), score: victim.score - loot });
    Object.assign(ship, { vx: 0, vy: 0, score: ship.score + loot, cooldown: COOLDOWN_TICKS - 8 });
  }
}

/** The floor is a height map with a byte for each pixel, which players download as they play. */
export function makeFloor(): Uint8Array {
  return Uint8Array.from({ length: WIDTH * HEIGHT }, (_, index) => {
    const [x, y] = [(index % WIDTH) / 130, index / WIDTH / 130];
    return 128 + 70 * Math.sin(x + Math.sin(y * 1.3)) * Math.cos(y - Math.sin(x * 0.7)) + 40 * Math.sin((x + y) / 2);
  });
}
