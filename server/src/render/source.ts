// Source text is written in language/, whose messages quote values.
export * from '../language/printing.js';
