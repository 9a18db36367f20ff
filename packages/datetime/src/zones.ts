import type { Dialect } from '@imf/lexer';

type Zones = ReadonlyMap<string, number>;

/** Makes a table of minutes from `name hours name hours …`. */
function zones(table: string): Zones {
  return new Map(Array.from(table.matchAll(/(\S+) (\S+)/g), ([, name, hours]) => [name, Number(hours) * 60]));
}

const COMMON = 'gmt 0 est -5 edt -4 cst -6 cdt -5 mst -7 mdt -6 pst -8 pdt -7 ';
const ARPANET = `${COMMON}z 0 ast -4 adt -3 yst -9 ydt -8 hst -10 hdt -9 `;

const RFC_5322 = /* @__PURE__ */ zones(`${COMMON}ut 0`);
const BY_DIALECT: Partial<Record<Dialect, Zones>> = {
  rfc822: /* @__PURE__ */ zones(`${COMMON}ut 0 z 0`),
  rfc733: /* @__PURE__ */ zones(`${ARPANET}nst -3.5 bst -11 bdt -10`),
  rfc724: /* @__PURE__ */ zones(`${ARPANET}gdt 1`),
};

/** The names that a dialect's grammar has. */
export const zonesOf = (dialect: Dialect): Zones => BY_DIALECT[dialect] ?? RFC_5322;

/** Names beyond the RFCs that have one meaning. IST, BST, AST and their like have several, and are left out. */
export const OTHER_ZONES: Zones = /* @__PURE__ */ zones(
  'ut 0 utc 0 wet 0 west 1 cet 1 cest 2 met 1 mest 2 mez 1 mesz 2 eet 2 eest 3 sast 2 hkt 8 sgt 8 awst 8 jst 9 kst 9 ' +
    'acst 9.5 acdt 10.5 aest 10 aedt 11 nzst 12 nzdt 13 akst -9 akdt -8 hst -10 ' +
    'easternstandardtime -5 easterndaylighttime -4 centralstandardtime -6 centraldaylighttime -5 ' +
    'mountainstandardtime -7 mountaindaylighttime -6 pacificstandardtime -8 pacificdaylighttime -7 ' +
    'greenwichmeantime 0 gmtstandardtime 0 gmtdaylighttime 1',
);
