// What a form's controls show, which a confirmation of an order or a survey is often made of.
import { Element, Text } from '../tree/nodes.js';
import { setOf } from '../words.js';

const SHOWS_NO_VALUE = setOf('hidden password file image range color');

/** All the text below an element. */
export function textIn(element: Element): string {
  return element
    .children()
    .map((child) => (child instanceof Text ? child.value : textIn(child)))
    .join('');
}

function valueOfInput(input: Element): string {
  const type = input.get('type')?.toLowerCase() ?? 'text';
  const isChecked = input.get('checked') !== undefined;
  if (type === 'checkbox') return isChecked ? '☑' : '☐';
  if (type === 'radio') return isChecked ? '◉' : '○';
  return SHOWS_NO_VALUE.has(type) ? '' : (input.get('value') ?? '');
}

function optionsIn(parent: Element): Element[] {
  const children = parent.children().filter((child) => child instanceof Element);
  return children.flatMap((child) => (child.name === 'option' ? child : optionsIn(child)));
}

/** With nothing selected, a menu shows its first option, and a list of several choices has no value. */
function valueOfSelect(select: Element): string {
  const options = optionsIn(select);
  const selected = options.filter((option) => option.get('selected') !== undefined);
  if (select.get('multiple') !== undefined) return selected.map(textIn).join('; ');
  const shown = selected.at(-1) ?? options.at(0);
  return shown ? textIn(shown) : '';
}

export const isControl = ({ name }: Element): boolean => name === 'input' || name === 'textarea' || name === 'select';

export function valueOfControl(control: Element): string {
  if (control.name === 'input') return valueOfInput(control);
  return control.name === 'select' ? valueOfSelect(control) : textIn(control);
}
