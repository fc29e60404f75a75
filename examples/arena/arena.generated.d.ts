// Written by `leviathan-net gen`. Edit the .proto file instead, and run it again.
import * as $protobuf from 'protobufjs/minimal.js';
type $Bytes = $protobuf.Reader['buf'];
type $Object = { [key: string]: any };
import $$arena = arena;
import $$google = google;
export {};

export namespace arena {
  export class Name {
    constructor(properties?: $$arena.Name.$Properties);
    name: string;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Name.$Shape): $$arena.Name;
    static create(properties?: $$arena.Name.$Properties): $$arena.Name;
    static encode(message: $$arena.Name.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Name.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Name;
    static toObject(message: $$arena.Name, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Name {
    /** What may be given for this message. */
    export interface $Properties {
      name?: string | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Name.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Name;
  }
  export interface IName extends $$arena.Name.$Properties {}

  export class Ballot {
    constructor(properties?: $$arena.Ballot.$Properties);
    map: number;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Ballot.$Shape): $$arena.Ballot;
    static create(properties?: $$arena.Ballot.$Properties): $$arena.Ballot;
    static encode(message: $$arena.Ballot.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Ballot.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Ballot;
    static toObject(message: $$arena.Ballot, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Ballot {
    /** What may be given for this message. */
    export interface $Properties {
      map?: number | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Ballot.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Ballot;
  }
  export interface IBallot extends $$arena.Ballot.$Properties {}

  export class Seat {
    constructor(properties?: $$arena.Seat.$Properties);
    id: number;
    name: string;
    vote: number;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Seat.$Shape): $$arena.Seat;
    static create(properties?: $$arena.Seat.$Properties): $$arena.Seat;
    static encode(message: $$arena.Seat.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Seat.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Seat;
    static toObject(message: $$arena.Seat, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Seat {
    /** What may be given for this message. */
    export interface $Properties {
      id?: number | null | undefined;
      name?: string | null | undefined;
      vote?: number | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Seat.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Seat;
  }
  export interface ISeat extends $$arena.Seat.$Properties {}

  export class Lobby {
    constructor(properties?: $$arena.Lobby.$Properties);
    playing: boolean;
    endsAtMs: number;
    seats: $$arena.Seat.$Properties[];
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Lobby.$Shape): $$arena.Lobby & $$arena.Lobby.$Shape;
    static create(properties?: $$arena.Lobby.$Properties): $$arena.Lobby;
    static encode(message: $$arena.Lobby.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Lobby.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Lobby;
    static toObject(message: $$arena.Lobby, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Lobby {
    /** What may be given for this message. */
    export interface $Properties {
      playing?: boolean | null | undefined;
      endsAtMs?: number | null | undefined;
      seats?: $$arena.Seat.$Properties[] | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export interface $Shape {
      playing?: boolean | null | undefined;
      endsAtMs?: number | null | undefined;
      seats?: $$arena.Seat.$Shape[] | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** This message as it is received, with defaults at every depth. */
    export interface $Decoded {
      playing: boolean;
      endsAtMs: number;
      seats: $$arena.Seat.$Decoded[];
      $unknowns?: $Bytes[];
      toJSON(): $Object;
    }
  }
  export interface ILobby extends $$arena.Lobby.$Properties {}

  export class Chunk {
    constructor(properties?: $$arena.Chunk.$Properties);
    data: $Bytes;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Chunk.$Shape): $$arena.Chunk;
    static create(properties?: $$arena.Chunk.$Properties): $$arena.Chunk;
    static encode(message: $$arena.Chunk.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Chunk.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Chunk;
    static toObject(message: $$arena.Chunk, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Chunk {
    /** What may be given for this message. */
    export interface $Properties {
      data?: $Bytes | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Chunk.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Chunk;
  }
  export interface IChunk extends $$arena.Chunk.$Properties {}

  export class Input {
    constructor(properties?: $$arena.Input.$Properties);
    tick: number;
    x: number;
    y: number;
    dash: boolean;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Input.$Shape): $$arena.Input;
    static create(properties?: $$arena.Input.$Properties): $$arena.Input;
    static encode(message: $$arena.Input.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Input.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Input;
    static toObject(message: $$arena.Input, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Input {
    /** What may be given for this message. */
    export interface $Properties {
      tick?: number | null | undefined;
      x?: number | null | undefined;
      y?: number | null | undefined;
      dash?: boolean | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Input.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Input;
  }
  export interface IInput extends $$arena.Input.$Properties {}

  export class Gem {
    constructor(properties?: $$arena.Gem.$Properties);
    x: number;
    y: number;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Gem.$Shape): $$arena.Gem;
    static create(properties?: $$arena.Gem.$Properties): $$arena.Gem;
    static encode(message: $$arena.Gem.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Gem.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Gem;
    static toObject(message: $$arena.Gem, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Gem {
    /** What may be given for this message. */
    export interface $Properties {
      x?: number | null | undefined;
      y?: number | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Gem.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Gem;
  }
  export interface IGem extends $$arena.Gem.$Properties {}

  export class Ship {
    constructor(properties?: $$arena.Ship.$Properties);
    id: number;
    tick: number;
    x: number;
    y: number;
    vx: number;
    vy: number;
    cooldown: number;
    score: number;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Ship.$Shape): $$arena.Ship;
    static create(properties?: $$arena.Ship.$Properties): $$arena.Ship;
    static encode(message: $$arena.Ship.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Ship.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Ship;
    static toObject(message: $$arena.Ship, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Ship {
    /** What may be given for this message. */
    export interface $Properties {
      id?: number | null | undefined;
      tick?: number | null | undefined;
      x?: number | null | undefined;
      y?: number | null | undefined;
      vx?: number | null | undefined;
      vy?: number | null | undefined;
      cooldown?: number | null | undefined;
      score?: number | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Ship.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Ship;
  }
  export interface IShip extends $$arena.Ship.$Properties {}

  export class Snapshot {
    constructor(properties?: $$arena.Snapshot.$Properties);
    tick: number;
    map: number;
    ships: $$arena.Ship.$Properties[];
    gems: $$arena.Gem.$Properties[];
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Snapshot.$Shape): $$arena.Snapshot & $$arena.Snapshot.$Shape;
    static create(properties?: $$arena.Snapshot.$Properties): $$arena.Snapshot;
    static encode(message: $$arena.Snapshot.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Snapshot.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Snapshot;
    static toObject(message: $$arena.Snapshot, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Snapshot {
    /** What may be given for this message. */
    export interface $Properties {
      tick?: number | null | undefined;
      map?: number | null | undefined;
      ships?: $$arena.Ship.$Properties[] | null | undefined;
      gems?: $$arena.Gem.$Properties[] | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export interface $Shape {
      tick?: number | null | undefined;
      map?: number | null | undefined;
      ships?: $$arena.Ship.$Shape[] | null | undefined;
      gems?: $$arena.Gem.$Shape[] | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** This message as it is received, with defaults at every depth. */
    export interface $Decoded {
      tick: number;
      map: number;
      ships: $$arena.Ship.$Decoded[];
      gems: $$arena.Gem.$Decoded[];
      $unknowns?: $Bytes[];
      toJSON(): $Object;
    }
  }
  export interface ISnapshot extends $$arena.Snapshot.$Properties {}
}

export namespace google {
  export namespace protobuf {
    export class Empty {
      constructor(properties?: $$google.protobuf.Empty.$Properties);
      $unknowns?: $Bytes[];
      toJSON(): $Object;
      static create(properties: $$google.protobuf.Empty.$Shape): $$google.protobuf.Empty;
      static create(properties?: $$google.protobuf.Empty.$Properties): $$google.protobuf.Empty;
      static encode(message: $$google.protobuf.Empty.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
      static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$google.protobuf.Empty.$Decoded;
      static verify(message: $Object): string | null;
      static fromObject(object: $Object): $$google.protobuf.Empty;
      static toObject(message: $$google.protobuf.Empty, options?: $protobuf.IConversionOptions): $Object;
      static getTypeUrl(prefix?: string): string;
      /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
      static readonly $exact?: never;
    }
    export namespace Empty {
      /** What may be given for this message. */
      export interface $Properties {
        $unknowns?: $Bytes[];
      }
      /** `$Properties`, with at most one field of each oneof. */
      export type $Shape = $$google.protobuf.Empty.$Properties;
      /** This message as it is received, with defaults at every depth. */
      export type $Decoded = $$google.protobuf.Empty;
    }
    export interface IEmpty extends $$google.protobuf.Empty.$Properties {}
  }
}

import * as $net from 'leviathan-net';
type $Result<F> = F extends (options: never) => infer Result ? Result : never;

/** The service arena.Server, for `implement` and `createClient`. */
export const Server: $net.Service<{
  readonly join: $Result<typeof $net.defineRequest<typeof $$arena.Name, typeof $$arena.Seat>>;
  readonly vote: $Result<typeof $net.defineRequest<typeof $$arena.Ballot, typeof $$google.protobuf.Empty>>;
  readonly steer: $Result<typeof $net.defineMessage<typeof $$arena.Input>>;
  readonly download: $Result<typeof $net.defineStream<'server', typeof $$google.protobuf.Empty, typeof $$arena.Chunk>>;
}>;

/** The service arena.Player, for `implement` and `createClient`. */
export const Player: $net.Service<{
  readonly announce: $Result<typeof $net.defineMessage<typeof $$arena.Lobby>>;
  readonly show: $Result<typeof $net.defineMessage<typeof $$arena.Snapshot>>;
}>;
