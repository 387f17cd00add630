/** Path data on a grid of 24, by the class that paints it: a solid or a tint, as a fill or as a line. */
export type Glyph = Partial<Record<'tint' | 'tintLine' | 'solid' | 'line', string>>;

const SVG = 'http://www.w3.org/2000/svg';

export function glyph(layers: Glyph, className = 'glyph'): SVGSVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('class', className);
  svg.setAttribute('aria-hidden', 'true');
  for (const [layer, data] of Object.entries(layers)) {
    const path = svg.appendChild(document.createElementNS(SVG, 'path'));
    path.setAttribute('class', layer);
    path.setAttribute('d', data);
  }
  return svg;
}

const ring = 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0';
const icons = {
  upload: 'M12 15V4M7.5 8.5L12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3',
  download: 'M12 4v11M7.5 10.5L12 15l4.5-4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3',
  link: 'M10 14a4.2 4.2 0 0 0 6 0l3.5-3.5a4.2 4.2 0 0 0-6-6l-1 1M14 10a4.2 4.2 0 0 0-6 0l-3.5 3.5a4.2 4.2 0 0 0 6 6l1-1',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  arrow: 'M5 12h14M13 6l6 6-6 6',
  undo: 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  redo: 'M15 5l5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3',
  close: 'M6 6l12 12M18 6L6 18',
  play: 'M7 5l12 7-12 7z',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  spark: 'M12 3l2.2 6.8L21 12l-6.8 2.2L12 21l-2.2-6.8L3 12l6.8-2.2z',
  info: `${ring}M12 11v5.5M12 7.5v.1`,
  warning: 'M12 4l9.5 16h-19zM12 10v4.5M12 17.3v.1',
  error: `${ring}M9 9l6 6M15 9l-6 6`,
  number: 'M10 4L8 20M16 4l-2 16M4.5 9H20M4 15h15.5',
  text: 'M5 7V5h14v2M12 5v14M9 19h6',
  date: 'M4 6h16v14H4zM4 11h16M8 3v4M16 3v4',
};

export const icon = (name: keyof typeof icons): SVGSVGElement => glyph({ line: icons[name] }, 'icon');
