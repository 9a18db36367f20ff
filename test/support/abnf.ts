// A small ABNF (RFC 5234) reader, matcher and generator. It shares nothing with the parsers that it checks.

function readAlternation(tokens) {
  const options = [[]];
  while (tokens.length && !')]'.includes(tokens[0])) {
    if (tokens[0] === '/') options.push(tokens.splice(0, 1).slice(1));
    else options.at(-1).push(readRepetition(tokens));
  }
  return { any: options.map((all) => ({ all })) };
}

function readRepetition(tokens) {
  const token = tokens.shift();
  const repeat = /^(\d*)(\*?)(\d*)$/.exec(token);
  if (repeat) {
    const min = Number(repeat[1]);
    return { min, max: repeat[2] ? Number(repeat[3] || Infinity) : min, of: readRepetition(tokens) };
  }
  if (token === '(' || token === '[') {
    const inner = readAlternation(tokens);
    tokens.shift();
    return token === '(' ? inner : { min: 0, max: 1, of: inner };
  }
  if (token[0] === '"') return { literal: token.slice(1, -1) };
  if (token[0] !== '%') return { rule: token };
  const [low, high = low] = token.slice(2).split('-').map(Number);
  return { low, high };
}

/** Reads rules, one on each line. A later rule replaces an earlier one of its name. */
export function readGrammar(text) {
  const lines = text.split('\n').filter((line) => line.trim() && line[0] !== ';');
  return new Map(
    lines.map((line) => {
      const [name, , ...tokens] = line.match(/"[^"]*"|%d[\d-]+|\d*\*\d*|\d+|[A-Za-z][\w-]*|\S/g);
      return [name, readAlternation(tokens)];
    }),
  );
}

const isObsolete = (node) => node.rule?.startsWith('obs-');

/** Whether a rule generates the text. Without `obsolete`, the obs- rules generate nothing. */
export function matches(grammar, rule, text, obsolete) {
  const memo = new Map();
  const step = (node, starts) =>
    starts.length === 1 ? ends(node, starts[0]) : [...new Set(starts.flatMap((start) => ends(node, start)))];
  function ends(node, start) {
    if (node.literal)
      return text.substr(start, node.literal.length).toLowerCase() === node.literal.toLowerCase()
        ? [start + node.literal.length]
        : [];
    if (node.high !== undefined)
      return text.charCodeAt(start) >= node.low && text.charCodeAt(start) <= node.high ? [start + 1] : [];
    if (node.any)
      return node.any.length === 1
        ? ends(node.any[0], start)
        : [...new Set(node.any.flatMap((option) => ends(option, start)))];
    if (node.all) return node.all.reduce((starts, item) => (starts.length ? step(item, starts) : starts), [start]);
    if (node.rule) {
      if (!obsolete && isObsolete(node)) return [];
      if (!memo.has(node.rule)) memo.set(node.rule, []);
      const known = memo.get(node.rule);
      known[start] ??= ends(grammar.get(node.rule), start);
      return known[start];
    }
    const found = new Set(node.min ? [] : [start]);
    for (let count = 1, fresh = [start]; fresh.length && count <= node.max; count++) {
      fresh = step(node.of, fresh).filter((end) => !found.has(end));
      if (count >= node.min) for (const end of fresh) found.add(end);
    }
    return [...found];
  }
  return ends({ rule }, 0).includes(text.length);
}

/** A random text of a rule. `obsolete` is the chance of allowing an obs- rule at each choice. */
export function generate(grammar, rule, random, obsolete) {
  function make(node, depth) {
    if (node.literal) return random() < 0.1 ? node.literal.toUpperCase() : node.literal;
    if (node.high !== undefined) return String.fromCharCode(node.low + random.below(node.high - node.low + 1));
    if (node.rule) return make(grammar.get(node.rule), depth + 1);
    if (node.all) return node.all.map((item) => make(item, depth)).join('');
    if (node.any) {
      const strict = node.any.filter((option) => !option.all.some(isObsolete));
      return make(random.pick(strict.length && random() >= obsolete ? strict : node.any), depth);
    }
    let count = node.min;
    while (count < node.max && depth < 16 && random() < (node.max === 1 ? 0.2 : 0.4)) count++;
    return Array.from({ length: count }, () => make(node.of, depth)).join('');
  }
  return make({ rule }, 0);
}
