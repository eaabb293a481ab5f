// Your files, Open and Save.
import { askForText, confirm, tell } from '../page/dialogs.js';
import { chooseFile, download, readText } from '../page/disk.js';
import { notify } from '../page/notices.js';
import { SEPARATOR, pick } from '../page/pick.js';
import { keepOpenSheet, lastSheet, open, openSheet } from './desk.js';
import { discard, keptFiles } from './kept-files.js';

export async function openFile(file?: File): Promise<void> {
  if (!file) return;
  const read = await readText(file);
  if ('reason' in read) return void tell(`${file.name} cannot be opened`, read.reason);
  await open({ name: file.name, text: read.text });
  keepOpenSheet();
}

export const openFromDisk = async (): Promise<void> => openFile(await chooseFile());

export function save(): void {
  const { name, text } = openSheet();
  download(name.replace(/(\.crys)?$/, '.crys'), text);
}

async function rename(name: string): Promise<void> {
  const wanted = (await askForText({ title: `Rename ${name}`, value: name }))?.trim();
  if (wanted && wanted !== name) keepOpenSheet(wanted);
}

async function remove(id: string, name: string): Promise<void> {
  if (!(await confirm(`Delete ${name}?`, 'This browser will no longer keep it.', 'Delete'))) return;
  discard(id);
  await open(lastSheet());
}

export async function pickKeptFile(): Promise<void> {
  const { id, name } = openSheet();
  const files = keptFiles().map((file) => ({
    label: file.name,
    description: new Date(file.changed).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short',
    }),
    act: () => open(file),
  }));
  if (files.length === 0)
    return notify('There are none yet. This browser keeps each file that you edit or open.');
  const ofOpenFile = (id: string) => [
    { label: '', kind: SEPARATOR, act: undefined },
    { label: `Rename ${name}…`, act: () => rename(name) },
    { label: `Delete ${name}…`, act: () => remove(id, name) },
  ];
  await (await pick([...files, ...(id ? ofOpenFile(id) : [])], 'Your files, kept in this browser'))?.act?.();
}
