import { type Connection, connect, generateKey } from 'leviathan-net/browser';
import { type Game, joinArena } from './client.js';
import { colorOf, draw, paintFloor } from './draw.js';
import { worsen } from './link.js';
import { HEIGHT, MAPS, Ship, WIDTH } from './rules.js';

/** main.ts puts it into the bundle. */
declare const SERVER_KEY: string;

function find<Kind>(selector: string, kind: new () => Kind): Kind {
  const element = document.querySelector(selector);
  if (element instanceof kind) return element;
  throw new Error(`The page has no ${selector}`);
}
// Whatever comes from the network reaches the page as text, never as HTML.
const say = (selector: string, text: string) => find(selector, HTMLElement).replaceChildren(text);
const make = (tag: string, textContent = '') => Object.assign(document.createElement(tag), { textContent });
const NOTICES = new Map([
  ['room-full', 'The arena is full. Try again later.'],
  ['server-full', 'The arena is full. Try again later.'],
  ['replaced', 'Another tab has taken over your ship.'],
]);
const fail = ({ code, message }: { code: string; message: string }) => say('#status', NOTICES.get(code) ?? message);
const form = find('form', HTMLFormElement);
const nameInput = find('#name', HTMLInputElement);

const trouble = { delayMs: 0, jitterMs: 0, lossPercent: 0 };
for (const name of Object.keys(trouble)) {
  const slider = find(`#${name}`, HTMLInputElement);
  slider.oninput = () => {
    Object.assign(trouble, { [name]: slider.valueAsNumber });
    say(`#${name}-value`, slider.value);
  };
}

const keys = new Set<string>();
addEventListener('keyup', ({ code }) => keys.delete(code));
addEventListener('blur', () => keys.clear());
addEventListener('keydown', (event) => {
  keys.add(event.code);
  if (form.hidden && /^(Arrow|Space)/.test(event.code)) event.preventDefault();
});
const held = (...codes: string[]) => Number(codes.some((code) => keys.has(code)));
const controls = () => ({
  x: held('ArrowRight', 'KeyD') - held('ArrowLeft', 'KeyA'),
  y: held('ArrowDown', 'KeyS') - held('ArrowUp', 'KeyW'),
  dash: keys.has('Space'),
});

function showMatch({ view, clock, phase: { playing, endsAtMs } }: Game): void {
  const ranked = view.all(Ship).sort((a, b) => b.score - a.score);
  const rows = ranked.map(({ id, name, score }) => {
    const row = make('li');
    row.style.color = colorOf(id);
    row.append(make('bdi', name), make('span', `${score}`));
    return row;
  });
  find('#scores', HTMLElement).replaceChildren(...rows);
  const seconds = Math.max(Math.ceil((endsAtMs - clock.now()) / 1000), 0);
  const winner = ranked[0]?.score ? `${ranked[0].name} wins. ` : '';
  say('#status', playing ? `${seconds} s` : `${winner}Vote for a map: ${seconds} s`);
  find('#maps', HTMLElement).hidden = playing;
  for (const [map, { name }] of MAPS.entries()) {
    say(`#maps :nth-child(${map + 1})`, `${name}: ${ranked.filter(({ vote }) => vote === map).length}`);
  }
}

async function play(connection: Connection): Promise<void> {
  const game = await joinArena(connection, nameInput.value, controls);
  sessionStorage.setItem('name', nameInput.value);
  const buttons = MAPS.map((_, map) =>
    Object.assign(make('button'), { onclick: () => game.server.vote({ map }).catch(fail) }),
  );
  find('#maps', HTMLElement).replaceChildren(...buttons);
  const overlay = setInterval(() => {
    const { carrier, rttMs, loss } = connection.stats;
    say('#carrier', carrier);
    say('#ping', `${rttMs.toFixed(0)} ms`);
    say('#loss', `${(loss * 100).toFixed(0)}%`);
    showMatch(game);
  }, 200);
  connection.on('close', () => clearInterval(overlay));

  const floor = new ImageData(WIDTH, HEIGHT);
  const pen = find('canvas', HTMLCanvasElement).getContext('2d');
  requestAnimationFrame(function frame() {
    if (pen) draw(pen, floor, game);
    if (connection.state === 'Authenticated') requestAnimationFrame(frame);
  });
  let at = 0;
  for await (const { data } of game.server.download({})) {
    paintFloor(floor, at, data);
    at += data.length;
    find('#floor', HTMLProgressElement).value = at / (WIDTH * HEIGHT);
  }
}

/** Connects and plays, and says why that has ended. */
async function visit(): Promise<void> {
  // The token is a secret that outlasts a reload, so the server knows the player again.
  const token = sessionStorage.getItem('token') ?? generateKey();
  sessionStorage.setItem('token', token);
  const wanted = new URLSearchParams(location.search).get('carrier');
  const connection = await connect('/', {
    serverKey: SERVER_KEY,
    credentials: token,
    carrier: wanted === 'webrtc' || wanted === 'websocket' ? wanted : 'auto',
    wrapNetwork: (network) => worsen(network, trouble),
  });
  play(connection).catch(({ code, message }) => connection.abort({ code, reason: message }));
  const { code, reason } = await connection.closed;
  fail({ code, message: `Disconnected: ${reason || code}` });
}

form.onsubmit = async (event) => {
  event.preventDefault();
  form.hidden = true;
  say('#status', 'Connecting, and setting the clock…');
  await visit().catch(fail);
  form.hidden = false;
  find('#maps', HTMLElement).hidden = true;
};
nameInput.value = sessionStorage.getItem('name') ?? '';
if (nameInput.value) form.requestSubmit();
