import { renderToStaticMarkup } from 'react-dom/server.edge'
import { STATE_FIELD } from '../dom/browser-history.ts'
import { SCROLL_STORAGE_KEY } from '../dom/scroll-positions.ts'
import { HEAD_MARK, type MergedHead } from '../protocol/head.ts'
import { VIEWPORT } from '../protocol/html.ts'
import { script, scriptLiteral } from './escape.ts'

/** Adds what every page needs to the shell's `<head>`, unless the app has it, and `extra` at its end. */
export function completeHead(html: string, { title, tags }: MergedHead, extra: string): string {
  // The first `</head>` could be text inside a script or style; the real one leads to the body.
  const end = html.search(/<\/head>(<!--[^>]*-->)*<body/)
  const start = /<head[^>]*>/.exec(html)
  if (end < 0 || !start) {
    throw new Error('The root layout must render <html> and <body>. Add them around its children.')
  }
  const at = start.index + start[0].length
  const own = html.slice(at, end)

  const mark = { [HEAD_MARK]: '' }
  const elements = tags.map((tag, index) =>
    'rel' in tag ? (
      <link key={index} {...tag} {...mark} />
    ) : (
      <meta key={index} {...tag} {...mark} />
    ),
  )
  if (title !== undefined && !own.includes('<title')) {
    elements.unshift(
      <title key="title" {...mark}>
        {title}
      </title>,
    )
  }
  return (
    html.slice(0, at) +
    (/<meta charset/i.test(own) ? '' : '<meta charset="utf-8"/>') +
    (own.includes('name="viewport"') ? '' : `<meta name="viewport" content="${VIEWPORT}"/>`) +
    withoutEmptyStyles(own) +
    (elements.length > 0 ? renderToStaticMarkup(elements) : '') +
    extra +
    html.slice(end)
  )
}

/** A strict policy reports even the empty styles that hold each precedence's place. React takes a bare link as well. */
function withoutEmptyStyles(html: string): string {
  return html.replace(
    /<style (data-precedence="([^"]*)") data-href="\2"><\/style>/g,
    '<link rel="stylesheet" $1/>',
  )
}

/** The browser restores the window's scroll position before its first paint; this does so for marked elements. */
export function scrollScript(html: string, nonce: string | undefined): string {
  if (!html.includes(' data-scroll-id=')) return ''
  const stored = `JSON.parse(sessionStorage.getItem(${scriptLiteral(SCROLL_STORAGE_KEY)}))`
  return script(
    `try{let s=${stored},o=s.v===1&&new Map(s.entries).get(history.state.${STATE_FIELD}.id);` +
      `for(let e of document.querySelectorAll("[data-scroll-id]")){let p=o[e.dataset.scrollId];` +
      `p&&e.scrollTo({left:p[0],top:p[1],behavior:"instant"})}}catch{}`,
    nonce,
  )
}
