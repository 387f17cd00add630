import type { Player, PlayerFrame } from '../../builders/model/index.js';
import type { Setting } from './setting.js';

/** A faster pace than this leaves no time to draw. */
const LEAST_INTERVAL = 16;

export const intervalOf = ({ options }: Pick<Setting, 'options'>): number =>
  Math.max(LEAST_INTERVAL, options.player?.interval ?? 1000);

export const maxCountOf = ({ options }: Pick<Setting, 'options'>): number =>
  Math.floor(options.player?.maxCount || Infinity);

export function resolvePlayer(frames: PlayerFrame[], setting: Setting): Player {
  const { options, look, shape, spec } = setting;
  const player = options.player ?? {};
  const accent = look.accentColor ?? look.colorScheme[0];
  const fontSize = player.fontSize ?? look.playerFontSize;
  return {
    field: shape.channels[spec.race === 'growth' ? 'category' : 'player'].real[0].id,
    frames,
    interval: intervalOf(setting),
    autoPlay: (player.autoPlay ?? true) && frames.length > 1,
    loop: player.loop ?? false,
    side: player.position ?? 'bottom',
    text: {
      color: look.textSecondary,
      fontSize: fontSize ?? 36,
      fontWeight: 700,
      fontFamily: player.fontFamily ?? look.fontFamily,
      shrinks: fontSize === undefined,
    },
    railColor: player.railColor ?? look.playerRailColor ?? look.borderColor,
    trackColor: player.trackColor ?? accent,
    handleColor: player.sliderHandleColor ?? look.playerSliderHandleColor ?? look.surfaceColor,
    handleBorderColor: player.sliderHandleBorderColor ?? look.playerSliderHandleBorderColor ?? accent,
    buttonColors: {
      start: player.startButtonColor ?? accent,
      pause: player.pauseButtonColor ?? accent,
      backward: player.backwardButtonColor ?? accent,
      forward: player.forwardButtonColor ?? accent,
    },
  };
}
