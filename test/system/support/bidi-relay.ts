// Carries WebDriver BiDi between its standard streams and a browser in its namespace, one message a line.
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';

const browser = new WebSocket(`${process.argv[2]}/session`);
browser.on('open', () => createInterface({ input: process.stdin }).on('line', (line) => browser.send(line)));
browser.on('message', (message) => console.log(String(message)));
browser.on('close', () => process.exit());
