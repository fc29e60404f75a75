// Written by `leviathan-net gen`. Edit the .proto file instead, and run it again.
/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError, $TypeError = $util.global.TypeError, $String = $util.global.String, $Number = $util.global.Number, $Array = $util.global.Array, $Boolean = $util.global.Boolean, $isFinite = $util.global.isFinite;

const $root = {};

export const arena = $root.arena = (() => {

    const arena = {};

    arena.Name = (function() {

        const Name = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Name.prototype.name = "";

        Name.create = function(properties) {
            return new Name(properties);
        };

        Name.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
                writer.uint32(10).string(message.name);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Name.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Name();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.name = value;
                        else
                            delete message.name;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Name.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                if (!$util.isString(message.name))
                    return "name: string expected";
            return null;
        };

        Name.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Name)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Name: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Name();
            if (object.name != null)
                if (typeof object.name !== "string" || object.name.length)
                    message.name = $String(object.name);
            return message;
        };

        Name.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults)
                object.name = "";
            if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                object.name = message.name;
            return object;
        };

        Name.prototype.toJSON = function() {
            return Name.toObject(this, $protobuf.util.toJSONOptions);
        };

        Name.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Name";
        };

        return Name;
    })();

    arena.Ballot = (function() {

        const Ballot = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Ballot.prototype.map = 0;

        Ballot.create = function(properties) {
            return new Ballot(properties);
        };

        Ballot.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.map != null && $Object.hasOwnProperty.call(message, "map") && message.map !== 0)
                writer.uint32(8).uint32(message.map);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Ballot.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Ballot();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.map = value;
                        else
                            delete message.map;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Ballot.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.map != null && $Object.hasOwnProperty.call(message, "map"))
                if (!$util.isInteger(message.map))
                    return "map: integer expected";
            return null;
        };

        Ballot.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Ballot)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Ballot: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Ballot();
            if (object.map != null)
                if ($Number(object.map) !== 0)
                    message.map = object.map >>> 0;
            return message;
        };

        Ballot.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults)
                object.map = 0;
            if (message.map != null && $Object.hasOwnProperty.call(message, "map"))
                object.map = message.map;
            return object;
        };

        Ballot.prototype.toJSON = function() {
            return Ballot.toObject(this, $protobuf.util.toJSONOptions);
        };

        Ballot.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Ballot";
        };

        return Ballot;
    })();

    arena.Seat = (function() {

        const Seat = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Seat.prototype.id = 0;
        Seat.prototype.name = "";
        Seat.prototype.vote = 0;

        Seat.create = function(properties) {
            return new Seat(properties);
        };

        Seat.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== 0)
                writer.uint32(8).uint32(message.id);
            if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
                writer.uint32(18).string(message.name);
            if (message.vote != null && $Object.hasOwnProperty.call(message, "vote") && message.vote !== 0)
                writer.uint32(24).sint32(message.vote);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Seat.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Seat();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.id = value;
                        else
                            delete message.id;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.name = value;
                        else
                            delete message.name;
                        continue;
                    }
                case 3: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.sint32())
                            message.vote = value;
                        else
                            delete message.vote;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Seat.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                if (!$util.isInteger(message.id))
                    return "id: integer expected";
            if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                if (!$util.isString(message.name))
                    return "name: string expected";
            if (message.vote != null && $Object.hasOwnProperty.call(message, "vote"))
                if (!$util.isInteger(message.vote))
                    return "vote: integer expected";
            return null;
        };

        Seat.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Seat)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Seat: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Seat();
            if (object.id != null)
                if ($Number(object.id) !== 0)
                    message.id = object.id >>> 0;
            if (object.name != null)
                if (typeof object.name !== "string" || object.name.length)
                    message.name = $String(object.name);
            if (object.vote != null)
                if ($Number(object.vote) !== 0)
                    message.vote = object.vote | 0;
            return message;
        };

        Seat.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults) {
                object.id = 0;
                object.name = "";
                object.vote = 0;
            }
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                object.id = message.id;
            if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                object.name = message.name;
            if (message.vote != null && $Object.hasOwnProperty.call(message, "vote"))
                object.vote = message.vote;
            return object;
        };

        Seat.prototype.toJSON = function() {
            return Seat.toObject(this, $protobuf.util.toJSONOptions);
        };

        Seat.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Seat";
        };

        return Seat;
    })();

    arena.Lobby = (function() {

        const Lobby = function (properties) {
            this.seats = [];
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Lobby.prototype.playing = false;
        Lobby.prototype.endsAtMs = 0;
        Lobby.prototype.seats = $util.emptyArray;

        Lobby.create = function(properties) {
            return new Lobby(properties);
        };

        Lobby.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.playing != null && $Object.hasOwnProperty.call(message, "playing") && message.playing !== false)
                writer.uint32(8).bool(message.playing);
            if (message.endsAtMs != null && $Object.hasOwnProperty.call(message, "endsAtMs") && !$Object.is(message.endsAtMs, 0))
                writer.uint32(17).double(message.endsAtMs);
            if (message.seats != null && message.seats.length)
                for (let i = 0; i < message.seats.length; ++i)
                    $root.arena.Seat.encode(message.seats[i], writer.uint32(26).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Lobby.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Lobby();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.playing = value;
                        else
                            delete message.playing;
                        continue;
                    }
                case 2: {
                        if (wireType !== 1)
                            break;
                        if (!$Object.is(value = reader.double(), 0))
                            message.endsAtMs = value;
                        else
                            delete message.endsAtMs;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if (!(message.seats && message.seats.length))
                            message.seats = [];
                        message.seats.push($root.arena.Seat.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Lobby.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.playing != null && $Object.hasOwnProperty.call(message, "playing"))
                if (typeof message.playing !== "boolean")
                    return "playing: boolean expected";
            if (message.endsAtMs != null && $Object.hasOwnProperty.call(message, "endsAtMs"))
                if (typeof message.endsAtMs !== "number")
                    return "endsAtMs: number expected";
            if (message.seats != null && $Object.hasOwnProperty.call(message, "seats")) {
                if (!$Array.isArray(message.seats))
                    return "seats: array expected";
                for (let i = 0; i < message.seats.length; ++i) {
                    let error = $root.arena.Seat.verify(message.seats[i], _depth + 1);
                    if (error)
                        return "seats." + error;
                }
            }
            return null;
        };

        Lobby.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Lobby)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Lobby: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Lobby();
            if (object.playing != null)
                if (object.playing)
                    message.playing = $Boolean(object.playing);
            if (object.endsAtMs != null)
                if (!$Object.is($Number(object.endsAtMs), 0))
                    message.endsAtMs = $Number(object.endsAtMs);
            if (object.seats) {
                if (!$Array.isArray(object.seats))
                    throw $TypeError(".arena.Lobby.seats: array expected");
                message.seats = $Array(object.seats.length);
                for (let i = 0; i < object.seats.length; ++i) {
                    if (!$util.isObject(object.seats[i]))
                        throw $TypeError(".arena.Lobby.seats: object expected");
                    message.seats[i] = $root.arena.Seat.fromObject(object.seats[i], _depth + 1);
                }
            }
            return message;
        };

        Lobby.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.seats = [];
            if (options.defaults) {
                object.playing = false;
                object.endsAtMs = 0;
            }
            if (message.playing != null && $Object.hasOwnProperty.call(message, "playing"))
                object.playing = message.playing;
            if (message.endsAtMs != null && $Object.hasOwnProperty.call(message, "endsAtMs"))
                object.endsAtMs = options.json && !$isFinite(message.endsAtMs) ? $String(message.endsAtMs) : message.endsAtMs;
            if (message.seats && message.seats.length) {
                object.seats = $Array(message.seats.length);
                for (let j = 0; j < message.seats.length; ++j)
                    object.seats[j] = $root.arena.Seat.toObject(message.seats[j], options, _depth + 1);
            }
            return object;
        };

        Lobby.prototype.toJSON = function() {
            return Lobby.toObject(this, $protobuf.util.toJSONOptions);
        };

        Lobby.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Lobby";
        };

        return Lobby;
    })();

    arena.Chunk = (function() {

        const Chunk = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Chunk.prototype.data = $util.newBuffer([]);

        Chunk.create = function(properties) {
            return new Chunk(properties);
        };

        Chunk.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.data != null && $Object.hasOwnProperty.call(message, "data") && message.data.length)
                writer.uint32(10).bytes(message.data);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Chunk.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Chunk();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.bytes()).length)
                            message.data = value;
                        else
                            delete message.data;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Chunk.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.data != null && $Object.hasOwnProperty.call(message, "data"))
                if (!(message.data && typeof message.data.length === "number" || $util.isString(message.data)))
                    return "data: buffer expected";
            return null;
        };

        Chunk.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Chunk)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Chunk: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Chunk();
            if (object.data != null)
                if (object.data.length)
                    if (typeof object.data === "string")
                        $util.base64.decode(object.data, message.data = $util.newBuffer($util.base64.length(object.data)), 0);
                    else if (object.data.length >= 0)
                        message.data = object.data;
            return message;
        };

        Chunk.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults)
                if (options.bytes === $String)
                    object.data = "";
                else {
                    object.data = [];
                    if (options.bytes !== $Array)
                        object.data = $util.newBuffer(object.data);
                }
            if (message.data != null && $Object.hasOwnProperty.call(message, "data"))
                object.data = options.bytes === $String ? $util.base64.encode(message.data, 0, message.data.length) : options.bytes === $Array ? $Array.prototype.slice.call(message.data) : message.data;
            return object;
        };

        Chunk.prototype.toJSON = function() {
            return Chunk.toObject(this, $protobuf.util.toJSONOptions);
        };

        Chunk.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Chunk";
        };

        return Chunk;
    })();

    arena.Input = (function() {

        const Input = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Input.prototype.tick = 0;
        Input.prototype.x = 0;
        Input.prototype.y = 0;
        Input.prototype.dash = false;

        Input.create = function(properties) {
            return new Input(properties);
        };

        Input.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick") && message.tick !== 0)
                writer.uint32(8).uint32(message.tick);
            if (message.x != null && $Object.hasOwnProperty.call(message, "x") && message.x !== 0)
                writer.uint32(16).sint32(message.x);
            if (message.y != null && $Object.hasOwnProperty.call(message, "y") && message.y !== 0)
                writer.uint32(24).sint32(message.y);
            if (message.dash != null && $Object.hasOwnProperty.call(message, "dash") && message.dash !== false)
                writer.uint32(32).bool(message.dash);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Input.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Input();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.tick = value;
                        else
                            delete message.tick;
                        continue;
                    }
                case 2: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.sint32())
                            message.x = value;
                        else
                            delete message.x;
                        continue;
                    }
                case 3: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.sint32())
                            message.y = value;
                        else
                            delete message.y;
                        continue;
                    }
                case 4: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.dash = value;
                        else
                            delete message.dash;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Input.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick"))
                if (!$util.isInteger(message.tick))
                    return "tick: integer expected";
            if (message.x != null && $Object.hasOwnProperty.call(message, "x"))
                if (!$util.isInteger(message.x))
                    return "x: integer expected";
            if (message.y != null && $Object.hasOwnProperty.call(message, "y"))
                if (!$util.isInteger(message.y))
                    return "y: integer expected";
            if (message.dash != null && $Object.hasOwnProperty.call(message, "dash"))
                if (typeof message.dash !== "boolean")
                    return "dash: boolean expected";
            return null;
        };

        Input.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Input)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Input: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Input();
            if (object.tick != null)
                if ($Number(object.tick) !== 0)
                    message.tick = object.tick >>> 0;
            if (object.x != null)
                if ($Number(object.x) !== 0)
                    message.x = object.x | 0;
            if (object.y != null)
                if ($Number(object.y) !== 0)
                    message.y = object.y | 0;
            if (object.dash != null)
                if (object.dash)
                    message.dash = $Boolean(object.dash);
            return message;
        };

        Input.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults) {
                object.tick = 0;
                object.x = 0;
                object.y = 0;
                object.dash = false;
            }
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick"))
                object.tick = message.tick;
            if (message.x != null && $Object.hasOwnProperty.call(message, "x"))
                object.x = message.x;
            if (message.y != null && $Object.hasOwnProperty.call(message, "y"))
                object.y = message.y;
            if (message.dash != null && $Object.hasOwnProperty.call(message, "dash"))
                object.dash = message.dash;
            return object;
        };

        Input.prototype.toJSON = function() {
            return Input.toObject(this, $protobuf.util.toJSONOptions);
        };

        Input.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Input";
        };

        return Input;
    })();

    arena.Gem = (function() {

        const Gem = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Gem.prototype.x = 0;
        Gem.prototype.y = 0;

        Gem.create = function(properties) {
            return new Gem(properties);
        };

        Gem.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.x != null && $Object.hasOwnProperty.call(message, "x") && !$Object.is(message.x, 0))
                writer.uint32(13).float(message.x);
            if (message.y != null && $Object.hasOwnProperty.call(message, "y") && !$Object.is(message.y, 0))
                writer.uint32(21).float(message.y);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Gem.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Gem();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 5)
                            break;
                        if (!$Object.is(value = reader.float(), 0))
                            message.x = value;
                        else
                            delete message.x;
                        continue;
                    }
                case 2: {
                        if (wireType !== 5)
                            break;
                        if (!$Object.is(value = reader.float(), 0))
                            message.y = value;
                        else
                            delete message.y;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Gem.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.x != null && $Object.hasOwnProperty.call(message, "x"))
                if (typeof message.x !== "number")
                    return "x: number expected";
            if (message.y != null && $Object.hasOwnProperty.call(message, "y"))
                if (typeof message.y !== "number")
                    return "y: number expected";
            return null;
        };

        Gem.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Gem)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Gem: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Gem();
            if (object.x != null)
                if (!$Object.is($Number(object.x), 0))
                    message.x = $Number(object.x);
            if (object.y != null)
                if (!$Object.is($Number(object.y), 0))
                    message.y = $Number(object.y);
            return message;
        };

        Gem.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults) {
                object.x = 0;
                object.y = 0;
            }
            if (message.x != null && $Object.hasOwnProperty.call(message, "x"))
                object.x = options.json && !$isFinite(message.x) ? $String(message.x) : message.x;
            if (message.y != null && $Object.hasOwnProperty.call(message, "y"))
                object.y = options.json && !$isFinite(message.y) ? $String(message.y) : message.y;
            return object;
        };

        Gem.prototype.toJSON = function() {
            return Gem.toObject(this, $protobuf.util.toJSONOptions);
        };

        Gem.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Gem";
        };

        return Gem;
    })();

    arena.Ship = (function() {

        const Ship = function (properties) {
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Ship.prototype.id = 0;
        Ship.prototype.tick = 0;
        Ship.prototype.x = 0;
        Ship.prototype.y = 0;
        Ship.prototype.vx = 0;
        Ship.prototype.vy = 0;
        Ship.prototype.cooldown = 0;
        Ship.prototype.score = 0;

        Ship.create = function(properties) {
            return new Ship(properties);
        };

        Ship.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== 0)
                writer.uint32(8).uint32(message.id);
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick") && message.tick !== 0)
                writer.uint32(16).uint32(message.tick);
            if (message.x != null && $Object.hasOwnProperty.call(message, "x") && !$Object.is(message.x, 0))
                writer.uint32(25).double(message.x);
            if (message.y != null && $Object.hasOwnProperty.call(message, "y") && !$Object.is(message.y, 0))
                writer.uint32(33).double(message.y);
            if (message.vx != null && $Object.hasOwnProperty.call(message, "vx") && !$Object.is(message.vx, 0))
                writer.uint32(41).double(message.vx);
            if (message.vy != null && $Object.hasOwnProperty.call(message, "vy") && !$Object.is(message.vy, 0))
                writer.uint32(49).double(message.vy);
            if (message.cooldown != null && $Object.hasOwnProperty.call(message, "cooldown") && message.cooldown !== 0)
                writer.uint32(56).uint32(message.cooldown);
            if (message.score != null && $Object.hasOwnProperty.call(message, "score") && message.score !== 0)
                writer.uint32(64).uint32(message.score);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Ship.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Ship();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.id = value;
                        else
                            delete message.id;
                        continue;
                    }
                case 2: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.tick = value;
                        else
                            delete message.tick;
                        continue;
                    }
                case 3: {
                        if (wireType !== 1)
                            break;
                        if (!$Object.is(value = reader.double(), 0))
                            message.x = value;
                        else
                            delete message.x;
                        continue;
                    }
                case 4: {
                        if (wireType !== 1)
                            break;
                        if (!$Object.is(value = reader.double(), 0))
                            message.y = value;
                        else
                            delete message.y;
                        continue;
                    }
                case 5: {
                        if (wireType !== 1)
                            break;
                        if (!$Object.is(value = reader.double(), 0))
                            message.vx = value;
                        else
                            delete message.vx;
                        continue;
                    }
                case 6: {
                        if (wireType !== 1)
                            break;
                        if (!$Object.is(value = reader.double(), 0))
                            message.vy = value;
                        else
                            delete message.vy;
                        continue;
                    }
                case 7: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.cooldown = value;
                        else
                            delete message.cooldown;
                        continue;
                    }
                case 8: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.score = value;
                        else
                            delete message.score;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Ship.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                if (!$util.isInteger(message.id))
                    return "id: integer expected";
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick"))
                if (!$util.isInteger(message.tick))
                    return "tick: integer expected";
            if (message.x != null && $Object.hasOwnProperty.call(message, "x"))
                if (typeof message.x !== "number")
                    return "x: number expected";
            if (message.y != null && $Object.hasOwnProperty.call(message, "y"))
                if (typeof message.y !== "number")
                    return "y: number expected";
            if (message.vx != null && $Object.hasOwnProperty.call(message, "vx"))
                if (typeof message.vx !== "number")
                    return "vx: number expected";
            if (message.vy != null && $Object.hasOwnProperty.call(message, "vy"))
                if (typeof message.vy !== "number")
                    return "vy: number expected";
            if (message.cooldown != null && $Object.hasOwnProperty.call(message, "cooldown"))
                if (!$util.isInteger(message.cooldown))
                    return "cooldown: integer expected";
            if (message.score != null && $Object.hasOwnProperty.call(message, "score"))
                if (!$util.isInteger(message.score))
                    return "score: integer expected";
            return null;
        };

        Ship.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Ship)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Ship: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Ship();
            if (object.id != null)
                if ($Number(object.id) !== 0)
                    message.id = object.id >>> 0;
            if (object.tick != null)
                if ($Number(object.tick) !== 0)
                    message.tick = object.tick >>> 0;
            if (object.x != null)
                if (!$Object.is($Number(object.x), 0))
                    message.x = $Number(object.x);
            if (object.y != null)
                if (!$Object.is($Number(object.y), 0))
                    message.y = $Number(object.y);
            if (object.vx != null)
                if (!$Object.is($Number(object.vx), 0))
                    message.vx = $Number(object.vx);
            if (object.vy != null)
                if (!$Object.is($Number(object.vy), 0))
                    message.vy = $Number(object.vy);
            if (object.cooldown != null)
                if ($Number(object.cooldown) !== 0)
                    message.cooldown = object.cooldown >>> 0;
            if (object.score != null)
                if ($Number(object.score) !== 0)
                    message.score = object.score >>> 0;
            return message;
        };

        Ship.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults) {
                object.id = 0;
                object.tick = 0;
                object.x = 0;
                object.y = 0;
                object.vx = 0;
                object.vy = 0;
                object.cooldown = 0;
                object.score = 0;
            }
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                object.id = message.id;
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick"))
                object.tick = message.tick;
            if (message.x != null && $Object.hasOwnProperty.call(message, "x"))
                object.x = options.json && !$isFinite(message.x) ? $String(message.x) : message.x;
            if (message.y != null && $Object.hasOwnProperty.call(message, "y"))
                object.y = options.json && !$isFinite(message.y) ? $String(message.y) : message.y;
            if (message.vx != null && $Object.hasOwnProperty.call(message, "vx"))
                object.vx = options.json && !$isFinite(message.vx) ? $String(message.vx) : message.vx;
            if (message.vy != null && $Object.hasOwnProperty.call(message, "vy"))
                object.vy = options.json && !$isFinite(message.vy) ? $String(message.vy) : message.vy;
            if (message.cooldown != null && $Object.hasOwnProperty.call(message, "cooldown"))
                object.cooldown = message.cooldown;
            if (message.score != null && $Object.hasOwnProperty.call(message, "score"))
                object.score = message.score;
            return object;
        };

        Ship.prototype.toJSON = function() {
            return Ship.toObject(this, $protobuf.util.toJSONOptions);
        };

        Ship.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Ship";
        };

        return Ship;
    })();

    arena.Snapshot = (function() {

        const Snapshot = function (properties) {
            this.ships = [];
            this.gems = [];
            if (properties && (properties = this.$convert?.(properties) ?? properties))
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Snapshot.prototype.tick = 0;
        Snapshot.prototype.map = 0;
        Snapshot.prototype.ships = $util.emptyArray;
        Snapshot.prototype.gems = $util.emptyArray;

        Snapshot.create = function(properties) {
            return new Snapshot(properties);
        };

        Snapshot.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick") && message.tick !== 0)
                writer.uint32(8).uint32(message.tick);
            if (message.map != null && $Object.hasOwnProperty.call(message, "map") && message.map !== 0)
                writer.uint32(16).uint32(message.map);
            if (message.ships != null && message.ships.length)
                for (let i = 0; i < message.ships.length; ++i)
                    $root.arena.Ship.encode(message.ships[i], writer.uint32(26).fork(), _depth + 1).ldelim();
            if (message.gems != null && message.gems.length)
                for (let i = 0; i < message.gems.length; ++i)
                    $root.arena.Gem.encode(message.gems[i], writer.uint32(34).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Snapshot.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.arena.Snapshot();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.tick = value;
                        else
                            delete message.tick;
                        continue;
                    }
                case 2: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.map = value;
                        else
                            delete message.map;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if (!(message.ships && message.ships.length))
                            message.ships = [];
                        message.ships.push($root.arena.Ship.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                case 4: {
                        if (wireType !== 2)
                            break;
                        if (!(message.gems && message.gems.length))
                            message.gems = [];
                        message.gems.push($root.arena.Gem.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Snapshot.verify = function (message, _depth) {
            if (typeof message !== "object" || message === null)
                return "object expected";
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                return "max depth exceeded";
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick"))
                if (!$util.isInteger(message.tick))
                    return "tick: integer expected";
            if (message.map != null && $Object.hasOwnProperty.call(message, "map"))
                if (!$util.isInteger(message.map))
                    return "map: integer expected";
            if (message.ships != null && $Object.hasOwnProperty.call(message, "ships")) {
                if (!$Array.isArray(message.ships))
                    return "ships: array expected";
                for (let i = 0; i < message.ships.length; ++i) {
                    let error = $root.arena.Ship.verify(message.ships[i], _depth + 1);
                    if (error)
                        return "ships." + error;
                }
            }
            if (message.gems != null && $Object.hasOwnProperty.call(message, "gems")) {
                if (!$Array.isArray(message.gems))
                    return "gems: array expected";
                for (let i = 0; i < message.gems.length; ++i) {
                    let error = $root.arena.Gem.verify(message.gems[i], _depth + 1);
                    if (error)
                        return "gems." + error;
                }
            }
            return null;
        };

        Snapshot.fromObject = function (object, _depth) {
            if (object instanceof $root.arena.Snapshot)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".arena.Snapshot: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.arena.Snapshot();
            if (object.tick != null)
                if ($Number(object.tick) !== 0)
                    message.tick = object.tick >>> 0;
            if (object.map != null)
                if ($Number(object.map) !== 0)
                    message.map = object.map >>> 0;
            if (object.ships) {
                if (!$Array.isArray(object.ships))
                    throw $TypeError(".arena.Snapshot.ships: array expected");
                message.ships = $Array(object.ships.length);
                for (let i = 0; i < object.ships.length; ++i) {
                    if (!$util.isObject(object.ships[i]))
                        throw $TypeError(".arena.Snapshot.ships: object expected");
                    message.ships[i] = $root.arena.Ship.fromObject(object.ships[i], _depth + 1);
                }
            }
            if (object.gems) {
                if (!$Array.isArray(object.gems))
                    throw $TypeError(".arena.Snapshot.gems: array expected");
                message.gems = $Array(object.gems.length);
                for (let i = 0; i < object.gems.length; ++i) {
                    if (!$util.isObject(object.gems[i]))
                        throw $TypeError(".arena.Snapshot.gems: object expected");
                    message.gems[i] = $root.arena.Gem.fromObject(object.gems[i], _depth + 1);
                }
            }
            return message;
        };

        Snapshot.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults) {
                object.ships = [];
                object.gems = [];
            }
            if (options.defaults) {
                object.tick = 0;
                object.map = 0;
            }
            if (message.tick != null && $Object.hasOwnProperty.call(message, "tick"))
                object.tick = message.tick;
            if (message.map != null && $Object.hasOwnProperty.call(message, "map"))
                object.map = message.map;
            if (message.ships && message.ships.length) {
                object.ships = $Array(message.ships.length);
                for (let j = 0; j < message.ships.length; ++j)
                    object.ships[j] = $root.arena.Ship.toObject(message.ships[j], options, _depth + 1);
            }
            if (message.gems && message.gems.length) {
                object.gems = $Array(message.gems.length);
                for (let j = 0; j < message.gems.length; ++j)
                    object.gems[j] = $root.arena.Gem.toObject(message.gems[j], options, _depth + 1);
            }
            return object;
        };

        Snapshot.prototype.toJSON = function() {
            return Snapshot.toObject(this, $protobuf.util.toJSONOptions);
        };

        Snapshot.getTypeUrl = function(prefix) {
            if (prefix === $undefined)
                prefix = "type.googleapis.com";
            return prefix + "/arena.Snapshot";
        };

        return Snapshot;
    })();

    return arena;
})();

