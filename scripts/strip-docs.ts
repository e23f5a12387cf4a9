import { type ESTree, type Plugin, parseSync, Visitor } from 'vite';

const DECLARES = /\/src\/(schema|controls|effects)\//;

function isText(node: ESTree.Node | undefined): node is ESTree.StringLiteral {
  return node?.type === 'Literal' && typeof node.value === 'string';
}

function isNamed(node: ESTree.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

/**
 * Leaves out the lines that attributes and effects give for the reference. Only the reference and the XSD show them,
 * and those are generated from the source.
 */
export function stripDocs(): Plugin {
  return {
    name: 'strip-docs',
    transform: {
      filter: { id: DECLARES },
      handler(source) {
        let code = source;
        // Padded with spaces, so that nothing else moves.
        const replace = (start: number, end: number, text = ''): void => {
          code =
            code.slice(0, start) + text + code.slice(start + text.length, end).replace(/./g, ' ') + code.slice(end);
        };
        new Visitor({
          CallExpression({ callee, arguments: [type, doc, initial] }) {
            if (!isNamed(callee, 'attribute') || !type || !isText(doc)) return;
            if (initial) replace(doc.start, doc.end, "''");
            else replace(type.end, doc.end);
          },
          ObjectExpression({ properties, end }) {
            const index = properties.findIndex(
              (entry) => entry.type === 'Property' && isNamed(entry.key, 'doc') && isText(entry.value),
            );
            const doc = properties[index];
            if (doc) replace(doc.start, properties[index + 1]?.start ?? end - 1);
          },
        }).visit(parseSync('module.js', source).program);
        return { code, map: null };
      },
    },
  };
}
