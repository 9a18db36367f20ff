import type { Dialect } from '@imf/lexer';

/** Hours east of UTC, by name in lower case and without spaces. */
type Zones = Readonly<Record<string, number>>;

const EVERY_GRAMMAR: Zones = { gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 };
const ARPANET: Zones = { z: 0, ast: -4, adt: -3, yst: -9, ydt: -8, hst: -10, hdt: -9 };

/** Names beyond the RFCs that have one meaning. IST, BST, AST and their like have several, and are left out. */
const BEYOND_THE_RFCS: Zones[] = [
  { ut: 0, utc: 0, greenwichmeantime: 0, gmtstandardtime: 0, gmtdaylighttime: 1 },
  { wet: 0, west: 1, cet: 1, cest: 2, met: 1, mest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, msk: 3, msd: 4, sast: 2 },
  { hkt: 8, sgt: 8, jst: 9, kst: 9, awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  { akst: -9, akdt: -8, hst: -10 },
  { easternstandardtime: -5, easterndaylighttime: -4, centralstandardtime: -6, centraldaylighttime: -5 },
  { mountainstandardtime: -7, mountaindaylighttime: -6, pacificstandardtime: -8, pacificdaylighttime: -7 },
];

function inMinutes(tables: Zones[]): Map<string, number> {
  return new Map(tables.flatMap(Object.entries).map(([name, hours]) => [name, hours * 60]));
}

const RFC_5322 = /* @__PURE__ */ inMinutes([EVERY_GRAMMAR, { ut: 0 }]);
const OLD_GRAMMARS: Partial<Record<Dialect, Map<string, number>>> = {
  rfc822: /* @__PURE__ */ inMinutes([EVERY_GRAMMAR, { ut: 0, z: 0 }]),
  rfc733: /* @__PURE__ */ inMinutes([EVERY_GRAMMAR, ARPANET, { nst: -3.5, bst: -11, bdt: -10 }]),
  rfc724: /* @__PURE__ */ inMinutes([EVERY_GRAMMAR, ARPANET, { gdt: 1 }]),
};
const OTHER_ZONES = /* @__PURE__ */ inMinutes(BEYOND_THE_RFCS);

/** In minutes, if the dialect's grammar has the name. */
export const offsetOfStandardZone = (name: string, dialect: Dialect): number | undefined =>
  (OLD_GRAMMARS[dialect] ?? RFC_5322).get(name);

export const offsetOfOtherZone = (name: string): number | undefined => OTHER_ZONES.get(name);
