// A page only dials. The build for browsers puts these in place of the parts of a `Hub` that work only while it
// listens, so that no page has to load them.

export class Acceptor {
  onAuthenticated(): void {}
  onGone(): void {}
  dropAll(): void {}
}

export class Members {
  readonly size = 0;
  at(): void {}
  add(): void {}
  move(): void {}
  delete(): void {}
}

export const isLinked = (): boolean => false;

export class Links {
  at(): void {}
  onOpened(): void {}
  onGone(): void {}
}

export class Admission {}
export class ServerHandshake {}
export class Authenticator {}
export class ReceiveShares {}
export class Tokens {}
