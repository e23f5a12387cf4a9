import { plainText } from 'pixi-nifty';

const INKS = {
  comment: '#8b93a5',
  tag: '#7fb2ff',
  attribute: '#c4b0ff',
  value: '#9be0b4',
  variable: '#ffcf7a',
  punctuation: '#8b93a5',
};

const TOKEN =
  /(?<comment><!--.*?-->)|(?<value>"[^"]*")|(?<tag>(?<=<\/?)\w+)|(?<attribute>\w+)|(?<punctuation>[^\w\s"])/gs;

function inked(text: string, ink: keyof typeof INKS): string {
  return `\\${INKS[ink]}#${plainText(text)}`;
}

/** XML with colour codes, for `setColoredText`. */
export function highlight(xml: string): string {
  return xml.replace(TOKEN, (token, ...rest) => {
    const groups: Record<string, string | undefined> = rest.at(-1);
    const ink = Object.keys(groups).find((name) => groups[name]) as keyof typeof INKS;
    const pieces = token.split(/(\$\{[^}]*\})/);
    return pieces.map((piece, index) => inked(piece, index % 2 ? 'variable' : ink)).join('');
  });
}
