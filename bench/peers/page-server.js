import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';

/** An https server with an empty page, into which the browser's side puts the peer's script. */
export async function servePage({ host, tls }) {
  const server = createServer({ key: readFileSync(tls.key), cert: readFileSync(tls.cert) }, (_, response) => {
    response.setHeader('Content-Type', 'text/html').end('<!doctype html>');
  });
  await once(server.listen(0, host), 'listening');
  return { server, port: server.address().port };
}
