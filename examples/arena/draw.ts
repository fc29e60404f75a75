import type { Game } from './client.js';
import { COOLDOWN_TICKS, Gem, isDashing, type Point, pillarsOf, RADIUS } from './rules.js';

export const colorOf = (id: number) => `hsl(${(id * 77 + 190) % 360} 90% 68%)`;

/** Paints downloaded heights, from pixel `at` on, as a sea floor with contour lines. */
export function paintFloor(floor: ImageData, at: number, heights: Uint8Array): void {
  heights.forEach((height, index) => {
    const light = (height >> 4) * 2 + (height % 16 === 0 ? 9 : 0);
    floor.data.set([6 + light / 3, 16 + light, 36 + light * 1.3, 255], (at + index) * 4);
  });
}

export function draw(pen: CanvasRenderingContext2D, floor: ImageData, { id, view, clock, phase, ships }: Game) {
  function shape(fill: string, glow: number, trace: () => void): void {
    Object.assign(pen, { fillStyle: fill, shadowColor: fill, shadowBlur: glow });
    pen.beginPath();
    trace();
    pen.fill();
    pen.shadowBlur = 0;
  }
  const disc = ({ x, y }: Point, radius: number, fill: string, glow = 0) =>
    shape(fill, glow, () => pen.arc(x, y, radius, 0, 2 * Math.PI));
  function ring({ x, y }: Point, radius: number, stroke: string, share = 1): void {
    Object.assign(pen, { strokeStyle: stroke, lineWidth: 2 });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI * share);
    pen.stroke();
  }

  pen.putImageData(floor, 0, 0);
  for (const pillar of pillarsOf(phase.map)) {
    disc(pillar, pillar.radius, '#070d1a', 24);
    ring(pillar, pillar.radius, '#3b6a94');
  }
  for (const { x, y } of view.all(Gem)) {
    const width = 3 + 6 * Math.abs(Math.sin(clock.now() / 400 + x));
    shape('#ffd75e', 16, () => {
      for (let n = 0; n < 4; n++)
        pen.lineTo(x + width * Math.sin((n * Math.PI) / 2), y + 12 * Math.cos((n * Math.PI) / 2));
    });
  }
  const confirmed = view.get(id);
  if (confirmed) ring(confirmed, RADIUS, '#ffffff55');
  for (const ship of ships()) {
    const color = ship.away ? '#56657a' : colorOf(ship.id);
    const along = (ticks: number) => ({ x: ship.x + ship.vx * ticks, y: ship.y + ship.vy * ticks });
    pen.globalAlpha = 0.14;
    for (let n = 1; n <= 6; n++) disc(along(-n), RADIUS - 1.8 * n, color);
    pen.globalAlpha = 1;
    disc(ship, RADIUS, isDashing(ship) ? '#fff' : color, 18);
    disc(along(7 / Math.max(Math.hypot(ship.vx, ship.vy), 6)), 4.5, '#0a1224');
    if (ship.id === id) ring(ship, RADIUS + 5, '#fff', 1 - ship.cooldown / COOLDOWN_TICKS);
    Object.assign(pen, { fillStyle: color, font: '600 13px system-ui, sans-serif', textAlign: 'center' });
    pen.fillText(ship.name, ship.x, ship.y - 27, 160);
  }
}
