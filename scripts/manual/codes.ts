/** Why a diagnostic is given, and what to do about it. */
export type Explanation = [cause: string, fix: string];

const NOTHING = 'Nothing needs doing if that is right.';

/** Every diagnostic code, under the heading that the manual lists it by. A test holds this to the source. */
export const codes: Record<string, Record<string, Explanation>> = {
  Documents: {
    'bad-document': [
      'What was given is not an object with a `chartType` and a `dataset`, or could not be read.',
      'Pass a document. To look at a data file, use `chartfold inspect`.',
    ],
    'bad-dataset': [
      'The `dataset` has a shape that cannot be read.',
      'Give a list of flat rows, or `{ columns, rows }`. For a database, give one of `{ table }`, `{ sql }` and `{ file }`.',
    ],
    'bad-row': [
      'An entry of the dataset is not an object, so it was skipped.',
      'Make every row an object. To give rows as arrays, use `{ columns, rows }`.',
    ],
    'bad-value': [
      'A key of the document, or an argument of a function, has a value that it cannot take.',
      'Use one of the values that the message or the [option reference](options.md) lists.',
    ],
    'bad-option': [
      'An option of a reader, a database or another call has a value that it cannot take.',
      'Correct the option that `path` names, as the message says.',
    ],
    'bad-locale': ['The locale is not a language tag.', 'Use a BCP 47 tag, such as `en-GB` or `zh-CN`.'],
    'bad-size': [
      'A width, a height or a scale is not a usable number of pixels.',
      'Give a number above 0, within the range that the message states.',
    ],
    'bad-theme': [
      '`registerTheme` was given a name that is not text, or a theme that is not an object.',
      'Pass a name and an object of [tokens](themes.md).',
    ],
    limit: [
      'The work is past one of the [limits](limits.md), such as that on rows, series or panels.',
      'Filter the rows, group them more coarsely, or use `topN`. The message names the limit.',
    ],
    'loose-form': [
      'A common variant of the right form was understood, such as `data` for `dataset`.',
      'The chart is drawn as meant. Use the form that the message gives.',
    ],
    'missing-key': [
      'An entry lacks a key that it cannot do without, so it was skipped.',
      'Add the key that the message names.',
    ],
    'not-applicable': [
      'An option or a call is valid, but cannot take effect in this chart or with these other settings.',
      'Remove it, or change the setting that the message names.',
    ],
    'unknown-chart-type': [
      'The `chartType` is missing, or is not the name of a type.',
      'Use one of the [chart types](chart-types.md).',
    ],
    'unknown-field': [
      'The document names a field that no row has.',
      'Correct the id. It has to match the key in the rows exactly, and the message suggests the nearest.',
    ],
    'unknown-key': [
      'A key is not an option in that place, so it was skipped.',
      'Correct its spelling or move it. The [option reference](options.md) lists the keys.',
    ],
    'unknown-theme': [
      'No theme has that name. A chart falls back on the light theme.',
      'Use a built-in [theme](themes.md), or call `registerTheme` first.',
    ],
    'unused-option': ['An option was given that has no effect on this input or output.', 'Remove it.'],
  },
  'Rows and values': {
    'ambiguous-date': [
      'Dates such as `01/02/2024` can be read in two ways, and were read month first.',
      'Write dates as `YYYY-MM-DD`, or read the file with a `locale`.',
    ],
    'missing-channel': [
      'The chart type needs a field on a channel that has none.',
      "Add the field or the `encoding` that the message names. The type's page lists its channels.",
    ],
    'missing-value': [
      'A row lacks one of the five values of a box, so that box was left out.',
      'Fill in the value, or give raw samples instead.',
    ],
    'no-data': [
      'There are no rows, or none holds a value that this chart can draw.',
      'Check the dataset, the filter and the measures.',
    ],
    'no-match': [
      'A selector, a filter, a page or a colour mapping matches nothing.',
      'Compare it with the values in the rows. In a selector the type counts too: `2024` is not `"2024"`.',
    ],
    'no-measure': [
      'No column holds numbers, so there is nothing to plot.',
      'Declare a measure. To count rows, give a measure the `aggregate` `count`.',
    ],
    'not-dates': [
      'A time axis does not have one dimension of dates on it, so the categories are spaced evenly.',
      "Put one dimension of dates on the axis, or remove the axis's `type`.",
    ],
    'not-numbers': [
      'A numeric axis of categories does not have one dimension of numbers on it, so they are spaced evenly.',
      "Put one dimension of numbers on the axis, or remove the axis's `type`.",
    ],
    'repeated-label': [
      'Different dates read alike in the `timeFormat`, and each keeps a mark of its own.',
      'To have one mark for each period, set `timeUnit` on the dimension.',
    ],
    'repeated-measure': [
      'A measure is listed twice, so the second entry was skipped.',
      'Remove one, or give it an `id` of its own with a `field` or a `formula`.',
    ],
    'repeated-rows': [
      'Several rows fall on one mark, and the document does not say how to combine them. Most types sum them.',
      "Set the measure's `aggregate`, or add the dimension that tells the rows apart.",
    ],
    'summed-rate': [
      'A measure that looks like a rate was summed, which rarely means anything.',
      'Use the `aggregate` `mean`, or work the rate out with a [formula](questions.md).',
    ],
    'too-many-gaps': [
      'So many periods or cells have no row that they were left out instead of filled in.',
      'Use a coarser `timeUnit`, or filter the rows.',
    ],
    'undrawable-value': [
      'A value has no place in this chart, such as a negative slice or a zero on a log axis, so it was left out.',
      'Use a type or an axis that can show it, such as `bar`, or filter those rows out.',
    ],
    'unreadable-date': [
      'A cell that should hold a date does not.',
      'Correct the cell. Dates written as `YYYY-MM-DD` are always read.',
    ],
    'unreadable-number': [
      "A measure's cell, or the result of its formula, is not a number, so it was left out.",
      'Correct the cell, or make it `null` if the value is missing.',
    ],
    'unsuitable-data': [
      'The data lacks what this chart type needs, such as dates for a calendar.',
      'Add what the message asks for, or choose another type.',
    ],
  },
  Drawing: {
    'bad-area': [
      'An `annotationArea` has neither a `selector` nor a usable `range`, or has both.',
      'Give one of the two, with a range that lies on the axes.',
    ],
    'bad-difference': [
      'The ends of an `annotationDifferenceLine` cannot be found or compared.',
      'Make each end match one mark, or each a whole stack, on the left axis.',
    ],
    'bad-distribution': [
      'The intervals of a `customDistribution` overlap, have unusable ratios, or are on a log axis.',
      'On a linear axis, give each interval its own `domain`, and ratios that add up to at most 1.',
    ],
    'bad-map': [
      '`registerMap` was given something that it cannot make regions of.',
      'Pass a name and a parsed GeoJSON `FeatureCollection` or TopoJSON `Topology`.',
    ],
    'bad-selector': [
      'A selector is malformed, so it matches nothing.',
      'Use a value, a partial row, or a condition with a `field` and an `operator`. See [selectors](styling.md#selectors).',
    ],
    'cut-off': [
      "The data reaches past an axis's `min` or `max`, so marks are cut off.",
      'Move that end of the axis, or remove it.',
    ],
    'hidden-point': [
      'A value has no neighbour to draw a line to, and `pointVisible: false` hides its point.',
      'Remove that key from `pointStyle`.',
    ],
    'inexact-areas': [
      'No ellipses give every zone of this Venn diagram its true area.',
      'Go by the numbers in the zones, or compare the overlaps in a `bar` chart.',
    ],
    'no-room': [
      'At this size, some names or marks are cut, hidden or left out.',
      'Draw the chart larger, or show less with `topN` or a filter.',
    ],
    'not-a-tree': [
      'A node has a second parent, or a link closes a circle, so that link was left out.',
      'Correct the rows, or use the type `flow`, which draws every link.',
    ],
    'out-of-range': [
      'A value lies beyond the ends of a gauge, or a point lies off the map.',
      'Widen `gauge.min` and `gauge.max`. On a map, check that longitude and latitude are not swapped.',
    ],
    'self-link': [
      'A link of a network leads from a node to itself, and has no line.',
      'Filter such rows out, or use the type `flow`, which draws loops.',
    ],
    'too-few-points': [
      'A series has too few points for its fitted line or its confidence band.',
      'Give it more distinct x values, or choose a simpler fit.',
    ],
    'too-many-frames': [
      'A race has more frames than can be played, so an even spread of them is shown.',
      'Play a coarser dimension, such as years instead of days.',
    ],
    'too-many-marks': [
      'A word cloud has more words than it draws, so the smallest were left out.',
      'Set `maxWords`.',
    ],
    'too-many-notes': [
      'An `annotationPoint` matches so many marks that only the first get a note.',
      'Narrow its selector.',
    ],
    'total-mismatch': [
      'A total of a waterfall differs from the sum of the steps before it.',
      "Correct the steps, or leave the total's cell empty to have it summed.",
    ],
    'unknown-map': [
      'No map has the name that `map` gives.',
      'Use `world` or `usStates`, or call `registerMap` first.',
    ],
    'unknown-region': [
      'A value matches no region of the map, so it was left out.',
      'Use a name or a code that [the map knows](maps.md). The message suggests the nearest.',
    ],
  },
  'Advice from `validate`': {
    'many-series': [
      'There are too many series to tell apart by colour.',
      'Keep the largest with `topN`, or give each a panel with the encoding `row`.',
    ],
    'many-slices': [
      'There are too many slices to compare.',
      'Use a `bar` chart, or gather the small slices with `topN`.',
    ],
    'no-zero-baseline': [
      'The bars do not start at zero, so their lengths misstate the values.',
      'Let the axis start at zero, or use a `line` chart.',
    ],
    'unlike-scales': [
      'One measure is so much larger than another that it flattens it.',
      'Use `dualAxis`, or give the measures panels of their own.',
    ],
    'unsorted-dates': ['Dates are drawn out of order.', 'Set `sort` to `{ "order": "asc" }`.'],
  },
  'Renderers and live charts': {
    'bad-edit': [
      '`applyEdit` was given an edit that does not fit the table.',
      "Pass the edit of a cell that is in this document's dataset.",
    ],
    'draw-failed': [
      'A mounted chart met an unexpected error while it was drawing.',
      'The message holds the original error. Check your own callbacks, and that the page can load the scripts that it needs.',
    ],
    'echarts-internals': [
      'The installed ECharts lacks a private field that live charts rely on.',
      'Update chartfold, or install the version of ECharts that the message names.',
    ],
    'filter-failed': [
      'The code of a `dynamicFilter` threw an error, passed a limit or returned the wrong shape.',
      'Correct the [code](filter-code.md) as the message says.',
    ],
    'filter-not-run': [
      'A `dynamicFilter` has no code, or its code has not been run yet.',
      'Call `await builder.prepare()` before `build()`.',
    ],
    'missing-glyph': [
      'No installed font has some of the characters in a PNG.',
      'Install a font that has them, or export an SVG.',
    ],
    'missing-module': [
      'The chart needs something that is not loaded: a part of a lean kit, the outlines of a map, or a database driver.',
      'Add the import, await `prepare()` or install the package, as the message says.',
    ],
    'missing-package': ['Export needs ECharts, which is not installed.', 'Run `npm install echarts`.'],
    'not-drawn': [
      'An unexpected error stopped the export of a picture, or a call of the MCP server.',
      'The message holds the original error. If memory ran out, draw a smaller picture or fewer marks.',
    ],
    'not-serializable': [
      'The spec holds functions, which JSON drops.',
      'Send the document instead of the spec, and build it where it is drawn.',
    ],
    'old-package': [
      'The installed ECharts is older than chartfold supports.',
      'Install the version that the message names.',
    ],
    'source-rows': [
      'An exported page holds single rows of the data, and not only the figures that it shows.',
      'If the rows are private, export an image or group them first.',
    ],
    'unsupported-key': [
      'This [renderer](renderers.md) cannot do what a key asks, so the key was skipped.',
      'Use `mount` or the other renderer, or remove the key.',
    ],
    'unsupported-type': [
      'The VChart builder was given a model of a chart type that it cannot draw.',
      'Use the `Builder` from `chartfold`.',
    ],
  },
  'Reading files': {
    'ambiguous-delimiter': [
      'More than one character could separate the fields, and the likeliest was taken.',
      'If the columns are wrong, set `delimiter`.',
    ],
    'bad-encoding': [
      'The bytes are not valid in the encoding that was named or detected.',
      'Set `encoding`, or save the file as UTF-8.',
    ],
    'bad-input': [
      '`readTable` was given something that is not a file.',
      'Pass text, bytes, a `Blob` or a `File`, or a list of them that is not empty.',
    ],
    'bounded-cell': [
      'A cell holds a bound, such as `<5`, and was read as missing.',
      'Replace it with a number if it should be drawn.',
    ],
    'broken-file': [
      'The file is damaged or incomplete, or is not in the format that was named.',
      'Mend the line that the message names, or save the file again.',
    ],
    'different-columns': [
      'Files that were to be joined do not have the same columns.',
      'Give them the same header, or read them one at a time.',
    ],
    'digit-dates': [
      'A column of digits, such as `20240131`, was read as dates.',
      `${NOTHING} Otherwise give the column a name that does not suggest a date.`,
    ],
    durations: [
      'Cells such as `1:30` were read as lengths of time.',
      'If the unit is wrong, write them as `h:mm:ss`.',
    ],
    'empty-file': ['The file or the sheet holds no values.', 'Check the file, or name another `sheet`.'],
    'guessed-encoding': [
      'The file is not UTF-8, so its encoding was guessed.',
      'If the text looks wrong, set `encoding`.',
    ],
    'mixed-units': [
      'A column holds amounts in several currencies or units, which were not converted.',
      'Convert them to one unit before you add them up.',
    ],
    'no-header': [
      'The first line looks like data, so the columns are named "Column 1" and so on.',
      'Add a header line to name them.',
    ],
    'no-rows': ['The file has a header and no rows.', 'Check the export that made the file.'],
    'no-table': [
      'The JSON holds nothing that can be read as a table.',
      'Use a list of objects, or `{ columns, rows }`.',
    ],
    'repeated-header': [
      'A line in the data repeats the header, and was left out.',
      `${NOTHING} It is usual in files that were pasted together.`,
    ],
    'serial-dates': [
      "Numbers in a column were read as a spreadsheet's dates.",
      'Check the date that the message shows. To be sure, write dates as `YYYY-MM-DD`.',
    ],
    'several-sheets': ['The workbook has several sheets, and only one was read.', 'Choose with `sheet`.'],
    'several-tables': [
      'The file holds several tables, and only one was read.',
      'Choose with `sheet` where the message offers it, or save each table by itself.',
    ],
    'short-row': [
      'A line has fewer fields than the header, so its last columns are missing values.',
      'Check that line for a lost delimiter or a stray line break.',
    ],
    'skipped-footer': [
      'Lines below the table look like notes, and were left out.',
      `${NOTHING} If they are data, give them the table's columns.`,
    ],
    'skipped-title': [
      'Lines above the header look like a title, and were left out.',
      `${NOTHING} Otherwise make the header the first line.`,
    ],
    'suffix-flag': [
      'A mark after the numbers was read as a footnote, and the numbers were kept as written.',
      `${NOTHING} Otherwise write the numbers in full.`,
    ],
    'suffix-label': [
      'Cells such as `5K` were read as labels, and not as amounts.',
      'If they are amounts, write their digits in full.',
    ],
    'suffix-magnitude': [
      'A letter after the numbers was read as thousands, millions or the like.',
      `${NOTHING} If it is a unit, move it to the header.`,
    ],
    'suffix-unit': [
      'Letters after the numbers were read as their unit, and the numbers were kept as written.',
      `${NOTHING} If they stand for thousands or millions, write the digits in full.`,
    ],
    'text-column': [
      'A column of mostly numbers was read as text, as some cells are not numbers or differ in their units.',
      'Correct the cell that the message names.',
    ],
    'total-row': [
      'A row looks like a total. The message says whether it was left out or kept as data.',
      'If a total was kept, remove it or filter it out, so that nothing is counted twice.',
    ],
    uncalculated: [
      'A workbook has formulas with no stored results.',
      'Open it in a spreadsheet program, and save it.',
    ],
    'units-row': [
      'The line under the header was read as the units of the columns, and not as data.',
      `${NOTHING} If it is data, write it as the other rows are written.`,
    ],
    'unreadable-cell': [
      "A cell cannot be read as its column's type.",
      'Correct the cell. If it follows the customs of another country, set `locale`.',
    ],
    'unsupported-file': [
      'The file is in a format that cannot be read.',
      'Save it as CSV, TSV, JSON, JSON Lines, xlsx, Parquet or Arrow.',
    ],
  },
  Databases: {
    aborted: ['The query was cancelled through its `signal`.', 'Ask again if the answer is still wanted.'],
    cut: [
      'A list has more rows than `maxRows`, so only the first are shown.',
      'Filter or group the rows, or raise `maxRows`.',
    ],
    database: [
      'The database refused a statement or could not be reached, or a report names a table and has no database.',
      "Go by the database's own words in the message. For a report, pass `--database`.",
    ],
    'not-allowed': [
      'The document names a table, a file or SQL that its caller does not allow.',
      'Name something that is allowed, or add it to `allow`. See [databases](databases.md).',
    ],
    'not-answered': [
      'The document was changed after `query` answered it, and now asks for figures that were not fetched.',
      'Pass the changed document to `query` again, with its table.',
    ],
    'read-by-duckdb': [
      "The file is past the limits of chartfold's own readers, so DuckDB read it.",
      'Check the types of the columns with `chartfold inspect`, as DuckDB detects them in its own way.',
    ],
    sampled: [
      'There are too many rows to fetch, so a random sample was used.',
      'Filter the rows, or raise `maxRows`.',
    ],
    thinned: [
      'A line or a distribution has too many points to fetch, so those that keep its shape were chosen.',
      'To see every point, filter to a shorter span or raise `maxRows`.',
    ],
    timeout: [
      'A query, or a call of the MCP server, passed its time limit and was cancelled.',
      'Ask for less, or raise `timeout`.',
    ],
    'unknown-table': ['The database has no table of that name.', 'Use one of the names in the message.'],
  },
  Reports: {
    'bad-container': [
      'A `:::` container has an unknown name, is never closed, or closes nothing.',
      'Open it with a name that [reports](reports.md) know, and end it with a line of `:::`.',
    ],
    'bad-file': [
      'An image or a font is not in a format that a report can hold.',
      'Use one of the formats that the message lists.',
    ],
    'bad-format': [
      'A value in the prose has a format that is unknown or does not suit it.',
      'Use a number format for a number, and a date format for a date.',
    ],
    'bad-formula': [
      'A value in the prose has a formula that cannot be worked out.',
      'Correct the names and the syntax, as the message says.',
    ],
    'bad-front-matter': [
      'The front matter is not valid YAML.',
      'Correct the line that is named. Text with a colon in it needs quotes.',
    ],
    'bad-param': [
      'A param was given a value that it cannot take.',
      'Give a value of the same kind as its default.',
    ],
    'bad-version': ['The report states a `version` that this chartfold does not read.', 'Update chartfold.'],
    'missing-browser': [
      'A PDF needs Chrome, Chromium or Edge, and none was found.',
      'Install one, or set `CHROME_PATH` to it.',
    ],
    'not-printed': [
      'The browser did not print the PDF.',
      'See its error in the message, or set `CHROME_PATH` to another browser.',
    ],
    'remote-image': [
      'An image is on the web. A report makes no request, so it is shown as a link.',
      'Save the image beside the report.',
    ],
    'unknown-dataset': [
      'A block names data that the report does not declare.',
      'Correct the name, or declare the data in the front matter.',
    ],
  },
  'The command line and the MCP server': {
    'bad-argument': [
      'A tool was called with an argument that is unknown, of the wrong type or out of range.',
      'Call it again as the message says.',
    ],
    cancelled: ['The client cancelled the call.', 'Call again if the result is still wanted.'],
    'chosen-type': [
      'No chart type was given, so one was chosen. The message says why.',
      'To choose for yourself, pass `--type`.',
    ],
    'data-file': [
      'The file holds data and not a document, so only its reading was checked.',
      'To check a chart, pass its document.',
    ],
    'file-exists': [
      'The output would replace a file that the server did not write.',
      'Give another name, or set `overwrite`.',
    ],
    'outside-root': [
      'A path leads outside the folder that may be read or written.',
      'Move the file into that folder, or name a wider one with `--root`.',
    ],
    port: [
      'The preview cannot listen on its port, usually because that is in use.',
      'Pass another `--port`, or 0 for any free one.',
    ],
    strict: [
      'There were warnings under `--strict`, so nothing was written.',
      'Deal with the warnings, or leave the flag out.',
    ],
    'unknown-topic': ['`describe` has no such topic.', 'Call it with no topic to list them all.'],
    'unreadable-file': [
      'A file is missing, is a folder, may not be read, or is on the web.',
      'Check the path and its permissions. Download a remote file first.',
    ],
    'unwritable-file': [
      'The output cannot be written there.',
      'Name a file in a folder that you may write to.',
    ],
    usage: [
      'The arguments of a command are missing something, or do not go together.',
      'Do as the message says. `--help` lists the flags.',
    ],
  },
};
