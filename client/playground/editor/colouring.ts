// The extension's TextMate grammar and language configuration, in Monaco.
import { editor, languages } from 'monaco-editor';
import { INITIAL, type IRawGrammar, Registry, type StateStack } from 'vscode-textmate';
import grammarFile from '../../../syntaxes/crys.tmLanguage.json';
import configuration from '../../../syntaxes/language-configuration.json';
import { currentTheme, onThemeChange } from '../page/theme.js';
import { createOnigScanner } from './scanner.js';

/** Of TextMate scopes and semantic tokens: light, then dark, as in VS Code's own themes. */
const COLOURS = {
  comment: ['007400', '6a9955'],
  'storage.type': ['0000ff', '569cd6'],
  'constant.language': ['0000ff', '569cd6'],
  'keyword.control': ['af00db', 'c586c0'],
  'keyword.operator': ['3b3b3b', 'd4d4d4'],
  'constant.numeric': ['098658', 'b5cea8'],
  'entity.name.type': ['267f99', '4ec9b0'],
  'support.type': ['267f99', '4ec9b0'],
  'entity.name.function': ['795e26', 'dcdcaa'],
  function: ['795e26', 'dcdcaa'],
  variable: ['001080', '9cdcfe'],
  parameter: ['001080', '9cdcfe'],
  property: ['001080', '9cdcfe'],
  'variable.other.constant': ['0070c1', '4fc1ff'],
  'variable.readonly': ['0070c1', '4fc1ff'],
  enumMember: ['0070c1', '4fc1ff'],
};

const THEMES = {
  light: { base: 'vs', background: '#ffffff', hint: '#616161' },
  dark: { base: 'vs-dark', background: '#1f1f1f', hint: '#a5a5a5' },
} as const;

function defineThemes(): void {
  Object.entries(THEMES).forEach(([name, { base, background, hint }], j) =>
    editor.defineTheme(name, {
      base,
      inherit: true,
      rules: Object.entries(COLOURS).map(([token, colours]) => ({ token, foreground: colours[j] })),
      colors: { 'editor.background': background, 'editorInlayHint.foreground': hint },
    }),
  );
  editor.setTheme(currentTheme());
  onThemeChange((theme) => editor.setTheme(theme));
}

async function tokensProvider(): Promise<languages.TokensProvider> {
  const onigLib = { createOnigScanner, createOnigString: (content: string) => ({ content }) };
  const registry = new Registry({
    onigLib: Promise.resolve(onigLib),
    loadGrammar: () => Promise.resolve(null),
  });
  const grammar = await registry.addGrammar(grammarFile as unknown as IRawGrammar);
  return {
    getInitialState: () => INITIAL,
    tokenize(line, state) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state as StateStack);
      return {
        tokens: tokens.map(({ startIndex, scopes }) => ({ startIndex, scopes: scopes.at(-1) ?? '' })),
        endState: ruleStack,
      };
    },
  };
}

export function registerLanguage(): void {
  const { wordPattern, ...rest } = configuration;
  languages.register({ id: 'crys' });
  languages.setLanguageConfiguration('crys', {
    ...(rest as unknown as languages.LanguageConfiguration),
    surroundingPairs: rest.surroundingPairs.map(([open, close]) => ({ open, close })),
    wordPattern: new RegExp(wordPattern.pattern, `g${wordPattern.flags}`),
  });
  languages.setTokensProvider('crys', tokensProvider());
  defineThemes();
}
