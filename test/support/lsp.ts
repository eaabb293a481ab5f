import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { Client } from './lsp-client.mjs';

const stop = async (client) => expect([await client.stop(), client.stderr]).toEqual([0, '']);

/** One server for a test file. Gives the function that opens a document in it. */
export function sharedServer(options) {
  let client;
  beforeAll(async () => void (client = await Client.start(options)));
  afterAll(() => stop(client));
  return (text, uri) => client.open(text, uri);
}

/** A server for the running test alone. */
export async function ownServer(options) {
  const client = await Client.start(options);
  onTestFinished(() => stop(client));
  return client;
}
