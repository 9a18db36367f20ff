// Makes the reference from the doc comments, with a page for each entry point. It is JavaScript, since TypeDoc is not
// installed when the project's types are checked.
import { join } from 'node:path';
import { Application } from 'typedoc';
import { ENTRY_POINTS, ROOT } from './contents.js';

const [folder] = process.argv.slice(2);

const application = await Application.bootstrapWithPlugins({
  entryPoints: Object.values(ENTRY_POINTS).map((path) => join(ROOT, path)),
  tsconfig: join(ROOT, 'tsconfig.json'),
  plugin: ['typedoc-plugin-markdown'],
  name: 'Reference',
  readme: 'none',
  out: folder,
  router: 'module',
  entryFileName: 'index',
  flattenOutputFiles: true,
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  groupOrder: ['Functions', 'Classes', '*'],
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  skipErrorChecking: true,
  logLevel: 'Warn',
});

const project = await application.convert();
if (!project) throw new Error('TypeDoc could not read the packages');
for (const module of project.children) {
  const { fileName } = project.getSymbolIdFromReflection(module);
  module.name = Object.keys(ENTRY_POINTS).find((name) => fileName.endsWith(ENTRY_POINTS[name]));
}
await application.generateOutputs(project);
