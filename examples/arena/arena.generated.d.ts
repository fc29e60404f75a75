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

  export class Seat {
    constructor(properties?: $$arena.Seat.$Properties);
    id: number;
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
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Seat.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Seat;
  }
  export interface ISeat extends $$arena.Seat.$Properties {}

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

  export class Phase {
    constructor(properties?: $$arena.Phase.$Properties);
    playing: boolean;
    endsAtMs: number;
    map: number;
    $unknowns?: $Bytes[];
    toJSON(): $Object;
    static create(properties: $$arena.Phase.$Shape): $$arena.Phase;
    static create(properties?: $$arena.Phase.$Properties): $$arena.Phase;
    static encode(message: $$arena.Phase.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;
    static decode(reader: $protobuf.Reader | $Bytes, length?: number): $$arena.Phase.$Decoded;
    static verify(message: $Object): string | null;
    static fromObject(object: $Object): $$arena.Phase;
    static toObject(message: $$arena.Phase, options?: $protobuf.IConversionOptions): $Object;
    static getTypeUrl(prefix?: string): string;
    /** Only a mark, which tells leviathan-net that `decode` is declared with what it gives. */
    static readonly $exact?: never;
  }
  export namespace Phase {
    /** What may be given for this message. */
    export interface $Properties {
      playing?: boolean | null | undefined;
      endsAtMs?: number | null | undefined;
      map?: number | null | undefined;
      $unknowns?: $Bytes[];
    }
    /** `$Properties`, with at most one field of each oneof. */
    export type $Shape = $$arena.Phase.$Properties;
    /** This message as it is received, with defaults at every depth. */
    export type $Decoded = $$arena.Phase;
  }
  export interface IPhase extends $$arena.Phase.$Properties {}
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
  readonly announce: $Result<typeof $net.defineMessage<typeof $$arena.Phase>>;
}>;
