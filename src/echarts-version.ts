import { Report } from './diagnostics.js';

/** Throws unless a version of ECharts can draw every option. The range in package.json is only advice to some installers. */
export function requireEChartsVersion(version: string): void {
  const [major, minor] = version.split('.').map(Number);
  if (major > 6 || (major === 6 && minor >= 1)) return;
  const message = `ECharts ${version} is too old: chartfold needs 6.1 or later. Run "npm install echarts@6".`;
  new Report().fail('old-package', '', message);
}
