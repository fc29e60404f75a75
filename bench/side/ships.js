// The seeded simulation of the state rows. Its ships are whole numbers, so every peer gets exactly the same values.
import { createHash } from 'node:crypto';

export const TICK_HZ = 20;
export const EDGE = 4095;
export const STEPS_PER_UNIT = 16;
export const HEADING_BITS = 10;
export const STEPS_PER_RADIAN = 2 ** HEADING_BITS / (2 * Math.PI);

const UNITS_PER_TICK = 100 / TICK_HZ;
const MAX_TURN_RADIANS = 0.1;

function createRandom(seed) {
  let state = createHash('sha256').update(seed).digest().readUInt32LE();
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function quantise({ x, y, heading }, ship) {
  ship.x = Math.round(x * STEPS_PER_UNIT);
  ship.y = Math.round(y * STEPS_PER_UNIT);
  ship.heading = Math.round(heading * STEPS_PER_RADIAN) & (2 ** HEADING_BITS - 1);
}

function wander(course, random) {
  course.heading += (2 * random() - 1) * MAX_TURN_RADIANS;
  const isOutside = (position) => position < 0 || position > EDGE;
  if (isOutside(course.x + UNITS_PER_TICK * Math.cos(course.heading))) course.heading = Math.PI - course.heading;
  if (isOutside(course.y + UNITS_PER_TICK * Math.sin(course.heading))) course.heading = -course.heading;
  course.x += UNITS_PER_TICK * Math.cos(course.heading);
  course.y += UNITS_PER_TICK * Math.sin(course.heading);
}

/** `step` moves the `movers`, which are scattered among the `ships`, so that their ids have no pattern. */
export function createShips({ entities, moving }, seed) {
  const random = createRandom(`${seed}`);
  const below = (bound) => Math.floor(random() * bound);
  const courses = new Map();
  const ships = Array.from({ length: entities }, (_, index) => {
    const course = { x: random() * EDGE, y: random() * EDGE, heading: random() * 2 * Math.PI };
    const ship = { x: 0, y: 0, heading: 0, health: below(101), name: `s${index}` };
    quantise(course, ship);
    if (below(entities - index) < moving - courses.size) courses.set(ship, course);
    return ship;
  });
  function step() {
    for (const [ship, course] of courses) {
      wander(course, random);
      quantise(course, ship);
    }
  }
  return { ships, movers: [...courses.keys()], step };
}

/** Where a ship is and points, as one number. */
export const poseOf = ({ x, y, heading }) => (x * 2 ** 16 + y) * 2 ** HEADING_BITS + heading;

export function digestOf(ships) {
  const lines = ships.map(({ name, x, y, heading, health }) => `${name} ${x} ${y} ${heading} ${health}`);
  return createHash('sha256').update(lines.sort().join()).digest('base64');
}
