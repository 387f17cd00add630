import { Gunzip } from 'fflate';
import type { Report } from '../../diagnostics.js';
import { enforceBytes, unlessDamaged } from './messages.js';
import { pushInPieces } from './zip.js';

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Unpacks piece by piece, so that the limit stops it before the memory is spent. */
export function gunzip(bytes: Uint8Array, report: Report): Promise<Uint8Array> {
  return unlessDamaged('gzip file', report, () => {
    const pieces: Uint8Array[] = [];
    let [size, lastMember] = [0, 0];
    const stream = new Gunzip((piece) => {
      enforceBytes((size += piece.length), 'Unpacked, the file is', report);
      pieces.push(piece);
    });
    stream.onmember = () => (lastMember = size);
    pushInPieces(bytes, stream);
    const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
    if (stated !== size - lastMember) throw new Error('it is not as long as it says');
    const whole = new Uint8Array(size);
    let at = 0;
    for (const piece of pieces) {
      whole.set(piece, at);
      at += piece.length;
    }
    return whole;
  });
}
