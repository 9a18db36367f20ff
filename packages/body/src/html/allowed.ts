// All that sanitised HTML may hold. There is no class, id or name, by which it could reach the page's styles or scripts.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const TAGS = words(`
  a abbr address article aside b bdi bdo big blockquote br caption center cite code col colgroup dd del details dfn div
  dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li main mark nav ol p pre q rp rt
  ruby s samp section small span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr`);

/** Their content is dropped with them. */
export const HIDDEN_TAGS = words('script style title template textarea option select iframe xmp noembed noframes');

export const ATTRIBUTES = {
  '*': words(`
    align alt background bgcolor border cellpadding cellspacing color colspan dir face height hspace lang nowrap rowspan
    size span start style title type valign vspace width`),
  a: words('href rel target'),
  img: words('src referrerpolicy'),
};

const sides = (...patterns: string[]): string[] =>
  patterns.flatMap((pattern) => ['', '-top', '-right', '-bottom', '-left'].map((side) => pattern.replace('*', side)));

/** None of them takes an element out of its place, as `position` does. */
const PROPERTIES = [
  ...sides('margin*', 'padding*', 'border*', 'border*-color', 'border*-style', 'border*-width'),
  ...words(`
    background background-color border-collapse border-radius border-spacing box-sizing clear color direction display
    float font font-family font-size font-style font-variant font-weight height letter-spacing line-height
    list-style-type max-height max-width min-height min-width opacity overflow overflow-wrap table-layout text-align
    text-decoration text-indent text-transform vertical-align visibility white-space width word-break word-wrap`),
];

/** Words, numbers and colours. With no other function and no escape, a value cannot name anything to load. */
const VALUE = /^(?:(?:rgb|hsl)a?\([\d\s.,%/]*\)|[\p{L}\d\s#%.,'"/+!_-]){1,500}$/iu;

export const STYLES = { '*': Object.fromEntries(PROPERTIES.map((property) => [property, [VALUE]])) };
