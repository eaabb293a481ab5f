// Serves dist/playground until Ctrl-C.
import { servePlayground } from './serve.mjs';

// The same port each time where possible, since the browser keeps its files by address.
const port = Number(process.env.PORT ?? 8040);

const { address } = await servePlayground({ port }).catch(() => {
  console.log(
    `Port ${process.env.PORT ?? port} cannot be used. Files that the browser keeps for it will not show under another.`,
  );
  return servePlayground();
});
console.log(`\nThe Crys playground is at ${address}\nPress Ctrl-C to stop.`);
