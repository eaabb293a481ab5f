// Runs first in the inspector's frame, and gives it what VS Code gives a webview.
Object.assign(window, {
  acquireVsCodeApi: () => ({ postMessage: (message: unknown) => parent.postMessage(message, origin) }),
});

// A site that opens or frames the playground can post to this frame too.
window.addEventListener('message', (event) => {
  if (event.source !== parent) event.stopImmediatePropagation();
});
