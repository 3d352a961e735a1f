// An ESLint rule. The usual one, import/no-cycle, passes over imports of types, and ours count too.
import { relative } from 'node:path';

const isOurs = ({ fileName }) => !/node_modules|\/generated\//.test(fileName);

/** The files that a file imports or exports from, at once or later, each with the text that names it. */
function importsOf(file, checker) {
  return file.imports.flatMap((name) => {
    const target = checker.getSymbolAtLocation(name)?.valueDeclaration;
    return target?.fileName && isOurs(target) ? [{ name, target }] : [];
  });
}

export default {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{path}}.' } },
  create: ({ sourceCode: { parserServices: services }, cwd, report }) => ({
    Program(program) {
      const checker = services.program.getTypeChecker();
      const start = services.esTreeNodeToTSNodeMap.get(program);
      const seen = new Set();
      const pathBack = (file) => {
        if (file === start) return [];
        if (seen.has(file)) return undefined;
        seen.add(file);
        const rest = importsOf(file, checker)
          .map(({ target }) => pathBack(target))
          .find(Boolean);
        return rest && [relative(cwd, file.fileName), ...rest];
      };
      for (const { name, target } of importsOf(start, checker)) {
        const path = pathBack(target)?.join(', then ');
        if (path)
          report({ node: services.tsNodeToESTreeNodeMap.get(name), messageId: 'cycle', data: { path } });
      }
    },
  }),
};