export const google = $root.google = (() => {

    const google = {};

    google.protobuf = (function() {

        const protobuf = {};

        protobuf.Empty = (function() {

            const Empty = function (properties) {
                if (properties && (properties = this.$convert?.(properties) ?? properties))
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            Empty.create = function(properties) {
                return new Empty(properties);
            };

            Empty.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            Empty.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.Empty();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    reader.skipType(tag & 7, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            Empty.verify = function (message, _depth) {
                if (typeof message !== "object" || message === null)
                    return "object expected";
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    return "max depth exceeded";
                return null;
            };

            Empty.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.Empty)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.Empty: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                return new $root.google.protobuf.Empty();
            };

            Empty.toObject = function () {
                return {};
            };

            Empty.prototype.toJSON = function() {
                return Empty.toObject(this, $protobuf.util.toJSONOptions);
            };

            Empty.getTypeUrl = function(prefix) {
                if (prefix === $undefined)
                    prefix = "type.googleapis.com";
                return prefix + "/google.protobuf.Empty";
            };

            return Empty;
        })();

        return protobuf;
    })();

    return google;
})();

const $fields = $protobuf.util.global.Symbol.for('leviathan-net.fields');
const $describe = (type, value) => $protobuf.util.global.Object.defineProperty(type, $fields, { value });
$describe($root.arena.Name, [
  { name: 'name', id: 1, shape: 'single', type: 'string' },
]);
$describe($root.arena.Ballot, [
  { name: 'map', id: 1, shape: 'single', type: 'uint32' },
]);
$describe($root.arena.Seat, [
  { name: 'id', id: 1, shape: 'single', type: 'uint32' },
  { name: 'name', id: 2, shape: 'single', type: 'string' },
  { name: 'vote', id: 3, shape: 'single', type: 'sint32' },
]);
$describe($root.arena.Lobby, [
  { name: 'playing', id: 1, shape: 'single', type: 'bool' },
  { name: 'endsAtMs', id: 2, shape: 'single', type: 'double' },
  { name: 'seats', id: 3, shape: 'list', type: $root.arena.Seat },
]);
$describe($root.arena.Chunk, [
  { name: 'data', id: 1, shape: 'single', type: 'bytes' },
]);
$describe($root.arena.Input, [
  { name: 'tick', id: 1, shape: 'single', type: 'uint32' },
  { name: 'x', id: 2, shape: 'single', type: 'sint32' },
  { name: 'y', id: 3, shape: 'single', type: 'sint32' },
  { name: 'dash', id: 4, shape: 'single', type: 'bool' },
]);
$describe($root.arena.Gem, [
  { name: 'x', id: 1, shape: 'single', type: 'float' },
  { name: 'y', id: 2, shape: 'single', type: 'float' },
]);
$describe($root.arena.Ship, [
  { name: 'id', id: 1, shape: 'single', type: 'uint32' },
  { name: 'tick', id: 2, shape: 'single', type: 'uint32' },
  { name: 'x', id: 3, shape: 'single', type: 'double' },
  { name: 'y', id: 4, shape: 'single', type: 'double' },
  { name: 'vx', id: 5, shape: 'single', type: 'double' },
  { name: 'vy', id: 6, shape: 'single', type: 'double' },
  { name: 'cooldown', id: 7, shape: 'single', type: 'uint32' },
  { name: 'score', id: 8, shape: 'single', type: 'uint32' },
]);
$describe($root.arena.Snapshot, [
  { name: 'tick', id: 1, shape: 'single', type: 'uint32' },
  { name: 'map', id: 2, shape: 'single', type: 'uint32' },
  { name: 'ships', id: 3, shape: 'list', type: $root.arena.Ship },
  { name: 'gems', id: 4, shape: 'list', type: $root.arena.Gem },
]);
$describe($root.google.protobuf.Empty, [
]);

