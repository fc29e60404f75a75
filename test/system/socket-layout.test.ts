import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LINUX } from '../../src/node/batched/constants.js';
import { NAME_WORDS } from '../../src/node/batched/names.js';
import { CONTROL_BYTES, LAYOUT } from '../../src/node/batched/syscalls.js';
import { scratchFolder } from './support/namespaces.js';
import { requireTools } from './support/tools.js';

const source = readFileSync(new URL('../../src/node/batched/syscalls.ts', import.meta.url), 'utf8');
/** A constant that the file keeps to itself. */
const own = (name) => Number(new RegExp(`^(?:export )?const ${name} = (\\w+);`, 'm').exec(source)[1]);

/** Fields are `[offset, size]`. Without a size, the C libraries differ, and the rest of the 8 bytes is padding. */
const STRUCTS = {
  mmsghdr: { size: LAYOUT.size, msg_hdr: [0, LAYOUT.len], msg_len: [LAYOUT.len, 4] },
  msghdr: {
    size: LAYOUT.len,
    msg_name: [LAYOUT.name, 8],
    msg_namelen: [LAYOUT.namelen, 4],
    msg_iov: [LAYOUT.iov, 8],
    msg_iovlen: [LAYOUT.iovlen],
    msg_control: [LAYOUT.control, 8],
    msg_controllen: [LAYOUT.controllen],
    msg_flags: [LAYOUT.flags, 4],
  },
  iovec: { size: own('NAME') - own('IOVEC'), iov_base: [0, 8], iov_len: [8, 8] },
  cmsghdr: { size: 16, cmsg_len: [0], cmsg_level: [8, 4], cmsg_type: [12, 4] },
  in_pktinfo: { size: 12, ipi_ifindex: [0, 4], ipi_spec_dst: [4, 4], ipi_addr: [8, 4] },
  in6_pktinfo: { size: 20, ipi6_addr: [0, 16], ipi6_ifindex: [16, 4] },
  sockaddr_in: { size: 16, sin_family: [0, 2], sin_port: [2, 2], sin_addr: [4, 4] },
  sockaddr_in6: {
    size: own('NAME_BYTES'),
    sin6_family: [0, 2],
    sin6_port: [2, 2],
    sin6_flowinfo: [4, 4],
    sin6_addr: [8, 16],
    sin6_scope_id: [24, 4],
  },
  pollfd: { size: 8, fd: [0, 4], events: [4, 2], revents: [6, 2] },
};

const CLAIMS = [
  ...Object.entries(LINUX).map(([name, value]) => `${name} == ${value}`),
  `SOCK_DGRAM == ${own('SOCK_DGRAM')}`,
  `SOCK_NONBLOCK == ${own('SOCK_NONBLOCK')}`,
  `SOCK_CLOEXEC == ${own('CLOEXEC')}`,
  `O_CLOEXEC == ${own('CLOEXEC')}`,
  ...Object.entries(STRUCTS).flatMap(([name, { size, ...fields }]) => [
    `sizeof(struct ${name}) == ${size}`,
    ...Object.entries(fields).flatMap(([field, [offset, bytes]]) => [
      `offsetof(struct ${name}, ${field}) == ${offset}`,
      `sizeof(((struct ${name} *)0)->${field}) ${bytes ? `== ${bytes}` : '>= 4'}`,
    ]),
  ]),
  `sizeof(struct sockaddr_in6) == ${4 * NAME_WORDS}`,
  'sizeof(socklen_t) == 4 && sizeof(nfds_t) == sizeof(long)',
  '__BYTE_ORDER == __LITTLE_ENDIAN',
  // The control messages that are written by hand.
  'CMSG_LEN(sizeof(uint16_t)) == 18 && CMSG_SPACE(sizeof(uint16_t)) == 24',
  'CMSG_LEN(sizeof(struct in_pktinfo)) == 28 && CMSG_SPACE(sizeof(struct in_pktinfo)) == 32',
  'CMSG_LEN(sizeof(struct in6_pktinfo)) == 36 && CMSG_SPACE(sizeof(struct in6_pktinfo)) == 40',
  `CMSG_SPACE(sizeof(int)) + 32 + 40 <= ${CONTROL_BYTES}`,
  `${own('CONTROL')} % _Alignof(struct cmsghdr) == 0 && ${own('NAME') + own('NAME_BYTES')} <= ${own('CONTROL')}`,
  // One value serves both families.
  'IPV6_PMTUDISC_DONT == IP_PMTUDISC_DONT && IPV6_PMTUDISC_PROBE == IP_PMTUDISC_PROBE',
];

