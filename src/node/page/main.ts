// The script of an exported page. The build bundles it into ../page.generated.js.
import { registeredMaps } from '../../charts/map/registry.js';
import { registerTheme } from '../../document/register-theme.js';
import { mount } from '../../dom/mount.js';
import { readContent } from './content.js';

const { vseed, theme, maps = [] } = readContent(document.getElementById('content')!.textContent);
if (theme) registerTheme(vseed.theme!, theme);
for (const [name, regions] of maps) registeredMaps.set(name, regions);
mount(document.getElementById('chart')!, vseed);
