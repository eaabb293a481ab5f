// A plain file server for the playground, on the loopback address.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.txt': 'text/plain; charset=utf-8',
};

async function fileAt(url, folder, base) {
  const path = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
  const file = join(folder, path.slice(base.length));
  if (!path.startsWith(base) || !file.startsWith(folder + sep)) throw new Error('Outside the site.');
  return { type: TYPES[extname(file)] ?? 'application/octet-stream', content: await readFile(file) };
}

/** `base` is the path of the site, with a slash at each end. `onFile` hears the content of each answer. */
export async function servePlayground({ port = 0, base = '/', onFile } = {}) {
  const folder = resolve('dist/playground');
  const server = createServer(({ url }, response) =>
    fileAt(url, folder, base).then(
      ({ type, content }) => {
        onFile?.(url, content);
        response.writeHead(200, { 'Content-Type': type }).end(content);
      },
      () => response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('Not found.\n'),
    ),
  );
  await new Promise((done, fail) => server.once('error', fail).listen(port, '127.0.0.1', done));
  return {
    address: `http://127.0.0.1:${server.address().port}${base}`,
    stop: () => server.close().closeAllConnections(),
  };
}