const HEADERS = 'endian errno fcntl poll stddef stdint netinet/in netinet/udp sys/socket sys/uio'.split(' ');

function installed(name, folder) {
  if (!existsSync(folder)) throw new Error(`The system tests need ${folder} (Debian package ${name})`);
  return folder;
}

/** Installing this would bring a second architecture and a cross compiler, so it is only unpacked. */
function muslForArm64() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'partial'));
  const settings = [`Dir::State::Lists=${cwd}`, `Dir::Cache=${cwd}`, 'Dir::State::status=/dev/null'];
  const flags = [...settings, 'APT::Architecture=arm64', 'APT::Architectures=arm64'].flatMap((one) => ['-o', one]);
  const run = (command, ...words) => execFileSync(command, words, { cwd, stdio: 'pipe', timeout: 50_000 });
  run('apt-get', ...flags, 'update');
  run('apt-get', ...flags, 'download', 'musl-dev');
  run('dpkg-deb', '--extract', ...readdirSync(cwd).filter((file) => file.endsWith('.deb')), 'musl');
  return join(cwd, 'musl/usr/include/aarch64-linux-musl');
}

// The compiler for x64 can judge headers for arm64: both are little-endian, with the same sizes and alignments for all
// integers and pointers, and these structs have no bit fields. Only the macros that name the processor must change.
const AS_ARM64 = ['-U__x86_64__', '-U__x86_64', '-U__amd64__', '-U__amd64', '-D__aarch64__', '-funsigned-char'];

const TARGETS = {
  'glibc on x64': () => [installed('libc6-dev', '/usr/include/x86_64-linux-gnu'), '/usr/include'],
  'glibc on arm64': () => [installed('libc6-dev-arm64-cross', '/usr/aarch64-linux-gnu/include')],
  'musl on x64': () => [installed('musl-dev', '/usr/include/x86_64-linux-musl')],
  'musl on arm64': () => [muslForArm64()],
};

test.for(Object.keys(TARGETS))('the layouts and numbers are those of %s', (target) => {
  requireTools({ gcc: 'gcc' });
  const [isArm64, isMusl] = [target.endsWith('arm64'), target.startsWith('musl')];
  const builtIn = execFileSync('gcc', ['-print-file-name=include'], { encoding: 'utf8' }).trim();
  const folders = [...TARGETS[target](), builtIn].flatMap((folder) => ['-isystem', folder]);
  const claims = [
    ...CLAIMS,
    // These show that the headers are the intended ones.
    `O_DIRECTORY == ${isArm64 ? '040000' : '0200000'}`,
    `sizeof(((struct msghdr *)0)->msg_iovlen) == ${isMusl ? 4 : 8}`,
    // And this, that a false claim is noticed.
    'AF_INET == 3',
  ];
  const input = [
    ...HEADERS.map((name) => `#include <${name}.h>`),
    ...claims.map((claim) => `_Static_assert(${claim}, "${claim}");`),
  ].join('\n');
  const flags = ['-fsyntax-only', '-nostdinc', '-D_GNU_SOURCE', ...(isArm64 ? AS_ARM64 : []), ...folders];
  const env = { ...process.env, LC_ALL: 'C' };
  const { stderr } = spawnSync('gcc', [...flags, '-x', 'c', '-'], { input, env, encoding: 'utf8' });
  expect(stderr.match(/error: .*/g)).toEqual(['error: static assertion failed: "AF_INET == 3"']);
});
