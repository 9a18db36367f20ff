import { Body } from '../body.js';
import type { AnyMessage } from '../shown.js';
import { Names } from './names.js';
import { escapeHtml, Output } from './output.js';
import { type HtmlOptions, Pictures } from './pictures.js';
import { writePlain } from './plain.js';
import { type StylePlace, Styles } from './styles.js';
import { writeDocument } from './write.js';

export type { HtmlOptions };

/** Nothing inside is drawn outside this box, whatever its margin or position. No rule of the message can match it. */
const BOX_STYLE = 'contain:content;overflow:auto;position:relative';

/** A flex or grid page makes room for the least width of its content. That of such a column is 0, and the box scrolls. */
const COLUMN_STYLE = 'display:grid;grid-template-columns:minmax(0,1fr);align-content:start';

/** A sender who sets some colours counts on these for the rest. Mail that sets none takes those of the page. */
const PAPER_STYLE = 'color:#000;background:#fff;color-scheme:light';

export function writeHtml(body: Body, names: Names, options: HtmlOptions, place: StylePlace): string {
  const { message, budget } = body;
  const pictures = new Pictures(message, options, budget);
  const output = new Output(budget);
  const box = output.add(`<div style="${BOX_STYLE}">`);
  const content = body.contentFor('html');
  if (typeof content === 'string') writePlain(content, budget, output);
  else {
    const styles = new Styles(content, names, pictures, place);
    writeDocument(content, styles, output);
    const style = [
      BOX_STYLE,
      COLUMN_STYLE,
      styles.hasColours && PAPER_STYLE,
      styles.minHeight && `min-height:${styles.minHeight}px`,
    ];
    output.replace(box, `<div style="${style.filter(Boolean).join(';')}">`);
  }
  for (const { url, name } of pictures.uncited()) {
    output.add(`<p><img src="${escapeHtml(url)}" alt="${escapeHtml(name)}" style="max-width:100%" /></p>`);
  }
  output.add('</div>');
  return output.toString();
}

/**
 * The body as one fragment of HTML that is safe to put in a page. Nothing in it runs, loads from elsewhere, restyles
 * the page or draws outside its box.
 * @throws LimitError
 * @example element.innerHTML = htmlOf(message, { remoteImages: true });
 */
export function htmlOf(message: AnyMessage, options: HtmlOptions = {}): string {
  return writeHtml(new Body(message, options), new Names(message), options, 'sheets');
}
