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

/** The semantic tokens of a file, each as its text and its type. */
export async function coloursIn(file, { modifiers = false } = {}) {
  const { data } = await file.ask('textDocument/semanticTokens/full');
  const { tokenTypes, tokenModifiers } = file.client.capabilities.semanticTokensProvider.legend;
  const found = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    [line, column] = [line + data[at], (data[at] ? 0 : column) + data[at + 1]];
    const text = file.text.split('\n')[line].slice(column, column + data[at + 2]);
    const marks = tokenModifiers.filter((_, bit) => modifiers && data[at + 4] & (1 << bit));
    found.push([text, tokenTypes[data[at + 3]], ...marks].join(' '));
  }
  return found;
}
