import type { BandAxis } from '../../../builders/model/index.js';
import { spread } from '../../../builders/shared/utils.js';
import { looselyEqual } from '../../data/compare.js';
import { readTime } from '../../data/dates.js';
import { readNumber } from '../../data/numbers.js';
import type { BandAxis as AxisOptions } from '../../document/types/axes.js';
import type { Channel } from '../../reshape/channel.js';
import type { Setting } from '../context.js';
import { type AxisRole, axisStyle } from './axis-style.js';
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

export function bandScale(
  { channel, keys, options, padded = true, ids, ranked, ...role }: BandRequest,
  setting: Setting,
): Scale<BandAxis> {
  const labels = channel.labels(keys);
  const isStep = (value: unknown): boolean =>
    value === null || !Number.isNaN(readNumber(value)) || readTime(value) !== undefined;
  const { labelAutoRotateAngleRange: angles } = options;
  let values: unknown[] | undefined;
  return {
    axis: {
      kind: 'band',
      ...axisStyle(options, { ...role, title: channelTitle(channel) }, setting),
      labels,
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
