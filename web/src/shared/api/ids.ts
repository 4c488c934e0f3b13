export const toHex = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** 128 random bits. `crypto.randomUUID` is missing where the app is served over plain HTTP. */
export const newId = () => toHex(crypto.getRandomValues(new Uint8Array(16)));
