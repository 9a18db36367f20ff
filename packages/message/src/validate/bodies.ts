// Reports where the choice of what to show took more than the specifications say.
import type { Rule } from '@imf/lexer/internal';
import { isBlank, rootOfRelated, sortBodies } from '../mime/bodies.js';
import type { Entity } from '../mime/entity.js';
import type { MessageReport } from '../report.js';
import * as rules from './rules.js';

/** A part of an encoded multipart has no place in the message's own bytes. */
function flagEntity(report: MessageReport, rule: Rule, entity: Entity, root: Entity): void {
  if (entity.stored !== root.stored) return;
  if (entity.typeField) report.addAtName(rule, entity.typeField);
  else report.add(rule, entity.start, entity.start);
}

export function checkRelatedRoot(report: MessageReport, related: Entity): void {
  const isGuessed = !related.parameters.has('start') && rootOfRelated(related) !== related.parts[0];
  if (isGuessed) flagEntity(report, rules.relatedRoot, related, related);
}

export function checkBodies(report: MessageReport, root: Entity): void {
  const { views, bodyParts } = sortBodies(root);
  const shown = new Set([...views['text/plain'], ...views['text/html']]);
  for (const part of bodyParts) {
    if (!shown.has(part) && !isBlank(part)) flagEntity(report, rules.repeatedAlternative, part, root);
    if (part.parent?.type === 'multipart/alternative' && part.filename) flagEntity(report, rules.namedBody, part, root);
  }
  const firstOfOtherType = Object.values(views).flatMap((view) => view.find(({ type }) => type !== view[0].type) ?? []);
  if (firstOfOtherType.length) flagEntity(report, rules.mixedBodyTypes, firstOfOtherType[0], root);
}
