import type { Player, PlayerFrame } from '../../../builders/model/index.js';
import type { Channel } from '../../reshape/channel.js';
import type { Setting } from '../../resolve/context.js';

/** A faster pace than this leaves no time to draw. */
const LEAST_INTERVAL = 16;

export const intervalOf = ({ options }: Pick<Setting, 'options'>): number =>
  Math.max(LEAST_INTERVAL, options.player?.interval ?? 1000);

export const maxCountOf = ({ options }: Pick<Setting, 'options'>): number =>
  Math.floor(options.player?.maxCount || Infinity);

export function resolvePlayer(frames: PlayerFrame[], played: Channel, setting: Setting): Player {
  const { options, theme } = setting;
  const player = options.player ?? {};
  const accent = theme.accentColor ?? theme.colorScheme[0];
  const fontSize = player.fontSize ?? theme.playerFontSize;
  return {
    field: played.real[0].id,
    frames,
    interval: intervalOf(setting),
    autoPlay: (player.autoPlay ?? true) && frames.length > 1,
    loop: player.loop ?? false,
    side: player.position ?? 'bottom',
    text: {
      color: theme.textSecondary,
      fontSize: fontSize ?? 36,
      fontWeight: 700,
      fontFamily: player.fontFamily ?? theme.fontFamily,
      shrinks: fontSize === undefined,
    },
    railColor: player.railColor ?? theme.playerRailColor ?? theme.borderColor,
    trackColor: player.trackColor ?? accent,
    handleColor: player.sliderHandleColor ?? theme.playerSliderHandleColor ?? theme.surfaceColor,
    handleBorderColor: player.sliderHandleBorderColor ?? theme.playerSliderHandleBorderColor ?? accent,
    buttonColors: {
      start: player.startButtonColor ?? accent,
      pause: player.pauseButtonColor ?? accent,
      backward: player.backwardButtonColor ?? accent,
      forward: player.forwardButtonColor ?? accent,
    },
  };
}
