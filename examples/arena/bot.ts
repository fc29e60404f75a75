import type { Connection } from 'leviathan-net';
import { joinArena } from './client.js';
import { distance, HEIGHT, pillarsOf, RADIUS, WIDTH } from './rules.js';

/** Plays like a page: it chases gems, rams whoever comes close with more, and circles in the lobby. */
export function playBot(connection: Connection, name: string) {
  return joinArena(connection, name, ({ me, ships, gems, map }) => {
    const angle = me.tick / 60 + me.id * 2;
    const lap = { x: WIDTH / 2 + 330 * Math.cos(angle), y: HEIGHT / 2 + 230 * Math.sin(angle) };
    const rival = ships.find(
      (ship) => ship.id !== me.id && !ship.away && ship.score > me.score && distance(me, ship) < 80,
    );
    // Each bot wants its own third of the gems, or they would all fly as one.
    const own = gems.filter((gem) => gem.id % 3 === me.id % 3);
    const [gem] = own.toSorted((a, b) => distance(me, a) - distance(me, b));
    const goal = gem ? (rival ?? gem) : lap;
    let [x, y] = [goal.x - me.x, goal.y - me.y];
    for (const pillar of pillarsOf(map).filter((pillar) => distance(me, pillar) < pillar.radius + RADIUS + 4)) {
      const [toX, toY] = [pillar.x - me.x, pillar.y - me.y];
      if (toX * x + toY * y > 0) [x, y] = toX * y > toY * x ? [-toY, toX] : [toY, -toX];
    }
    // It lets go of the keys for a fifth of the time, which gives people a chance.
    const press = (offset: number) => (Math.abs(offset) > 8 && me.tick % 5 > 0 ? Math.sign(offset) : 0);
    return { x: press(x), y: press(y), dash: goal === rival };
  });
}
