import { readdirSync, readFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY } from '../../src/package/content-security-policy.ts';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => extname(path));

/** As GitHub makes a heading's anchor. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function pageOf(path: string): string {
  const toManual = posix.relative(posix.dirname(path), '.') || '.';
  const seen = new Map<string, number>();
  const marked = new Marked({
    walkTokens(token) {
      if (token.type !== 'link') return;
      // The project's own README is not in the manual, and the app stands in for it.
      const isProjects = posix.join(posix.dirname(path), token.href).startsWith('../README.md');
      token.href = isProjects ? `${toManual}/../` : token.href.replace(/^([^:#]*)\.md(?=#|$)/, '$1.html');
    },
    renderer: {
      heading({ tokens, depth, text }) {
        const anchor = anchorOf(text);
        const repeats = seen.get(anchor) ?? 0;
        seen.set(anchor, repeats + 1);
        return `<h${depth} id="${anchor}${repeats ? `-${repeats}` : ''}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  });
  const body = marked
    .parse(readFileSync(`docs/${path}`, 'utf8'), { async: false })
    // A line that broke at a hyphen would part an option from its dashes.
    .replace(/(?<=<pre><code[^>]*>)[^<]*/g, (code) => code.replace(/\S+/g, '<span>$&</span>'))
    .replace(/<(table|pre)>/g, '<$1 tabindex="0">');
  const title = /<h1[^>]*>(.*)<\/h1>/.exec(body)?.[1].replace(/<[^>]*>/g, '');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Framescope</title>
<link rel="icon" href="${toManual}/../icon.svg">
<link rel="stylesheet" href="${toManual}/manual.css">
<nav><a href="${toManual}/../">Framescope</a> <a href="${toManual}/README.html">Manual</a></nav>
<main class="${posix.dirname(path)}">
${body}</main>
</html>
`;
}

/** What the app serves besides itself, by address. Each is made when it is asked for. */
function manualFiles(): Map<string, () => string | Buffer> {
  const copied = (address: string, path = address) => [address, () => readFileSync(path)] as const;
  return new Map<string, () => string | Buffer>([
    ...filesIn('docs')
      // The film is for the README alone, and is larger than all the rest.
      .filter((path) => !path.endsWith('.gif'))
      .map((path) =>
        path.endsWith('.md')
          ? ([`manual/${path.replace(/md$/, 'html')}`, () => pageOf(path)] as const)
          : copied(`manual/${path}`, `docs/${path}`),
      ),
    ...filesIn('examples').map((path) => copied(`examples/${path}`)),
    copied('manual/manual.css', 'scripts/docs/manual.css'),
    copied('LICENSE'),
  ]);
}

/** Puts the manual and its example files in the build, so that they are hosted and stored offline with the app. */
export const manual: Plugin = {
  name: 'manual',
  generateBundle() {
    for (const [fileName, contents] of manualFiles()) this.emitFile({ type: 'asset', fileName, source: contents() });
  },
  configureServer({ middlewares }) {
    middlewares.use(({ url = '' }, response, next) => {
      const contents = /^\/(manual|examples)\//.test(url) && manualFiles().get(url.slice(1));
      if (!contents) return next();
      const type = { '.html': 'text/html', '.css': 'text/css' }[extname(url)];
      response.setHeader('Content-Type', type ?? 'application/octet-stream').end(contents());
    });
  },
};
