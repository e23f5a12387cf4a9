import { Visitor } from 'vite';

/**
 * For the package's build: empties the line that describes each attribute, parameter and effect. Only the
 * reference and the XSD read those, and both are written from the source, but every game would download them.
 */
export function omitDescriptions() {
  return {
    name: 'omit-descriptions',
    transform: {
      filter: { id: /\/src\/.*\.ts$/, code: /attribute\(|defineEffect\(/ },
      handler(source) {
        let code = source;
        const CallExpression = ({ callee, arguments: [first, second] }) => {
          const ofEffect =
            callee.name === 'defineEffect' && first.properties?.find(({ key }) => key?.name === 'doc')?.value;
          const description = callee.name === 'attribute' ? second : ofEffect;
          if (typeof description?.value !== 'string') return;
          const { start, end } = description;
          // Of the same length, so that the source map stays right.
          code = code.slice(0, start) + '""'.padEnd(end - start) + code.slice(end);
        };
        new Visitor({ CallExpression }).visit(this.parse(source));
        return { code, map: null };
      },
    },
  };
}
