// Sorts the leaves of a message into what is shown and what is attached, after RFC 8621 §4.1.4.
import { isSpace } from '@imf/lexer/internal';
import { textOf } from './content.js';
import type { Entity } from './entity.js';
import { stripTags, wrapInHtml } from './stand-ins.js';

export type BodyType = 'text/plain' | 'text/html';

/** For each type, the parts that a program which prefers it shows, in order. Some may be of the other type. */
export type Views = Record<BodyType, Entity[]>;

export interface Bodies {
  views: Views;
  /** Every leaf that is a body, with the alternatives that are passed over. */
  bodyParts: Entity[];
  attached: Entity[];
}

const isBodyType = (type: string): type is BodyType => type === 'text/plain' || type === 'text/html';

export const isShowable = ({ type, multipart }: Entity): boolean => isBodyType(type) || multipart !== undefined;

export const startIdOf = ({ parameters }: Entity): string | undefined => parameters.get('start')?.replace(/^<|>$/g, '');

/** RFC 2387 §3.2: `start` names the root. Without it the root is the first part, unless that cannot be it. */
export function rootOfRelated(related: Entity): Entity {
  const { parameters, parts } = related;
  const start = startIdOf(related);
  const rootType = parameters.get('type')?.toLowerCase();
  const named = start ? parts.find(({ contentId }) => contentId === start) : undefined;
  if (named || isShowable(parts[0]) || parts[0].type === rootType) return named ?? parts[0];
  return parts.find(({ type }) => type === rootType) ?? parts.find(isShowable) ?? parts[0];
}

/** The lead is the part of its multipart that is the body whatever name it has. */
export function isBody(leaf: Entity, isLead: boolean): boolean {
  if (!isBodyType(leaf.type) || leaf.disposition.value === 'attachment') return false;
  const within = leaf.parent?.type;
  if (isLead || within === 'multipart/alternative') return true;
  const isResource = within === 'multipart/related' && (leaf.contentId || leaf.header.fields.first('Content-Location'));
  return !isResource && !leaf.filename;
}

export function isBlank({ stored, header, end }: Entity): boolean {
  let index = header.bodyStart;
  while (index < end && isSpace(stored.bytes[index])) index++;
  return index >= end;
}

/** How well an alternative suits a program that prefers a type. */
const FITS = { empty: 0, blank: 1, otherType: 2, partly: 3, wholly: 4 };

function fitOf(view: Entity[], type: BodyType): number {
  if (view.every(isBlank)) return view.length ? FITS.blank : FITS.empty;
  const isWanted = (part: Entity): boolean => part.type === type;
  if (view.every(isWanted)) return FITS.wholly;
  return view.some(isWanted) ? FITS.partly : FITS.otherType;
}

/** RFC 2046 §5.1.4: of those that fit as well as any, the last alternative is the best. */
function chooseAlternative(views: Entity[][], type: BodyType): Entity[] {
  const fits = views.map((view) => fitOf(view, type));
  return views[fits.reduce((best, fit, index) => (fit >= fits[best] ? index : best), 0)];
}

/** `related(plain, html, image)`: a program that has no multipart/alternative means the two as such. */
function holdsAlternatives({ type }: Entity, children: Views[]): boolean {
  if (type !== 'multipart/related') return type === 'multipart/alternative';
  return children.flatMap((views) => views['text/html'].map((part) => part.type)).join() === 'text/plain,text/html';
}

/** As `flat` does, in a fraction of its time. */
function inSequence(views: Entity[][]): Entity[] {
  const parts: Entity[] = [];
  for (const view of views) for (const part of view) parts.push(part);
  return parts;
}

function combine(multipart: Entity, children: Views[]): Views {
  const join = holdsAlternatives(multipart, children) ? chooseAlternative : inSequence;
  const plain = children.map((views) => views['text/plain']);
  const html = children.map((views) => views['text/html']);
  return { 'text/plain': join(plain, 'text/plain'), 'text/html': join(html, 'text/html') };
}

/** A multipart whose parts are being sorted. */
interface Open {
  multipart: Entity;
  lead: Entity;
  /** RFC 2183 §2.9: the disposition of a multipart is that of all its parts. */
  isAttached: boolean;
  children: Views[];
}

function open(multipart: Entity, outer: Open | undefined): Open {
  const lead = multipart.type === 'multipart/related' ? rootOfRelated(multipart) : multipart.parts[0];
  // A message cannot be attached to itself, so at the top the disposition is idle.
  const isAttached = outer !== undefined && (outer.isAttached || multipart.disposition.value === 'attachment');
  return { multipart, lead, isAttached, children: [] };
}

/** Walks the tree without recursion. */
export function sortBodies(root: Entity): Bodies {
  const bodyParts: Entity[] = [];
  const attached: Entity[] = [];
  function sortLeaf(leaf: Entity, within?: Open): Views {
    const isShown = !within?.isAttached && isBody(leaf, !within || leaf === within.lead);
    (isShown ? bodyParts : attached).push(leaf);
    const view = isShown ? [leaf] : [];
    return { 'text/plain': view, 'text/html': view };
  }
  if (!root.multipart) return { views: sortLeaf(root), bodyParts, attached };

  for (const stack = [open(root, undefined)]; ; ) {
    const current = stack[stack.length - 1];
    const next: Entity | undefined = current.multipart.parts[current.children.length];
    if (next?.multipart) stack.push(open(next, current));
    else if (next) current.children.push(sortLeaf(next, current));
    else {
      const views = combine(current.multipart, current.children);
      stack.pop();
      if (!stack.length) return { views, bodyParts, attached };
      stack[stack.length - 1].children.push(views);
    }
  }
}

/** The view of a type as one text, each part on a new line. It is `undefined` if the message has no part of that type. */
export function joinView({ views, bodyParts }: Bodies, type: BodyType): string | undefined {
  const view = views[type];
  if (!view.some((part) => part.type === type)) {
    // A blank alternative is in no view, and is still the message's own part of that type.
    const blank = bodyParts.findLast((part) => part.type === type);
    return blank && textOf(blank);
  }
  if (view.length === 1) return textOf(view[0]);
  const standIn = type === 'text/plain' ? stripTags : wrapInHtml;
  const texts = view.map((part) => {
    if (part.type === type) return textOf(part);
    return isBlank(part) ? '' : standIn(textOf(part));
  });
  return texts.filter(Boolean).join('\n');
}
