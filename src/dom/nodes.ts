export type Styles = Partial<CSSStyleDeclaration>;

/** Styles are set through the object model, which a strict content security policy allows. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  styles: Styles = {},
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element.style, styles);
  setAttributes(element, attributes);
  return element;
}

export function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** False in the DOMs of component tests, such as jsdom. */
export const hasCanvas = (): boolean => typeof CanvasRenderingContext2D === 'function';

export const FILL: Styles = { position: 'absolute', inset: '0' };
