import type { BandAxis } from '../../../builders/model/index.js';
import { spread } from '../../../builders/shared/utils.js';
import { looselyEqual } from '../../data/compare.js';
import { readTime } from '../../data/dates.js';
import { pick } from '../../data/grouping.js';
import { readNumber } from '../../data/numbers.js';
import type { BandAxis as AxisOptions } from '../../document/types/axes.js';
import { wordTimes } from '../../format/time-words.js';
import { finestUnit, timelineOf } from '../../format/time.js';
import type { Channel } from '../../reshape/channel.js';
import { runs, sequenceOf } from '../../reshape/sequence.js';
import type { Setting } from '../context.js';
import { type AxisRole, axisStyle } from './axis-style.js';
import { periodOf, wordUnitOf } from './calendar-ticks.js';
import type { Scale } from './scale.js';

export interface BandRequest extends Omit<AxisRole, 'title'> {
  channel: Channel;
  keys: readonly number[];
  options: AxisOptions;
  padded?: boolean;
  ids?: number[];
  /** The categories stand in order of their values, so none can be inferred from its neighbours. */
  ranked?: boolean;
}

export const channelTitle = ({ real, fields }: Channel): string =>
  (real.length > 0 ? real : fields).map(({ alias }) => alias).join(' & ');

/** The labels of dates that run forwards and are written for machines, in the words of a time axis. */
function dateLabels(
  { channel, keys, options, ranked }: BandRequest,
  { reshaped, language }: Setting,
): string[] | undefined {
  const [field] = channel.fields;
  if (options.type || ranked || reshaped.sort || !field || field.timeFormat || keys.length > 1000)
    return undefined;
  const values = channel.valuesOf(field);
  const isRaw = (value: unknown): boolean =>
    value instanceof Date || /^\d{4}-\d\d(?:-|$)|^\d{10}/.test(String(value));
  if (
    !values.every(isRaw) ||
    sequenceOf(channel.fields, { source: reshaped.source, language })?.kind !== 'dates'
  )
    return undefined;
  const { positions, clockOf } = timelineOf(values, language.timeZone);
  const places = pick(positions, keys);
  if (keys.length < 2 || places.includes(NaN) || !runs(places)) return undefined;
  const clocks = places.map(clockOf);
  const unit = wordUnitOf(periodOf(clocks), finestUnit(clocks));
  // Labels may be skipped for want of room, so only the first can say something for all.
  const [first, last] = [clocks[0], clocks.at(-1)!].map((clock) => new Date(clock).toISOString());
  const shared = unit === 'minute' || unit === 'second' ? 10 : 4;
  return first.slice(0, shared) === last.slice(0, shared)
    ? wordTimes([...clocks], unit, language.locale)
    : Array.from(clocks, (clock) => wordTimes([clock], unit, language.locale)[0]);
}

export function bandScale(request: BandRequest, setting: Setting): Scale<BandAxis> {
  const { channel, keys, options, padded = true, ids, ranked, ...role } = request;
  const labels = channel.labels(keys);
  const [field] = channel.fields;
  if (
    field?.timeFormat &&
    !field.timeUnit &&
    channel.fields.length === 1 &&
    new Set(labels).size < labels.length
  ) {
    const message = `Different dates read alike in this "timeFormat", and each keeps a mark of its own. To have one mark a period, set "timeUnit": "${field.timeFormat.type}".`;
    setting.report.warn('repeated-label', field.path, message);
  }
  const isStep = (value: unknown): boolean =>
    value === null || !Number.isNaN(readNumber(value)) || readTime(value) !== undefined;
  const { labelAutoRotateAngleRange: angles } = options;
  let values: unknown[] | undefined;
  return {
    axis: {
      kind: 'band',
      ...axisStyle(options, { ...role, title: channelTitle(channel) }, setting),
      labels: dateLabels(request, setting) ?? labels,
      ids,
      sequential:
        !ranked &&
        channel.fields.length === 1 &&
        spread(keys.length, 4).every((i) => isStep(channel.values(keys[i])[0])),
      padded: padded || keys.length < 2,
      fitting: {
        hide: options.labelAutoHide ?? true,
        gap: options.labelAutoHideGap ?? 4,
        rotate: options.labelAutoRotate,
        angles: angles?.length ? angles : [0, -45, -90],
        shorten: options.labelAutoLimit ?? true,
        maxLength: options.labelAutoLimitLength || undefined,
      },
    },
    locate(wanted) {
      values ??= keys.map((key) => (channel.fields.length === 1 ? channel.values(key)[0] : channel.id(key)));
      const byValue = values.findIndex((value) => looselyEqual(value, wanted));
      const place = byValue >= 0 ? byValue : labels.indexOf(String(wanted));
      return place >= 0 ? place : NaN;
    },
  };
}
