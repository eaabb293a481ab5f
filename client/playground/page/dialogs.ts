// Modal questions. The browser keeps the focus inside, closes them on Escape, and gives the focus back.
import { button, element } from './dom.js';

/** Gives `undefined` when the dialog is dismissed. */
export function showDialog<T>(
  title: string,
  content: (answer: (value?: T) => void) => Node[],
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const dialog = element('dialog', { ariaLabel: title, onclose: () => answer() }, element('h2', {}, title));
    function answer(value?: T): void {
      dialog.close();
      dialog.remove();
      resolve(value);
    }
    dialog.append(...content(answer));
    document.body.append(dialog);
    dialog.showModal();
    dialog.querySelector<HTMLInputElement>('input, textarea')?.select();
  });
}

export const buttonRow = (...buttons: Node[]): Node => element('div', { className: 'buttons' }, ...buttons);

export const tell = (title: string, message: string, action = 'OK'): Promise<unknown> =>
  showDialog(title, (answer) => [element('p', {}, message), buttonRow(button(action, answer, 'primary'))]);

export const confirm = (title: string, message: string, action: string): Promise<true | undefined> =>
  showDialog<true>(title, (answer) => [
    element('p', {}, message),
    buttonRow(
      button('Cancel', () => answer()),
      button(action, () => answer(true), 'primary'),
    ),
  ]);

export interface TextQuestion {
  readonly title?: string;
  readonly prompt?: string;
  readonly placeHolder?: string;
  readonly value?: string;
}

export function askForText(
  { title = 'Crys', prompt = '', placeHolder = '', value = '' }: TextQuestion,
  tag: 'input' | 'textarea' = 'input',
): Promise<string | undefined> {
  const field = element(tag, { value, placeholder: placeHolder, ariaLabel: title, ...VERBATIM });
  return showDialog<string>(title, (answer) => {
    field.onkeydown = (event) => {
      if (event.key !== 'Enter' || event.isComposing || tag === 'textarea') return;
      // Or the key would go on to whatever gets the focus back.
      event.preventDefault();
      answer(field.value);
    };
    return [
      element('p', { hidden: !prompt }, prompt),
      field,
      buttonRow(
        button('Cancel', () => answer()),
        button('OK', () => answer(field.value), 'primary'),
      ),
    ];
  });
}

/** A tablet would correct what is typed. */
export const VERBATIM = { spellcheck: false, autocapitalize: 'off', autocomplete: 'off' } as const;
