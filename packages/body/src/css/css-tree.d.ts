// css-tree has no types for these entry points. Its main one would add 100 kB of tables to a bundle.
declare module 'css-tree/tokenizer' {
  export function tokenize(source: string, onToken: (type: number, start: number, end: number) => void): void;
  export const tokenTypes: Record<
    | 'AtKeyword'
    | 'BadString'
    | 'CDC'
    | 'CDO'
    | 'Colon'
    | 'Comma'
    | 'Comment'
    | 'Delim'
    | 'Dimension'
    | 'Function'
    | 'Hash'
    | 'Ident'
    | 'LeftCurlyBracket'
    | 'LeftParenthesis'
    | 'LeftSquareBracket'
    | 'Number'
    | 'Percentage'
    | 'RightCurlyBracket'
    | 'RightParenthesis'
    | 'RightSquareBracket'
    | 'Semicolon'
    | 'String'
    | 'Url'
    | 'WhiteSpace',
    number
  >;
}

declare module 'css-tree/utils' {
  interface Codec {
    /** From a token as it is written to its value. */
    decode(text: string): string;
  }
  export const ident: Codec;
  export const string: Codec;
  export const url: Codec;
}
