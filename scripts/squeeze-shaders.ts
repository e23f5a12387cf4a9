import { type ESTree, type Plugin, parseSync, Visitor } from 'vite';

/** Space beside a sign. The line break after a directive such as `#version` has none beside it, and stays. */
const SPARE_SPACE = /\s*([-+*/%&|?:;,=<>(){}])\s*/g;

/** Takes the spare space out of GLSL, where a game's minifier does not look. */
export function squeezeShaders(): Plugin {
  return {
    name: 'squeeze-shaders',
    transform: {
      filter: { id: /\/src\/pixi\/quads\/shader\.ts$/ },
      handler(source) {
        const pieces: string[] = [];
        let done = 0;
        const texts: ESTree.Span[] = [];
        new Visitor({ TemplateElement: (text) => void texts.push(text) }).visit(parseSync('shader.js', source).program);
        for (const { start, end } of texts.sort((a, b) => a.start - b.start)) {
          pieces.push(source.slice(done, start), source.slice(start, end).replace(SPARE_SPACE, '$1'));
          done = end;
        }
        return { code: pieces.join('') + source.slice(done), map: { mappings: '' } };
      },
    },
  };
}
