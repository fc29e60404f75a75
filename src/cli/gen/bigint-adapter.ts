/**
 * The source of `$useBigints(type, requiredNames)`, which wraps the methods of one generated class. The code of pbjs
 * calls those of nested messages through their classes, so each wrapper sees to its own fields alone.
 */
export const BIGINT_ADAPTER = `// protobufjs works with numbers and Longs, and writes a bigint as 0.
const $useBigints = (({ Array, BigInt, Number, Object, String, TypeError }, util) => {
  const is64 = (type) => typeof type === 'string' && type.endsWith('64');
  const isUnsigned = (type) => type === 'uint64' || type === 'fixed64';
  const has = (object, name) => Object.prototype.hasOwnProperty.call(object, name);
  const DECIMAL = /^(?:0|-?[1-9]\\d*)$/;
  class Refusal extends TypeError {}

  function toBigint(value, unsigned, name) {
    let exact;
    if (typeof value === 'bigint') exact = value;
    else if (Number.isSafeInteger(value) || (typeof value === 'string' && DECIMAL.test(value))) exact = BigInt(value);
    else if (value && Number.isInteger(value.low) && Number.isInteger(value.high)) {
      const high = (value.unsigned ?? unsigned) ? value.high >>> 0 : value.high | 0;
      exact = high === 0 ? BigInt(value.low >>> 0) : (BigInt(high) << 32n) | BigInt(value.low >>> 0);
      if (value.unsigned === unsigned) return exact;
    }
    if (typeof exact === 'bigint' && exact === (unsigned ? BigInt.asUintN(64, exact) : BigInt.asIntN(64, exact))) {
      return exact;
    }
    throw new Refusal(name + ': ' + (unsigned ? 'unsigned' : 'signed') + ' 64-bit bigint or safe integer expected');
  }

  function toWire(value, unsigned, name) {
    if (Number.isSafeInteger(value) && (value >= 0 || !unsigned)) return value;
    if (util.Long && value instanceof util.Long && value.unsigned === unsigned) return value;
    const exact = toBigint(value, unsigned, name);
    if (Number.isSafeInteger(Number(exact))) return Number(exact);
    return util.Long.fromBits(Number(BigInt.asIntN(32, exact)), Number(BigInt.asIntN(32, exact >> 32n)), unsigned);
  }

  // The verify of protobufjs refuses a string, if it gets to see it.
  const toVerified = (value, unsigned, name) => (typeof value === 'string' ? value : toWire(value, unsigned, name));

  // An entry may be called __proto__.
  function setEntry(map, key, value) {
    if (key === '__proto__') util.makeProp(map, key);
    map[key] = value;
  }

  function convertField({ name, shape, wide, unsigned, wideKey, unsignedKey }, given, convert) {
    if (shape === 'single') return convert(given, unsigned, name);
    if (typeof given !== 'object' || Array.isArray(given) !== (shape === 'list')) {
      throw new Refusal(name + (shape === 'list' ? ': array expected' : ': object expected'));
    }
    let result = given;
    const keys = shape === 'map' ? Object.keys(given) : null;
    for (let index = 0; index < (keys ?? given).length; index++) {
      const key = keys ? keys[index] : index;
      if (wideKey) toWire(key, unsignedKey, name + ' key');
      const item = wide ? convert(given[key], unsigned, name) : given[key];
      if (item === given[key]) continue;
      if (result === given) result = keys ? { ...given } : given.slice();
      result[key] = item;
    }
    return result;
  }

  // Gives a copy if anything changes, as the message is the caller's.
  function convertMessage(fields, message, convert) {
    if (typeof message !== 'object' || message === null) return message;
    let result = message;
    for (const field of fields) {
      const given = message[field.name];
      if (given == null || !(field.mayInherit || has(message, field.name))) continue;
      const converted = convertField(field, given, convert);
      if (converted === given) continue;
      if (result === message) {
        result = Object.assign(Object.create(Object.getPrototypeOf(message)), message);
        if (has(message, '$unknowns')) Object.defineProperty(result, '$unknowns', { value: message.$unknowns });
      }
      result[field.name] = converted;
    }
    return result;
  }

  // A message that comes in parts is decoded into the same object. What its lists and maps had is set aside
  // meanwhile, so that nothing is converted twice.
  function setAside({ name, shape }, message) {
    const earlier = message[name];
    if (shape !== 'single') message[name] = shape === 'list' ? [] : {};
    return earlier;
  }

  function convertDecoded({ name, shape, wide, unsigned, wideKey, unsignedKey }, decoded, earlier) {
    if (shape === 'single') return toBigint(decoded, unsigned, name);
    const result = earlier ?? (shape === 'list' ? [] : {});
    if (shape === 'list') for (const item of decoded) result.push(toBigint(item, unsigned, name));
    else {
      for (const key of Object.keys(decoded)) {
        // A 64-bit key comes as its eight bytes, or as "0" if the entry had none.
        const isHash = wideKey && util.Long && key.length === 8;
        const text = wideKey ? String(toBigint(isHash ? util.longFromHash(key, unsignedKey) : key, unsignedKey, name)) : key;
        setEntry(result, text, wide ? toBigint(decoded[key], unsigned, name) : decoded[key]);
      }
    }
    return result;
  }

  return (type, required) => {
    const { encode, decode, verify, fromObject, toObject, prototype } = type;
    const fields = type[$fields]
      .filter((field) => is64(field.type) || is64(field.keyType))
      .map(({ name, shape, type, keyType }) => ({
        name,
        shape,
        wide: is64(type),
        unsigned: isUnsigned(type),
        wideKey: is64(keyType),
        unsignedKey: isUnsigned(keyType),
        // protobufjs writes these even if they are not the message's own.
        mayInherit: shape === 'list' || required.includes(name),
      }));
    for (const { name, shape, unsigned } of fields) {
      if (shape === 'single' && prototype[name] !== null) prototype[name] = toBigint(prototype[name], unsigned, name);
    }
    Object.defineProperty(prototype, '$convert', { value: (given) => convertMessage(fields, given, toBigint) });
    type.encode = (message, writer, depth) => encode(convertMessage(fields, message, toWire), writer, depth);
    type.decode = (reader, length, end, depth, target) => {
      const earlier = target ? fields.map((field) => setAside(field, target)) : null;
      const message = decode(reader, length, end, depth, target);
      for (let index = 0; index < fields.length; index++) {
        const field = fields[index];
        const decoded = message[field.name];
        if (decoded === null || typeof decoded === 'bigint') continue;
        message[field.name] = convertDecoded(field, decoded, earlier?.[index]);
      }
      return message;
    };
    type.verify = (message, depth) => {
      try {
        return verify(convertMessage(fields, message, toVerified), depth);
      } catch (error) {
        if (error instanceof Refusal) return error.message;
        throw error;
      }
    };
    type.fromObject = (object, depth) => {
      const message = object instanceof type ? object : fromObject(convertMessage(fields, object, toWire), depth);
      return convertMessage(fields, message, toBigint);
    };
    type.toObject = (message, options, depth) =>
      toObject(convertMessage(fields, message, toWire), options?.longs ? options : { ...options, longs: BigInt }, depth);
  };
})($protobuf.util.global, $protobuf.util);
`;
