// The look of a report. Colours and widths come from the variables that styles.ts sets.

import { SLIDE } from '../arrange.js';

const PHONE = '@media screen and (max-width: 720px)';

export const base = `
*, ::before, ::after { box-sizing: border-box }
html { background: var(--surface); -webkit-text-size-adjust: 100%; print-color-adjust: exact; -webkit-print-color-adjust: exact }
body { margin: 0; color: var(--ink); font: 15px/1.55 var(--sans); overflow-wrap: break-word }
main { position: relative; margin: auto }
[hidden] { display: none !important }
[id] { scroll-margin-top: 90px }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
h1, h2, h3, h4, h5, h6 { margin: 1.7em 0 .5em; font-weight: 600; line-height: 1.2; text-wrap: balance; break-after: avoid }
h1 { font-size: 1.8em; letter-spacing: -.015em }
h2 { font-size: 1.35em; letter-spacing: -.01em }
h3 { font-size: 1.1em }
h4, h5, h6 { font-size: 1em }
p, ul, ol, pre, blockquote { margin: 0 0 1em; orphans: 3; widows: 3 }
ul, ol { padding-inline-start: 1.3em }
li > ul, li > ol { margin: 0 }
li + li { margin-top: .25em }
li::marker { color: var(--quiet) }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: .18em }
b, strong { font-weight: 600 }
img { max-width: 100%; vertical-align: middle }
hr { margin: 2em 0; border: 0; border-top: 1px solid var(--rule) }
blockquote { padding-inline-start: 1.1em; border-inline-start: 2px solid var(--edge); color: var(--quiet) }
code { padding: .1em .3em; border-radius: 4px; background: var(--tint); font: .84em/1.5 ui-monospace, Menlo, Consolas, monospace }
pre { padding: .8em 1em; border-radius: 6px; background: var(--tint); line-height: 1.3; white-space: pre-wrap }
pre code { padding: 0; background: none }
button, input, select { color: inherit; font: inherit }
button { cursor: pointer }
header h1 { margin: 0 }
.subtitle, .byline { margin: .5em 0 0; color: var(--quiet) }
.byline { font: 13px/1.5 var(--sans) }

.term { font-weight: 600 }
.figure { color: var(--accent); font-weight: 600 }
.good { color: var(--good) }
.bad { color: var(--bad) }
.change { font-weight: 600; white-space: nowrap }
.arrow { margin-inline-end: .2em; font: .8em var(--sans); vertical-align: .08em }
.spark { width: 4.2em; height: .95em; margin: 0 .2em; overflow: visible; color: var(--accent); vertical-align: -.1em }
.spark.round { width: .95em }
.spark * { fill: currentColor; vector-effect: non-scaling-stroke }
.spark :is(.line, .dots, .faint) { fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round }
.spark .dots { stroke-width: 4.5 }
.spark :is(.shade, .faint) { opacity: .18 }
.mark { line-height: 0 }
.mark a { padding: 0 .15em; font: 600 .85em var(--sans); text-decoration: none }
.sidenote, .notes, .caption, .more, .filtered { color: var(--quiet); font: 13px/1.5 var(--sans) }
.sidenote { display: block; margin: 0 0 1em; padding-inline-start: 12px; border-inline-start: 2px solid var(--rule) }
.sidenote sup { color: var(--accent); font-weight: 600; line-height: 0 }
.notes { margin-top: 2.5em; padding-top: 1em; border-top: 1px solid var(--rule) }
.notes p { margin: 0 }
.contents { margin: 0 0 2em; font: 14px/1.5 var(--sans); break-inside: avoid }
.contents b, .control .name { display: block; color: var(--quiet); font: 600 11px/1.6 var(--sans); letter-spacing: .06em; text-transform: uppercase }
.contents ol { margin: .4em 0 0; padding: 0; list-style: none }
.contents .inner { padding-inline-start: 1.2em }
.contents a { text-decoration: none }
.contents a:hover { text-decoration: underline }
.callout { --tone: var(--accent); margin: 1.4em 0; padding: .8em 1.1em; border-inline-start: 3px solid var(--tone); background: color-mix(in srgb, var(--tone) 6%, var(--surface)); break-inside: avoid }
.callout.tip { --tone: var(--good) }
.callout.warning { --tone: var(--caution) }
.callout.danger { --tone: var(--bad) }
.callout > b { display: block; margin-bottom: .15em; color: var(--tone); font: 600 .9em/1.5 var(--sans) }
.fault { padding: .1em .4em; border: 1px solid var(--bad); border-radius: 4px; background: color-mix(in srgb, var(--bad) 6%, var(--surface)); color: var(--ink); font: 13px/1.5 var(--sans); -webkit-box-decoration-break: clone; box-decoration-break: clone }
div.fault { margin: 1em 0; padding: .8em 1em; break-inside: avoid }
.fault b { color: var(--bad) }

.row { display: flex; gap: var(--gap); margin: 1.6em 0; break-inside: avoid }
.cell { flex: none; width: calc((100% + var(--gap)) * var(--span) / 16 - var(--gap)); min-width: 0 }
.cell, .cell > .box { display: flex; flex-direction: column }
.cell > .box, :is(.cell, .cell > .box) > :is(figure, .callout):only-child { flex: 1 }
:is(.cell, .box, .sidenote) > :first-child { margin-top: 0 !important }
:is(.cell, .box, .callout, .sidenote, blockquote) > :last-child { margin-bottom: 0 !important }
.box { margin-bottom: 1em }

figure, .panel { display: flex; flex-direction: column; min-width: 0; margin: 1.8em 0; font: 14px/1.4 var(--sans); break-inside: avoid }
.title { margin-bottom: 8px; break-after: avoid }
.title > b { display: block; font-size: 1.1em }
.title > span { display: block; margin-top: 2px; color: var(--quiet); font-size: .95em }
figure .caption { margin: 8px 0 0; font-size: .88em }
.picture img { align-self: flex-start }
.plot { position: relative; direction: ltr }
.plot svg { display: block; width: 100%; height: auto }
.narrow { display: none }
.stage { position: absolute; inset: 0 }
.stage svg { width: revert; height: revert }
.deck { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(140px, 100%), 1fr)); gap: 16px var(--gap); flex: 1 }
.card { display: flex; flex-direction: column; min-width: 0; padding-top: 10px; border-top: 1px solid var(--edge); break-inside: avoid }
.label, .detail, .empty { color: var(--quiet); font-size: .93em }
.label { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 8px; color: var(--ink) }
.period { color: var(--quiet) }
.number { margin: 2px 0; font-size: 2.1em; font-weight: 600; line-height: 1.15; letter-spacing: -.02em }
.trend { margin-top: auto; padding-top: 12px }
.trend .spark.long { display: block; width: calc(100% - 3px); height: 2.2em; margin: 0 }

.scroll { max-height: 560px; overflow: auto }
table { width: 100%; border-collapse: separate; border-spacing: 0; font-size: .96em; font-variant-numeric: tabular-nums; overflow-wrap: normal }
th, td { padding: .5em .75em; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: start; vertical-align: top }
thead { position: sticky; top: 0; z-index: 1; background: var(--surface) }
thead :is(th, td) { border-color: var(--edge); color: var(--quiet); font-size: .92em; font-weight: 600; vertical-align: bottom }
thead .group { border-color: var(--rule); text-align: center }
thead button { padding: 0; border: 0; background: none; text-align: inherit }
[aria-sort] { color: var(--ink) }
[aria-sort] button::after { content: " ↑" }
[aria-sort=descending] button::after { content: " ↓" }
tfoot { position: sticky; bottom: 0; background: var(--surface) }
tfoot :is(th, td), .total :is(th, td) { font-weight: 600 }
tfoot :is(th, td) { border-color: var(--edge) }
td.right { white-space: nowrap }
.right { text-align: end }
.center { text-align: center }
.barred { position: relative; z-index: 0; min-width: 7em }
.bar { position: absolute; inset-block: 18%; z-index: -1 }
.pictured { display: flex; align-items: center; justify-content: space-between; gap: 8px }
.pictured svg { flex: none; overflow: visible }
.more { margin: .6em .75em 0 }

.scheme, .filters { display: none }
.filtered { margin: 0 0 1.4em; color: var(--ink); font-weight: 600 }
.filtered:empty { display: none }
@media screen {
  .live .filtered, .live .filters.bare:not(.active) { display: none }
  .live .plot { flex: 1 0 var(--height); height: var(--height) }
  .live .plot > svg { position: absolute; height: 100% }
  .plot:is(.shown, .stale) > svg, .stale .stage, [data-scheme=dark][data-drawn=light] .plot > svg, [data-scheme=light][data-drawn=dark] .plot > svg { visibility: hidden }
  .live .scheme { display: block; position: absolute; inset-inline-end: 0; top: 0; z-index: 4; width: 36px; height: 36px; padding: 8px; border: 0; border-radius: 50%; background: none; color: var(--quiet) }
  .scheme:hover { background: var(--rule) !important }
  .live .filters { display: flex; flex-wrap: wrap; align-items: end; gap: 8px 16px; position: sticky; top: 0; z-index: 3; margin: 0 0 1.2em; padding: 10px 0; background: var(--behind, var(--surface)); font: 14px/1.3 var(--sans) }
  .live .filters.bare { position: fixed; inset: auto auto 16px 50%; margin: 0; padding: 8px 12px; border: 1px solid var(--rule); border-radius: 10px; translate: -50%; box-shadow: 0 4px 20px #0003 }
}
.control { max-width: 100% }
.control :where(select, summary, .range input), .filters button { height: 34px; max-width: 100%; padding: 0 10px; border: 1px solid var(--edge); border-radius: 6px; background: var(--surface) }
.control :is(select, summary) { width: 11em; padding-inline-end: 28px; appearance: none; overflow: hidden; background: no-repeat right 14px center / 5px 5px linear-gradient(45deg, transparent 50%, var(--quiet) 50%), no-repeat right 9px center / 5px 5px linear-gradient(135deg, var(--quiet) 50%, transparent 50%), var(--surface); line-height: 32px; text-overflow: ellipsis; white-space: nowrap; cursor: pointer }
.control summary { display: block }
.control summary::-webkit-details-marker { display: none }
.control.active :is(select, summary, .range input) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent) }
.control details { position: relative }
.menu { position: absolute; top: 38px; min-width: 100%; width: max-content; max-width: 60vw; max-height: 50vh; padding: 6px; overflow: auto; border: 1px solid var(--edge); border-radius: 6px; background: var(--surface); box-shadow: 0 4px 16px #0002 }
.menu label { display: flex; gap: 8px; padding: 6px; accent-color: var(--accent); cursor: pointer }
.range { display: flex; align-items: center; gap: 6px; color: var(--quiet) }
.range input { min-width: 0; color: var(--ink) }
.range [type=number] { width: 7em }
.picked { display: contents }
.filters .picked button { border-color: var(--accent); border-radius: 17px; color: var(--accent) }
.picked button::after { content: "×"; margin-inline-start: .5em }
.filters [type=reset] { border-color: transparent; background: none; color: var(--accent) }
${PHONE} {
  .row { flex-direction: column }
  .cell { width: auto }
  .cell:has(> .space) { display: none }
  html:not(.live) .twice > svg { display: none }
  .narrow { display: block }
  .live .plot { --height: var(--narrow) !important }
  .live .filters:not(.bare) { position: relative }
  .control { flex: 1 1 9em }
  .control:has(.range) { flex-basis: 100% }
  .control :is(select, summary, .range input) { width: 100%; font-size: 16px }
  .number { font-size: 1.8em }
  th, td { padding-inline: .5em }
}
@media print {
  .page-break { break-before: page }
  .page-break:is(:first-child, :last-of-type:not(:has(~ :not(.page-break)))), .page-break + .page-break, .stage { display: none }
  .plot.changed > svg { visibility: hidden }
  .changed .stage { display: block }
  .changed .stage :is(div, canvas) { max-width: 100%; max-height: 100% }
  .changed canvas { object-fit: contain }
  .scroll { max-height: none !important; overflow: visible }
  thead, tfoot { position: static }
  tfoot { display: table-row-group }
  tr { break-inside: avoid }
  table:has(td:nth-child(9)) { font-size: .8em; overflow-wrap: anywhere }
  table:has(td:nth-child(9)) :is(th, td) { padding-inline: .35em }
  table:has(td:nth-child(15)) { font-size: .62em }
  .table:has(tr:nth-child(16)), .row:has(tr:nth-child(30)) { display: block; break-inside: auto }
  .row:has(tr:nth-child(30)) { display: flex }
  main > :last-child { margin-bottom: 0 }
}`;

