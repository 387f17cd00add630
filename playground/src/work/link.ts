import { readWork, type Work } from './work.js';

// Links are stored data: docs/playground.md gives the format, and a change to it needs a new version.

const VERSION = 1;
const LINK = /^#v(\d+)=(.*)$/s;
const MOST_CHARACTERS = 1_000_000;
/** A short link can unpack to a thousand times its size. */
const MOST_BYTES = 16_000_000;

export const isLink = (hash: string): boolean => LINK.test(hash);

/** The fragment of a URL that holds the work, rows and all. */
export async function writeLink({ name, vseed, renderer, tokens }: Work): Promise<string> {
  const tooLarge = new Error('There are too many rows for a link. Download the document instead.');
  const json = new Blob([JSON.stringify({ name, vseed, renderer, tokens })]);
  if (json.size > MOST_BYTES) throw tooLarge;
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  if (base64.length > MOST_CHARACTERS) throw tooLarge;
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function readLink(hash: string): Promise<Work> {
  const [, version, payload] = LINK.exec(hash)!;
  if (Number(version) !== VERSION)
    throw new Error(`It is of version ${version.slice(0, 9)}, and this playground reads version ${VERSION}.`);
  const { name, vseed, renderer, tokens } = Object(await unpack(payload)) as Record<string, unknown>;
  // Text for the editor is not taken: it could show one document while another is drawn.
  return readWork({ name, vseed, renderer, tokens });
}

async function unpack(payload: string): Promise<unknown> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, stream) =>
      (size += chunk.length) > MOST_BYTES ? stream.error() : stream.enqueue(chunk),
  });
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
      c.charCodeAt(0),
    );
    // The limit can act only between chunks, so they are small.
    const chunks = new ReadableStream<BufferSource>({
      start(stream) {
        for (let at = 0; at < bytes.length; at += 4096) stream.enqueue(bytes.subarray(at, at + 4096));
        stream.close();
      },
    });
    return await new Response(
      chunks.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
    ).json();
  } catch (cause) {
    const message =
      size > MOST_BYTES
        ? `It unpacks to more than ${MOST_BYTES / 1e6} MB.`
        : 'It is damaged or cut short. Ask for the whole link.';
    throw new Error(message, { cause });
  }
}
