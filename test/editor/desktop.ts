import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { onPath } from '../../scripts/lib/programs.mjs';

/** From the `code` launcher's file to the program itself, on Linux, Windows and macOS. */
const PROGRAM = ['../../code', '../../Code.exe', '../../../../MacOS/Code', '../../../../MacOS/Electron'];

/** The oldest that the extension supports. On macOS, this @vscode/test-electron cannot start a version after 1.130. */
const DOWNLOAD = '1.100.3';

/** CRYS_VSCODE names the program, or is `download`. Nothing is downloaded unasked. */
export async function desktopVSCode() {
  const wanted = process.env.CRYS_VSCODE;
  if (wanted) return wanted === 'download' ? downloadAndUnzipVSCode(DOWNLOAD) : wanted;
  const launcher = onPath('code');
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return launcher && hasScreen
    ? PROGRAM.map((path) => resolve(realpathSync(launcher), path)).find(existsSync)
    : undefined;
}
