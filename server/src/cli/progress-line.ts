// What a terminal shows while a statement is slow.
import { type Progress, progressText } from '../engine/progress.js';
import { clearProgress, harmless, showProgress } from './terminal.js';

const TICK_MILLISECONDS = 500;

function interrupt(): void {
  clearProgress();
  process.exit(130);
}

/** Quick work never lets the event loop turn. So it costs nothing here, and keeps the default handling of Ctrl-C. */
export async function withProgressLine<T>(
  work: Promise<T>,
  status?: () => { activity: string; progress?: Progress },
): Promise<T> {
  const began = Date.now();
  const tick = (): void => {
    if (!status) return;
    const { activity, progress } = status();
    const cases = progress?.cases ? `${progressText(progress)}  ` : '';
    showProgress(`${Math.floor((Date.now() - began) / 1000)} s  ${cases}${harmless(activity)}`);
  };
  let timer: NodeJS.Timeout | undefined;
  const slow = setImmediate(() => {
    process.on('SIGINT', interrupt);
    timer = setInterval(() => process.stderr.isTTY && tick(), TICK_MILLISECONDS);
  });
  try {
    return await work;
  } finally {
    clearImmediate(slow);
    clearInterval(timer);
    process.off('SIGINT', interrupt);
    clearProgress();
  }
}
