// ENet's server and client, with reliable packets but for snapshots. It obeys the same commands as the JavaScript sides.
#define _GNU_SOURCE
#include <enet/enet.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <time.h>
#include <unistd.h>

// The message layout of side/messages.js.
enum { ECHO, STAMP, SINK, PLAY, COUNTED };
enum { SENT_AT = 8 };
enum { SMALL_CHANNEL, BULK_CHANNEL, CHANNELS, SNAPSHOT_CHANNEL = BULK_CHANNEL };
enum { MAX_PLAYERS = 500, SERVER_BUFFER_BYTES = 4 << 20, CONNECT_MS = 5000, MAX_CATCH_UP_MS = 20 };
enum { BULK_QUEUED = 16, BULK_QUEUED_BESIDE_STREAM = 2, MAX_DELAYS = 1 << 20 };

static ENetHost *host;
static ENetPeer *server;  // set in a client only
static long replies, sunk_bytes;
static int call_bytes, bulk_bytes, bulk_queued, stream_bytes;
static double stream_period_ms, stream_due_ms, delays[MAX_DELAYS];
static int to_record, recorded;

// A game: the server sends snapshots, and the client is many players, each with a host and a socket of its own.
static ENetAddress local, remote;
static ENetPeer *players[MAX_PLAYERS];
static int player_count, player_sockets = -1, play_kind = PLAY, play_bytes;
static double play_period_ms, play_due_ms;
static long play_turn, sent, arrived;