import * as $net from 'leviathan-net';

export const Server = $net.defineService({
  name: 'arena.Server',
  methods: {
    join: $net.defineRequest({ name: 'arena.Server.Join', id: 2902940757, channel: 0, compress: false, guarantee: 'Critical', ordered: true, request: $root.arena.Name, response: $root.arena.Seat }),
    vote: $net.defineRequest({ name: 'arena.Server.Vote', id: 3265109185, channel: 0, compress: false, guarantee: 'Critical', ordered: true, request: $root.arena.Ballot, response: $root.google.protobuf.Empty }),
    steer: $net.defineMessage({ name: 'arena.Server.Steer', id: 2595884258, channel: 1, compress: false, guarantee: 'Critical', ordered: true, body: $root.arena.Input }),
    download: $net.defineStream({ name: 'arena.Server.Download', id: 3351846141, channel: 2, compress: false, streaming: 'server', request: $root.google.protobuf.Empty, response: $root.arena.Chunk }),
  },
});

export const Player = $net.defineService({
  name: 'arena.Player',
  methods: {
    announce: $net.defineMessage({ name: 'arena.Player.Announce', id: 2974283144, channel: 0, compress: false, guarantee: 'Critical', ordered: true, body: $root.arena.Lobby }),
    show: $net.defineMessage({ name: 'arena.Player.Show', id: 1349732338, channel: 1, compress: false, guarantee: 'None', ordered: true, body: $root.arena.Snapshot }),
  },
});
