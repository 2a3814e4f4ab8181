import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Serves `/__file?body=…&status=…&delay=…&encoding=…`, so that `src` is tested over real HTTP.
 * `%count` in the body stands for how often that address has been asked for, and so does the
 * answer to `/__file-count?src=…`.
 */
export function filesPlugin() {
  const counts = new Map();
  return {
    name: 'files',
    async serve(context) {
      if (context.path === '/__file-count') return `${counts.get(context.query.src) ?? 0}`;
      if (context.path !== '/__file') return undefined;
      const { body = '', status = 200, delay = 0, encoding = 'utf8' } = context.query;
      const count = (counts.get(context.url) ?? 0) + 1;
      counts.set(context.url, count);
      await sleep(Number(delay));
      const bytes = Buffer.from(body.replace('%count', count), encoding);
      context.respond = false;
      context.res.writeHead(Number(status), { 'content-type': 'application/octet-stream' });
      context.res.end(bytes);
      return undefined;
    },
  };
}
