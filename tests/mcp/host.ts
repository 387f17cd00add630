// A host of MCP Apps, for a page: the official bridge round a sandboxed frame. The test passes its calls on to the server.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge';

const own = window as any;

own.showView = async (url: string, given: Record<string, unknown>, result: any) => {
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.style.cssText = 'width: 720px; border: 0';
  document.body.replaceChildren(frame);
  await own.bridge?.close();
  const bridge = (own.bridge = new AppBridge(
    null,
    { name: 'test', version: '1' },
    { serverTools: {} },
    { hostContext: { theme: 'light' } },
  ));
  bridge.oncalltool = (params) => own.callTool(params);
  bridge.onsizechange = ({ height }) => void (frame.style.height = `${height}px`);
  bridge.oninitialized = async () => {
    await bridge.sendToolInput({ arguments: given });
    await bridge.sendToolResult(result);
  };
  await bridge.connect(new PostMessageTransport(frame.contentWindow!, frame.contentWindow!));
  frame.src = url;
};
