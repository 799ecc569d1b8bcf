import { WHOLE_VIEW } from '../../src/figures/kit/figure';
import { THEMES } from '../../src/figures/kit/theme';

export const frameOf = (width, height, fontSize, theme = THEMES.light) => ({
  x: 0,
  y: 0,
  width,
  height,
  fontSize,
  theme,
  camera: WHOLE_VIEW,
});
