// The Langium services, with everything that Crys overrides.
import {
  DefaultTokenBuilder,
  EmptyFileSystem,
  type GrammarAST,
  type LangiumCoreServices,
  type LangiumParser,
  LangiumParserErrorMessageProvider,
  type Module,
  type PartialLangiumCoreServices,
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  inject,
} from 'langium';
import { CrysGeneratedModule, CrysGeneratedSharedModule } from '../generated/module.js';

type TokenType = ReturnType<DefaultTokenBuilder['buildKeywordToken']>;

/** These are keywords only before their bracket, so `for rc in rcs(B)` works. */
const BEFORE_BRACKET = new Map([
  ['hat', /hat(?=\s*\[)/],
  ['hatbar', /hatbar(?=\s*\[)/],
  ['kn', /kn(?=\s*\[)/],
  ['spin', /spin(?=\s*\[)/],
  ['rc', /rc(?=\s*\()/],
]);

class CrysTokenBuilder extends DefaultTokenBuilder {
  protected override buildKeywordPattern({ value }: GrammarAST.Keyword): string | RegExp {
    return BEFORE_BRACKET.get(value) ?? value;
  }

  protected override findLongerAlt({ value }: GrammarAST.Keyword, terminals: TokenType[]): TokenType[] {
    return /^[a-z]/.test(value) ? terminals.filter((terminal) => terminal.name === 'ID') : [];
  }
}

/** Gives only the token that was due, if there is just one. syntax-errors.ts makes the sentence. */
class ExpectedToken extends LangiumParserErrorMessageProvider {
  override buildMismatchTokenMessage = ({ expected }: { expected: TokenType }): string => expected.name;
  override buildNotAllInputParsedMessage = (): string => '';
  override buildNoViableAltMessage = (): string => '';
  override buildEarlyExitMessage = (): string => '';
}

/** Langium's search for a comment's place in the tree is quadratic in a long chain, and Crys needs no such place. */
function createParser(services: LangiumCoreServices): LangiumParser {
  const parser = createLangiumParser(services);
  Object.assign(parser['nodeBuilder'] as object, { addHiddenNodes: () => undefined });
  return parser;
}

const CrysModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: {
    LangiumParser: createParser,
    TokenBuilder: () => new CrysTokenBuilder(),
    // The default would round digits to a floating-point number.
    ValueConverter: () => ({ convert: (text: string) => text }),
    ParserErrorMessageProvider: () => new ExpectedToken(),
    ParserConfig: () => ({ maxLookahead: 2, recoveryEnabled: false, nodeLocationTracking: 'none' }),
  },
};

let services: LangiumCoreServices | undefined;

export function crysServices(): LangiumCoreServices {
  if (services) return services;
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), CrysGeneratedSharedModule);
  return (services = inject(createDefaultCoreModule({ shared }), CrysGeneratedModule, CrysModule));
}

/** A parser that was stopped halfway keeps its stack, and must not be used again. */
export function discardServices(): void {
  services = undefined;
}
