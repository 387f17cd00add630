import { StreamLanguage } from '@codemirror/language';

type Part = 'start' | 'front' | 'prose' | 'fence';

/** Colours what a report adds to prose: its front matter, headings, fences, containers and figures. */
export const reportLanguage = StreamLanguage.define<{ part: Part }>({
  startState: () => ({ part: 'start' }),
  token(stream, state) {
    if (stream.sol()) {
      const { part } = state;
      if (part === 'start') state.part = 'prose';
      if ((part === 'start' || part === 'front') && stream.match(/^---\s*$/)) {
        state.part = part === 'start' ? 'front' : 'prose';
        return 'comment';
      }
      if (part !== 'front' && stream.match(/^```.*/)) {
        state.part = part === 'fence' ? 'prose' : 'fence';
        return 'comment';
      }
      if (state.part === 'prose' && stream.match(/^(?:#+ |:::)[^{]*/)) return 'keyword';
    }
    if (stream.match(/^\{\{.*?\}\}/)) return 'number';
    if (state.part !== 'prose' && stream.match(/^"?\w+"?(?=:(?: |$))/)) return 'string';
    if (!stream.match(/^\w+/)) stream.next();
    return null;
  },
});
