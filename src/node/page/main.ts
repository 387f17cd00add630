// The script of an exported page. The build bundles it into ../page.generated.js.
import { registerTheme } from '../../document/register-theme.js';
import { mount } from '../../dom/mount.js';
import { readContent } from './content.js';

const { vseed, theme } = readContent(document.getElementById('content')!.textContent);
if (theme) registerTheme(vseed.theme!, theme);
mount(document.getElementById('chart')!, vseed);
