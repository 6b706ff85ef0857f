import { deserialize, serialize } from 'node:v8';

export const QUEUE = 'log-report';

export const connectionTo = port => ({ host: '127.0.0.1', port });

// BullMQ stores JSON, which would turn the Maps in a state into empty objects.
export const encode = value => serialize(value).toString('base64');
export const decode = text => deserialize(Buffer.from(text, 'base64'));
