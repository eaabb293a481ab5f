// The palette commands, derived from the table of built-in functions. A test holds package.json against it.
const PREFIX = 'crys.apply.';

/**
 * A title that starts with a capitalised word, such as “Evolve”, stands by itself. The others lose a gloss of several
 * words: the palette matches the start of any word, so “Apply R” would find “bs (split the rightmost column)”.
 */
const paletteTitle = (title) =>
  /^[A-Z][a-z]/.test(title) ? title : `Apply ${title.replace(/ \([^)]* .*\)$/, '')}`;

export function manifestWith(builtins, manifest) {
  const applying = builtins
    .filter(({ action }) => action)
    .map(({ name, action: { title } }) => ({
      command: PREFIX + name,
      category: 'Crys',
      title: paletteTitle(title),
    }));
  const isOwn = ({ command }) => !command.startsWith(PREFIX);
  const { commands, menus } = manifest.contributes;
  const contributes = {
    ...manifest.contributes,
    commands: [...commands.filter(isOwn), ...applying],
    menus: {
      ...menus,
      commandPalette: [
        ...menus.commandPalette.filter(isOwn),
        ...applying.map(({ command }) => ({ command, when: 'editorLangId == crys' })),
      ],
    },
  };
  return { ...manifest, contributes };
}