static double clock_ms(clockid_t clock) {
  struct timespec t;
  clock_gettime(clock, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static double now_ms(void) { return clock_ms(CLOCK_MONOTONIC); }

static void fail(const char *why) {
  fprintf(stderr, "enet: %s\n", why);
  exit(1);
}

static ENetPacket *message(int kind, int length) {
  ENetPacket *packet = enet_packet_create(NULL, length, ENET_PACKET_FLAG_RELIABLE);
  memset(packet->data, kind, length);
  return packet;
}

static void send_to(ENetPeer *peer, int channel, ENetPacket *packet) {
  if (enet_peer_send(peer, channel, packet) < 0) fail("could not send");
}

static void record_delay(const enet_uint8 *data) {
  double sent_ms;
  if (recorded == MAX_DELAYS) fail("too many delays to record");
  memcpy(&sent_ms, data + SENT_AT, sizeof sent_ms);
  delays[recorded++] = now_ms() - sent_ms;
}

static void print_delays(void) {
  printf("{\"delaysMs\":[");
  for (int i = 0; i < recorded; i++) printf("%s%.3f", i ? "," : "", delays[i]);
  puts("]}");
}

static void respond(ENetPeer *peer, ENetPacket *packet) {
  if (packet->data[0] == SINK) {
    sunk_bytes += packet->dataLength;
    enet_packet_destroy(packet);
    return;
  }
  if (packet->data[0] == STAMP) record_delay(packet->data);
  replies++;
  send_to(peer, SMALL_CHANNEL, packet);
}

static void on_reply(ENetPacket *packet) {
  replies++;
  if (call_bytes) send_to(server, SMALL_CHANNEL, message(ECHO, call_bytes));
  enet_packet_destroy(packet);
}

static void on_play(ENetPacket *packet) {
  if (packet->data[0] == COUNTED) arrived++;
  enet_packet_destroy(packet);
}

// Returns whether it may have queued a packet.
static int on_event(ENetEvent *event) {
  if (event->type == ENET_EVENT_TYPE_DISCONNECT) fail("disconnected");
  if (event->type == ENET_EVENT_TYPE_CONNECT && server) puts("{}");
  if (event->type != ENET_EVENT_TYPE_RECEIVE) return 0;
  if (event->packet->data[0] >= PLAY) {
    on_play(event->packet);
    return 0;
  }
  if (server) on_reply(event->packet);
  else respond(event->peer, event->packet);
  return 1;
}

// Each service and each flush visits every peer, so the events of one service are taken without another.
static int service(ENetHost *of) {
  ENetEvent event;
  int queued = 0;
  for (int more = enet_host_service(of, &event, 0); more > 0; more = enet_host_check_events(of, &event)) {
    queued |= on_event(&event);
  }
  return queued;
}

static ENetPeer *connect_player(void) {
  ENetHost *own = enet_host_create(&local, 1, CHANNELS, 0, 0);
  if (!own) fail("could not bind");
  ENetPeer *peer = enet_host_connect(own, &remote, CHANNELS, 0);
  ENetEvent event;
  if (enet_host_service(own, &event, CONNECT_MS) <= 0 || event.type != ENET_EVENT_TYPE_CONNECT) fail("no answer");
  enet_host_flush(own);
  epoll_ctl(player_sockets, EPOLL_CTL_ADD, own->socket, &(struct epoll_event){EPOLLIN, {.ptr = own}});
  return peer;
}

static void grow(int total) {
  if (total > MAX_PLAYERS) fail("too many players");
  if (!player_count) {
    player_sockets = epoll_create1(0);
    players[player_count++] = server;
  }
  while (player_count < total) players[player_count++] = connect_player();
}

static void service_players(void) {
  struct epoll_event ready[MAX_PLAYERS];
  for (int i = 0, count = epoll_wait(player_sockets, ready, MAX_PLAYERS, 0); i < count; i++) service(ready[i].data.ptr);
}

static void start_play(int bytes, int turns_per_second) {
  play_bytes = bytes;
  play_period_ms = 1e3 / turns_per_second;
  play_due_ms = now_ms();
}

// ENet's throttle drops unreliable packets when the round trip varies, which would spare the server their cost.
static void start_snapshots(int bytes, int hz) {
  for (ENetPeer *peer = host->peers; peer < host->peers + host->peerCount; peer++) {
    if (peer->state != ENET_PEER_STATE_CONNECTED) continue;
    enet_peer_throttle_configure(peer, ENET_PEER_PACKET_THROTTLE_INTERVAL, ENET_PEER_PACKET_THROTTLE_SCALE, 0);
    peer->packetThrottle = ENET_PEER_PACKET_THROTTLE_SCALE;
    players[player_count++] = peer;
  }
  start_play(bytes, hz);
}

static void send_play(int player, int channel, int flags) {
  ENetPacket *packet = enet_packet_create(NULL, play_bytes, flags);
  memset(packet->data, play_kind, play_bytes);
  memcpy(packet->data + 1, &(enet_uint16){player}, sizeof(enet_uint16));
  if (play_kind == COUNTED) sent++;
  send_to(players[player], channel, packet);
}

// As in side/repeat.js, an overloaded sender skips turns. What it queues leaves with the service that follows.
static void feed_play(void) {
  if (!play_bytes) return;
  double now = now_ms();
  if (play_due_ms < now - MAX_CATCH_UP_MS) play_due_ms = now - MAX_CATCH_UP_MS;
  for (; play_due_ms <= now; play_due_ms += play_period_ms) {
    if (server) {
      int player = play_turn++ % player_count;
      send_play(player, SMALL_CHANNEL, ENET_PACKET_FLAG_RELIABLE);
      service(players[player]->host);
    } else {
      for (int player = 0; player < player_count; player++) send_play(player, SNAPSHOT_CHANNEL, 0);
    }
  }
}

static void on_bulk_acked(ENetPacket *packet) { bulk_queued--; }

// ENet queues without limit, so back-pressure is a count of the packets it has not freed.
// Its channels share one queue, so beside a stream that is kept just long enough to fill the window.
static void feed_bulk(void) {
  int limit = stream_bytes ? BULK_QUEUED_BESIDE_STREAM : BULK_QUEUED;
  for (; bulk_bytes && bulk_queued < limit; bulk_queued++) {
    ENetPacket *packet = message(SINK, bulk_bytes);
    packet->freeCallback = on_bulk_acked;
    send_to(server, BULK_CHANNEL, packet);
  }
}

static void feed_stream(void) {
  for (; stream_bytes && stream_due_ms <= now_ms(); stream_due_ms += stream_period_ms) {
    ENetPacket *packet = message(to_record ? STAMP : ECHO, stream_bytes);
    if (to_record) to_record--;
    memcpy(packet->data + SENT_AT, &(double){now_ms()}, sizeof(double));
    send_to(server, SMALL_CHANNEL, packet);
  }
}

// The harness waits for each answer, so one read is one command.
static void obey(void) {
  char line[128] = {0}, name[16] = {0};
  int first = 0, second = 0;
  if (read(STDIN_FILENO, line, sizeof line - 1) <= 0) exit(0);
  sscanf(line, "%15s %d %d", name, &first, &second);
  if (!strcmp(name, "delays")) {
    print_delays();
    return;
  }
  if (!strcmp(name, "record")) {
    to_record = first;
  } else if (!strcmp(name, "stream")) {
    stream_bytes = first;
    stream_period_ms = 1e3 / second;
    stream_due_ms = now_ms();
  } else if (!strcmp(name, "calls")) {
    call_bytes = first;
    while (second--) send_to(server, SMALL_CHANNEL, message(ECHO, first));
  } else if (!strcmp(name, "burst")) {
    while (second--) send_to(server, SMALL_CHANNEL, message(SINK, first));
  } else if (!strcmp(name, "bulk")) {
    bulk_bytes = first;
  } else if (!strcmp(name, "grow")) {
    grow(first);
  } else if (!strcmp(name, "inputs")) {
    start_play(first, second * player_count);
  } else if (!strcmp(name, "snapshots")) {
    start_snapshots(first, second);
  } else if (!strcmp(name, "count")) {
    play_kind = first ? COUNTED : PLAY;
  } else if (strcmp(name, "sample") && strcmp(name, "packets")) {
    fail("unknown command");
  }
  printf("{\"atMs\":%.3f,\"cpuMs\":%.3f,\"replies\":%ld,\"sunkBytes\":%ld,", now_ms(),
         clock_ms(CLOCK_PROCESS_CPUTIME_ID), replies, sunk_bytes);
  printf("\"sent\":%ld,\"arrived\":%ld,\"packetsIn\":%u,\"packetsOut\":%u}\n", sent, arrived,
         host->totalReceivedPackets, host->totalSentPackets);
}

int main(int argc, char **argv) {
  if (argc != 3 && argc != 4) fail("usage: driver LOCAL_IP one|many, or driver LOCAL_IP SERVER_IP SERVER_PORT");
  setvbuf(stdout, NULL, _IOLBF, 0);
  int peers = strcmp(argv[2], "many") ? 1 : MAX_PLAYERS;
  if (enet_initialize() || enet_address_set_host_ip(&local, argv[1])) fail("could not start");
  if (!(host = enet_host_create(&local, peers, CHANNELS, 0, 0))) fail("could not bind");
  if (argc == 4) {
    if (enet_address_set_host_ip(&remote, argv[2])) fail("bad server address");
    remote.port = atoi(argv[3]);
    server = enet_host_connect(host, &remote, CHANNELS, 0);
  } else {
    // As much as leviathan-net asks for.
    enet_socket_set_option(host->socket, ENET_SOCKOPT_RCVBUF, SERVER_BUFFER_BYTES);
    enet_socket_set_option(host->socket, ENET_SOCKOPT_SNDBUF, SERVER_BUFFER_BYTES);
    printf("{\"port\":%d}\n", host->address.port);
  }

  // Wakes for every datagram, and each millisecond for ENet's resend timers.
  for (;;) {
    struct pollfd fds[] = {{host->socket, POLLIN, 0}, {STDIN_FILENO, POLLIN, 0}, {player_sockets, POLLIN, 0}};
    poll(fds, 3, 1);
    if (fds[1].revents) obey();
    if (fds[2].revents) service_players();
    feed_play();
    int queued = service(host);
    feed_stream();
    feed_bulk();
    if (queued || server) enet_host_flush(host);
  }
}
