import type { Subject } from '../../language/evaluation/statement.js';
import { shortText } from '../../render/source.js';

/** The start of a statement's value. It is a task since a lazy list may be slow to start, or fail only now. */
export const preview = ({ value }: Subject, characters: number): string =>
  value ? shortText(value, characters) : '';
