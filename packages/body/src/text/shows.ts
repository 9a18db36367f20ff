// Whether HTML shows anything, which is most often clear at its first word.
import { piecesOf } from '../strings.js';
import type { Document } from '../tree/document.js';
import { type Element, Text } from '../tree/nodes.js';
import { isShown } from '../tree/shown.js';
import { withoutFiller } from './filler.js';
import { isHidden, type Look, showsText } from './look.js';
import { Looks } from './properties.js';

/** In pixels. A smaller picture is only there to tell the sender that the mail was opened. */
const MIN_PICTURE_SIZE = 3;

export function isTrackingPixel(picture: Element, { box }: Look): boolean {
  const isTiny = (name: string): boolean => Number.parseInt(picture.get(name) ?? '', 10) < MIN_PICTURE_SIZE;
  return Math.min(box.width, box.height) < MIN_PICTURE_SIZE || isTiny('width') || isTiny('height');
}

const hasWords = ({ value }: Text): boolean => piecesOf(value).some((piece) => /\S/.test(withoutFiller(piece)));

export function showsAnything(document: Document): boolean {
  const looks = new Looks(document);
  function shows(element: Element, parent: Look): boolean {
    const look = looks.of(element, parent);
    if (isHidden(element, look)) return false;
    if (element.name === 'img') return look.isVisible && !isTrackingPixel(element, look);
    for (let child = element.first; child; child = child.next) {
      if (!isShown(child)) continue;
      if (child instanceof Text ? showsText(look) && hasWords(child) : shows(child, look)) {
        return true;
      }
    }
    return false;
  }
  return shows(document.root, looks.top);
}
