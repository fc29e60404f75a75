import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './namespaces.js';
import { untilListening } from './pages.js';
import { requireTools } from './tools.js';

/** Debian's nginx in a namespace, for one test. `site` listens on 443, and gets a self-signed certificate. */
export async function startNginx(machine, site) {
  requireTools({ nginx: 'nginx', openssl: 'openssl' });
  const folder = scratchFolder();
  const [key, certificate, settings] = ['key.pem', 'cert.pem', 'nginx.conf'].map((name) => join(folder, name));
  const request = 'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost';
  machine.run([...request.split(' '), '-keyout', key, '-out', certificate]);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${folder};`);
  // One process, since a worker would outlive a killed master.
  writeFileSync(
    settings,
    `daemon off; master_process off; user root; pid ${folder}/pid; error_log stderr;
    events {}
    http {
      include /etc/nginx/mime.types; access_log off; ${temporary.join(' ')}
      ${site.replace(/(?<=ssl_certificate )[^;]+/, certificate).replace(/(?<=ssl_certificate_key )[^;]+/, key)}
    }`,
  );
  await untilListening(machine, 443, machine.start(['nginx', '-e', 'stderr', '-c', settings]));
}
