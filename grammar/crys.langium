grammar Crys

// A file is cut into statements first (language/syntax/split.ts) and each is parsed alone,
// so a broken statement spoils no other and an edit reparses only one.
// A formula copied from an article often brings its closing comma or semicolon.
entry Statement:
    (TypeStatement | LetStatement | AssertStatement | ShowStatement) (',' | ';')?;

TypeStatement:
    'type' name=ID ('(' rank=INT ')' | '{' rank=INT '}')?
    ('^' ('(' twist=INT ')' | '{' '(' twist=INT ')' '}'))?;

LetStatement:
    'let' name=ID '=' value=Expression;

AssertStatement:
    'assert' value=Expression;

ShowStatement:
    value=Expression;

// Flat, so that a chain of any length costs no stack. From loose to tight the operators are:
// or, and, not, comparisons, + and -, ⊗, *, the sign, ^ (language/syntax/precedence.ts).
Expression:
    parts+=Prefix* parts+=Operand parts+=Superscript?
    (parts+=Infix parts+=Prefix* parts+=Operand parts+=Superscript?)*;

Superscript:
    digits=RAISED;

Prefix:
    symbol=('not' | '-' | '−' | '–');

Infix:
    symbol=('or' | 'and' | '==' | '!=' | '≠' | '<' | '<=' | '≤' | '>' | '>=' | '≥' | 'in' | '∈'
        | '+' | '-' | '−' | '–' | '⊗' | '@' | '*' | '^')
    | symbol='not' 'in';

// The kinds of operand share one rule: each further rule would be paid for at every level of nesting.
Operand:
    {infer Numeral} digits=INT (times=Reference | '(' group=Expression ')')?
    | {infer Barred} digits=BARRED
    | {infer Constant} word=('true' | 'false' | 'none')
    | {infer Group} '(' inner=Expression ')'
    | {infer Braces} '{' Items? '}'
    | {infer Spin} 'spin' '[' (signs+=Sign ','?)* ']'
    | Reference
    | ColumnLiteral
    | RiggedLiteral;

Reference:
    name=ID (call?='(' Items? ')' | '[' index=Expression ']')?;

fragment Items:
    items+=Expression (clauses+=For (clauses+=For | clauses+=If)* | (',' items+=Expression)* ','?);

For:
    'for' name=ID ('in' | '∈') source=Expression;

If:
    'if' condition=Expression;

Sign:
    symbol=('+' | '-' | '−' | '–');

// 'hat', 'hatbar', 'kn', 'spin' and 'rc' are keywords only before their bracket (language/syntax/services.ts).
ColumnLiteral:
    form=('hat' | 'hatbar' | 'kn')? '[' (runs+=Run (',' | '|')?)* ']';

Run:
    from=Scalar ('..' to=Scalar)?;

RiggedLiteral:
    'rc' '(' crystal=Expression ')' '{' (partitions+=Partition ','?)* '}';

Partition:
    {infer Partition} '(' (strings+=RiggedString ','?)* ')';

RiggedString:
    length=Scalar ':' rigging=Scalar;

// Commas are optional around these, so anything longer than a number or a name needs parentheses.
Scalar:
    minus=('-' | '−' | '–')? (digits=INT | barred=BARRED | name=ID | '(' inner=Expression ')');

terminal BARRED: /[0-9]+[\u0304\u0305]([0-9][\u0304\u0305])*/;
terminal RAISED: /[\u2070\u00B9\u00B2\u00B3\u2074-\u2079]+/;
terminal INT returns string: /[0-9]+/;
terminal ID: /[A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0370-\u052F\u2113][A-Za-z0-9_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0300-\u052F\u2080-\u2089\u2113]*['\u2019\u2032]*/;

hidden terminal SPACE: /\s+/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
hidden terminal LINE_COMMENT: /(\/\/|#)[^\n\r]*/;
