// Stands in for sodium-universal in Node. Its binary needs glibc 2.33, and is left behind by a bundler.
try {
  module.exports = require('native-sodium');
} catch {
  module.exports = require('../browser/sodium.cjs');
}
