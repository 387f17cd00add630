import { clamp, groupBy } from '../../../builders/shared/utils.js';
import { quote, Report } from '../../diagnostics.js';
import type { Entries } from '../../document/conform.js';
import type { VSeed } from '../../document/types/vseed.js';
import type { Live } from '../addon.js';
import type { MountedChart, Story, StoryStep } from '../api.js';
import { lives } from '../lives.js';
import { create } from '../nodes.js';
import { type Cue, cuesOf } from './timeline.js';

/** The story that each chart is in. */
const stories = new WeakMap<MountedChart, Story>();

/** One chart's part in a story. What it shows follows from the time alone, so any time can be sought. */
class Part {
  readonly #caption = create(
    'div',
    { flex: 'none', minHeight: '1.4em', padding: '4px 14px 12px' },
    { role: 'status' },
  );
  /** What the keys that steps change were before the story. */
  readonly #first: Entries;
  #updated: Cue | undefined;
  #selected: Cue | undefined;

  constructor(
    readonly live: Live,
    private readonly cues: readonly Cue[],
  ) {
    const keys = cues.flatMap(({ update }) => Object.keys(update ?? {}));
    this.#first = Object.fromEntries(keys.map((key) => [key, Object(live.compilation.vseed)[key]]));
  }

  show(time: number, duration: number): Promise<void> {
    const { chart, compilation, stage } = this.live;
    const started = this.cues.filter(({ start }) => start <= time);
    const updates = started.filter(({ update }) => update);
    const selected = started.findLast(({ select }) => select !== undefined);
    if (updates.at(-1) !== this.#updated)
      void chart.update(
        Object.assign({}, compilation.vseed, this.#first, ...updates.map(({ update }) => update)) as VSeed,
      );
    if (selected !== this.#selected) void chart.select(selected?.select);
    [this.#updated, this.#selected] = [updates.at(-1), selected];

    // The caption keeps its room from step to step, so the chart does not jump.
    if (this.cues.some(({ caption }) => caption)) {
      const { fontFamily, textPrimary } = this.live.ui().theme;
      const text =
        started.findLast(({ caption, end }) => caption && (time < end || end === duration))?.caption ?? '';
      Object.assign(this.#caption.style, { font: `14px/1.4 ${fontFamily}`, color: textPrimary });
      if (!this.#caption.parentNode) stage.root.append(this.#caption);
      if (this.#caption.textContent !== text) this.#caption.textContent = text;
    }
    return chart.ready;
  }

  hideCaption(): void {
    this.#caption.remove();
  }
}

export function tell(player: MountedChart, steps: StoryStep): Story {
  const cues = lives.has(player) ? cuesOf(steps, player) : [];
  const parts = Array.from(
    groupBy(cues, ({ chart }) => chart),
    ([chart, own]) => new Part(lives.get(chart)!, own),
  );
  const moments = cues.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const duration = moments.at(-1) ?? 0;
  let [time, isPlaying, isCancelled] = [0, true, false];
  /** Set while the clock runs. */
  let running: { since: number; timer: ReturnType<typeof setTimeout> } | undefined;
  let turn = 0;
  let settle!: (isComplete: boolean) => void;

  function stopClock(): void {
    turn++;
    if (running) time = Math.min(duration, time + performance.now() - running.since);
    clearTimeout(running?.timer);
    running = undefined;
  }

  function end(isComplete: boolean): void {
    isPlaying = false;
    parts.forEach((part) => part.hideCaption());
    settle(isComplete);
  }

  /** The clock waits for the charts, so that a slow one does not lose its step. */
  async function goTo(to?: number): Promise<void> {
    if (isCancelled) return;
    stopClock();
    time = to ?? time;
    const own = turn;
    await Promise.all(parts.map((part) => part.show(time, duration)));
    if (own !== turn || !isPlaying) return;
    const next = moments.find((moment) => moment > time);
    if (next === undefined) end(true);
    else running = { since: performance.now(), timer: setTimeout(() => goTo(next), next - time) };
  }

  const story: Story = {
    finished: new Promise((resolve) => (settle = resolve)),
    async pause() {
      if (!isPlaying) return;
      isPlaying = false;
      await goTo();
    },
    async resume() {
      isPlaying = !isCancelled;
      await goTo();
    },
    async seek(to) {
      if (typeof to !== 'number' || Number.isNaN(to))
        new Report().fail('bad-value', 'seek', `${quote(to)} is not a number of milliseconds.`);
      await goTo(clamp(to, 0, duration));
    },
    async cancel() {
      stopClock();
      isCancelled = true;
      for (const { live } of parts) live.signal.removeEventListener('abort', story.cancel);
      end(false);
      await Promise.all(parts.map(({ live }) => live.chart.ready));
    },
  };
  for (const { live } of parts) {
    void stories.get(live.chart)?.cancel();
    stories.set(live.chart, story);
    live.signal.addEventListener('abort', story.cancel);
  }
  void (lives.has(player) ? goTo(0) : story.cancel());
  return story;
}
