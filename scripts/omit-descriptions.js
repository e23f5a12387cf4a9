import { Visitor } from 'vite';

/**
 * For the package's build: empties the line that describes each attribute and parameter in the schema. Only the
 * reference and the XSD read those, and both are written from the source, but every game would download them.
 */
export function omitDescriptions() {
  return {
    name: 'omit-descriptions',
    transform: {
      filter: { id: /\/src\/.*\.ts$/, code: 'attribute(' },
      handler(source) {
        let code = source;
        const CallExpression = ({ callee, arguments: [, description] }) => {
          if (callee.name !== 'attribute' || typeof description?.value !== 'string') return;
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
