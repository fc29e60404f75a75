const proto2 = (body: string) => `syntax = "proto2";\n${body}`;
const proto3 = (body: string) => `syntax = "proto3";\n${body}`;
const OPTIONS = `import "google/protobuf/descriptor.proto";
  message R { optional int32 a = 1; repeated R r = 2; optional string s = 3; optional float f = 4; extensions 9; }
  extend R { optional int32 x = 9; }
  extend google.protobuf.MessageOptions { optional R r = 50000; }`;

/** Files that protoc takes. Each has a message `M`: a value for it, that value as protoc's text, and its bytes. */
export const VALID: Record<string, [proto: string, value: object, text: string, hex: string]> = {
  'a field whose camel case is a nested type': [
    proto2('message M { message itemInfo { optional int32 n = 1; } optional itemInfo item_info = 1; }'),
    { itemInfo: { n: 1 } },
    'item_info { n: 1 }',
    '0a020801',
  ],
  'two fields with one camel case': [
    proto2('message M { optional int32 a_b = 1; optional int32 aB = 2; }'),
    { a_b: 1, aB: 2 },
    'a_b: 1 aB: 2',
    '08011002',
  ],
  'a oneof whose camel case is a field': [
    proto3('message M { oneof a_b { int32 aB = 1; } optional int32 c = 2; int32 _c_1 = 3; }'),
    { aB: 1, c: 0 },
    'aB: 1 c: 0',
    '08011000',
  ],
  'a field whose camel case is reserved': [
    proto3('message M { reserved "aB", "x"; reserved 2 to 5, 9 to max; int32 a_b = 1; }'),
    { aB: 1 },
    'a_b: 1',
    '0801',
  ],
  'a late package and import': [
    proto3(
      'message M { late.M m = 1; google.protobuf.Empty e = 2; } package late; import "google/protobuf/empty.proto";',
    ),
    { m: {}, e: {} },
    'm {} e {}',
    '0a001200',
  ],
  'names broken at their dots': [
    proto3(
      'message M { message N {} map<int32, M\n.N> a = 1; . M . /* c */ N b = 2; } service S { rpc A(M\n.N) returns (stream . M); }',
    ),
    { a: { 1: {} }, b: {} },
    'a { key: 1 value {} } b {}',
    '0a04080112001200',
  ],
  'comments that touch words': [proto3('message/**/M{int32/*c*/a//d\n=1/*/ */;}//'), { a: 1 }, 'a: 1', '0801'],
  'empty statements': [
    proto3(';message M { ; enum E { ; A = 0;; } E e = 1;; }; service S { ; rpc A(M) returns (M) { ; }; }'),
    {},
    '',
    '',
  ],
  'types named like keywords': [
    proto3(
      'message map {} message service {} message local {} message M { map a = 1; service b = 2; local message = 3; }',
    ),
    { a: {}, b: {}, message: {} },
    'a {} b {} message {}',
    '0a0012001a00',
  ],
  'numbers in every base': [
    proto2('message M { enum E { A = - 1; B = 0X10; C = 00; } optional E a = 0XA; optional E b = 011; }'),
    { a: 16, b: 0 },
    'a: B b: C',
    '48005010',
  ],
  'groups with all that a message has': [
    proto2(`message M { optional group G = 1 [deprecated = true] { oneof o { group H = 2 {} } extensions 5 to 9; }
      optional G plain = 3; }`),
    { g: { h: {} }, plain: {} },
    'G { H {} } plain {}',
    '0b13140c1a00',
  ],
  'the innermost of three types with one name': [
    proto3(`message T { string v = 1; } message M { message T { int32 v = 1; }
      message U { message V { message T { float v = 1; } } T t = 1; } U u = 1; }`),
    { u: { t: { v: 1 } } },
    'u { t { v: 1 } }',
    '0a040a020801',
  ],
  "a type named like one of Google's": [
    proto3('import "google/protobuf/struct.proto"; message Value {} message M { google.protobuf.ListValue l = 1; }'),
    { l: { values: [{ boolValue: true }] } },
    'l { values { bool_value: true } }',
    '0a040a022001',
  ],
  'options in every form of the text format': [
    proto2(`${OPTIONS} message M { option (r) = { a: - 1, r < r: [{}, <a: 1>] >; s: "}" '\\'' f: -inf [x]: 2 }; }
      message N { option ( . r ) . (x) = 1; option (r).f = -1e3; }`),
    {},
    '',
    '',
  ],
  extensions: [
    proto2('extend M { repeated sint64 my_x = 5 [packed = true]; } message M { extensions 5 to max; }'),
    { '.myX': [-(2n ** 63n)] },
    '[my_x]: -9223372036854775808',
    '2a0affffffffffffffffff01',
  ],
  '64 bits in every shape': [
    proto3(`message M { uint64 a = 1; sint64 b = 2; repeated sfixed64 c = 3; map<uint64, int64> d = 4; M m = 5;
      optional fixed64 e = 6; int64 zero = 7; }`),
    { a: 2n ** 64n - 1n, b: -1n, c: [-2n], d: { '18446744073709551615': 1n }, m: { a: 250n }, e: 0n },
    'a: 18446744073709551615 b: -1 c: -2 d { key: 18446744073709551615 value: 1 } m { a: 250 } e: 0 zero: 0',
    '08ffffffffffffffffff0110011a08feffffffffffffff220d08ffffffffffffffffff0110012a0308fa01310000000000000000',
  ],
};