export const article = `
body { padding: 72px 28px 96px; font: 19px/1.6 var(--serif) }
main { max-width: var(--text) }
header { margin-bottom: 1.8em; padding-inline-end: 36px }
header h1 { font-size: 2.5em; line-height: 1.08; letter-spacing: -.022em }
.subtitle { font-size: 1.2em; font-style: italic; line-height: 1.35; text-wrap: pretty }
.byline { margin-top: 1.4em }
h2 { margin-top: 2em; font-size: 1.45em }
blockquote { font-style: italic }
.callout { font-size: .9em }
.callout > b { font-size: .82em }
.live .filters:not(.bare) { border-bottom: 1px solid var(--rule) }
@media screen and (min-width: 1016px), print {
  .has-margin main { max-width: var(--page) }
  .has-margin main > :not(.wide, .filters, .scheme, .sidenote) { width: var(--text) }
  .wide { clear: both }
  .sidenote { float: inline-end; clear: both; width: calc(var(--page) - var(--text) - 40px); margin: .45em 0 1em; padding: 0; border: 0; font-style: normal; break-inside: avoid }
  main > * .sidenote { margin-inline-end: calc(var(--text) - var(--page)) }
  :is(.cell, figure, .callout, .wide) .sidenote { float: none; width: auto; margin: .5em 0 }
  main::after { content: ""; display: block; clear: both }
}
@media screen and (max-width: 1015px) {
  span.sidenote { float: inline-start; width: 100%; margin: .6em 0 }
  p:has(.sidenote) { display: flow-root }
}
${PHONE} {
  body { padding: 32px 20px 56px; font-size: 17.5px }
  header h1 { font-size: 1.95em }
  .subtitle { font-size: 1.1em }
}
@media print { body { padding: 0; font-size: 17px; line-height: 1.5 } }`;

