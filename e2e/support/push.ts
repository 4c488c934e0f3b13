import { createECDH, randomBytes } from 'node:crypto';
import ece from 'http_ece';
import type { Receiver } from './receiver';

/** A browser's side of Web Push, with the receiver as its push service. */
export function pushDevice(receiver: Receiver) {
  const privateKey = createECDH('prime256v1');
  const device = {
    endpoint: receiver.url,
    p256dh: privateKey.generateKeys('base64url'),
    auth: randomBytes(16).toString('base64url'),
  };
  const read = (bytes: Buffer) =>
    JSON.parse(ece.decrypt(bytes, { version: 'aes128gcm', privateKey, authSecret: device.auth }).toString());
  return { device, pushes: () => receiver.deliveries.map(({ bytes }) => read(bytes)) };
}
