// What is derived from the table of built-in functions. A test holds the committed files against it.

function entry({ name, aliases, parameters, help, paper, example, exampleType, passesNone }) {
  const kinds = parameters.map(
    ({ name, expects, optional, repeats }) =>
      `\`${name}\` is ${expects}${optional ? ', and may be left out' : repeats ? ', and may be repeated' : ''}`,
  );
  const details = [
    kinds.length > 0 && `${kinds.join('; ')}.`,
    passesNone && '`none` passes through.',
    aliases && `Also written ${aliases.map((alias) => `\`${alias}\``).join(', ')}.`,
    paper && `In the paper: ${paper}.`,
  ];
  return [
    `### ${name}(${parameters.map(({ name, repeats }) => (repeats ? `${name}, …` : name)).join(', ')})`,
    help.replace(/[*[\]]/g, '\\$&'),
    details.filter(Boolean).join(' '),
    `\`\`\`crys\n${exampleType ? `type ${exampleType}\n` : ''}assert ${example}\n\`\`\``,
  ].join('\n\n');
}

export function functionsPage(groups) {
  const sections = Object.entries(groups).map(([title, rows]) =>
    [`## ${title}`, ...rows.map(entry)].join('\n\n'),
  );
  const index = Object.entries(groups).map(
    ([title, rows]) => `| ${title} | ${rows.map(({ name }) => `\`${name}\``).join(' ')} |`,
  );
  const head = [
    '# Functions',
    '<!-- Made by `npm run generate` from server/src/language/builtins. -->',
    'An example without a `type` line stands under `type D4`. The tests run them all.',
    ['| group | functions |', '| --- | --- |', ...index].join('\n'),
  ];
  return `${[...head, ...sections].join('\n\n')}\n`;
}
