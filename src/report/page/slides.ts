const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Keys turn the slides, and F fills the screen. */
export function connectSlides(): void {
  const slides = [...document.querySelectorAll('.slide')];
  document.addEventListener('keydown', (event) => {
    const { key, target, altKey, ctrlKey, metaKey } = event;
    const isTaken =
      event.defaultPrevented || (target as Element).closest(key === ' ' ? 'form, button' : 'form');
    if (isTaken || altKey || ctrlKey || metaKey) return;
    if (key === 'f')
      void (document.fullscreenElement
        ? document.exitFullscreen()
        : document.documentElement.requestFullscreen());
    const step = STEPS[key];
    if (!step) return;
    event.preventDefault();
    const current = slides.findIndex((slide) => slide.getBoundingClientRect().bottom > innerHeight / 2);
    slides[Math.max(0, Math.min(slides.length - 1, current + step))]?.scrollIntoView({ block: 'center' });
  });
}
