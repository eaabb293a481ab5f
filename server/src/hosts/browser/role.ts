/**
 * The first message to a Web Worker. The language server and its workers share nearly all their code,
 * so they are one script, which is downloaded once. `script` is its own address.
 */
export type Role = { readonly serves: 'language'; readonly script: string } | { readonly serves: 'jobs' };
