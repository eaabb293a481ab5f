// What the protocol asks of a server, with clients that can do less than VS Code.
import { describe, expect, test } from 'vitest';
import { Client } from '../support/lsp-client.mjs';
import { ownServer, sharedServer } from '../support/lsp.js';

const HOVER = { textDocument: { uri: 'file:///early.crys' }, position: { line: 0, character: 0 } };

test('messages before initialize and after shutdown are refused', async () => {
  const client = new Client();
  const initialize = () => client.request('initialize', { processId: null, rootUri: null, capabilities: {} });
  client.open('1 +', HOVER.textDocument.uri);
  await expect(client.request('textDocument/hover', HOVER)).rejects.toMatchObject({ code: -32002 });
  await initialize();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await client.open('1').diagnostics();
  expect(client.published.has(HOVER.textDocument.uri)).toBe(false);

  await client.connection.sendRequest('shutdown');
  await expect(client.request('textDocument/hover', HOVER)).rejects.toMatchObject({ code: -32600 });
  expect(await client.exit()).toBe(0);
});

test.each([[{}], [null], [{ hover: { pictures: false } }]])(
  'the configuration %j keeps the settings of initialize',
  async (section) => {
    const client = await ownServer({
      capabilities: { workspace: { configuration: true, inlayHint: { refreshSupport: true } } },
      settings: { inlayHints: { values: false } },
      answers: { 'workspace/configuration': [section] },
    });
    await client.until(() => client.requests.some(({ method }) => method === 'workspace/inlayHint/refresh'));
    const file = client.open('‸1 + 1\nassert true‸');
    await file.diagnostics();
    expect((await file.ask('textDocument/inlayHint')).map(({ label }) => label)).toEqual(['✓']);
  },
);

describe('a client of the first protocol version', () => {
  const open = sharedServer({ capabilities: { workspace: { applyEdit: true } } });

  test('gets no options that it has not asked for', () => {
    expect(open('').client.capabilities).toMatchObject({ codeActionProvider: true, renameProvider: true });
  });

  test('gets a flat outline', async () => {
    const symbols = await open('type D4\nlet b = [1]').ask('textDocument/documentSymbol');
    expect(
      symbols.map(({ name, containerName, location }) => [name, containerName, location.range.start.line]),
    ).toEqual([
      ['type D4', undefined, 0],
      ['b', 'type D4', 1],
    ]);
  });

  test('gets parameters by name', async () => {
    const { signatures } = await open('f(‸').ask('textDocument/signatureHelp');
    expect(signatures[0].parameters.map(({ label }) => label)).toEqual(['i', 'b']);
  });

  test('gets code actions as commands, which edit only the text that they were made for', async () => {
    const file = open('type D4\n[2, ‸1]');
    const { client, textDocument } = file;
    const edits = () => client.requests.filter(({ method }) => method === 'workspace/applyEdit');
    const [command] = await file.ask('textDocument/codeAction', { context: { diagnostics: [] } });
    expect(client.capabilities.executeCommandProvider.commands).toContain(command.command);
    await client.request('workspace/executeCommand', command);
    expect(file.after(edits()[0].params.edit.changes[textDocument.uri])).toBe('type D4\n[1, 2]');
    await file.replace('2', '3');
    await client.request('workspace/executeCommand', command);
    expect(edits()).toHaveLength(1);
  });
});