/** Files that protoc refuses. The line at fault is marked with "//!". */
export const INVALID: [proto: string, problem: RegExp][] = [
  [proto3('message A {\nint32 a = ; //!\n}'), /expected an integer, but found ";"/],
  [proto3('message A {\nint32 a = 1 }//!'), /expected ";"/],
  [proto3('message A {\nint32 a = 1; //!\n\n'), /end of file/],
  [proto3('message A {}\n/* open //!\n\n'), /comment is not closed/],
  [proto3('\nimport "open; //!\n\n'), /string is not closed/],
  [proto3('message A {\nint32 a = 1;\nint32 b = 1; //!\n}'), /duplicate id/],
  [proto3('message A {\nint32 a_b = 1;\nint32 a_b = 2; //!\n}'), /duplicate name/],
  [proto3('message A {}\nmessage A { //!\nint32 a = 1;\n}'), /duplicate name/],
  [proto3('enum E {\nA = 0;\nA = 1; //!\nB = 2;\n}'), /duplicate name/],
  [proto3('message A { reserved 2 to 4;\nint32 a = 4; //!\n}'), /4 is reserved/],
  [proto3('message A { reserved "a";\nint32 a = 4; //!\n}'), /a is reserved/],
  [proto3('message A {\nreserved a; //!\n}'), /expected an integer/],
  [proto3('message B {\noneof o {\nNo my_b = 1; //!\n}\n}'), /no message or enum No/],
  [proto3('message A {\nmessage B {\nint32 a = 0; //!\n}\n}'), /number must be/],
  [proto3('message A {\nmap<float, int32> a = 1; //!\n}'), /as the key/],
  [proto3('message A {\nrequired int32 a = 1; //!\n}'), /expected "="/],
  [proto3('message A {}\nservice S {\nrpc Go(A) returns (No); //!\n}'), /no message No/],
  [proto3('\nimport "gone.proto"; //!'), /cannot find "gone.proto".*-I/],
  [proto3('package a..b; //!'), /expected a name/],
  [proto3('package a;\npackage b; //!'), /found "package"/],
  [proto2('extend No {\noptional int32 a = 1; //!\n}'), /no message No/],
  [proto2('message A {\nint32 a = 1; //!\n}'), /"optional"/],
  [proto2('message A {\noptional uint64 a = 1 [default = 18446744073709551616]; //!\n}'), /outside the range/],
  [proto2('message A {\noptional uint32 a = 1 [default = -1]; //!\n}'), /outside the range/],
  [proto2(`${'message A {\n'.repeat(32)}message A { //!\n${'}'.repeat(33)}`), /more than 32 deep/],
  ['\nsyntax = "proto4"; //!', /syntax must be/],
];

/** A field's type, its default as it is written, and the value of that. */
export const DEFAULTS: [type: string, written: string, value: unknown][] = [
  ['fixed64', '76561197960265731', 76561197960265731n],
  ['uint64', '0xFFFFFFFFFFFFFFFF', 2n ** 64n - 1n],
  ['sint64', '-9223372036854775808', -(2n ** 63n)],
  ['int64', '-0777777777777777777777', 1n - 2n ** 63n],
  ['int32', '-0x80000000', -(2 ** 31)],
  ['uint32', '017', 15],
  ['double', '-inf', Number.NEGATIVE_INFINITY],
  ['double', 'nan', Number.NaN],
  ['double', '-0.0', -0],
  ['double', '.5e+3', 500],
  ['double', '010', 8],
  ['float', '0.1', Math.fround(0.1)],
  ['bool', 'true', true],
  ['bytes', '"GAME"', Buffer.from('GAME')],
  ['bytes', '"\\xfe\\0\\3771\\x1é"', Buffer.of(0xfe, 0, 0xff, 0x31, 1, 0xc3, 0xa9)],
  ['bytes', '""', Buffer.of()],
  ['string', '"na\\303" \'\\257ve\'', 'naïve'],
  ['string', '"\\a\\b\\f\\n\\r\\t\\v\\\\\\?\\\'\\"\\\\n"', '\x07\b\f\n\r\t\v\\?\'"\\n'],
  ['string', '"\\u00e9\\U0001F600\\ud83d\\ude00é😀"', 'é😀😀é😀'],
  ['string', '"a    b // $& %s */ .uint32(8)"', 'a    b // $& %s */ .uint32(8)'],
  ['E', 'inf', 2],
];

/** A file whose message `M` has the field `f1` with the first of `DEFAULTS`, and so on. */
export const WITH_DEFAULTS = proto2(`enum E { one = 1; inf = 2; } message M {
  ${DEFAULTS.map(([type, written], at) => `optional ${type} f${at + 1} = ${at + 1} [default = ${written}];`).join('\n')}
}`);