export const dashboard = `
html { --behind: var(--ground); background: var(--ground) }
body { padding: 32px 28px 56px }
main { max-width: var(--page) }
header { margin-bottom: 12px; padding-inline-end: 44px }
.subtitle, .byline { margin-top: .3em }
h2 { margin-top: 1.5em; font-size: 1.2em }
main > :is(p, ul, ol, blockquote) { max-width: 62em }
.row, figure, .panel, .callout, div.fault { margin: var(--gap) 0 }
figure:not(.cards), .panel, .card { padding: 16px 18px; border: 1px solid var(--rule); border-radius: 10px; background: var(--surface) }
.callout { border-radius: 0 10px 10px 0 }
.deck { gap: var(--gap) }
tbody:last-child tr:last-child :is(th, td), tfoot tr:last-child :is(th, td) { border-bottom: 0 }
${PHONE} {
  body { padding: 20px 12px 40px }
  header h1 { font-size: 1.55em }
  .row, .deck { gap: 12px }
  .card { padding: 12px 14px }
}
@media print { html { background: var(--surface) } body { padding: 0 } figure { box-decoration-break: clone } }`;

/** A length of a slide, which grows and shrinks with it. */
const at = (pixels: number): string => `calc(${pixels} * var(--unit))`;

export const slides = `
html { --unit: 1px }
main { counter-reset: slide }
.slide { --gap: ${at(40)}; position: relative; display: flex; flex-direction: column; width: ${at(SLIDE.width)}; min-height: ${at(SLIDE.height)}; padding: ${at(SLIDE.top)} ${at(SLIDE.side)} ${at(SLIDE.foot)}; background: var(--surface); font-size: ${at(22)}; line-height: 1.4; counter-increment: slide }
.slide:not(.cover)::after { content: counter(slide); position: absolute; inset-inline-end: ${at(SLIDE.side)}; bottom: ${at(20)}; color: var(--quiet); font-size: .58em }
.slide > :first-child { margin-top: 0 }
.slide :is(h1, h2) { margin-bottom: .55em; font-size: 1.5em }
.slide :is(p, ul, ol) { margin-bottom: .65em }
.slide li + li { margin-top: .55em }
.slide :is(figure, .panel, .row, .callout) { margin: 0 0 .65em }
.slide > :is(figure, .row):last-child { margin-bottom: 0 }
.slide :is(figure, .panel) { font-size: .77em }
.slide :is(.caption, .notes, .sidenote, .byline) { font-size: ${at(14)} }
.slide .callout { font-size: .86em }
.slide .contents { font-size: 1em }
.slide .contents b { font-size: .7em }
.slide .notes { margin: auto 0 0; padding-top: .6em }
.slide .number { font-size: 3em }
.slide > figure.cards:not(.wide) { margin: auto 0; padding: .5em 0 1.4em }
.slide .trend .spark.long { height: 4em }
.slide .scroll { max-height: none }
.slide :is(figure.chart, .row:has(.plot)) { flex: 1 }
.slide .plot, .live .slide .plot { flex: 1 0 ${at(160)}; height: auto }
.slide .plot > svg { position: absolute; height: 100% }
.cover, .divider { justify-content: center; padding-inline: ${at(96)} }
:is(.cover, .divider)::before { content: ""; width: 3em; margin-bottom: 1.2em; border-top: .25em solid var(--accent) }
:is(.cover, .divider) :is(h1, h2) { margin: 0; font-size: 2.7em; line-height: 1.08; letter-spacing: -.025em }
.cover .subtitle, .divider p { margin-top: .7em; color: var(--quiet); font-size: 1.2em }
.cover .byline { margin-top: 2.4em }
@media screen {
  html { --behind: var(--ground); background: var(--ground) }
  .live .scheme { position: fixed; inset: 8px 8px auto auto }
  .live .filters:not(.bare) { justify-content: center; margin: 0 }
  .filtered { margin: 1em; text-align: center }
  .slide { margin: 0 auto 16px; box-shadow: 0 1px 3px #0002 }
}
@media screen and (min-width: 721px) {
  html { --bar: 0px; --unit: min(100vw / ${SLIDE.width + 16}, (100vh - var(--bar)) / ${SLIDE.height}); scroll-snap-type: y proximity; scroll-padding-top: var(--bar) }
  .live:has(.filters:not(.bare)) { --bar: 72px }
  .slide { scroll-snap-align: center }
}
${PHONE} {
  .slide { --gap: 20px; width: auto; min-height: 0; margin-bottom: 10px; padding: 28px 24px 44px; font-size: 17px }
  .slide:not(.cover)::after { inset-inline-end: 24px; font-size: 12px }
  .cover, .divider { min-height: 55vh }
  :is(.cover, .divider) :is(h1, h2) { font-size: 2em }
  .slide :is(h1, h2):not(.cover *, .divider *) { font-size: 1.3em }
  .slide .number { font-size: 1.9em }
  .slide .plot, .live .slide .plot { flex: none; height: var(--narrow) }
  .narrow svg { height: var(--narrow) }
  .live .filters:not(.bare) { padding-inline: 24px 52px }
}
@media print {
  .slide + .slide, .filtered:not(:empty) + .slide { break-before: page }
  .slide { min-height: ${SLIDE.height - 1}px }
  .filtered { position: absolute; top: ${SLIDE.height - 38}px; inset-inline-start: ${SLIDE.side}px; z-index: 1 }
  .cover ~ .slide { break-before: page }
}`;
